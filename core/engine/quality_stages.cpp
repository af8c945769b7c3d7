#include "core/engine/fitting.h"
#include "core/engine/least_spectrum.h"
#include "core/engine/loss_curves.h"
#include "core/engine/search.h"

#include <algorithm>
#include <cmath>

namespace retune::engine {
namespace {

/// Plans for least blocking, outage or interference in a band: first each zone at its best, then the best
/// that each number of retunes allows.
class QualityStages {
public:
    explicit QualityStages(Search& search) : search_(search), job_(search.job), bench_(search.bench) {
        if (job_.goal != Goal::Interference)
            losses_ = lossCurves(bench_, job_.goal);
    }

    void run(const Effort& effort) {
        Day day = servedDay(effort);
        if (search_.archive.empty() || (search_.archive.hasEnough() && bench_.zones() == 1))
            return;
        choosePalette(day);
        if (bench_.zones() > 1)
            planStatic(effort.share(0.12));
        // Under a budget, interference is annealed from a plan with few retunes, not from the best.
        const bool needsBestValue =
            job_.aim != Aim::GoalWithinBudget || job_.request.front || job_.goal != Goal::Interference;
        if (!packingSettlesIt() && needsBestValue && !search_.archive.hasEnough())
            improveZones(day,
                         effort.share(shareOfValue(1, 0.2, job_.goal == Goal::Interference ? 0.9 : 0.6)));
        if (job_.aim != Aim::GoalOnly && !search_.archive.hasEnough())
            search_.reduceRetunes(day, palette_->channels(), 0, true, effort.share(trades() ? 0.1 : 1));
        if (trades())
            tradeAgainstRetunes(day, effort);
    }

private:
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
        Day day = firstDay(bench_, search_.chooser, effort);
        search_.offer(day);
        if (job_.goal == Goal::Blocking || countsOf(day) == bench_.needs)
            return day;
        const Effort part = effort.share(shareOfValue(packingSettlesIt() ? 1 : 0.7, 0.3, 0.6));
        day =
            bench_.dayOf(bench_.plansOf(fitDayInBand(bench_, std::move(day), job_.leastUnserved > 0, part)));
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

    /// The packer does not know that traffic carriers need a control carrier beside them.
    bool packingSettlesIt() const { return job_.goal == Goal::Outage && !job_.network().hasCarrierRoles(); }

    DayProblem problemFor(const Day& start, std::vector<std::vector<LossCurve>> losses,
                          const Plan* previous) const {
        return {bench_.model,
                bench_.gains,
                *palette_,
                countsOf(start),
                std::move(losses),
                previous,
                job_.goal == Goal::Interference};
    }

    /// The best of `start` and what the annealer makes of it, for one zone with no regard to retunes.
    Assignment improved(Assignment start, const Demand& demand, std::vector<std::vector<LossCurve>> losses,
                        const Effort& effort) {
        AnnealOrder order{.seek = AnnealOrder::Seek::LeastValue, .start = {start}};
        if (bench_.zones() == 1) {
            order.preference.floor.value = job_.bound ? job_.bound->value : 0;
            order.preference.target = job_.request.front ? std::nullopt : job_.request.target;
        }
        if (job_.aim == Aim::GoalOnly && search_.archive.best().standing.unserved == 0)
            order.announce = [this](const Standing& found) { search_.archive.announce(found); };
        const DayProblem problem = problemFor(order.start, std::move(losses), nullptr);
        const auto valueOf = [&](const Assignment& assignment) {
            if (!problem.choosesCounts())
                return evaluate(job_.network(), demand, bench_.model.planOf(assignment)).interference;
            double loss = 0;
            for (int group = 0; group < bench_.model.size(); ++group) {
                const LossCurve& curve = problem.losses.front()[group];
                loss += curve[std::min(sizeOf(assignment[group]), sizeOf(curve) - 1)];
            }
            return loss;
        };
        for (Day& found : anneal(problem, order, effort))
            if (valueOf(found.front()) <= valueOf(start))
                start = std::move(found.front());
        return start;
    }

    void planStatic(const Effort& effort) {
        const Demand peak = peakDemand(job_.problem);
        const Needs needs = bench_.model.needsOf(peak.carriers);
        Fit fit = firstFit(bench_, needs, palette_->channels(), effort);
        if (job_.goal != Goal::Blocking)
            fit = fitZone(bench_, needs, palette_->channels(), fit.assignment, 0, effort.share(0.5));
        const Assignment start = bench_.dayOf(bench_.plansOf({fit.assignment})).front();
        std::vector<std::vector<LossCurve>> losses;
        if (!losses_.empty())
            losses = {summedOverZones(losses_)};
        search_.staticPlan = bench_.plansOf({improved(start, peak, std::move(losses), effort)}).front();
        search_.offerStaticPlan();
    }

