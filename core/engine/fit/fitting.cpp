// Lets the searches for a fit take turns on each thread, as an algorithm portfolio with growing time slices.
#include "core/engine/fit/fitting.h"

#include "core/bounds/bounds.h"
#include "core/engine/fit/gap_search.h"
#include "core/engine/fit/packer.h"
#include "core/engine/fit/sweep.h"
#include "core/engine/fit/tabu_search.h"
#include "core/engine/shared/tuning.h"

#include <algorithm>
#include <cmath>

namespace retune::engine {
namespace {

Fit restrictedTo(const std::vector<int>& channels, Assignment assignment, const Needs& needs) {
    int unserved = 0;
    for (int group = 0; group < sizeOf(needs); ++group) {
        std::erase_if(assignment[group],
                      [&](int channel) { return !std::ranges::binary_search(channels, channel); });
        unserved += std::max(0, needs[group] - sizeOf(assignment[group]));
    }
    return {std::move(assignment), unserved};
}

/// One thread's portfolio: sweeps, then packing, in turns that grow longer.
class Fitter {
public:
    Fitter(const Workbench& bench, const Needs& needs, const Palette& palette, Fit start, int enough,
           Runner& runner)
        : bench_(bench), needs_(needs), palette_(palette), enough_(enough), runner_(runner),
          sweep_(bench.model, bench.gains, needs, Random(runner.random().next())), best_(std::move(start)) {}

    Fit run() && {
        std::int64_t length = 2'000 + 60 * std::int64_t{carriersIn(needs_)};
        for (int turn = 0; running_; ++turn, length += length / 2) {
            const Fit swept = sweepFor(turn == 0 ? 1 : length / 8);
            // Some turns leave the best plan behind, in case its pattern is a dead end.
            const Assignment& start = turn % 3 == 2 ? swept.assignment : best_.assignment;
            const bool insists = (turn + runner_.index() + (enough_ > 0 ? 1 : 0)) % 2 == 0;
            if (running_)
                packFor(length, start, insists ? Packer::Temper::Insistent : Packer::Temper::Thrifty);
            if (running_ && suitsTabuSearch())
                resolveConflictsFor(tuning.tabuSearchFactor * length, turn + runner_.index());
        }
        return std::move(best_);
    }

private:
    void advance(std::int64_t steps, int unserved) {
        running_ = runner_.advance(steps);
        if (unserved <= enough_) {
            runner_.win();
            running_ = false;
        }
    }

    Fit sweepFor(std::int64_t steps) {
        Fit swept{.unserved = std::numeric_limits<int>::max()};
        for (const std::int64_t end = runner_.steps() + steps; running_ && runner_.steps() < end;) {
            const int unserved = sweep_.pass(palette_.channels(), runner_.deadline());
            if (unserved < swept.unserved)
                swept = {sweep_.assignment(), unserved};
            advance(sweep_.steps(), unserved);
        }
        if (swept.unserved < best_.unserved)
            best_ = swept;
        return swept;
    }

    void packFor(std::int64_t steps, const Assignment& start, Packer::Temper temper) {
        Packer packer(bench_.model, bench_.gains, palette_, needs_, start, temper, runner_.random());
        const int stepsPerCheck = bench_.model.network().hasCi() ? 16 : 256;
        for (const std::int64_t end = runner_.steps() + steps; running_ && runner_.steps() < end;) {
            const int taken = packer.run(stepsPerCheck, enough_);
            advance(taken, packer.fewestUnserved());
        }
        if (packer.fewestUnserved() <= best_.unserved)
            best_ = {packer.best(), packer.fewestUnserved()};
    }

    /// It finds a whole fit or nothing. With many carriers in a cell, the packer is far better.
    bool suitsTabuSearch() const {
        return enough_ == 0 && !bench_.model.network().hasCi() &&
               carriersIn(needs_) <= tuning.carriersPerGroupForTabu * bench_.model.size();
    }

    void resolveConflictsFor(std::int64_t steps, int turn) {
        const Network& network = bench_.model.network();
        if (!network.hasResidueTies() && (network.widestGap() > 1 || turn % 3 == 2)) {
            searchFor(steps, GapSearch(bench_.model, palette_, needs_, best_.assignment, runner_.random()));
        } else {
            const DayProblem problem{bench_.model, bench_.gains, palette_, {needs_}};
            searchFor(steps, TabuSearch(problem, best_.assignment, runner_.random()));
        }
    }

    template <typename WholeFitSearch>
    void searchFor(std::int64_t steps, WholeFitSearch search) {
        for (const std::int64_t end = runner_.steps() + steps;
             search.canSucceed() && running_ && runner_.steps() < end;) {
            const int taken = search.run(256);
            advance(taken, search.fits() ? 0 : best_.unserved);
        }
        if (search.fits())
            best_ = {search.assignment(), 0};
    }

    const Workbench& bench_;
    const Needs& needs_;
    const Palette& palette_;
    int enough_;
    Runner& runner_;
    Sweep sweep_;
    Fit best_;
    bool running_ = true;
};

} // namespace

Fit firstFit(const Workbench& bench, const Needs& needs, std::span<const int> channels,
             const Effort& effort) {
    Sweep sweep(bench.model, bench.gains, needs, effort.newRandom());
    const int unserved = sweep.pass(channels, Deadline(effort.deadline().stopToken()));
    return {sweep.assignment(), unserved};
}

Fit fitOnThread(const Workbench& bench, const Needs& needs, const Palette& palette, const Assignment& start,
                int enough, Runner& runner) {
    return Fitter(bench, needs, palette, restrictedTo(palette.channels(), start, needs), enough, runner)
        .run();
}

Fit fitZone(const Workbench& bench, const Needs& needs, const std::vector<int>& channels,
            const Assignment& start, int enough, const Effort& effort) {
    Fit best = restrictedTo(channels, start, needs);
    if (best.unserved <= enough || channels.empty() || effort.exhausted())
        return best;
    const Palette palette(bench.model, channels);
    std::vector<Fit> fits(effort.threads());
    const auto search = [&](Runner& runner) {
        fits[runner.index()] = Fitter(bench, needs, palette, best, enough, runner).run();
    };
    for (const int index : effort.race(search))
        if (fits[index].unserved < best.unserved)
            best = std::move(fits[index]);
    return best;
}

bool fitEveryZone(const Workbench& bench, const std::vector<int>& channels, Day& attempt,
                  std::int64_t stepsPerZone, const Effort& effort) {
    for (int zone = 0; zone < bench.zones(); ++zone) {
        Fit fit =
            fitZone(bench, bench.needs[zone], channels, attempt[zone], 0, effort.atMostSteps(stepsPerZone));
        attempt[zone] = std::move(fit.assignment);
        if (fit.unserved > 0)
            return false;
    }
    return true;
}

Day fitDayInBand(const Workbench& bench, Day start, bool bandIsShort, const Effort& effort) {
    std::vector<int> shortZones;
    for (int zone = 0; zone < bench.zones(); ++zone)
        if (countsOf(start[zone]) != bench.needs[zone])
            shortZones.push_back(zone);
    for (int left = sizeOf(shortZones); const int zone : shortZones) {
        const Effort part = effort.share(1.0 / left--);
        const auto bound = bandIsShort ? lowerBound(bench.problem.only(zone), Goal::Outage,
                                                    part.share(tuning.innerBoundShare).deadline())
                                       : std::nullopt;
        const int enough = bound ? static_cast<int>(std::lround(bound->value)) : 0;
        start[zone] = fitZone(bench, bench.needs[zone], bench.band, start[zone], enough, part).assignment;
    }
    return start;
}

} // namespace retune::engine
