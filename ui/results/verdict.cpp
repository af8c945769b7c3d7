#include "ui/results/verdict.h"

#include "ui/base/words.h"

namespace retune::ui {
namespace {

using Standing = Verdict::Standing;

/// The status that the last run gave to the plans on show. None when they are not its own.
std::optional<Status> statusOnShow(const Planner& planner) {
    if (!planner.lastRun())
        return std::nullopt;
    const Result& result = planner.lastRun()->result;
    if (planner.isOnShow(result))
        return result.status;
    for (const Choice& choice : result.choices)
        if (planner.isOnShow(choice))
            return choice.status;
    return std::nullopt;
}

/// Takes over what the last run proved, where that is true of the plans that the verdict is about.
void consultRun(Verdict& verdict, const Planner& planner, const Document& document) {
    const std::optional<Status> status = statusOnShow(planner);
    if (!status)
        return;
    const Planner::Run& run = *planner.lastRun();
    verdict.run = &run;
    const bool sameZones = verdict.wholeDay ? sizeOf(run.zones) == document.project().zoneCount()
                                            : run.zones.front() == document.zoneIndex();
    if (!sameZones || run.result.goal != verdict.goal)
        return;
    verdict.statusOfRun = status;
    if (run.result.bound)
        verdict.bound = std::max(verdict.bound.value_or(0), run.result.bound->value);
}

Standing standingOf(const Verdict& verdict, const Document& document) {
    const Audit& audit = *document.audit();
    bool stale = document.isStale(document.zoneIndex());
    for (int zone = 0; verdict.wholeDay && zone < sizeOf(audit.zones); ++zone)
        stale = stale || document.isStale(zone);
    if (stale)
        return Standing::Stale;
    if (!verdict.figures.valid(verdict.goal))
        return Standing::Broken;
    std::optional<Status> status = verdict.statusOfRun;
    if (!status && verdict.wholeDay)
        status =
            statusOfPlans(posedFor(verdict.goal, audit.problem), verdict.goal, *audit.day, verdict.bound);
    return status == Status::Optimal ? Standing::Optimal : Standing::Valid;
}

} // namespace

std::optional<Verdict> Verdict::of(const Document& document, const Planner& planner) {
    const Audit* audit = document.audit();
    if (!audit || (document.showsLive() && !audit->live))
        return std::nullopt;
    Verdict verdict{.goal = audit->goal, .warnings = sizeOf(document.project().warnings)};
    if (document.showsLive()) {
        verdict.isLive = true;
        verdict.figures = static_cast<const Figures&>(*audit->live);
        verdict.standing = verdict.figures.valid(verdict.goal) ? Standing::Valid : Standing::Broken;
        return verdict;
    }
    const Audit::ZoneAudit& zone = audit->zones[document.zoneIndex()];
    verdict.wholeDay = audit->day.has_value();
    if (document.bound() && (verdict.wholeDay || !zone.score))
        verdict.bound = document.bound()->value;
    if (!zone.score)
        return verdict;

    verdict.figures = verdict.wholeDay ? static_cast<const Figures&>(*audit->day) : *zone.score;
    verdict.fromLive = verdict.wholeDay ? audit->day->fromLive : zone.fromLive;
    verdict.changes = verdict.wholeDay && audit->zones.size() > 1 ? audit->day->changes : zone.changes;
    consultRun(verdict, planner, document);
    verdict.standing = standingOf(verdict, document);
    return verdict;
}

QString Verdict::line() const {
    QStringList parts;
    if (isLive)
        parts << Words::tr("Live plan");
    if (standing == Standing::Unplanned)
        parts << Words::tr("Not planned yet");
    else
        parts << QString("%1 %2").arg(goalName(goal).shown, goalValueText(goal, figures.value(goal)));
    if (bound)
        parts << Words::tr("bound %1").arg(goalValueText(goal, *bound));
    if (standing == Standing::Unplanned)
        return parts.join(" · ");
    if (standing == Standing::Optimal)
        parts << Words::tr("optimal");
    if (fromLive)
        parts << Words::tr("from the live plan: %1").arg(disturbanceText(*fromLive));
    if (changes)
        parts << (fromLive && wholeDay ? Words::tr("through the day: %1") : "%1")
                     .arg(disturbanceText(*changes));
    parts << Words::tr("%Ln violation(s)", nullptr,
                       static_cast<int>(std::min<std::int64_t>(figures.violations, INT_MAX)));
    if (figures.unserved > 0)
        parts << Words::tr("%Ln channel(s) unserved", nullptr, figures.unserved);
    if (standing == Standing::Stale)
        parts << Words::tr("stale");
    if (warnings > 0)
        parts << Words::tr("%Ln import warning(s)", nullptr, warnings);
    return parts.join(" · ");
}

QString Verdict::words() const {
    if (isLive && standing == Standing::Valid)
        return Words::tr("The live plan keeps every rule.");
    if (isLive)
        return figures.violations > 0 ? Words::tr("The live plan breaks rules: see Problems.")
                                      : Words::tr("The live plan leaves demand unserved: see Problems.");
    switch (standing) {
    case Standing::Unplanned:
        return Words::tr("Not planned yet. Press Plan (F5).");
    case Standing::Stale:
        return Words::tr("Stale: edited since it was planned.");
    case Standing::Broken:
        return figures.violations > 0 ? Words::tr("Breaks rules: see Problems.")
                                      : Words::tr("Leaves demand unserved: see Problems.");
    case Standing::Optimal:
        return Words::tr("Valid, and proven to be optimal.");
    case Standing::Valid:
        break;
    }
    return Words::tr("Valid: every rule is kept.");
}

const char* Verdict::role() const {
    constexpr std::array roles = {"muted", "warning", "danger", "good", "good"};
    return roles[static_cast<std::size_t>(standing)];
}

} // namespace retune::ui
