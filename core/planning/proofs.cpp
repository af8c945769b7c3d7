#include "core/planning/proofs.h"

#include "core/base/phrase.h"
#include "core/job/standing.h"
#include "core/solver/rescoring.h"

#include <cmath>

namespace retune {
namespace {

std::string betterIn(Goal goal) {
    switch (goal) {
    case Goal::Span:
        return phrase("a smaller span");
    case Goal::Channels:
        return phrase("fewer different channels");
    case Goal::Blocking:
        return phrase("less blocking");
    case Goal::Outage:
        return phrase("less unserved demand");
    case Goal::Interference:
        return phrase("less interference");
    case Goal::Clashes:
        break;
    }
    return phrase("fewer clashes");
}

} // namespace

ApplicableBounds provenBounds(const Problem& problem, Goal goal, const std::optional<Plan>& start,
                              const Deadline& deadline) {
    const Numbering numbering = problem.network->spectrum().numbering;
    if (numbering == Numbering::Straight)
        return boundsThatApply(problem, goal, start, deadline);
    return boundsThatApply({std::make_shared<const Network>(problem.network->straightened()), problem.zones},
                           goal, start ? std::optional(inSteps(*start, numbering)) : std::nullopt, deadline);
}

std::optional<BandShortage> shortageOf(const Problem& problem, Goal goal, const ApplicableBounds& bounds,
                                       const Deadline& deadline) {
    if (toleratesViolations(goal) || bounds.leastUnserved == 0)
        return std::nullopt;
    BandShortage shortage{.zones = {*(bounds.obstacle ? bounds.obstacle : bounds.goal)}};
    // A day's bound names the cells of its worst zone only, so the zones are asked one by one.
    if (problem.zones.size() > 1) {
        shortage.zones.clear();
        for (int zone = 0; zone < sizeOf(problem.zones); ++zone)
            shortage.zones.push_back(
                provenBounds(problem.only(zone), Goal::Outage, {}, deadline).goal.value_or(Bound()));
    }
    for (const Bound& zone : shortage.zones)
        shortage.leastUnserved += static_cast<int>(std::lround(zone.value));
    shortage.leastUnserved = std::max(shortage.leastUnserved, bounds.leastUnserved);
    return shortage;
}

std::optional<Aim> aimMetBy(const Audit& audit, std::optional<double> bound) {
    if (!audit.isValid())
        return std::nullopt;
    Job job{.problem = audit.problem,
            .goal = audit.goal,
            .bound = Bound{.value = bound.value_or(0)},
            .deadline = Deadline()};
    // Only the presence of a plan to start from matters here.
    if (audit.score.fromLive || audit.score.changes != Changes())
        job.request.live.emplace();
    job.aim = aimOf(audit.problem, job.request, audit.goal);
    return Preference::of(job).isUnbeatable(Standing::of(audit.score, audit.goal)) ? std::optional(job.aim)
                                                                                   : std::nullopt;
}

std::string whatIsOptimal(Goal goal, Aim aim) {
    switch (aim) {
    case Aim::GoalOnly:
    case Aim::GoalWithinBudget:
        break;
    case Aim::GoalThenRetunes:
        return phrase("no plan has {}, and none that is as good has fewer changes", betterIn(goal));
    case Aim::RetunesAtTarget:
        return phrase("no plan reaches the target with fewer changes");
    case Aim::RetunesInBand:
        return phrase("no plan in this band has fewer changes");
    }
    return phrase("no plan has {}", betterIn(goal));
}

} // namespace retune
