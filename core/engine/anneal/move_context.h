// What the annealer's moves share, and the table in which each kind of move is registered.
#pragma once

#include "core/engine/anneal/carrier_picker.h"
#include "core/engine/anneal/move.h"
#include "core/engine/anneal/slot_chooser.h"

namespace retune::engine {

struct MoveContext {
    MoveContext(const DayProblem& givenProblem, DayState& givenState, Random& givenRandom,
                const std::vector<float>& strictness)
        : problem(givenProblem), state(givenState), random(givenRandom), picker(problem, state, random),
          chooser(problem, state, random, strictness) {}

    const DayProblem& problem;
    DayState& state;
    Random& random;
    CarrierPicker picker;
    SlotChooser chooser;
};

struct MoveKind {
    std::string_view name;
    /// How often it is tried, relative to the other moves.
    int turns = 1;
    /// Called once the carriers are placed. Returns nothing when the move does not suit the problem.
    std::unique_ptr<Move> (*make)(MoveContext& context) = nullptr;
    /// It is tried only while a rule is broken, and takes no turns.
    bool repairs = false;
};

std::vector<MoveKind> allMoveKinds();

} // namespace retune::engine
