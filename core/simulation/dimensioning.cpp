#include "core/simulation/dimensioning.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/parallel.h"
#include "core/simulation/band_sizes.h"
#include "core/simulation/offered_load.h"
#include "core/solver/solve.h"

#include <cmath>

namespace retune {
namespace {

class BandSearch {
public:
    BandSearch(const Problem& problem, double target, const StudyRun& run)
        : problem_(problem), peak_{problem.network, {peakDemand(problem)}}, target_(target), run_(run),
          widest_(ampleChannels()) {}

    int bound() const {
        const auto unproven = [&](int channels) {
            const Network network = problem_.network->withBand(bandOfSize(*problem_.network, channels));
            const auto straight = std::make_shared<const Network>(network.straightened());
            return std::ranges::all_of(problem_.zones, [&](const Demand& zone) {
                const auto least = lowerBound({straight, {zone}}, Goal::Blocking, Deadline(run_.stop));
                return !least || least->value <= target_;
            });
        };
        return leastPassing(1, widest_, unproven).value_or(widest_);
    }

    std::optional<BandNeed> reconfigured(int least) const {
        return search(least, [&](int channels) {
            std::vector<Plan> plans(problem_.zones.size());
            parallelFor(sizeOf(plans), threadCount(run_.threads),
                        [&](int zone) { plans[zone] = planIn(problem_.only(zone), channels, target_); });
            return plans;
        });
    }

    std::optional<BandNeed> worstCase(int least) const {
        return search(least, [&](int channels) {
            const Plan plan = planIn(peak_, channels, target_);
            return blockingOf(peak_, {plan}) <= target_ ? allDay(plan) : std::vector<Plan>();
        });
    }

    /// No one load stands for the day, so it tries blends of each cell's mean and peak.
    std::optional<BandNeed> fixed(int least) const {
        return search(least, [&](int channels) {
            constexpr std::array peakShares = {1.0, 0.8, 0.6, 0.3};
            std::vector<std::vector<Plan>> days(peakShares.size());
            parallelFor(sizeOf(days), threadCount(run_.threads), [&](int index) {
                days[index] = allDay(planIn(blend(peakShares[index]), channels, {}));
            });
            return std::ranges::min(days, {}, [&](const auto& day) { return blockingOf(problem_, day); });
        });
    }

    /// The same numbers of carriers, planned as one day so that few are retuned.
    void harmonise(BandNeed& need) const {
        Problem day = problem_.withBand(bandOfSize(*problem_.network, need.channels));
        for (int zone = 0; zone < sizeOf(day.zones); ++zone)
            std::ranges::transform(need.plans[zone], day.zones[zone].carriers.begin(), sizeOf<Channels>);
        Result result = solve(day, run_.request(Goal::Span), run_.stop);
        if (result.succeeded() && result.score.changes.retunes < changesRoundCycle(need.plans).retunes)
            need.plans = std::move(result.plans);
    }

private:
    /// Enough for every cell to have channels of its own at a far better grade than the target.
    int ampleChannels() const {
        const Network& network = *problem_.network;
        const Spectrum& spectrum = network.spectrum();
        double carriers = 0;
        for (const double load : peak_.zones.front().erlangs)
            carriers += 1 + (2 * load + 20 + spectrum.signalling) / spectrum.callsPerChannel;
        const double tableRoom =
            1.0 * limits::searchTable / (network.cellCount() + 1) / sizeOf(problem_.zones);
        const int numbers = spectrum.numbering == Numbering::Straight ? limits::channelNumber / 10 : 500;
        return std::max(network.band().size(), static_cast<int>(std::min({1 + carriers * network.widestGap(),
                                                                          tableRoom, 1.0 * numbers})));
    }

