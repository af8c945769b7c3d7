// Offers the plans that cost no search, and sets the annealer to work on retunes.
#include "core/engine/context/search_context.h"

#include "core/analysis/bcchs_first.h"
#include "core/engine/exact/exact_parts.h"
#include "core/engine/fit/fitting.h"
#include "core/engine/fit/least_spectrum.h"
#include "core/engine/fit/quick_repair.h"
#include "core/engine/runs/steady_day.h"
#include "core/engine/shared/tuning.h"
#include "core/model/gsm.h"

#include <algorithm>

namespace retune::engine {

SearchContext::SearchContext(const Job& given, const Preference& preference, const Effort& effort)
    : job(given), bench(given.problem, given.request.start(), preference.bcch),
      chooser(bench, given.goal == Goal::Channels ? Goal::Channels : Goal::Span, given.request.start(),
              effort.newRandom()),
      archive(given, preference) {}

bool SearchContext::holdsBcchsStill() const {
    return bench.zones() > 1 &&
           (preference().bcch == BcchRule::Steady || preference().bcch == BcchRule::Fixed);
}

DayProblem SearchContext::problemOver(const Palette& palette, const Day& start,
                                      bool countsInterference) const {
    return {.model = bench.model,
            .gains = bench.gains,
            .palette = palette,
            .needs = countsOf(start),
            .previous = previous(),
            .countsInterference = countsInterference,
            .live = job.request.live ? &*job.request.live : nullptr,
            .bcch = preference().bcch,
            .controlWeight = tuning.controlWeightInRepair,
            .liveWeight = (job.request.maxLiveRetunes ? tuning.weightOfBudgeted : 1) /
                          (preference().spendsOnlyRetunes ? tuning.weightOfBudgeted : 1),
            .pricesCellChannels = false};
}

void SearchContext::offerPlanOnAir() {
    const std::optional<Plan>& onAir = job.request.start();
    if (!onAir)
        return;
    if (job.goal == Goal::Blocking)
        archive.offer(std::vector<Plan>(bench.zones(), *onAir));
    const Day day = dayFromStatic(bench.model.assignmentOf(*onAir), bench.needs);
    if (countsOf(day) != bench.needs)
        return;
    std::vector<Plan> plans;
    for (const Assignment& zone : day)
        plans.push_back(bench.model.planOf(zone));
    archive.offer(std::move(plans));
}

void SearchContext::offerQuickRepair(const Effort& effort) {
    const std::optional<Plan>& onAir = job.request.start();
    if (!onAir || !archive.empty())
        return;
    std::vector<Needs> needs = bench.needs;
    // Erlangs leave the counts open, so each cell keeps those that it has.
    if (job.goal == Goal::Blocking) {
        std::vector<int> carriers = peakDemand(job.problem).carriers;
        for (int cell = 0; cell < sizeOf(carriers); ++cell)
            if (!(*onAir)[cell].empty())
                carriers[cell] = std::min(sizeOf((*onAir)[cell]), job.network().mostCarriers(cell));
        std::ranges::fill(needs, bench.model.needsOf(carriers));
    }
    std::vector<int> channels = bench.band;
    if (job.network().band().endless()) {
        const std::vector<int> used = channelsIn(*onAir);
        const int span = sizeFor(Goal::Span, channelsUsed(bench, firstDay(bench, chooser, effort)));
        channels.resize(
            std::min(sizeOf(channels), std::max(used.empty() ? 0 : used.back(), span) + span + 1));
    }
    std::optional<Day> day = quickRepair(bench, *onAir, needs, channels, effort);
    if (!day)
        return;
    const bool isServed = countsOf(*day) == needs;
    const auto standing = offer(isServed ? *day : withBcchsFirst(*day, effort.share(0)));
    if (standing && isServed)
        repaired = std::move(day);
    else if (standing)
        changesOfFailedRepair = preference().changesOf(*standing)[0] + standing->unserved;
}

void SearchContext::offerRepairAsGoodAsBest(const std::vector<int>& channels, const Effort& effort) {
    const std::optional<Plan>& onAir = job.request.start();
    if (!onAir || job.goal != Goal::Blocking || archive.hasEnough())
        return;
    const std::vector<Needs> needs = countsOf(bench.dayOf(archive.best(Prefer::Goal).plans));
    if (const auto day = quickRepair(bench, *onAir, needs, channels, effort))
        offer(*day);
}

Day SearchContext::sweptDay(const Effort& effort) {
    Day day = firstDay(bench, chooser, effort);
    isCutShort = archive.empty() && effort.deadline().stopRequested() && countsOf(day) != bench.needs;
    return day;
}

Day SearchContext::dayThatFits(Day start, const Effort& effort) const {
    const bool hasBcchs = isGsm(job.network().spectrum());
    Day day = fitDayInBand(bench, std::move(start), job.leastUnserved > 0,
                           effort.share(hasBcchs ? tuning.fitBeforeBcchsShare : 1));
    if (countsOf(day) != bench.needs && repaired && job.goal != Goal::Blocking)
        return *repaired;
    return withBcchsFirst(std::move(day), effort);
}

Day SearchContext::withBcchsFirst(Day day, const Effort& effort) const {
    if (!isGsm(job.network().spectrum()))
        return day;
    const std::optional<Plan>& onAir = job.request.start();
    const BcchWishes wishes{onAir ? &*onAir : nullptr, preference().bcch != BcchRule::Fixed};
    for (int zone = 0; zone < bench.zones(); ++zone) {
        Plan plan = bench.plansOf({day[zone]}).front();
        if (putBcchsFirst(job.network(), job.problem.zones[zone], plan, wishes,
                          Deadline(effort.deadline().stopToken())) == 0)
            continue;
        if (const Effort part = effort.share(1.0 / (bench.zones() - zone)); !part.exhausted()) {
            const Workbench pinned(job.problem.only(zone), plan, BcchRule::Fixed);
            const Fit fit = fitZone(pinned, pinned.needs.front(), bench.band, pinned.model.assignmentOf(plan),
                                    bench.zones() == 1 ? job.leastUnserved : 0, part);
            Plan fuller = pinned.plansOf({fit.assignment}).front();
            if (std::ranges::count_if(fuller, &Channels::empty) <=
                std::ranges::count_if(plan, &Channels::empty))
                plan = std::move(fuller);
        }
        day[zone] = bench.model.assignmentOf(plan);
    }
    return day;
}

void SearchContext::conclude(const Day& day) {
    conclusion = bench.plansOf(day);
    archive.announce({.value = static_cast<double>(sizeFor(job.goal, channelsUsed(bench, day)))});
}

void SearchContext::offerStaticPlan() {
    std::vector<Plan> plans(bench.zones(), *staticPlan);
    // Not through `offer`, which would drop the channels that lie past the band's end.
    if (job.goal != Goal::Blocking)
        std::ranges::transform(dayFromStatic(bench.model.assignmentOf(*staticPlan), bench.needs),
                               plans.begin(),
                               [this](const Assignment& zone) { return bench.model.planOf(zone); });
    archive.offer(std::move(plans));
}

std::optional<Day> SearchContext::dayWithoutRetunes(const std::vector<int>& channels, const Effort& effort) {
    if (job.leastUnserved > 0 || effort.exhausted())
        return std::nullopt;
    SteadyDay steady(bench, job.request.start());
    if (!steady.fit(channels, steady.briefly(), effort))
        return std::nullopt;
    Day day = steady.day();
    offer(day);
    return day;
}

int SearchContext::reduceRetunes(const Day& start, const std::vector<int>& channels, int enough,
                                 bool holdsValue, const Effort& effort) {
    const std::vector<Plan> plans = bench.plansOf(start);
    const auto first = archive.offer(plans);
    if (!first)
        return std::numeric_limits<int>::max();
    int fewest = preference().spentBy(*first);
    const bool countsInterference = holdsValue && job.goal == Goal::Interference;
    Preference sought = preference();
    sought.target.reset();
    sought.prefer = countsInterference ? Prefer::Goal : Prefer::Changes;
    sought.floor = {.retunes = job.leastRetunes + std::max(0, enough - leastSpent()),
                    .liveRetunes = job.leastLiveRetunes};
    // Retunes from the live plan must not be saved at the cost of a day that exceeds its budget.
    if (sought.aim != Aim::GoalWithinBudget || !job.request.live)
        sought.aim = Aim::GoalThenRetunes;
    if (sought.hasFewestChanges(*first) || effort.exhausted())
        return fewest;

    AnnealOrder order{.preference = sought, .start = bench.dayOf(plans)};
    const bool isSpectrum = job.goal == Goal::Span || job.goal == Goal::Channels;
    const double value = isSpectrum ? sizeFor(job.goal, channels) : first->value;
    if (isSpectrum || holdsValue)
        order.announce = [&](Standing found) {
            found.unserved = first->unserved;
            found.value = value;
            archive.announce(found);
        };
    const Palette palette(bench.model, channels);
    const DayProblem problem = problemOver(palette, order.start, countsInterference);
    Day best = order.start;
    const auto offerAll = [&](std::vector<Day> days) {
        for (Day& day : days) {
            if (const auto standing = offer(day); standing && preference().spentBy(*standing) < fewest) {
                fewest = preference().spentBy(*standing);
                best = std::move(day);
            }
        }
    };
    const bool endsExactly = isSpectrum && suitsExactParts(problem);
    offerAll(anneal(problem, order, effort.share(endsExactly ? 1 - tuning.exactPartsShare : 1)));
    if (endsExactly && fewest > sought.floor.retunes)
        offerAll(reoptimiseParts(problem, best.front(), sought.floor.retunes, effort));
    return fewest;
}

void SearchContext::reuseChannels(const Effort& effort) {
    // On a large day this would take several times as long as the search, for a figure that is no goal.
    if (bench.zones() < 2 || SteadyDay::isLarge(bench) || archive.empty() || effort.exhausted())
        return;
    const AnnealOrder order{.seek = AnnealOrder::Seek::FewestCellChannels,
                            .preference = {.aim = Aim::GoalThenRetunes, .bcch = preference().bcch},
                            .start = bench.dayOf(archive.best().plans)};
    if (archive.best().cellChannels <= carriersIn(peakDemand(job.problem).carriers) &&
        job.goal != Goal::Blocking)
        return;
    const Palette palette(bench.model, channelsUsed(bench, order.start));
    DayProblem problem = problemOver(palette, order.start, job.goal == Goal::Interference);
    problem.pricesCellChannels = true;
    for (const Day& day : anneal(problem, order, effort))
        offer(day);
}

} // namespace retune::engine
