#pragma once

#include "ui/base/panel.h"
#include "ui/document/document.h"

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;

namespace retune::ui {

/// The path loss model, and the grid that it is worked out on.
class ModelForm : public Panel {
    Q_OBJECT

public:
    explicit ModelForm(Document& document);

protected:
    void refresh() override;

private:
    /// Gives the place of a number in the ground.
    using GroundField = double& (*)(Ground&);

    void addNumber(QDoubleSpinBox* box, const QString& label, const QString& unit, const QString& tip,
                   GroundField field);
    void editGround(const std::function<void(Ground&)>& change);

    Document& document_;
    QFormLayout* form_;
    QComboBox* environment_;
    QDoubleSpinBox* megahertz_;
    std::vector<std::pair<QDoubleSpinBox*, GroundField>> numbers_;
};

} // namespace retune::ui
