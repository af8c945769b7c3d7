#include "ui/shell/recovery_offer.h"

#include <QDateTime>
#include <QFileInfo>

namespace retune::ui {

RecoveryOffer::RecoveryOffer(Recovery& recovery, PanelHost& host, FileMenu& files)
    : Notice("recoveryNotice") {
    const auto recover = [this, &recovery, &files] {
        files.read(offered_.file, [this, &recovery, orphan = offered_](Project project) {
            recovery.restore(orphan, std::move(project));
            offerNewest();
        });
    };
    addAnswer("recover", tr("Recover"), recover, "primary");
    addAnswer("discardRecovery", tr("Discard"), [this] {
        Recovery::discard(offered_);
        offerNewest();
    });
    connect(&recovery, &Recovery::failed, this, [&host](const QString& reason) {
        host.showError(tr("Save your work now, since no copy can be kept against a crash: %1").arg(reason));
    });
    // Later, when there is a window to be shown in.
    QTimer::singleShot(0, this, &RecoveryOffer::offerNewest);
}

void RecoveryOffer::offerNewest() {
    const std::vector<Recovery::Orphan> orphans = Recovery::orphans();
    if (orphans.empty()) {
        hide();
        return;
    }
    offered_ = orphans.front();
    const QString name =
        offered_.origin.isEmpty() ? tr("a new project") : QFileInfo(offered_.origin).fileName();
    const QString time = QLocale().toString(QFileInfo(offered_.file).lastModified(), QLocale::ShortFormat);
    say(tr("Retune ended before your work on %1 was saved. There is a copy from %2.").arg(name, time),
        "caution");
}

} // namespace retune::ui
