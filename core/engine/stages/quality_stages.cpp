// The order of the stages for blocking, outage and interference. The goal is optimised first and the changes
// second, which is lexicographic optimisation.
#include "core/engine/context/search_context.h"
#include "core/engine/fit/fitting.h"
#include "core/engine/fit/least_spectrum.h"
#include "core/engine/partition/partition_search.h"
#include "core/engine/shared/loss_curves.h"
#include "core/engine/shared/partition_problem.h"
#include "core/engine/shared/tuning.h"
#include "core/engine/stages/effort_shares.h"
#include "core/engine/stages/value_trades.h"
#include "core/engine/stages/zone_improver.h"
#include "core/model/gsm.h"

#include <algorithm>
#include <cmath>

namespace retune::engine {
namespace {

/// Plans for least blocking, outage or interference in a band: first each zone at its best, then the best
/// that each number of retunes allows.
class QualityStages {
public:
    explicit QualityStages(SearchContext& search) : search_(search), job_(search.job), bench_(search.bench) {
        if (job_.goal != Goal::Interference)
            losses_ = lossCurves(bench_, job_.goal);
    }

    void run(const Effort& effort) {
        search_.offerPlanOnAir();
        search_.offerQuickRepair(effort);
        Day day = servedDay(effort);
        if (search_.archive.empty() || (search_.archive.hasEnough() && bench_.zones() == 1))
            return;
        choosePalette(day);
        trades_.emplace(search_, *palette_, losses_);
        const EffortShares shares = effortSharesOf(job_);
        if (bench_.zones() > 1)
            planStatic(effort.share(tuning.staticPlanShare));
        if (job_.goal != Goal::Blocking &&
            !search_.preference().hasFewestChanges(search_.archive.best(Prefer::Changes).standing) &&
            job_.aim != Aim::GoalOnly)
            search_.dayWithoutRetunes(palette_->channels(), effort.share(tuning.staticPlanShare));
        if (shares.seeksChoices() || job_.request.live || !isSteadyEnough())
            seekFewestChanges(
                day, 0, effort.share(std::max(tuning.leastFewestChangesShare, shares.fewestChanges / 2)));
        if (!isSteadyEnough())
            seekFewestChanges(day, 0, effort.share(tuning.steadyBcchsShare));

        seekBestValue(day, effort.share(shares.bestGoal / (1 - shares.fewestChanges / 2)));
        search_.offerRepairAsGoodAsBest(palette_->channels(), effort);
        if (!shares.seeksChoices())
            return;
        trades_->improveFewestChanges(
            effort.share(shares.fewestChanges / (shares.fewestChanges + 2 * shares.between)));
        if (shares.between > 0)
            trades_->seekBalance(effort);
    }

private:
    bool isSteadyEnough() const {
        return !search_.holdsBcchsStill() || search_.archive.best().standing.dailyBcchMoves == 0;
    }

    /// Seeks the fewest changes, even if the value of the goal gets worse.
    void seekFewestChanges(const Day& day, int enough, const Effort& effort) {
        const Standing& fewest = search_.archive.best(Prefer::Changes).standing;
        if (search_.preference().hasFewestChanges(fewest))
            return;
        // Where the search chooses the numbers of carriers, it can start with none but the BCCHs.
        Day start = day;
        if (!losses_.empty())
            start = isGsm(job_.network().spectrum()) ? onlyBcchsOf(day)
                                                     : Day(day.size(), Assignment(day[0].size()));
        search_.reduceRetunes(start, palette_->channels(), enough, false, effort);
    }

