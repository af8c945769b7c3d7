#pragma once

#include "core/simulation/calls/call_scene.h"
#include "core/simulation/calls/dynamic_allocation.h"
#include "core/simulation/study_run.h"

namespace retune {

/// One independent run of the call simulation. Every time in it is exponential, so the next event is drawn
/// from the sum of all rates and there is no queue of events: each costs the same, however many calls are up.
class CallRun {
public:
    /// The meter is told of each new call that is counted.
    CallRun(const CallScene& scene, Random random, std::stop_token stop, ProgressMeter& meter);

    // Each first lets the network fill, and counts nothing until then. A run is used once.
    CallLedger countCalls(std::int64_t calls);
    CallLedger countDays(int days);

private:
    static constexpr std::int64_t endless = std::numeric_limits<std::int64_t>::max();

    void warmUp();
    void keep(const Appointment& appointment);
    /// Until the time, or until so many new calls have come.
    void advance(double until, std::int64_t calls = endless);
    bool arrive(int zone, double chance);
    void leave(int call);
    void handOver(int call);
    bool admit(int cell);
    void switchPlan(int plan);
    void measure();
    /// How far the load has moved through the phase, from 0 to 1.
    double ramped() const;

    const CallScene& scene_;
    const CallModel& model_;
    Random random_;
    std::stop_token stop_;
    ProgressMeter& meter_;

    CallLedger ledger_;
    Airwaves airwaves_;
    std::unique_ptr<DynamicAllocation> allocation_;
    /// The cell of each call in progress.
    std::vector<int> calls_;
    double now_ = 0;
    LoadPhase phase_;
    int plan_ = 0;
    bool counting_ = false;
    /// The ledger's cells and time when blocking was last measured.
    std::vector<CallCounts> measured_;
    double measuredAt_ = 0;
};

} // namespace retune
