#include "core/simulation/calls/airwaves.h"

#include "core/analysis/retunes.h"
#include "core/model/erlang.h"

#include <algorithm>

namespace retune {

Airwaves::Airwaves(const Network& network, Plan plan, CallLedger& ledger)
    : spectrum_(network.spectrum()), plan_(std::move(plan)), cells_(plan_.size()), ledger_(ledger) {
    for (int cell = 0; cell < sizeOf(plan_); ++cell)
        recount(cell);
}

int Airwaves::roomWithout(int cell, int carriers) const {
    return serversOf(spectrum_, sizeOf(plan_[cell]) - carriers) - calls(cell);
}

void Airwaves::switchOn(int cell, int channel) {
    ledger_.count(cell, &CallCounts::added);
    plan_[cell].push_back(channel);
    recount(cell);
}

void Airwaves::switchOff(int cell, int channel) {
    ledger_.count(cell, &CallCounts::removed);
    ledger_.count(cell, &CallCounts::disturbed, callsOn(cell, channel));
    std::erase(plan_[cell], channel);
    recount(cell);
}

void Airwaves::retune(int cell, int channel, int newChannel) {
    ledger_.count(cell, &CallCounts::retunes);
    ledger_.count(cell, &CallCounts::disturbed, callsOn(cell, channel));
    std::ranges::replace(plan_[cell], channel, newChannel);
}

void Airwaves::switchTo(const Plan& plan) {
    ++ledger_.switches;
    for (int cell = 0; cell < sizeOf(plan_); ++cell) {
        int uprooted = 0;
        for (const int channel : plan_[cell])
            if (std::ranges::find(plan[cell], channel) == plan[cell].end())
                uprooted += callsOn(cell, channel);
        const Changes changes = changesBetween(plan_[cell], plan[cell]);
        plan_[cell] = plan[cell];
        recount(cell);
        const int cut = std::max(0, calls(cell) - servers(cell));
        ledger_.count(cell, &CallCounts::cut, cut);
        ledger_.count(cell, &CallCounts::disturbed, std::max(0, uprooted - cut));
        ledger_.count(cell, &CallCounts::retunes, changes.retunes);
        ledger_.count(cell, &CallCounts::added, changes.added);
        ledger_.count(cell, &CallCounts::removed, changes.removed);
    }
}

int Airwaves::callsOn(int cell, int channel) const {
    const int carrier = static_cast<int>(std::ranges::find(plan_[cell], channel) - plan_[cell].begin());
    const int before = serversOf(spectrum_, carrier);
    return std::clamp(calls(cell) - before, 0, serversOf(spectrum_, carrier + 1) - before);
}

void Airwaves::recount(int cell) {
    cells_[cell].servers = serversOf(spectrum_, sizeOf(plan_[cell]));
}

} // namespace retune
