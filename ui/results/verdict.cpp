#include "ui/results/verdict.h"

#include "ui/base/words.h"

namespace retune::ui {
namespace {

using PlanStanding = Verdict::PlanStanding;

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
    const Planner::FinishedRun& run = *planner.lastRun();
    verdict.run = &run;
    const bool sameZones = verdict.wholeDay ? sizeOf(run.zones) == document.project().zoneCount()
                                            : run.zones.front() == document.zoneIndex();
    if (!sameZones || run.result.goal != verdict.goal)
        return;
    verdict.statusOfRun = status;
    verdict.aim = run.result.aim;
    if (run.result.bound)
        verdict.bound = std::max(verdict.bound.value_or(0), run.result.bound->value);
}

std::optional<int> leastUnservedOf(const Document& document, const Verdict& verdict) {
    if (verdict.goal == Goal::Clashes)
        return std::nullopt;
    const bool planned = verdict.standing != PlanStanding::Unplanned;
    if (const std::optional<BandShortage>& shortage = document.shortage()) {
        const int least = verdict.wholeDay || !planned ? shortage->leastUnserved
                                                       : qRound(shortage->zones[document.zoneIndex()].value);
        if (least > 0 && (!planned || verdict.figures.unserved >= least))
            return least;
    }
    const bool finiteBand = !document.project().spectrum.band.endless();
    return finiteBand && verdict.run && verdict.figures.unserved > 0 ? std::optional(0) : std::nullopt;
}

PlanStanding settleStanding(Verdict& verdict, const Document& document) {
    const ProjectAudit& audit = *document.audit();
    bool stale = document.isStale(document.zoneIndex());
    for (int zone = 0; verdict.wholeDay && zone < sizeOf(audit.zones); ++zone)
        stale = stale || document.isStale(zone);
    if (stale)
        return PlanStanding::Stale;
    if (!verdict.figures.valid(verdict.goal))
        return PlanStanding::Broken;
    if (verdict.statusOfRun || !verdict.wholeDay)
        return verdict.statusOfRun == Status::Optimal ? PlanStanding::Optimal : PlanStanding::Valid;
    const std::optional<Aim> aim = aimMetBy(*audit.ofPlans, verdict.bound);
    verdict.aim = aim.value_or(verdict.aim);
    return aim ? PlanStanding::Optimal : PlanStanding::Valid;
}

} // namespace

std::optional<Verdict> Verdict::of(const Document& document, const Planner& planner) {
    const ProjectAudit* audit = document.audit();
    if (!audit || (document.showsLive() && !audit->live))
        return std::nullopt;
    Verdict verdict{.goal = audit->goal, .warnings = sizeOf(document.project().warnings)};
    if (document.showsLive()) {
        verdict.isLive = true;
        verdict.remarks = audit->ofLivePlan->remarks;
        verdict.figures = static_cast<const Figures&>(*audit->live);
        verdict.standing = verdict.figures.valid(verdict.goal) ? PlanStanding::Valid : PlanStanding::Broken;
        return verdict;
    }
    const ProjectAudit::ZoneAudit& zone = audit->zones[document.zoneIndex()];
    verdict.wholeDay = audit->day.has_value();
    if (document.bound() && (verdict.wholeDay || !zone.score))
        verdict.bound = document.bound()->value;
    if (!zone.score) {
        verdict.leastUnserved = leastUnservedOf(document, verdict);
        return verdict;
    }

    verdict.figures = verdict.wholeDay ? static_cast<const Figures&>(*audit->day) : *zone.score;
    verdict.fromLive = verdict.wholeDay ? audit->day->fromLive : zone.fromLive;
    verdict.changes = verdict.wholeDay && audit->zones.size() > 1 ? audit->day->changes : zone.changes;
    verdict.remarks = audit->ofPlans->remarks;
    consultRun(verdict, planner, document);
    verdict.standing = settleStanding(verdict, document);
    verdict.leastUnserved = leastUnservedOf(document, verdict);
    return verdict;
}

