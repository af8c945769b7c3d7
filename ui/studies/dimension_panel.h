#pragma once

#include "core/simulation/dimensioning.h"
#include "ui/studies/study_panel.h"

class QDoubleSpinBox;

namespace retune::ui {

/// Turns Erlangs into carriers, and finds the least band for a blocking target.
class DimensionPanel : public StudyPanel {
    Q_OBJECT

public:
    explicit DimensionPanel(PanelHost& host);

    void run() override;

private:
    struct FoundBands {
        Problem problem;
        Dimensioning bands;
    };

    QStringList present(FoundBands outcome, double target);
    void listCarriers();
    /// Makes the reconfigured day's band and plans the project's.
    void adoptBand();

    QDoubleSpinBox* target_;
    QDoubleSpinBox* grade_;
    QTableView* bands_;
    QTableView* carriers_;
    QPushButton* adopt_;
    FoundBands outcome_;
};

} // namespace retune::ui
