#pragma once

#include "core/simulation/outage_study.h"
#include "ui/studies/study_panel.h"

class QDoubleSpinBox;

namespace retune::ui {

/// Draws random demand round the current zone: how often the band falls short, by how much, and where.
class OutagePanel : public StudyPanel {
    Q_OBJECT

public:
    explicit OutagePanel(PanelHost& host);

    void run() override;

private:
    void showFieldsOfSpread();
    /// Sets the band of the request, and returns a sentence that says why it is that one.
    QString chooseBand(OutageRequest& request);
    QStringList present(const OutageStudy& study, int zone, double target, const QString& whyThisBand);
    void plot(const OutageStudy& study);
    void listVerdicts(const OutageStudy& study);

    QComboBox* spread_;
    QSpinBox* least_;
    QSpinBox* most_;
    QDoubleSpinBox* deviation_;
    QSpinBox* channels_;
    QDoubleSpinBox* target_;
    QSpinBox* draws_;
    QSpinBox* compared_;
    XyChart* distribution_;
    XyChart* probabilities_;
    XyChart* amounts_;
    XyChart* amountDistribution_;
    QTableView* verdicts_;
    CellValues shortfalls_;
};

} // namespace retune::ui
