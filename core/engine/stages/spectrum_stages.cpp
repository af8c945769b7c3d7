// The order of the stages for span and channels. Fixing the size and minimising retunes within it is the
// epsilon-constraint method.
#include "core/base/phrase.h"
#include "core/engine/context/search_context.h"
#include "core/engine/exact/exact_span.h"
#include "core/engine/fit/fitting.h"
#include "core/engine/fit/least_spectrum.h"
#include "core/engine/runs/steady_day.h"
#include "core/engine/shared/tuning.h"
#include "core/engine/stages/effort_shares.h"

#include <algorithm>
#include <cmath>

namespace retune::engine {
namespace {

/// Plans for least span or fewest channels: first how little spectrum will do, then how few retunes
/// each amount of spectrum allows.
class SpectrumStages {
public:
    explicit SpectrumStages(SearchContext& search)
        : search_(search), job_(search.job), bench_(search.bench) {}

    void run(const Effort& effort) {
        const bool wantsOnlyBand = job_.aim == Aim::RetunesInBand && !job_.request.front;
        search_.offerPlanOnAir();
        search_.offerQuickRepair(effort);
        if (bench_.zones() > 1 && planSteadily(wantsOnlyBand, effort))
            return;
        if (search_.archive.hasEnough())
            return;
        if (day_.empty())
            day_ = search_.sweptDay(effort);
        if (countsOf(day_) != bench_.needs)
            day_ = search_.dayThatFits(std::move(day_),
                                       effort.share(job_.aim == Aim::GoalOnly ? 1 : tuning.fitShare));
        search_.offer(day_);
        if (search_.previous())
            search_.dayWithoutRetunes(widest(), effort.share(tuning.extendOldPlanShare));
        if (countsOf(day_) != bench_.needs) {
            search_.reduceRetunes(day_, bench_.band, 0, true, effort);
        } else if (wantsOnlyBand) {
            search_.reduceRetunes(day_, widest(), 0, true, effort);
        } else {
            const EffortShares shares = effortSharesOf(job_);
            if (search_.holdsBcchsStill() && search_.archive.best().standing.dailyBcchMoves > 0)
                search_.reduceRetunes(day_, widest(), 0, true, effort.share(tuning.steadyBcchsInSpanShare));
            const Effort forGoal = effort.share(shares.bestGoal);
            squeezeDay(forGoal);
            tradeAgainstRetunes(forGoal);
            if (shares.seeksChoices() && !search_.archive.hasEnough())
                seekChoices(shares, effort);
        }
    }

private:
    /// Seeks a day without a retune, and the static plan to compare it with. Returns whether that ends the
    /// run.
    bool planSteadily(bool wantsOnlyBand, const Effort& effort) {
        const bool isLarge = SteadyDay::isLarge(bench_);
        search_.staticPlan =
            leastStaticPlan(job_.problem, job_.goal, effort.share(isLarge ? 0 : tuning.staticPlanShare));
        if (!isLarge)
            search_.offerStaticPlan();
        if (search_.archive.hasEnough())
            return true;
        // In a large day, no other search gets as far as the runs do in the same time.
        const bool onlyRuns =
            isLarge && !job_.request.front && !job_.request.live && job_.request.maxRetunes.value_or(0) == 0;
        const Effort part = effort.share(
            onlyRuns && !wantsOnlyBand ? 1 : tuning.steadyDayShare * (job_.request.live ? 0.25 : 1));
        SteadyDay steady(bench_, job_.request.live);
        if (job_.leastUnserved == 0 && !effort.deadline().stopRequested() && fitSteadily(steady, part) &&
            !wantsOnlyBand) {
            if (!job_.request.live)
                steady.adoptIfSmaller(job_.goal, *search_.staticPlan);
            steady.narrow(job_.goal, search_.chooser, enoughSize(), part, [this](int size) {
                if (!job_.request.live)
                    search_.archive.announce({.value = static_cast<double>(size)});
            });
        }
        std::optional<Day> day = steady.hasDay() ? steady.day() : (isLarge ? staticDay() : std::nullopt);
        if (!day)
            return false;
        if (onlyRuns && (steady.hasDay() || effort.deadline().stopRequested())) {
            search_.conclude(*day);
            return true;
        }
        search_.offer(*day);
        // Otherwise the other searches begin from a sweep of each zone, which is narrower than a static plan.
        if (steady.hasDay())
            day_ = std::move(*day);
        return false;
    }

