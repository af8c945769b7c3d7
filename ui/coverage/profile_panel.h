#pragma once

#include "core/radio/profile.h"
#include "ui/map/tools/site_tools.h"
#include "ui/studies/study_panel.h"

class QDoubleSpinBox;

namespace retune::ui {

/// The ground between two points, the line of sight over it, and the losses on the way.
class ProfilePanel : public StudyPanel {
    Q_OBJECT

public:
    explicit ProfilePanel(PanelHost& host);

    void run() override;
    /// Fills in the form, and runs.
    void showPath(const DrawnPath& path);

protected:
    QString subjectText() const override { return tr("Path profile"); }
    bool usesGround() const override { return true; }

private:
    QStringList present(const Profile& profile, const PathLosses& losses);

    /// The latitude and longitude of the transmitter, then those of the receiver.
    std::array<QDoubleSpinBox*, 4> ends_{};
    QDoubleSpinBox* txHeight_;
    QDoubleSpinBox* rxHeight_;
    QDoubleSpinBox* megahertz_;
    XyChart* chart_;
};

} // namespace retune::ui
