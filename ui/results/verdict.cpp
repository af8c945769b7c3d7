#include "ui/results/verdict.h"

#include "ui/base/words.h"

namespace retune::ui {
namespace {

const Result* resultOnShow(const Document& document, const Planner& planner) {
    const std::optional<Planner::Run>& run = planner.lastRun();
    if (!run || run->task.basis.inputs != document.inputs())
        return nullptr;
    for (int index = 0; index < sizeOf(run->result.plans); ++index) {
        const Plan* shown = document.plan(run->task.scope == Scope::Day ? index : run->task.zone);
        if (!shown || *shown != run->result.plans[index])
            return nullptr;
    }
    return &run->result;
}

/// Whether what the run proved is true of the plans that the verdict is about.
bool speaksFor(const Verdict& verdict, const PlanTask& task, const Document& document) {
    const bool sameZones = verdict.wholeDay ? sizeOf(verdict.result->plans) == document.project().zoneCount()
                                            : task.zone == document.zoneIndex();
    return sameZones && verdict.result->goal == verdict.goal && !task.options.band &&
           !task.options.request.maxRetunes;
}

} // namespace

std::optional<Verdict> Verdict::of(const Document& document, const Planner& planner) {
    const Audit* audit = document.audit();
    if (!audit)
        return std::nullopt;
    const Audit::ZoneAudit& zone = audit->zones[document.zoneIndex()];
    Verdict verdict{
        .goal = audit->goal, .wholeDay = audit->day.has_value(), .result = resultOnShow(document, planner)};
    if (document.bound() && (verdict.wholeDay || !zone.score))
        verdict.bound = document.bound()->value;
    if (!zone.score)
        return verdict;

    verdict.figures = verdict.wholeDay ? static_cast<const Figures&>(*audit->day) : *zone.score;
    verdict.changes = verdict.wholeDay && audit->zones.size() > 1 ? audit->day->changes : zone.changes;
    if (verdict.result && verdict.result->bound && speaksFor(verdict, planner.lastRun()->task, document))
        verdict.bound = std::max(verdict.bound.value_or(0), verdict.result->bound->value);

    bool stale = document.isStale(document.zoneIndex());
    for (int other = 0; verdict.wholeDay && other < sizeOf(audit->zones); ++other)
        stale = stale || document.isStale(other);
    if (stale)
        verdict.standing = Standing::Stale;
    else if (!verdict.figures.valid(verdict.goal))
        verdict.standing = Standing::Broken;
    else if (verdict.bound && verdict.figures.value(verdict.goal) <= *verdict.bound + 1e-12)
        verdict.standing = Standing::Optimal;
    else
        verdict.standing = Standing::Valid;
    return verdict;
}

QString Verdict::line() const {
    QStringList parts;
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
    if (changes)
        parts << Words::tr("%Ln retune(s)", nullptr, changes->retunes);
    parts << Words::tr("%Ln violation(s)", nullptr,
                       static_cast<int>(std::min<std::int64_t>(figures.violations, INT_MAX)));
    if (figures.unserved > 0)
        parts << Words::tr("%Ln channel(s) unserved", nullptr, figures.unserved);
    if (standing == Standing::Stale)
        parts << Words::tr("stale");
    return parts.join(" · ");
}

QString Verdict::words() const {
    switch (standing) {
    case Standing::Unplanned:
        return Words::tr("Not planned yet. Press Plan (F5).");
    case Standing::Stale:
        return Words::tr("Stale: edited since it was planned.");
    case Standing::Broken:
        return figures.violations > 0 ? Words::tr("Breaks rules: see Problems.")
                                      : Words::tr("Leaves demand unserved: see Problems.");
    case Standing::Optimal:
        return Words::tr("Valid, and it meets the bound.");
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
