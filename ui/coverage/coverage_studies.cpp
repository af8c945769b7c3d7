#include "ui/coverage/coverage_studies.h"

#include "ui/coverage/calibration_panel.h"
#include "ui/coverage/profile_panel.h"
#include "ui/document/offering.h"

#include <QAction>

namespace retune::ui {

std::function<void(const DrawnPath&)> installCoverageStudies(PanelHost& host) {
    const auto addStudy = [&](QWidget* panel, const QString& title) {
        QAction* raise = host.addPanel(panel, title, PanelHost::PanelKind::Study);
        offerOnlyIf(raise, host.document(), canPredict);
        return raise;
    };
    auto* profile = new ProfilePanel(host);
    auto* calibration = new CalibrationPanel(host);
    QAction* raiseProfile = addStudy(profile, UiText::tr("Path profile"));
    host.addPanelCommand(PanelHost::Menu::Studies, UiText::tr("C&alibrate the Model…"),
                         addStudy(calibration, UiText::tr("Calibration")),
                         [calibration] { calibration->run(); });
    // Queued, because opening a project clears the last error.
    QObject::connect(
        &host.document(), &Document::replaced, profile,
        [&host] {
            QStringList missing;
            for (const std::string& path : missingFilesOf(host.document().project().ground))
                missing << toQt(path);
            if (!missing.empty())
                host.showError(
                    UiText::tr(
                        "These terrain or map files are missing: %1. Choose them again under Coverage.")
                        .arg(missing.join(", ")));
        },
        Qt::QueuedConnection);
    return [profile, raiseProfile](const DrawnPath& path) {
        raiseProfile->trigger();
        profile->showPath(path);
    };
}

} // namespace retune::ui
