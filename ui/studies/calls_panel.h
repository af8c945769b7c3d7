#pragma once

#include "core/simulation/calls/call_study.h"
#include "core/simulation/transition.h"
#include "ui/studies/study_panel.h"

class QDoubleSpinBox;

namespace retune::ui {

/// Simulates calls under one policy or all, in the current zone or through the day.
class CallsPanel : public StudyPanel {
    Q_OBJECT

public:
    explicit CallsPanel(PanelHost& host);

    void run() override;

private:
    bool usesPlans() const override { return true; }

    struct SimulatedCalls {
        std::vector<CallStudy> studies;
        /// Into each zone, for a day.
        std::vector<TransitionStudy> transitions;
        bool madePlans = false;
        bool madeLoads = false;
    };

    static SimulatedCalls simulate(const Project& project, std::optional<int> zone,
                                   const std::vector<CallPolicy>& policies, CallRequest request,
                                   const StudyRun& run);
    QStringList present(SimulatedCalls outcome);
    /// Fills the views that are about one policy.
    void showPolicy(int index);
    void showTransition();

    QComboBox* scope_;
    QComboBox* policy_;
    QSpinBox* calls_;
    QSpinBox* holding_;
    QSpinBox* dwell_;
    QSpinBox* ramp_;
    QDoubleSpinBox* threshold_;
    QSpinBox* window_;
    QTableView* policies_;
    XyChart* blocking_;
    XyChart* upsets_;
    XyChart* transition_;
    QTableView* cells_;
    SimulatedCalls outcome_;
    CellValues cellBlocking_;
};

} // namespace retune::ui
