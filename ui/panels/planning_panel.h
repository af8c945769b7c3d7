#pragma once

#include "core/job/method.h"
#include "ui/document/planner.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QSpinBox;

namespace retune::ui {

/// What the Plan button aims for, and under Advanced the method with its settings.
class PlanningPanel : public QWidget {
    Q_OBJECT

public:
    PlanningPanel(Document& document, Planner& planner);

private:
    void addAdvanced(QFormLayout* form);
    void showMethod();
    void showBcchChoices(const Project& project);
    QWidget* fieldFor(const Setting& setting);
    /// Throws InputError.
    PlanOrder options() const;
    std::optional<Goal> goal() const;

    std::vector<Method> methods_;
    QComboBox* goal_;
    QLineEdit* band_;
    QComboBox* prefer_;
    QSpinBox* budget_;
    QSpinBox* liveBudget_;
    QComboBox* bcch_;
    QLabel* unweighed_;
    QDoubleSpinBox* seconds_;
    QComboBox* method_;
    QLabel* summary_;
    QFormLayout* settingsForm_;
    SettingValues settings_;
    QSpinBox* seed_;
    QSpinBox* threads_;
    QSpinBox* iterations_;
};

} // namespace retune::ui
