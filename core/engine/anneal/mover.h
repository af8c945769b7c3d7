// The annealer's set of moves on one thread: it places the first solution, and then takes each step with the
// move whose turn it is.
#pragma once

#include "core/base/deadline.h"
#include "core/engine/anneal/day_state.h"
#include "core/engine/shared/rows.h"

namespace retune::engine {

class Move;
struct MoveContext;

class Mover {
public:
    Mover(const DayProblem& problem, DayState& state, Random& random);
    ~Mover();

    Prices prices;
    /// By zone: what the price of a clash is multiplied by.
    std::vector<float> strictness;

    /// Places `start`, then adds the carriers that it lacks where they cost least. False if some group has
    /// too few channels to choose from, or the deadline passes. Call it once, before any step.
    bool load(const Day& start, const Deadline& deadline = Deadline());
    int movableCarriers() const;

    // Each takes one step, and returns whether anything changed.
    /// Tries the move whose turn it is.
    bool wander();
    /// Moves a carrier that breaks a rule. If it still does, that rule grows heavier.
    bool repair();

    /// Has `wander` spend most steps on the cells that retune now, and on their neighbours.
    void focusOnRetunes();
    std::vector<MoveCount> counts() const;

private:
    void placeGiven(int zone, int group, const std::vector<int>& channels);
    bool placeMissing(int group);
    void makeMoves();

    std::unique_ptr<MoveContext> context_;
    std::vector<std::pair<std::string_view, std::unique_ptr<Move>>> moves_;
    Move* repair_ = nullptr;
    /// Each move as often as it has turns, evenly spread.
    std::vector<Move*> rota_;
    std::size_t turn_ = 0;
};

} // namespace retune::engine
