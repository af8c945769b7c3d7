#include "ui/shell/plan_notices.h"

#include "ui/shell/notice.h"

#include <QPushButton>

namespace retune::ui {
namespace {

bool breaksRules(const ProjectAudit* audit) {
    return audit && std::ranges::any_of(audit->zones, [audit](const ProjectAudit::ZoneAudit& zone) {
               return zone.score && !zone.score->valid(audit->goal);
           });
}

/// Whether the preview was made for channels that the project does not have.
bool leavesBand(const Document& document) {
    const Proposal& preview = *document.preview();
    const Band& band = document.project().spectrum.band;
    return preview.madeForBand && !preview.band && breaksRules(document.audit()) &&
           !std::ranges::all_of(preview.madeForBand->channels(),
                                [&](int channel) { return band.contains(channel); });
}

QString previewMessage(const Document& document) {
    const Proposal& preview = *document.preview();
    if (preview.basis.inputs != document.inputs())
        return UiText::tr("Preview: %1. It is out of date, because the project changed during the search.")
            .arg(preview.title);
    if (leavesBand(document))
        return UiText::tr(
                   "Preview: %1. It is not valid, because channels %2 are not all in the project's band.")
            .arg(preview.title, toQt(preview.madeForBand->toString()));
    if (const ProjectAudit* audit = document.audit();
        audit && audit->unavoidable && audit->day && audit->day->unserved == 0 &&
        static_cast<double>(audit->day->violations) == audit->unavoidable->value)
        return UiText::tr("Preview: %1. It breaks only rules that no plan can keep.").arg(preview.title);
    if (breaksRules(document.audit()) && document.shortage())
        return UiText::tr("Preview: %1. It is not valid, because the band is too narrow.").arg(preview.title);
    if (breaksRules(document.audit()))
        return UiText::tr("Preview: %1. It is not valid. The Problems table says why.").arg(preview.title);
    if (!preview.reservation.isEmpty())
        return UiText::tr("Preview: %1.").arg(preview.title) + ' ' + preview.reservation;
    if (preview.band)
        return UiText::tr("Preview: %1. Applying it also changes the band to %2.")
            .arg(preview.title, toQt(preview.band->toString()));
    if (document.zone().plan && !document.showsLive())
        return UiText::tr("Preview: %1. The Changes layer compares it with the current plan.")
            .arg(preview.title);
    return UiText::tr("Preview: %1.").arg(preview.title);
}

/// Empty unless a faulty live plan is on show, and no plan has been made yet to replace it.
QString livePlanMessage(const Document& document) {
    const ProjectAudit* audit = document.audit();
    if (!document.showsLive() || !audit || !audit->live || audit->day || audit->live->valid(audit->goal))
        return {};
    const int violations = static_cast<int>(std::min<std::int64_t>(audit->live->violations, INT_MAX));
    if (violations == 0 && audit->goal == Goal::Clashes)
        return UiText::tr("%Ln cell(s) without a PCI. Repair gives them one.", nullptr,
                          audit->live->unserved);
    if (violations == 0 && audit->live->silentCells > 0)
        return UiText::tr("Some cells are not on air yet. Repair gives them channels.");
    return violations > 0 ? UiText::tr("The live plan has %Ln violation(s). Problems lists each one.",
                                       nullptr, violations)
                          : UiText::tr("The live plan leaves demand unserved. Problems lists the cells.");
}

void sayOrHide(Notice* notice, const QString& message, const char* role) {
    if (message.isEmpty())
        notice->hide();
    else
        notice->say(message, role);
}

} // namespace

QList<QWidget*> makePlanNotices(Document& document, Planner& planner) {
    auto* preview = new Notice("previewNotice");
    QPushButton* useBand = preview->addAnswer("previewWithBand", UiText::tr("Use that band"), [&document] {
        Proposal proposal = *document.preview();
        proposal.band = proposal.madeForBand;
        document.startPreview(std::move(proposal));
    });
    preview->addAnswer(
        "apply", UiText::tr("Apply"), [&document] { document.applyPreview(); }, "primary");
    preview->addAnswer("discard", UiText::tr("Discard"), [&document] { document.endPreview(); });
    auto* stale = new Notice("staleNotice");
    stale->addAnswer("repairStale", UiText::tr("Repair"), [&planner] { planner.plan(ways::fromOwnPlan); });
    stale->addAnswer("planAgain", UiText::tr("Plan again"), [&planner] { planner.plan(ways::day); });
    auto* live = new Notice("liveNotice");
    live->addAnswer("repairLive", UiText::tr("Repair"), [&planner] { planner.plan(ways::repairLivePlan); });

    const auto follow = [&document, &planner, preview, useBand, stale, live] {
        const bool outdated = !document.showsLive() && document.isStale(document.zoneIndex());
        const bool idle = !document.preview() && !planner.job().running();
        const bool worrying = outdated || breaksRules(document.audit()) ||
                              (document.preview() && !document.preview()->reservation.isEmpty());
        useBand->setVisible(document.preview() && leavesBand(document));
        sayOrHide(preview, document.preview() ? previewMessage(document) : QString(),
                  worrying ? "caution" : "note");
        sayOrHide(stale,
                  outdated && idle
                      ? UiText::tr("This plan is out of date: the project has changed since it was made.")
                      : QString(),
                  "caution");
        sayOrHide(live, idle ? livePlanMessage(document) : QString(), "caution");
    };
    QObject::connect(&document, &Document::changed, preview, follow);
    QObject::connect(&document, &Document::zoneChanged, preview, follow);
    QObject::connect(&document, &Document::audited, preview, follow);
    QObject::connect(&planner.job(), &BackgroundJob::runningChanged, preview, follow);
    return {preview, stale, live};
}

} // namespace retune::ui
