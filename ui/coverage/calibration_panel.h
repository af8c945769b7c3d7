#pragma once

#include "core/radio/calibration.h"
#include "ui/studies/study_panel.h"

class QDoubleSpinBox;
class QLineEdit;

namespace retune::ui {

/// Fits the path loss model to a table of measurements.
class CalibrationPanel : public StudyPanel {
    Q_OBJECT

public:
    explicit CalibrationPanel(PanelHost& host);

    /// Asks for the table, unless there is one.
    void run() override;

protected:
    QString subjectText() const override { return tr("Calibration of the path loss model"); }
    bool usesGround() const override { return true; }

private:
    void askForTable();
    QStringList present(const Calibration& calibration);

    QLineEdit* file_;
    QDoubleSpinBox* txHeight_;
    QDoubleSpinBox* rxHeight_;
    XyChart* agreement_;
    XyChart* byDistance_;
    PathLossModel fitted_;
};

} // namespace retune::ui
