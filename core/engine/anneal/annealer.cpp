// Runs one annealer on each thread, with the schedule that the order asks for.
#include "core/engine/anneal/annealer.h"

#include "core/engine/anneal/annealing_rounds.h"
#include "core/engine/shared/tuning.h"

namespace retune::engine {
namespace {

std::optional<Day> annealOnThisThread(const DayProblem& problem, const AnnealOrder& order, Runner& runner) {
    Rounds rounds(problem, order, runner);
    if (!rounds.restart(order.start))
        return std::nullopt;
    rounds.keepIfBest();
    if (!rounds.bestStanding())
        return std::nullopt;
    if (order.seek == AnnealOrder::Seek::FewestRetunes)
        seekFewestRetunes(rounds);
    else if (order.seek == AnnealOrder::Seek::LeastValue)
        seekLeastValue(rounds);
    else if (order.seek == AnnealOrder::Seek::OneCooling)
        coolOnce(rounds);
    else
        seekFewestCellChannels(rounds);
    return rounds.best();
}

} // namespace

std::int64_t stepsToSaturate(int carriers) {
    return static_cast<std::int64_t>(std::min(1e15, 500 + 10 * std::pow(carriers, 3)));
}

std::vector<Day> anneal(const DayProblem& problem, const AnnealOrder& order, const Effort& effort) {
    if (effort.exhausted())
        return {};
    // Each thread has tables of its own.
    const double bytes = 12.0 * problem.zones() * problem.model.size() * problem.palette.width() + 1;
    const Effort affordable =
        effort.atMostThreads(static_cast<int>(std::min(1e3, tuning.annealerBytes / bytes)));
    std::vector<std::optional<Day>> found(affordable.threads());
    std::vector<Day> days;
    for (const int index : affordable.race(
             [&](Runner& runner) { found[runner.index()] = annealOnThisThread(problem, order, runner); }))
        if (found[index])
            days.push_back(std::move(*found[index]));
    return days;
}

} // namespace retune::engine
