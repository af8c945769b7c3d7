#include "core/simulation/calls/call_run.h"

#include "core/simulation/calls/day_clock.h"

#include <algorithm>

namespace retune {
namespace {

/// The empty start fades as e^−t, with t in holding times.
constexpr double warmUpHoldingTimes = 10;
constexpr std::int64_t eventsBetweenReports = 1 << 14;
constexpr double forEver = std::numeric_limits<double>::infinity();

} // namespace

CallRun::CallRun(const CallScene& scene, Random random, std::stop_token stop, ProgressMeter& meter)
    : scene_(scene), model_(scene.request.model), random_(random), stop_(std::move(stop)), meter_(meter),
      ledger_(scene.network.cellCount(), 1), airwaves_(scene.network, scene.request.plans.front(), ledger_) {
    if (scene.request.policy == CallPolicy::Borrow)
        allocation_ = makeBorrowing(scene.network, airwaves_);
    else if (scene.request.policy == CallPolicy::Lcar)
        allocation_ = makeLcar(scene.network, airwaves_);
}

CallLedger CallRun::countCalls(std::int64_t calls) {
    warmUp();
    advance(forEver, calls);
    return std::move(ledger_);
}

CallLedger CallRun::countDays(int days) {
    warmUp();
    measured_ = ledger_.cells;
    const double dawn = scene_.phases.front().start;
    for (int day = 0; day < days && !stop_.stop_requested(); ++day) {
        now_ = dawn;
        for (const Appointment& appointment : scene_.agenda) {
            advance(appointment.time);
            if (stop_.stop_requested())
                break;
            keep(appointment);
        }
        advance(dawn + secondsPerDay);
    }
    return std::move(ledger_);
}

void CallRun::warmUp() {
    // Counting from a call, not from a time, leaves the first counted call as typical as any other.
    advance(forEver, 20 + std::llround(warmUpHoldingTimes * scene_.callers.front().total()));
    ledger_ = CallLedger(scene_.network.cellCount(), scene_.isDay() ? CallScene::periodsPerDay : 1);
    counting_ = true;
}

void CallRun::keep(const Appointment& appointment) {
    switch (appointment.kind) {
    case Appointment::Kind::StartPeriod:
        ledger_.period = appointment.index;
        break;
    case Appointment::Kind::StartPhase:
        phase_ = scene_.phases[appointment.index];
        break;
    case Appointment::Kind::SwitchPlan:
        switchPlan(appointment.index);
        break;
    case Appointment::Kind::Measure:
        measure();
        break;
    }
}

void CallRun::advance(double until, std::int64_t calls) {
    // On a ramp, calls are drawn from both zones at their full rates and then thinned.
    const bool ramping = phase_.from != phase_.to;
    const double oldRate = scene_.callers[phase_.from].total() / model_.holding;
    const double arrivalRate = oldRate + (ramping ? scene_.callers[phase_.to].total() / model_.holding : 0);
    const double endRate = 1 / model_.holding;
    const double callRate = endRate + (model_.dwell > 0 ? 1 / model_.dwell : 0);
    const double start = now_;
    std::int64_t arrived = 0;
    std::int64_t reported = 0;
    const auto report = [&] {
        meter_.add(counting_ ? static_cast<double>(arrived - reported) : 0);
        reported = arrived;
        return !stop_.stop_requested();
    };

    for (bool going = !stop_.stop_requested(); going && arrived < calls;) {
        const double rate = arrivalRate + callRate * sizeOf(calls_);
        now_ += rate > 0 ? drawExponential(random_) / rate : forEver;
        if (now_ >= until) {
            now_ = until == forEver ? start : until;
            break;
        }
        const double which = random_.unit() * rate;
        if (which < oldRate)
            arrived += arrive(phase_.from, 1 - ramped()) ? 1 : 0;
        else if (which < arrivalRate)
            arrived += arrive(phase_.to, ramped()) ? 1 : 0;
        else if (which <= arrivalRate + endRate * sizeOf(calls_))
            leave(random_.below(sizeOf(calls_)));
        else
            handOver(random_.below(sizeOf(calls_)));
        if (scene_.request.audit)
            scene_.request.audit(airwaves_);
        if (++ledger_.events % eventsBetweenReports == 0)
            going = report();
    }
    report();
    ledger_.seconds += now_ - start;
}

double CallRun::ramped() const {
    return phase_.from == phase_.to ? 0 : (now_ - phase_.start) / (phase_.end - phase_.start);
}

bool CallRun::arrive(int zone, double chance) {
    if (chance < 1 && !random_.chance(chance))
        return false;
    const int cell = scene_.callers[zone].draw(random_);
    ledger_.count(cell, &CallCounts::offered);
    if (admit(cell))
        calls_.push_back(cell);
    else
        ledger_.count(cell, &CallCounts::blocked);
    return true;
}

bool CallRun::admit(int cell) {
    if (allocation_ && !airwaves_.hasRoom(cell))
        allocation_->makeRoom(cell);
    if (!airwaves_.hasRoom(cell))
        return false;
    airwaves_.admit(cell);
    return true;
}

void CallRun::leave(int call) {
    const int cell = calls_[call];
    calls_[call] = calls_.back();
    calls_.pop_back();
    airwaves_.release(cell);
    if (allocation_)
        allocation_->callLeft(cell);
}

void CallRun::handOver(int call) {
    const int cell = calls_[call];
    if (scene_.exits[cell].empty())
        return;
    const int target = random_.pick(scene_.exits[cell]);
    // Callers turn back as often as it takes to balance the flow across each border (Metropolis's rule).
    // Otherwise they would spread out, and no cell would be offered the load that the zone gives it.
    const double share = ramped();
    const auto outflow = [&](int from) {
        const double old = scene_.loads[phase_.from][from];
        return (old + share * (scene_.loads[phase_.to][from] - old)) / sizeOf(scene_.exits[from]);
    };
    if (random_.unit() * outflow(cell) >= outflow(target))
        return;
    leave(call);
    ledger_.count(target, &CallCounts::handovers);
    if (admit(target))
        calls_.push_back(target);
    else
        ledger_.count(target, &CallCounts::failedHandovers);
}

void CallRun::switchPlan(int plan) {
    plan_ = plan;
    if (scene_.request.plans[plan] == airwaves_.plan())
        return;
    airwaves_.switchTo(scene_.request.plans[plan]);
    for (int call = sizeOf(calls_) - 1; call >= 0; --call)
        if (airwaves_.calls(calls_[call]) > airwaves_.servers(calls_[call]))
            leave(call);
    if (scene_.request.audit)
        scene_.request.audit(airwaves_);
}

void CallRun::measure() {
    const double window = ledger_.seconds - measuredAt_;
    Load load(measured_.size());
    double offered = 0;
    double blocked = 0;
    for (int cell = 0; cell < sizeOf(load); ++cell) {
        const auto calls = static_cast<double>(ledger_.cells[cell].offered - measured_[cell].offered);
        load[cell] = calls * model_.holding / window;
        offered += calls;
        blocked += static_cast<double>(ledger_.cells[cell].blocked - measured_[cell].blocked);
    }
    measured_ = ledger_.cells;
    measuredAt_ = ledger_.seconds;
    if (blocked <= model_.threshold * offered)
        return;

    std::vector<double> losses;
    losses.reserve(scene_.request.plans.size());
    for (const Plan& plan : scene_.request.plans)
        losses.push_back(lostUnder(scene_.network.spectrum(), load, plan));
    const auto least = std::ranges::min_element(losses);
    if (*least < losses[plan_])
        switchPlan(static_cast<int>(least - losses.begin()));
}

} // namespace retune