    /// The day that the static plan holds, if it serves all demand within the band.
    std::optional<Day> staticDay() const {
        Day day = dayFromStatic(bench_.model.assignmentOf(*search_.staticPlan), bench_.needs);
        if (countsOf(day) != bench_.needs ||
            !std::ranges::includes(bench_.band, channelsIn(*search_.staticPlan)))
            return std::nullopt;
        return day;
    }

    /// A static plan is a day without a retune, so its size is enough, if the band has that many channels.
    bool fitSteadily(SteadyDay& steady, const Effort& effort) const {
        const std::vector<int> ofStatic = channelsIn(*search_.staticPlan);
        std::vector<int> channels =
            search_.chooser.allThatHelp(bench_.model.lockedChannels(), sizeFor(Goal::Span, ofStatic));
        if (job_.goal == Goal::Channels && !ofStatic.empty() && std::ranges::includes(bench_.band, ofStatic))
            channels = ofStatic;
        // In a smaller day, the annealer makes better use of the time once the runs have stalled.
        return steady.fit(channels,
                          SteadyDay::isLarge(bench_) ? std::numeric_limits<std::int64_t>::max()
                                                     : tuning.patienceBeforeAnnealing * steady.briefly(),
                          effort);
    }

    int enoughSize() const {
        double enough = job_.bound ? job_.bound->value : 0;
        if (job_.request.target && !job_.request.front)
            enough = std::max(enough, std::min(*job_.request.target, 1e6));
        return static_cast<int>(enough);
    }

    int tightSize() const { return sizeFor(job_.goal, channelsUsed(bench_, day_)); }

    std::vector<int> widest() const {
        const int staticSize =
            search_.staticPlan ? evaluate(job_.network(), job_.demand(), *search_.staticPlan).span : 0;
        return search_.chooser.allThatHelp(channelsUsed(bench_, day_), staticSize);
    }

    void squeezeDay(const Effort& effort) {
        // The static plan may be the narrower start, and its zones agree already.
        const Archive::Entry* narrowest =
            search_.archive.empty() ? nullptr : &search_.archive.entries().back();
        if (narrowest && narrowest->standing.unserved == 0)
            day_ = bench_.dayOf(narrowest->plans);
        const bool sweepsRetunes = job_.request.front || job_.aim == Aim::GoalWithinBudget;
        const double share = job_.aim == Aim::GoalOnly ? 1 : (sweepsRetunes ? 0.25 : 0.5);
        const auto announce = [this](int size) {
            if (job_.aim == Aim::GoalOnly)
                search_.archive.announce({.value = static_cast<double>(size)});
        };
        const Effort part = effort.share(share);
        const auto squeezeWith = [&](const Effort& given) {
            day_ =
                squeeze(bench_, job_.goal, search_.chooser, std::move(day_), enoughSize(), given, announce);
        };
        squeezeWith(part.share(tuning.beforeExactShare));
        if (const auto repeated = repeatedPattern(bench_, job_.goal, tightSize(), enoughSize(),
                                                  part.share(tuning.patternShare)))
            day_ = {*repeated};
        if (suitsExactSpan(bench_, job_.goal, tightSize()))
            proveLeastSize(part, announce);
        else
            squeezeWith(part);
        search_.offer(day_);
        if (search_.previous())
            moveOntoPreviousChannels(effort.share(tuning.oldChannelsShare));
    }

    void proveLeastSize(const Effort& effort, const std::function<void(int size)>& announce) {
        // Only distances matter here, and under the goal channels only their being different.
        const std::vector<int> used = channelsUsed(bench_, day_);
        Assignment zone = day_.front();
        for (std::vector<int>& held : zone)
            for (int& channel : held)
                channel = bench_.band[job_.goal == Goal::Span
                                          ? channel - used.front()
                                          : std::ranges::lower_bound(used, channel) - used.begin()];
        const bool isProven = narrowExactly(bench_, zone, enoughSize(), effort, announce);
        if (sizeFor(job_.goal, channelsUsed(bench_, {zone})) < tightSize())
            day_ = {std::move(zone)};
        if (!isProven)
            return;
        search_.provenBound = Bound{
            .value = static_cast<double>(tightSize()),
            .reason = phrase("An exhaustive search showed that {} channels are too few.", tightSize() - 1)};
        search_.archive.raiseFloor(tightSize());
    }

