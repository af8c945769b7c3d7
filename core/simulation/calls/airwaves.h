#pragma once

#include "core/model/network.h"
#include "core/simulation/calls/call_counts.h"

namespace retune {

/// The carriers on air and the calls on them. A cell keeps its calls packed onto its first carriers, so
/// only their number matters. Every change of a carrier is entered in the ledger.
class Airwaves {
public:
    Airwaves(const Network& network, Plan plan, CallLedger& ledger);

    const Plan& plan() const { return plan_; }
    int calls(int cell) const { return cells_[cell].calls; }
    int servers(int cell) const { return cells_[cell].servers; }
    bool hasRoom(int cell) const { return calls(cell) < servers(cell); }
    /// The calls that the cell could still take with so many carriers fewer; negative if some would not fit.
    int roomWithout(int cell, int carriers) const;

    void admit(int cell) { ++cells_[cell].calls; }
    void release(int cell) { --cells_[cell].calls; }

    void switchOn(int cell, int channel);
    void switchOff(int cell, int channel);
    void retune(int cell, int channel, int newChannel);
    /// Cells may be left with more calls than servers. They are counted as cut; the caller releases them.
    void switchTo(const Plan& plan);

private:
    struct Occupancy {
        int calls = 0;
        int servers = 0;
    };

    int callsOn(int cell, int channel) const;
    void recount(int cell);

    const Spectrum& spectrum_;
    Plan plan_;
    std::vector<Occupancy> cells_;
    CallLedger& ledger_;
};

} // namespace retune
