#pragma once

#include "ui/base/panel.h"
#include "ui/base/subject_label.h"
#include "ui/host/panel_host.h"
#include "ui/results/verdict.h"

class QLabel;

namespace retune::ui {

/// The figures of the plans on show, beside the bound and the best static plan.
class ResultPanel : public Panel {
    Q_OBJECT

public:
    ResultPanel(PanelHost& host, Planner& planner);

protected:
    void refresh() override;

private:
    struct Tile {
        QLabel* figure;
        QLabel* caption;
    };

    /// A row of the table of changes.
    struct StepRow {
        QLabel* caption;
        QLabel* retunes;
        QLabel* bcchMoves;
    };

    QWidget* makeSteps();
    void showTiles(Goal goal, std::optional<double> value, std::optional<double> bound);
    void showSteps(const Verdict& verdict);
    void showShortage(const Verdict& verdict);
    void showProgress();
    QStringList changeLines(const Verdict& verdict) const;
    QStringList runLines(const Planner::FinishedRun& run) const;
    QStringList identityLines(const Verdict& verdict) const;
    QString details(const Verdict& verdict) const;

    Document& document_;
    Planner& planner_;
    std::array<Tile, 2> tiles_{};
    std::array<StepRow, 2> stepRows_{};
    SubjectLabel* subject_;
    QWidget* steps_;
    QLabel* standing_;
    QLabel* details_;
};

} // namespace retune::ui