    void seekBestValue(Day& day, const Effort& effort) {
        // Under a budget, interference is annealed from a plan with few retunes, not from the best.
        const bool needsBestValue =
            job_.aim != Aim::GoalWithinBudget || job_.request.front || job_.goal != Goal::Interference;
        const bool partitions = job_.goal == Goal::Interference && bench_.zones() == 1 &&
                                !bench_.model.splitsCells() &&
                                isPartition(job_.network(), job_.demand().carriers);
        const Effort part =
            effort.share(shareOfValue(1, tuning.valueBeforeTradingShare,
                                      job_.goal == Goal::Interference ? tuning.interferenceBeforeRetunesShare
                                                                      : tuning.lossBeforeRetunesShare));
        if (partitions && needsBestValue) {
            // It seeks few retunes by itself.
            searchPartitions(search_, *palette_,
                             trades() ? effort.share(tuning.partitionBeforeTradingShare) : effort);
            day = bench_.dayOf(search_.archive.entries().back().plans);
        } else if (!packingSettlesIt() && needsBestValue && !search_.archive.hasEnough()) {
            if (search_.holdsBcchsStill() || job_.request.maxLiveRetunes)
                improveTiedZones(day, part);
            else
                improveZones(day, part);
        }
        if (job_.aim != Aim::GoalOnly && !search_.archive.hasEnough())
            reduceRetunesAtBestValue(day, effort.share(trades() ? tuning.retunesBeforeTradingShare : 1));
        if (!trades())
            return;
        // Neither a budget nor a front counts the step from the live plan, which is kept small last.
        const bool leavesLiveStep = job_.request.live && search_.preference().spendsOnlyRetunes;
        tradeAgainstRetunes(day, effort.share(leavesLiveStep ? tuning.tradingBeforeLiveStepShare : 1));
        if (leavesLiveStep)
            search_.reduceRetunes(bench_.dayOf(search_.archive.best(Prefer::Goal).plans),
                                  palette_->channels(), 0, true, effort);
    }

    void reduceRetunesAtBestValue(const Day& day, const Effort& effort) {
        // Many plans meet the bound, and those near the plan on air are best sought from there.
        const double best = search_.archive.entries().back().standing.value;
        const bool isPlateau =
            job_.request.start() && !trades() && atMost(best, search_.preference().floor.value);
        search_.reduceRetunes(day, palette_->channels(), 0, true,
                              effort.share(isPlateau ? tuning.retunesOnPlateauShare : 1));
        if (isPlateau)
            trades_->reachTarget(best, effort);
    }

    /// Whether some of the value may be given up for fewer retunes.
    bool trades() const {
        return job_.request.front || job_.aim == Aim::GoalWithinBudget || job_.aim == Aim::RetunesAtTarget;
    }

    /// The share of the effort for a stage that ignores retunes, by what has to follow it.
    double shareOfValue(double withoutRetunes, double beforeTrading, double beforeRetunes) const {
        if (job_.aim == Aim::GoalOnly)
            return withoutRetunes;
        return trades() ? beforeTrading : beforeRetunes;
    }

    /// A day that breaks no rule, and serves as much of the demand as fits.
    Day servedDay(const Effort& effort) {
        Day day = search_.sweptDay(effort);
        if (job_.goal == Goal::Blocking)
            day = search_.withBcchsFirst(std::move(day), effort.share(0));
        search_.offer(day);
        if (job_.goal == Goal::Blocking || countsOf(day) == bench_.needs)
            return day;
        const Effort part =
            effort.share(shareOfValue(packingSettlesIt() ? 1 : tuning.fitShare, tuning.fitBeforeTradingShare,
                                      tuning.fitBeforeRetunesShare));
        day = bench_.dayOf(bench_.plansOf(search_.dayThatFits(std::move(day), part)));
        search_.offer(day);
        return day;
    }

    /// Outage in an endless band is nil, and needs no more of it than can spare retunes.
    void choosePalette(const Day& day) {
        const std::vector<int> used = channelsUsed(bench_, day);
        palette_.emplace(bench_.model, job_.network().band().endless()
                                           ? search_.chooser.allThatHelp(used, 2 * sizeFor(Goal::Span, used))
                                           : bench_.band);
    }

    /// The packer does not know that traffic carriers need a control carrier beside them, or that a GSM cell
    /// must stay on air.
    bool packingSettlesIt() const {
        return job_.goal == Goal::Outage && !bench_.model.splitsCells() && !isGsm(job_.network().spectrum());
    }