    void improveZones(Day& day, const Effort& effort) {
        day = bench_.dayOf(bench_.plansOf(day));
        // The static plan has had a search already, and where the zones need no more it spares retunes.
        if (const Archive::Entry& best = search_.archive.entries().back(); best.standing.retunes == 0)
            day = bench_.dayOf(best.plans);
        for (int zone = 0; zone < bench_.zones(); ++zone) {
            std::vector<std::vector<LossCurve>> losses;
            if (!losses_.empty())
                losses = {losses_[zone]};
            day[zone] = improved(day[zone], job_.problem.zones[zone], std::move(losses),
                                 effort.share(1.0 / (bench_.zones() - zone)));
        }
        search_.offer(day);
    }

    /// Anneals all zones together, near so many retunes, and keeps what `preference` likes best.
    void improveWithin(int budget, const Preference& preference, const Effort& effort) {
        if (search_.archive.hasEnough())
            return;
        const Archive::Entry& from = search_.archive.bestWithin(budget);
        const int unserved = from.standing.unserved;
        const AnnealOrder order{.seek = AnnealOrder::Seek::LeastValue,
                                .preference = preference,
                                .retuneBudget = budget,
                                .start = bench_.dayOf(from.plans),
                                .announce = [&](const Standing& found) {
                                    search_.archive.announce({unserved, found.value, found.retunes});
                                }};
        const DayProblem problem = problemFor(order.start, losses_, search_.previous());
        for (const Day& day : anneal(problem, order, effort))
            search_.offer(day);
    }

    void improveWithin(int budget, const Effort& effort) {
        improveWithin(
            budget, {.aim = Aim::GoalWithinBudget, .maxRetunes = budget, .floor = Preference::of(job_).floor},
            effort);
    }

    void traceFront(const Effort& effort) {
        constexpr int points = 8;
        const int fewest = search_.archive.entries().front().standing.retunes;
        for (int point = 0, last = -1; point < points; ++point) {
            // The first retunes buy the most.
            const int range = search_.archive.entries().back().standing.retunes - fewest;
            const int budget =
                std::max(last + 1, fewest + static_cast<int>(range * std::pow(1.0 * point / points, 2)));
            if (point == 0 || budget < fewest + range)
                improveWithin(last = budget, effort.share(1.0 / (points - point)));
        }
    }

    /// Bisects over the budget for the fewest retunes that reach the target.
    void reachTarget(const Effort& effort) {
        const Preference preference = Preference::of(job_);
        for (int tooFew = job_.leastRetunes - 1; !effort.exhausted();) {
            const Standing known = search_.archive.best().standing;
            if (preference.isUnbeatable(known))
                return;
            const int enough = known.retunes + (preference.allows(known) ? 0 : known.retunes + 2);
            tooFew = std::min(tooFew, enough - 2);
            const int budget = std::max(0, (tooFew + enough) / 2);
            improveWithin(budget, preference, effort.share(1 / (std::log2(enough - tooFew) + 0.5)));
            const Standing now = search_.archive.best().standing;
            if (!preference.allows(now) || now.retunes > budget)
                tooFew = budget;
            if (search_.archive.hasEnough())
                return;
        }
    }

    void tradeAgainstRetunes(const Day& day, const Effort& effort) {
        // Switching carriers off avoids any retune, but with fixed numbers the fewest must be sought.
        const int wanted = job_.request.front ? 0 : job_.request.maxRetunes.value_or(0);
        if (search_.archive.entries().front().standing.retunes > wanted && !search_.archive.hasEnough()) {
            if (job_.goal == Goal::Interference)
                search_.reduceRetunes(day, palette_->channels(), wanted, false, effort.share(0.25));
            else
                search_.offer(Day(bench_.zones(), Assignment(bench_.model.size())));
        }
        if (job_.request.front)
            traceFront(effort.share(job_.aim == Aim::GoalThenRetunes ? 1 : 0.7));
        if (job_.aim == Aim::GoalWithinBudget)
            improveWithin(*job_.request.maxRetunes, effort);
        else if (job_.aim == Aim::RetunesAtTarget)
            reachTarget(effort);
    }

    Search& search_;
    const Job& job_;
    const Workbench& bench_;
    /// Empty for interference, where the numbers of carriers are given.
    std::vector<std::vector<LossCurve>> losses_;
    std::optional<Palette> palette_;
};

} // namespace

void planQuality(Search& search, const Effort& effort) {
    QualityStages(search).run(effort);
}

} // namespace retune::engine
