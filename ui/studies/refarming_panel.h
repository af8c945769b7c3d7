#pragma once

#include "core/planning/refarming.h"
#include "ui/document/planner.h"
#include "ui/studies/study_panel.h"

class QLineEdit;

namespace retune::ui {

/// What it takes to give up some channels: the fewest changes, their cost, and both against the amount
/// cleared. It plans with the goal and the limits of the Planning tab.
class RefarmingPanel : public StudyPanel {
    Q_OBJECT

public:
    RefarmingPanel(PanelHost& host, Planner& planner);

    void askForChannels();
    void run() override;

private:
    QStringList present(Refarming refarming);
    QStringList answerSentences() const;
    void showCurve();
    /// The plans of one point of the curve, with what is left of the band.
    Proposal proposalOf(int point);
    bool isOffered(int point) const;
    void preview(int point);

    Planner& planner_;
    QLineEdit* channels_;
    QSpinBox* points_;
    XyChart* changes_;
    XyChart* cost_;
    QTableView* table_;
    Refarming refarming_;
};

} // namespace retune::ui
