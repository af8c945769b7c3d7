// Asks the SAT solver for a span or a pattern, and races it against the local searches.
#include "core/engine/exact/exact_span.h"

#include "core/engine/fit/fitting.h"
#include "core/engine/fit/gap_graph.h"
#include "core/engine/shared/channel_choice.h"
#include "core/engine/shared/tuning.h"

namespace retune::engine {
namespace {

Assignment assignmentFrom(std::vector<int> offsets, const Needs& needs, int firstChannel) {
    for (int& offset : offsets)
        offset += firstChannel;
    return assignmentOfCarriers(offsets, needs);
}

bool onlyDistancesMatter(const Workbench& bench, Goal goal) {
    const Network& network = bench.model.network();
    const bool anyPlanCanShift = !network.hasLocks() && !network.hasBlockedChannels() &&
                                 bench.model.lockedChannels().empty() &&
                                 !network.spectrum().controlChannels && !network.spectrum().trafficChannels &&
                                 sizeFor(Goal::Span, bench.band) == sizeOf(bench.band);
    return bench.zones() == 1 && anyPlanCanShift && !network.hasCi() && !network.hasResidueTies() &&
           (goal == Goal::Span || network.widestGap() == 1);
}

bool hasSmallFormula(const CarrierModel& model, const Needs& needs, int size) {
    double clauses = carriersIn(needs);
    for (int group = 0; group < model.size(); ++group)
        for (const Neighbour& other : model[group].neighbours)
            clauses += 0.5 * needs[group] * needs[other.cell];
    return clauses * size <= tuning.mostClauses;
}

/// Nothing when the carriers do not fit a ring of so many channels, or the effort ends first.
std::optional<Assignment> patternOf(const Workbench& bench, const Needs& needs, int period,
                                    const Effort& effort) {
    if (period < bench.model.network().widestGap() || !hasSmallFormula(bench.model, needs, period) ||
        effort.exhausted())
        return std::nullopt;
    const GapGraph graph = ringGraphOf(bench.model, needs);
    SpanAnswer answer;
    effort.atMostThreads(1).race([&](Runner& runner) {
        answer = decideSpan(graph, period, [&] { return runner.advance(tuning.stepsPerSatCheck); });
    });
    if (answer.kind != SpanAnswer::Kind::Fits)
        return std::nullopt;
    return assignmentFrom(answer.channels, needs, bench.band.front());
}

Assignment repeated(Assignment pattern, int period, const Needs& needs) {
    for (int group = 0; group < sizeOf(needs); ++group) {
        std::vector<int>& channels = pattern[group];
        for (int index = 0; sizeOf(channels) < needs[group]; ++index)
            channels.push_back(channels[index] + period);
    }
    return pattern;
}

} // namespace

bool suitsExactSpan(const Workbench& bench, Goal goal, int size) {
    return onlyDistancesMatter(bench, goal) && hasSmallFormula(bench.model, bench.needs.front(), size);
}

std::optional<Assignment> repeatedPattern(const Workbench& bench, Goal goal, int size, int enough,
                                          const Effort& effort) {
    if (!onlyDistancesMatter(bench, goal))
        return std::nullopt;
    const Needs& needs = bench.needs.front();
    const int busiest = needs.empty() ? 0 : std::ranges::max(needs);
    std::optional<Assignment> best;
    for (int perPeriod = 1; perPeriod <= 3 && 2 * perPeriod <= busiest; ++perPeriod) {
        const int repeats = (busiest + perPeriod - 1) / perPeriod;
        Needs inPattern = needs;
        for (int& need : inPattern)
            need = (need + repeats - 1) / repeats;
        if (1.0 * repeats * carriersIn(inPattern) > tuning.mostPatternSurplus * carriersIn(needs))
            continue;
        for (int period = (size - 1) / repeats; period * repeats >= enough; --period) {
            const auto pattern = patternOf(bench, inPattern, period, effort.share(tuning.onePeriodShare));
            if (!pattern)
                break;
            best = repeated(*pattern, period, needs);
            size = sizeFor(Goal::Span, channelsUsed(bench, {*best}));
        }
    }
    return best;
}

bool narrowExactly(const Workbench& bench, Assignment& zone, int enough, const Effort& effort,
                   const std::function<void(int size)>& announce) {
    const Needs& needs = bench.needs.front();
    const GapGraph graph = gapGraphOf(bench.model, needs);
    const auto sizeOfZone = [&] { return sizeFor(Goal::Span, channelsUsed(bench, {zone})); };
    while (sizeOfZone() > std::max(1, enough) && !effort.exhausted()) {
        const int size = sizeOfZone() - 1;
        const Palette palette(bench.model, {bench.band.begin(), bench.band.begin() + size});
        std::vector<std::optional<Assignment>> found(effort.threads());
        bool isProven = false;
        const auto search = [&](Runner& runner) {
            if (runner.index() == 0) {
                // A thread that is alone must leave time for the local searches.
                const auto goesOn = [&] {
                    return runner.advance(tuning.stepsPerSatCheck) &&
                           (effort.threads() > 1 || runner.progress() < 0.6);
                };
                const SpanAnswer answer = decideSpan(graph, size, goesOn);
                isProven = answer.kind == SpanAnswer::Kind::CannotFit;
                if (answer.kind == SpanAnswer::Kind::Fits)
                    found.front() = assignmentFrom(answer.channels, needs, bench.band.front());
                if (answer.kind != SpanAnswer::Kind::Unknown) {
                    runner.win();
                    return;
                }
            }
            if (Fit fit = fitOnThread(bench, needs, palette, zone, 0, runner); fit.unserved == 0)
                found[runner.index()] = std::move(fit.assignment);
        };
        const int winner = effort.race(search).front();
        if (!found[winner])
            return isProven;
        zone = std::move(*found[winner]);
        announce(sizeOfZone());
    }
    return false;
}

} // namespace retune::engine