    /// The old plan may lie elsewhere in the band than where the sweep began.
    void moveOntoPreviousChannels(const Effort& effort) {
        const auto channels = search_.chooser.narrowed(tightSize(), day_, 0);
        const Needs& needs = bench_.needs.front();
        Assignment shifted = day_.front();
        const auto used = channelsUsed(bench_, day_);
        for (auto& held : shifted)
            for (int& channel : held)
                channel += job_.goal == Goal::Span && !channels.empty() ? channels.front() - used.front() : 0;
        const bool shiftIsValid = findViolations(job_.network(), bench_.model.planOf(shifted)).count == 0;
        Fit fit = fitZone(bench_, needs, channels, shiftIsValid ? shifted : day_.front(), 0,
                          effort.atMostSteps(20'000 + 200 * std::int64_t{carriersIn(needs)}));
        if (fit.unserved == 0)
            day_ = {std::move(fit.assignment)};
    }

    int retunesAt(int size, int enough, const Effort& effort) {
        // What an earlier search reached in no more spectrum is the better start.
        const auto& known = search_.archive.entries();
        const auto fitting = std::ranges::find_if(
            known, [size](const Archive::Entry& entry) { return entry.standing.value <= size; });
        const Day start = size > tightSize() && fitting != known.end() ? bench_.dayOf(fitting->plans) : day_;
        const auto channels = search_.chooser.widened(size, channelsUsed(bench_, start));
        return search_.reduceRetunes(start, channels, enough, true, effort);
    }

    /// The channels that the old plan uses most need not include those of the narrowest day.
    void retunesAtTarget(int size, const Effort& effort) {
        const std::vector<int> ofOldPlan = search_.chooser.narrowed(size, day_, 0);
        if (job_.request.start() && !std::ranges::includes(ofOldPlan, channelsUsed(bench_, day_)))
            if (const auto day = search_.dayWithoutRetunes(ofOldPlan, effort.share(tuning.oldChannelsShare)))
                search_.reduceRetunes(*day, ofOldPlan, 0, true,
                                      effort.share(tuning.retunesInOldChannelsShare));
        if (!search_.archive.hasEnough())
            retunesAt(size, 0, effort);
    }

    /// The least size found with no more than so many retunes, if any.
    std::optional<int> leastSizeWithin(int budget) const {
        const Archive::Entry& entry = search_.archive.bestWithin(budget);
        return search_.spentBy(entry) <= budget ? std::optional(static_cast<int>(entry.standing.value))
                                                : std::nullopt;
    }

    /// The channels of the narrowest day need not be the ones that spare retunes: this tries others.
    void narrowKnownPlan(int size, int budget, int attempt, const Effort& effort) {
        Day day = bench_.dayOf(search_.archive.bestWithin(budget).plans);
        const auto channels = search_.chooser.narrowed(size, day, attempt);
        if (fitEveryZone(bench_, channels, day, 50 * std::int64_t{carriersIn(bench_.needs.front()) + 1},
                         effort))
            search_.reduceRetunes(day, channels, budget, true, effort);
    }

    /// Bisects for the least size that stays within the budget, then keeps trying one below it.
    void narrowWithin(int budget, const Effort& effort) {
        if (!leastSizeWithin(budget))
            search_.reduceRetunes(day_, widest(), budget, true,
                                  effort.share(job_.request.front ? tuning.wideBeforeFrontShare
                                                                  : tuning.wideBeforeNarrowingShare));
        if (job_.request.front)
            budget = std::max(budget, search_.spentBy(search_.archive.entries().front()));
        if (!leastSizeWithin(budget))
            search_.reduceRetunes(day_, widest(), budget, true, effort);
        const int tight = tightSize();
        int tooNarrow = tight - 1;
        int failures = 0;
        const std::int64_t steps =
            stepsToSaturate(bench_.zones() * carriersIn(peakDemand(job_.problem).carriers));
        while (leastSizeWithin(budget) > tight && !effort.exhausted() && !search_.archive.hasEnough()) {
            const int known = *leastSizeWithin(budget);
            tooNarrow = std::min(tooNarrow, known - 2);
            const int size = (tooNarrow + known) / 2;
            const double triesLeft = std::log2(known - tooNarrow) + 0.5;
            const Effort part = effort.share(1 / triesLeft).atMostSteps(steps);
            if (failures % 2 == 0)
                retunesAt(size, budget, part);
            else
                narrowKnownPlan(size, budget, failures / 2, part);
            if (leastSizeWithin(budget) > size) {
                failures += size == known - 1 ? 1 : 0;
                tooNarrow = size;
            }
        }
    }

    void traceFront(const Effort& effort) {
        const int tight = tightSize();
        // If the narrowest day can do without retunes, it is the whole front.
        retunesAt(tight, 0, effort.share(tuning.endOfFrontShare));
        narrowWithin(job_.leastRetunes, effort.share(tuning.endOfFrontShare));
        trySizesBetween(10, effort);
    }

    void seekChoices(const EffortShares& shares, const Effort& effort) {
        const Effort forFewest = effort.share(shares.fewestOfRest());
        if (!search_.preference().hasFewestChanges(search_.archive.best(Prefer::Changes).standing))
            search_.reduceRetunes(day_, widest(), 0, true, forFewest.share(tuning.wideBeforeNarrowingShare));
        narrowWithin(search_.spentBy(search_.archive.entries().front()), forFewest);
        if (shares.between > 0)
            trySizesBetween(4, effort);
    }

    /// Between the narrowest day and the one with the fewest retunes.
    void trySizesBetween(int mostPoints, const Effort& effort) {
        const int tight = tightSize();
        const int range = static_cast<int>(search_.archive.entries().front().standing.value) - tight;
        const int points = std::min(range, mostPoints);
        for (int point = 1; point < points; ++point) {
            // The narrow end is steeper.
            const int size =
                tight + std::max(point, static_cast<int>(range * std::pow(1.0 * point / points, 1.5)));
            retunesAt(size, 0, effort.share(1.0 / (points - point)));
        }
    }

    void tradeAgainstRetunes(const Effort& effort) {
        if (job_.aim == Aim::GoalOnly || search_.archive.empty() || search_.archive.hasEnough())
            return;
        const bool hasOwnPoint = job_.aim == Aim::GoalWithinBudget || job_.aim == Aim::RetunesAtTarget;
        if (job_.request.front)
            traceFront(effort.share(hasOwnPoint ? tuning.frontShare : 1));
        if (job_.aim == Aim::GoalWithinBudget) {
            narrowWithin(*job_.request.maxRetunes, effort);
        } else if (job_.aim == Aim::RetunesAtTarget) {
            const auto channels = widest();
            if (*job_.request.target >= sizeFor(job_.goal, channels))
                search_.reduceRetunes(day_, channels, 0, true, effort);
            else
                retunesAtTarget(static_cast<int>(std::max(0.0, *job_.request.target)), effort);
        } else if (!job_.request.front) {
            settleAtNarrowest(effort);
        }
    }

    void settleAtNarrowest(const Effort& effort) {
        if (!search_.holdsBcchsStill() && !job_.request.maxLiveRetunes) {
            retunesAt(tightSize(), 0, effort);
            return;
        }
        // The narrowest day may move BCCHs or exceed the budget, and then the answer is a wider one.
        retunesAt(tightSize(), 0, effort.share(tuning.endOfFrontShare));
        if (!search_.preference().allows(search_.archive.best().standing))
            search_.reduceRetunes(day_, widest(), 0, true, effort.share(tuning.endOfFrontShare));
        int tooNarrow = tightSize();
        for (int known = 0;
             (known = static_cast<int>(search_.archive.entries().back().standing.value)) > tooNarrow + 1 &&
             !effort.exhausted();) {
            const int size = (tooNarrow + known) / 2;
            retunesAt(size, 0, effort.share(1 / (std::log2(known - tooNarrow) + 1)));
            if (search_.archive.entries().back().standing.value > size)
                tooNarrow = size;
        }
        retunesAt(static_cast<int>(search_.archive.entries().back().standing.value), 0, effort);
    }

    SearchContext& search_;
    const Job& job_;
    const Workbench& bench_;
    /// The narrowest day that serves every zone, whatever its retunes.
    Day day_;
};

} // namespace

void planSpectrum(SearchContext& search, const Effort& effort) {
    SpectrumStages(search).run(effort);
}

} // namespace retune::engine