    std::optional<BandNeed> search(int least, const std::function<std::vector<Plan>(int)>& plan) const {
        std::optional<BandNeed> need;
        leastPassing(least, std::max(least, widest_), [&](int channels) {
            if (run_.stopped())
                return false;
            std::vector<Plan> plans = plan(channels);
            const double blocking = blockingOf(problem_, plans);
            if (blocking <= target_)
                need = {channels, std::move(plans), blocking};
            return blocking <= target_;
        });
        return run_.stopped() ? std::nullopt : need;
    }

    /// Empty when none keeps the rules, as when a locked channel lies outside the band.
    Plan planIn(const Problem& zone, int channels, std::optional<double> goodEnough) const {
        const Band band = bandOfSize(*zone.network, channels);
        for (int cell = 0; cell < zone.network->cellCount(); ++cell)
            for (const int channel : zone.network->locked(cell))
                if (!band.contains(channel))
                    return {};
        Request request = run_.request(Goal::Blocking);
        request.target = goodEnough;
        Result result = solve(zone.withBand(band), request, run_.stop);
        return result.hasPlans() && result.score.violations == 0 ? std::move(result.plans.front()) : Plan();
    }

    Problem blend(double peakShare) const {
        Problem blended = peak_;
        for (int cell = 0; cell < problem_.network->cellCount(); ++cell) {
            double mean = 0;
            for (const Demand& zone : problem_.zones)
                mean += zone.erlangs[cell] / sizeOf(problem_.zones);
            double& load = blended.zones.front().erlangs[cell];
            load = std::lerp(mean, load, peakShare);
        }
        return blended;
    }

    std::vector<Plan> allDay(const Plan& plan) const {
        std::vector<Plan> plans(problem_.zones.size(), plan);
        return plans;
    }

    /// That of the worst zone; 1 when a plan is missing.
    static double blockingOf(const Problem& problem, const std::vector<Plan>& plans) {
        double worst = 0;
        for (int zone = 0; zone < sizeOf(problem.zones); ++zone) {
            const Load& load = problem.zones[zone].erlangs;
            if (plans.empty() || plans[zone].size() != load.size())
                return 1;
            if (const double offered = totalOf(load); offered > 0)
                worst = std::max(worst, lostUnder(problem.network->spectrum(), load, plans[zone]) / offered);
        }
        return worst;
    }

    const Problem& problem_;
    Problem peak_;
    double target_;
    const StudyRun& run_;
    int widest_;
};

/// A stricter need's plans also meet the looser one.
void adoptIfNarrower(std::optional<BandNeed>& need, const std::optional<BandNeed>& stricter) {
    if (stricter && (!need || stricter->channels <= need->channels))
        need = stricter;
}

} // namespace

Dimensioning dimension(const Problem& problem, double target, const StudyRun& run) {
    if (problem.zones.empty() || !std::ranges::all_of(problem.zones, &Demand::inErlangs))
        reject("dimensioning needs the demand of every zone in Erlangs");
    if (target < 1e-6 || target >= 1)
        reject("the blocking target must be at least 0.000001 and below 1, not {}", target);
    const bool isDay = problem.zones.size() > 1;
    const BandSearch search(problem, target, run);
    ProgressMeter meter(run, 5);
    Dimensioning result{.bound = search.bound()};
    meter.add(1);
    result.reconfigured = search.reconfigured(result.bound);
    meter.add(1);
    const int least = result.reconfigured ? result.reconfigured->channels : result.bound;
    result.fixed = isDay ? search.fixed(least) : result.reconfigured;
    meter.add(1);
    result.worstCase = isDay ? search.worstCase(result.fixed ? result.fixed->channels : least) : result.fixed;
    meter.add(1);
    adoptIfNarrower(result.fixed, result.worstCase);
    adoptIfNarrower(result.reconfigured, result.fixed);
    if (result.reconfigured) {
        if (changesRoundCycle(result.reconfigured->plans).retunes > 0)
            search.harmonise(*result.reconfigured);
        result.changes = changesRoundCycle(result.reconfigured->plans);
    }
    meter.add(1);
    result.stopped = run.stopped();
    return result;
}

} // namespace retune