QString Verdict::line() const {
    QStringList parts;
    if (isLive)
        parts << UiText::tr("Live plan");
    if (standing == PlanStanding::Unplanned)
        parts << UiText::tr("Not planned yet");
    else if (leastUnserved)
        parts << UiText::tr("%Ln channel(s) unserved", nullptr, figures.unserved);
    else
        parts << QString("%1 %2").arg(goalName(goal).shown, goalValueText(goal, figures.value(goal)));
    if (leastUnserved > 0)
        parts << UiText::tr("every plan lacks at least %L1").arg(*leastUnserved);
    else if (bound && !leastUnserved)
        parts << UiText::tr("bound %1").arg(goalValueText(goal, *bound));
    if (standing == PlanStanding::Unplanned)
        return parts.join(" · ");
    if (standing == PlanStanding::Optimal)
        parts << UiText::tr("optimal");
    if (fromLive)
        parts << UiText::tr("from the live plan: %1").arg(disturbanceText(*fromLive, resourceOf(goal)));
    if (changes)
        parts << (fromLive && wholeDay ? UiText::tr("through the day: %1") : "%1")
                     .arg(disturbanceText(*changes));
    parts << UiText::tr("%Ln violation(s)", nullptr,
                        static_cast<int>(std::min<std::int64_t>(figures.violations, INT_MAX)));
    if (figures.unserved > 0 && goal == Goal::Clashes)
        parts << UiText::tr("%Ln cell(s) without a PCI", nullptr, figures.unserved);
    else if (figures.unserved > 0 && !leastUnserved)
        parts << UiText::tr("%Ln channel(s) unserved", nullptr, figures.unserved);
    if (standing == PlanStanding::Stale)
        parts << UiText::tr("out of date");
    if (warnings > 0)
        parts << UiText::tr("%Ln import warning(s)", nullptr, warnings);
    return parts.join(" · ");
}

QString Verdict::words() const {
    if (isLive && standing == PlanStanding::Valid)
        return UiText::tr("The live plan keeps every rule.");
    if (goal == Goal::Clashes && standing == PlanStanding::Broken && figures.violations == 0)
        return UiText::tr("Some cells have no PCI yet: see Problems.");
    if (standing == PlanStanding::Broken && validityOf(figures, goal) == Validity::LeavesCellsDark)
        return UiText::tr("Not valid: some cells have no BCCH. The Problems table lists them.");
    if (isLive)
        return figures.violations > 0 ? UiText::tr("The live plan breaks rules: see Problems.")
                                      : UiText::tr("The live plan leaves demand unserved: see Problems.");
    if (leastUnserved > 0 && standing != PlanStanding::Stale && figures.violations == 0) {
        const QString shortage = UiText::tr("The band is too narrow to serve all demand.");
        return figures.unserved == leastUnserved
                   ? shortage + ' ' + UiText::tr("No plan can serve more than this one.")
                   : shortage;
    }
    switch (standing) {
    case PlanStanding::Unplanned:
        return UiText::tr("Not planned yet. Press Plan (F5).");
    case PlanStanding::Stale:
        return UiText::tr("Out of date: the project has changed since this plan was made.");
    case PlanStanding::Broken:
        return figures.violations > 0
                   ? UiText::tr("This plan breaks rules. The Problems table lists them.")
                   : UiText::tr("This plan leaves demand unserved. The Problems table lists the cells.");
    case PlanStanding::Optimal:
        return UiText::tr("Valid, and optimal: %1.").arg(toQt(whatIsOptimal(goal, aim)));
    case PlanStanding::Valid:
        break;
    }
    return figures.unserved > 0 ? UiText::tr("Every rule is kept, but some demand is unserved.")
                                : UiText::tr("Valid: every rule is kept.");
}

const char* Verdict::role() const {
    if (leastUnserved && standing != PlanStanding::Stale)
        return "danger";
    constexpr std::array roles = {"muted", "warning", "danger", "good", "good"};
    return roles[static_cast<std::size_t>(standing)];
}

} // namespace retune::ui
