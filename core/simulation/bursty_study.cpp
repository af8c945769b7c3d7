#include "core/simulation/bursty_study.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/methods/exact_settings.h"
#include "core/solver/solve.h"

#include <cmath>

namespace retune {
namespace {

void allocateByBandwidth(const Problem& steps, const BurstyRequest& request, const StudyRun& run,
                         BurstyStudy& study) {
    study.effectiveBandwidth = request.model.bandwidth();
    study.reserve = static_cast<int>(std::ceil(study.effectiveBandwidth - 1e-9));
    Problem fixed = steps.only(0);
    std::vector<int>& held = fixed.zones.front().carriers;
    for (const int cell : request.cells)
        held[cell] += study.reserve;
    for (const Demand& step : steps.zones)
        study.overflowSteps += std::ranges::equal(step.carriers, held, std::less_equal()) ? 0 : 1;

    const Result result = solve(fixed, run.request(Goal::Channels), run.stop);
    if (result.succeeded())
        study.fixedChannels = result.score.channels;
    else if (!run.stopped())
        reject("no valid plan was found for the fixed allocation");
}

/// The bursty cells that are linked by conflicts, directly or through each other.
std::vector<std::vector<int>> burstyClusters(const Network& network, std::vector<int> cells) {
    std::vector<std::vector<int>> clusters;
    while (!cells.empty()) {
        std::vector<int>& cluster = clusters.emplace_back(1, cells.back());
        cells.pop_back();
        for (std::size_t member = 0; member < cluster.size(); ++member) {
            const auto joining = std::ranges::partition(
                cells, [&](int cell) { return network.gap(cluster[member], cell) == 0; });
            cluster.insert(cluster.end(), joining.begin(), joining.end());
            cells.erase(joining.begin(), joining.end());
        }
    }
    return clusters;
}

/// Section II.A of the paper. Its sources have two states, and do not grow during a burst.
int channelsByFormula(const Problem& steps, const BurstyRequest& request, const StudyRun& run) {
    BurstModel onOff = request.model;
    onOff.growth = 1;
    const double burstBandwidth = onOff.bandwidth();
    int channels = solve(steps.only(0), run.request(Goal::Channels), run.stop).score.channels;
    for (const std::vector<int>& cluster : burstyClusters(*steps.network, request.cells)) {
        double bandwidth = 0;
        for (const int cell : cluster)
            bandwidth += steps.zones.front().carriers[cell] + burstBandwidth;
        channels += static_cast<int>(std::ceil(bandwidth - 1e-9));
    }
    return channels;
}

bool solvesExactModels(const std::string& method) {
    return std::ranges::count(methodNamed(method).settings, solverSetting().key, &Setting::key) > 0;
}

/// Returns why it ended early, or nothing.
std::string followSteps(const Problem& steps, const StudyRun& run, double exactSeconds, ProgressMeter& meter,
                        BurstyCourse& course) {
    Request request = run.request(Goal::Channels, course.method);
    if (solvesExactModels(course.method))
        request.seconds = exactSeconds;
    for (int step = 0; step < sizeOf(steps.zones); ++step) {
        if (step > 0 && steps.zones[step].carriers == steps.zones[step - 1].carriers) {
            course.channels.push_back(course.channels.back());
            course.retunes.push_back(0);
        } else {
            Result result = solve(steps.only(step), request, run.stop);
            if (run.stopped())
                return {};
            if (!result.succeeded())
                return phrase("{} found no valid plan for step {}", course.method, steps.zones[step].zone);
            course.channels.push_back(result.score.channels);
            course.retunes.push_back(result.score.changes.retunes);
            request.previous = std::move(result.plans.front());
        }
        meter.add(1);
    }
    return {};
}

void summarise(BurstyCourse& course, int fixedChannels) {
    const Estimate mean = course.meanChannels = meanOfSeries(course.channels);
    course.meanRetunes = meanOfSeries(course.retunes);
    course.peakChannels = std::ranges::max(course.channels);
    if (fixedChannels > 0)
        course.gain = {1 - mean.value / fixedChannels, 1 - mean.high / fixedChannels,
                       1 - mean.low / fixedChannels};
}

} // namespace

BurstyStudy studyBursts(const Problem& steps, const BurstyRequest& request, const StudyRun& run) {
    if (request.cells.empty())
        reject("no cell is marked as bursty");
    for (const std::string& method : request.methods)
        methodNamed(method);
    const Problem posed = posedFor(Goal::Channels, steps.withBand(Band()));
    BurstyStudy study;
    allocateByBandwidth(posed, request, run, study);
    study.formulaChannels = channelsByFormula(posed, request, run);

    const int count = sizeOf(request.methods);
    std::vector<BurstyCourse> courses(count);
    std::vector<std::string> troubles(count);
    ProgressMeter meter(run, 1.0 * count * sizeOf(posed.zones));
    parallelFor(count, threadCount(run.threads), [&](int index) {
        courses[index].method = request.methods[index];
        try {
            troubles[index] = followSteps(posed, run, request.exactSeconds, meter, courses[index]);
        } catch (const InputError& error) {
            troubles[index] = phrase("{} is left out: {}", request.methods[index], error.what());
        }
    });
    for (int index = 0; index < count; ++index) {
        if (!troubles[index].empty())
            study.notes.push_back(troubles[index]);
        else if (solvesExactModels(request.methods[index]))
            study.notes.push_back(
                phrase("{} had {} s for each step, so its figures may differ from run to run",
                       request.methods[index], request.exactSeconds));
        if (!courses[index].channels.empty())
            summarise(study.courses.emplace_back(std::move(courses[index])), study.fixedChannels);
    }
    study.stopped = run.stopped();
    return study;
}

Problem withBursts(const Problem& problem, const BurstyRequest& request, int steps, std::uint64_t seed) {
    Problem bursty = {problem.network, {}};
    for (const Zone& zone : burstyZones(problem.zones.front(), request.cells, request.model, steps, seed))
        bursty.zones.push_back(makeDemand(*problem.network, zone));
    return bursty;
}

} // namespace retune
