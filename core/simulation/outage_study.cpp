#include "core/simulation/outage_study.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/parallel.h"
#include "core/simulation/band_sizes.h"
#include "core/solver/solve.h"

namespace retune {
namespace {

constexpr int curvePoints = 16;
constexpr int mostCurveDraws = 400;

void requireSoundDraws(const Problem& problem, const OutageRequest& request) {
    if (problem.zones.empty())
        reject("the project has no zones; add one with some demand");
    if (request.draws < 1 || request.draws > OutageRequest::mostDraws)
        reject("an outage study takes 1 to {} draws", OutageRequest::mostDraws);
    const DemandSpread& spread = request.spread;
    if (spread.kind != DemandSpread::Kind::Uniform)
        return;
    if (spread.low < 0 || spread.low > spread.high)
        reject("the least demand, {}, must lie between 0 and the greatest, {}", spread.low, spread.high);
    if (std::int64_t{spread.high} * problem.network->cellCount() > limits::carriers)
        reject("a draw could demand more than {} carriers", limits::carriers);
}

std::optional<int> bandToStudy(const Band& band, const OutageRequest& request, const Histogram& demand) {
    if (request.channels)
        return request.channels;
    if (request.probability)
        return std::max(1, static_cast<int>(demand.exceededBy(*request.probability).value));
    return band.endless() ? std::nullopt : std::optional(band.size());
}

void traceCurve(const OutageDraws& draws, double target, const StudyRun& run, OutageStudy& study) {
    ProgressMeter meter(run, 2.0 * curvePoints * study.curveDraws);
    std::map<int, Estimate> shares;
    const auto shareIn = [&](int channels) {
        if (!shares.contains(channels))
            shares[channels] = draws.estimate(study.curveDraws, channels, meter).share;
        return shares[channels];
    };

    const int lightest = study.networkDemand.counts().begin()->first;
    const int heaviest = study.networkDemand.counts().rbegin()->first;
    const auto channelsWithin = [&](double Estimate::*end) {
        const auto cut = leastPassing(1, std::max(1, heaviest), [&](int fewer) {
            return fewer > heaviest || run.stopped() || shareIn(heaviest - fewer).*end > target;
        });
        return cut ? heaviest - *cut + 1.0 : 0;
    };
    const Estimate needed = {channelsWithin(&Estimate::value), channelsWithin(&Estimate::low),
                             channelsWithin(&Estimate::high)};
    if (run.stopped())
        return;
    study.channelsForShare = needed;

    const int first = std::max(1, std::min(lightest, static_cast<int>(needed.value)) - 1);
    const int stride = std::max(1, (heaviest - first + curvePoints - 1) / curvePoints);
    for (int channels = first; channels < heaviest + stride; channels += stride)
        if (const Estimate share = shareIn(channels); !run.stopped())
            study.curve.push_back({channels, study.networkDemand.shareAbove(channels), share});
}

/// Plans each compared draw with one method. `bounds` receives what is proven on the way.
OutageAmount planDraws(const Problem& inBand, const OutageDraws& draws, int count, const std::string& method,
                       const StudyRun& run, OutageSum& bounds) {
    struct DrawOutcome {
        int demanded = 0;
        int unserved = 0;
        int bound = 0;
    };
    std::vector<DrawOutcome> outcomes(count);
    ProgressMeter meter(run, count);
    parallelFor(count, threadCount(run.threads), [&](int draw) {
        if (run.stopped())
            return;
        const Problem problem = {inBand.network, {{.zone = "draw", .carriers = draws.demand(draw)}}};
        const Result result = solve(problem, run.request(Goal::Outage, method), run.stop);
        if (!run.stopped() && (!result.hasPlans() || result.score.violations > 0))
            reject("it found no plan that keeps the rules");
        outcomes[draw] = {result.score.demanded, result.score.unserved,
                          result.bound ? static_cast<int>(result.bound->value) : 0};
        meter.add(1);
    });
    OutageSum planned;
    bounds = {};
    for (const DrawOutcome& outcome : outcomes) {
        planned.add(outcome.unserved, outcome.demanded);
        bounds.add(outcome.bound, outcome.demanded);
    }
    return planned.amount();
}

void compareVerdicts(const Problem& problem, const OutageDraws& draws, int count, const StudyRun& run,
                     OutageStudy& study) {
    using enum OutageVerdict::Kind;
    const Problem inBand = problem.withBand(bandOfSize(*problem.network, *study.channels));
    ProgressMeter unmetered(run, 0);
    std::vector<OutageVerdict> verdicts = {
        {PaperEstimate, "", draws.estimate(count, *study.channels, unmetered)}};
    std::optional<OutageSum> bounds;
    const auto planWith = [&](const std::string& method, const StudyRun& part) {
        try {
            OutageSum proven;
            verdicts.push_back({Plan, method, planDraws(inBand, draws, count, method, part, proven)});
            bounds = proven;
        } catch (const InputError& error) {
            study.notes.push_back(phrase("{} is left out: {}", method, error.what()));
        }
    };
    planWith("policy", run.part(0, 0.2));
    planWith("auto", run.part(0.2, 1));
    if (bounds)
        verdicts.insert(verdicts.begin(), {LowerBound, "", bounds->amount()});
    if (run.stopped())
        return;
    study.verdicts = std::move(verdicts);
    study.compared = count;
}

void noteWhatGroupsMiss(const Network& network, const OutageDraws& draws, OutageStudy& study) {
    if (!draws.groups().complete)
        study.notes.push_back(
            phrase("The network has too many groups to list, so its demand is taken over a sample of them"));
    if (network.widestGap() > 1 || !network.gapsAreAllRules() || network.hasBlockedChannels())
        study.notes.push_back(
            phrase("Network demand and the paper's estimate know only that some cells cannot "
                   "share a channel. This network has more rules, so real outage is higher"));
}

} // namespace

OutageStudy studyOutage(const Problem& problem, const OutageRequest& request, const StudyRun& run) {
    requireSoundDraws(problem, request);
    const OutageDraws draws(problem, request.spread, run);
    const StudyRun drawing = run.part(0, 0.3);
    ProgressMeter meter(drawing, 2.0 * request.draws);

    OutageStudy study{.networkDemand = draws.networkDemand(request.draws, meter)};
    study.channels = bandToStudy(problem.network->band(), request, study.networkDemand);
    study.channelsForProbability = study.networkDemand.exceededBy(request.target);
    if (study.channels) {
        study.probability = study.networkDemand.shareAbove(*study.channels);
        study.amount = draws.estimate(request.draws, *study.channels, meter, &study.cells);
    }
    noteWhatGroupsMiss(*problem.network, draws, study);
    if (!run.stopped()) {
        study.curveDraws = std::min(request.draws, mostCurveDraws);
        traceCurve(draws, request.target, run.part(0.3, 0.5), study);
    }
    if (const int count = std::min(request.compared, request.draws); count > 0 && study.channels)
        compareVerdicts(problem, draws, count, run.part(0.5, 1), study);
    study.stopped = run.stopped();
    return study;
}

} // namespace retune
