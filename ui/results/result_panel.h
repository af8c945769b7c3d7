#pragma once

#include "ui/base/panel.h"
#include "ui/base/workbench.h"
#include "ui/results/verdict.h"

class QLabel;

namespace retune::ui {

/// The figures of the plans on show, beside the bound and the best static plan.
class ResultPanel : public Panel {
    Q_OBJECT

public:
    ResultPanel(Workbench& workbench, Planner& planner);

protected:
    void refresh() override;

private:
    struct Tile {
        QLabel* figure;
        QLabel* caption;
    };

    void showTiles(Goal goal, std::optional<double> value, std::optional<double> bound,
                   std::optional<int> retunes);
    QString details(const Verdict& verdict) const;

    Document& document_;
    Planner& planner_;
    std::array<Tile, 3> tiles_{};
    QLabel* standing_;
    QLabel* details_;
};

} // namespace retune::ui
