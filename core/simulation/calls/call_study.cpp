#include "core/simulation/calls/call_study.h"

#include "core/analysis/violations.h"
#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/parallel.h"
#include "core/simulation/calls/call_run.h"

#include <algorithm>

namespace retune {
namespace {

constexpr int independentRuns = 20;
constexpr int fewestDays = 5;
constexpr double mostDays = 1e6;
constexpr double mostMovesPerCall = 1000;

void requireSoundCalls(const Problem& problem, const CallRequest& request) {
    const int zones = sizeOf(problem.zones);
    if (switchesPlans(request.policy) && (zones < 2 || sizeOf(request.plans) != zones))
        reject("the policy {} needs a day of several zones, and a plan for each", nameOf(request.policy));
    if (zones == 0 || request.plans.empty())
        reject("calls need a zone and a plan");
    const CallModel& model = request.model;
    if (model.dwell > 0 && model.holding > mostMovesPerCall * model.dwell)
        reject("a dwell time of {} s would hand each call over more than {} times", model.dwell,
               mostMovesPerCall);
    for (const Demand& zone : problem.zones)
        if (totalOf(zone.erlangs) > limits::carriers)
            reject("zone \"{}\" offers more than {} Erlangs, too many to simulate", zone.zone,
                   limits::carriers);
    for (const Plan& plan : request.plans)
        if (const Violations broken = findViolations(*problem.network, plan); broken.count > 0)
            reject("the plan breaks a rule: {}", describe(*problem.network, broken.listed.front()));
}

int daysToSimulate(const CallScene& scene) {
    const double perDay = scene.callsPerDay();
    const double needed = perDay > 0 ? std::ceil(static_cast<double>(scene.request.calls) / perDay) : 0;
    return scene.request.days.value_or(static_cast<int>(std::clamp<double>(needed, fewestDays, mostDays)));
}

/// `countsOf` picks one run's counts. Where callers move in, those handed over are among the admitted.
template <typename CountsOf>
CallFigures figuresOf(const std::vector<CallLedger>& ledgers, bool withHandovers, CountsOf countsOf) {
    CallFigures figures;
    Ratio blocking;
    Ratio dropping;
    for (const CallLedger& ledger : ledgers) {
        const CallCounts counts = countsOf(ledger);
        figures.counts += counts;
        blocking.add(counts.blocked, counts.offered);
        dropping.add(counts.dropped(),
                     counts.offered - counts.blocked + (withHandovers ? counts.handovers : 0));
    }
    figures.blocking = blocking.share();
    figures.dropping = dropping.share();
    return figures;
}

CallCounts allCountsOf(const CallLedger& ledger) {
    CallCounts counts;
    for (const CallCounts& period : ledger.periods)
        counts += period;
    return counts;
}

CallStudy summariseRuns(const CallScene& scene, const std::vector<CallLedger>& ledgers) {
    CallStudy study{figuresOf(ledgers, false, allCountsOf)};
    Ratio requests;
    Ratio disturbed;
    Ratio retunes;
    for (const CallLedger& ledger : ledgers) {
        const CallCounts counts = allCountsOf(ledger);
        const double hours = ledger.seconds / 3600;
        requests.add(counts.blocked + counts.failedHandovers, counts.offered + counts.handovers);
        disturbed.add(counts.disturbed, hours);
        retunes.add(counts.retunes, hours);
        study.hours += hours;
        study.switches += ledger.switches;
        study.events += ledger.events;
    }
    study.requestBlocking = requests.share();
    study.disturbedPerHour = disturbed.estimate();
    study.retunesPerHour = retunes.estimate();
    for (int cell = 0; cell < scene.network.cellCount(); ++cell)
        study.cells.push_back(
            figuresOf(ledgers, true, [&](const auto& ledger) { return ledger.cells[cell]; }));
    for (int period = 0; scene.isDay() && period < CallScene::periodsPerDay; ++period)
        study.periods.push_back(
            figuresOf(ledgers, false, [&](const auto& ledger) { return ledger.periods[period]; }));
    return study;
}

} // namespace

CallStudy studyCalls(const Problem& problem, const CallRequest& request, const StudyRun& run) {
    const Problem loaded = inErlangs(problem);
    requireSoundCalls(loaded, request);
    const CallScene scene(loaded, request);
    const int days = scene.isDay() ? daysToSimulate(scene) : 0;
    const std::int64_t work = scene.isDay() ? days : request.calls;
    const int runs = static_cast<int>(std::min<std::int64_t>(independentRuns, work));

    ProgressMeter meter(run, scene.isDay() ? days * scene.callsPerDay() : static_cast<double>(request.calls));
    std::vector<CallLedger> ledgers(runs);
    parallelFor(runs, threadCount(run.threads), [&](int index) {
        const std::int64_t share = work / runs + (index < work % runs ? 1 : 0);
        CallRun calls(scene, Random(run.seed, index), run.stop, meter);
        ledgers[index] = scene.isDay() ? calls.countDays(static_cast<int>(share)) : calls.countCalls(share);
    });
    std::erase_if(ledgers, [](const CallLedger& ledger) { return ledger.seconds == 0; });

    CallStudy study = summariseRuns(scene, ledgers);
    study.policy = request.policy;
    study.stopped = run.stopped();
    if (scene.isDay()) {
        study.days = study.stopped ? static_cast<int>(study.hours / 24) : days;
    } else {
        const double offered = totalOf(scene.loads.front());
        const double lost = lostUnder(scene.network.spectrum(), scene.loads.front(), request.plans.front());
        study.erlangBlocking = offered > 0 ? lost / offered : 0;
    }
    return study;
}

} // namespace retune