    void planStatic(const Effort& effort) {
        const Demand peak = peakDemand(job_.problem);
        const Needs needs = bench_.model.needsOf(peak.carriers);
        Fit fit = firstFit(bench_, needs, palette_->channels(), effort);
        if (job_.goal != Goal::Blocking)
            fit = fitZone(bench_, needs, palette_->channels(), fit.assignment, 0,
                          effort.share(tuning.staticFitShare));
        const Assignment start = bench_.dayOf(bench_.plansOf({fit.assignment})).front();
        std::vector<std::vector<LossCurve>> losses;
        if (!losses_.empty())
            losses = {summedOverZones(losses_)};
        const ZoneImprover improver(search_, bench_, *palette_);
        search_.staticPlan =
            bench_.plansOf({improver.improved(start, peak, std::move(losses), effort)}).front();
        search_.offerStaticPlan();
    }

    void improveZones(Day& day, const Effort& effort) {
        // The static plan has had a search already, and where the zones need no more it spares retunes.
        const Archive::Entry& best = search_.archive.entries().back();
        const std::vector<Plan> start = best.standing.retunes == 0 ? best.plans : bench_.plansOf(day);
        day = bench_.dayOf(ZoneImprover(search_, bench_, *palette_).improvedDay(start, losses_, effort));
        search_.offer(day);
    }

    /// A BCCH that stays, or a budget for leaving the live plan, ties the zones together. Once the BCCHs are
    /// settled, the zones are independent again, and annealing them one by one is faster.
    void improveTiedZones(Day& day, const Effort& effort) {
        const bool onlyBcchsTie = !job_.request.maxLiveRetunes;
        trades_->improveWithin(std::nullopt, effort.share(onlyBcchsTie ? tuning.settleBcchsShare : 1));
        if (onlyBcchsTie && !search_.archive.hasEnough()) {
            const std::vector<Plan>& plans = search_.archive.entries().back().plans;
            const Workbench pinned(job_.problem, plans.front(), BcchRule::Fixed);
            const Palette palette(pinned.model, palette_->channels());
            const auto losses = losses_.empty() ? losses_ : lossCurves(pinned, job_.goal);
            search_.archive.offer(ZoneImprover(search_, pinned, palette).improvedDay(plans, losses, effort));
        }
        day = bench_.dayOf(search_.archive.entries().back().plans);
    }

    Day onlyBcchsOf(Day day) const {
        for (Assignment& zone : day)
            for (int group = 0; group < sizeOf(zone); ++group)
                if (!bench_.model.isControl(group))
                    zone[group].clear();
        return day;
    }

    void tradeAgainstRetunes(const Day& day, const Effort& effort) {
        // Switching carriers off avoids any retune, but with fixed numbers the fewest must be sought.
        const int wanted = job_.request.front ? 0 : job_.request.maxRetunes.value_or(0);
        if (search_.spentBy(search_.archive.entries().front()) > wanted && !search_.archive.hasEnough()) {
            seekFewestChanges(day, wanted, effort.share(tuning.reachBudgetShare));
        }
        if (job_.request.front)
            trades_->traceFront(effort.share(job_.aim == Aim::GoalThenRetunes ? 1 : tuning.frontShare));
        if (job_.aim == Aim::GoalWithinBudget)
            trades_->improveWithin(job_.request.maxRetunes, effort);
        else if (job_.aim == Aim::RetunesAtTarget)
            trades_->reachTarget(*job_.request.target, effort);
    }

    SearchContext& search_;
    const Job& job_;
    const Workbench& bench_;
    /// Empty for interference, where the numbers of carriers are given.
    std::vector<std::vector<LossCurve>> losses_;
    std::optional<Palette> palette_;
    std::optional<ValueTrades> trades_;
};

} // namespace

void planQuality(SearchContext& search, const Effort& effort) {
    QualityStages(search).run(effort);
}

} // namespace retune::engine
