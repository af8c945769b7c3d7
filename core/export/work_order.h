#pragma once

#include "core/analysis/carrier_rules.h"

namespace retune {

/// The channel on each transceiver of each cell; none for one that is switched off.
using Transceivers = std::vector<std::vector<std::optional<int>>>;

Transceivers transceiversOf(const Plan& plan);

struct WorkStep {
    enum class Action {
        SwitchOff,
        Retune,
        /// Carriers wait for each other's channels in a circle, so this one makes way until its `BackOnAir`.
        OffAir,
        BackOnAir,
        SwitchOn,
        /// The cell takes another BSIC. No channel changes.
        ChangeBsic,
    };

    Action action = Action::Retune;
    int cell = 0;
    int carrier = 0;
    std::optional<int> oldChannel;
    std::optional<int> newChannel;
    /// The step only passes a channel between two carriers of its cell: see `Changes::exchanges`.
    bool isExchange = false;
    /// For `ChangeBsic`.
    std::optional<int> oldBsic;
    std::optional<int> newBsic;

    /// Whether the step interrupts the whole cell and changes its neighbours' measurement lists.
    bool movesBcch() const {
        return carrier == 0 && (action == Action::Retune || action == Action::BackOnAir);
    }
};

/// The steps that take `onAir` to the plan, which `onAir` then holds. Kept channels stay on their
/// transceivers, unless they become or cease to be the BCCH. When both plans keep every gap and the C/I
/// rule, so does the network after each step.
std::vector<WorkStep> workOrder(const CarrierRules& rules, Transceivers& onAir, const Plan& plan);

/// The same, and no step gives two cells that must be told apart one BCCH and BSIC, unless one of the two
/// plans does. `sameBsic` lists, for each cell, those of such cells that have its BSIC.
std::vector<WorkStep> workOrder(const CarrierRules& rules, Transceivers& onAir, const Plan& plan,
                                const std::vector<std::vector<int>>& sameBsic);

} // namespace retune
