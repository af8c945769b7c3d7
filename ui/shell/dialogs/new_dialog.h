#pragma once

#include "core/model/project.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;
class QListWidget;
class QSpinBox;

namespace retune::ui {

/// Asks for the layout of a new network, and draws it as the numbers change.
class NewDialog : public QDialog {
    Q_OBJECT

public:
    explicit NewDialog(QWidget* parent);

    Project project() const;

private:
    void showPreview();
    void explainReuse(bool shown);

    QListWidget* layouts_;
    QFormLayout* form_;
    QSpinBox* columns_;
    QSpinBox* rows_;
    QSpinBox* rings_;
    QSpinBox* avenues_;
    QSpinBox* streets_;
    QSpinBox* block_;
    QSpinBox* reuse_;
    QSpinBox* problem_;
    QComboBox* unit_;
    QLabel* preview_;
    QLabel* count_;
    QLabel* reusePicture_;
    QLabel* reuseWords_;
};

} // namespace retune::ui
