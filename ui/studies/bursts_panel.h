#pragma once

#include "core/simulation/bursty_study.h"
#include "ui/studies/study_panel.h"

class QCheckBox;
class QDoubleSpinBox;

namespace retune::ui {

/// Marks cells as bursty, makes zones from their bursts, and compares a fixed allocation with replanning.
class BurstsPanel : public StudyPanel {
    Q_OBJECT

public:
    explicit BurstsPanel(PanelHost& host);

    void run() override;
    /// Marks the selected cells, or unmarks them when all are marked.
    void markSelection();
    /// Replaces the zones by steps of bursty demand on top of the current zone.
    void generateZones();

private:
    BurstyRequest chosenRequest();
    void countMarks();
    QStringList present(const BurstyStudy& study);

    QPushButton* mark_;
    QSpinBox* steps_;
    QDoubleSpinBox* burst_;
    QDoubleSpinBox* quiet_;
    QSpinBox* extra_;
    QSpinBox* growth_;
    QCheckBox* exact_;
    XyChart* channels_;
    XyChart* retunes_;
    QTableView* methods_;
};

} // namespace retune::ui
