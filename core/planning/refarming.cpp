#include "core/planning/refarming.h"

#include "core/base/error.h"

#include <algorithm>
#include <cmath>

namespace retune {
namespace {

/// The answer gets this share of the effort, and the other points of the curve share the rest.
constexpr double answerShare = 0.4;
/// For the whole curve, when the order sets no limit.
constexpr double defaultRefarmSeconds = 10;

/// The channels of the band that are to go, from the end that lies nearer to an edge of the band.
std::vector<int> clearingOrder(const Spectrum& spectrum, const Band& given) {
    const auto inFrequencyOrder = [&](std::vector<int> channels) {
        std::ranges::sort(channels, {}, [&](int channel) { return stepOf(spectrum.numbering, channel); });
        return channels;
    };
    const std::vector<int> band = inFrequencyOrder(spectrum.band.channels());
    std::vector<int> order = band;
    std::erase_if(order, [&](int channel) { return !given.contains(channel); });
    if (order.empty())
        reject("none of the channels {} is in the band, which is {}", given.toString(),
               spectrum.band.toString());
    if (order.size() == band.size())
        reject("clearing the channels {} would leave nothing of the band", given.toString());
    if (std::ranges::find(band, order.front()) - band.begin() >
        band.end() - 1 - std::ranges::find(band, order.back()))
        std::ranges::reverse(order);
    return order;
}

/// Blocking would let the search avoid every retune by switching the carriers off. Refarming keeps them.
Goal goalThatKeepsCarriers(const Project& project) {
    return Network(project).hasInterference() ? Goal::Interference : Goal::Span;
}

PlanOrder orderForPoint(PlanOrder order, double share) {
    Request& request = order.request;
    if (request.iterations)
        request.iterations =
            static_cast<std::int64_t>(std::ceil(static_cast<double>(*request.iterations) * share));
    if (request.seconds || !request.iterations)
        request.seconds = request.seconds.value_or(defaultRefarmSeconds) * share;
    return order;
}

} // namespace

int RefarmPoint::carriersMoved() const {
    const DayScore& score = outcome.result.score;
    return score.fromLive ? score.displaced : score.changes.retunes;
}

int RefarmPoint::bcchMoves() const {
    const DayScore& score = outcome.result.score;
    return score.changes.bcchMoves + score.fromLive.value_or(Changes()).bcchMoves;
}

Refarming refarm(const Project& project, const RefarmOrder& order, const std::stop_token& stop,
                 const ProgressCallback& progress) {
    const Project banded = order.plan.band ? withBand(project, *order.plan.band) : project;
    if (banded.spectrum.band.endless())
        reject("refarming needs a band, and this project's channels have no end");
    if (!startingPlan(project, order.plan))
        reject("refarming starts from the plan that is on air, and this project has no live plan");
    const std::vector<int> clearing = clearingOrder(banded.spectrum, order.channels);
    const int points = std::clamp(order.points, 1, sizeOf(clearing));

    PlanOrder plan = order.plan;
    plan.band.reset();
    plan.offersChoices = false;
    plan.request.prefer = Prefer::Changes;
    plan.request.front = false;
    plan.request.goal = plan.request.goal ? plan.request.goal : goalThatKeepsCarriers(banded);

    // The answer comes first, so that Stop leaves it.
    Refarming refarming;
    double done = 0;
    for (int point = points; point >= 0 && (point == points || !stop.stop_requested()); --point) {
        std::vector<int> cleared(clearing.begin(), clearing.begin() + sizeOf(clearing) * point / points);
        std::ranges::sort(cleared);
        std::vector<int> left;
        std::ranges::set_difference(banded.spectrum.band.channels(), cleared, std::back_inserter(left));
        const Band band = Band::of(std::move(left));
        const double share = point == points ? answerShare : (1 - answerShare) / points;
        const auto report = [&](Progress now) {
            now.done = done + share * now.done;
            if (progress)
                progress(now);
        };
        Outcome outcome = carryOut(withBand(banded, band), orderForPoint(plan, share), stop, report);
        if (point == points || outcome.result.hasPlans() || !stop.stop_requested())
            refarming.curve.push_back({std::move(cleared), band, std::move(outcome)});
        done += share;
    }
    std::ranges::reverse(refarming.curve);
    return refarming;
}

} // namespace retune
