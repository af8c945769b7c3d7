// The base of every move of the annealer: what the literature calls a neighbourhood operator. A move proposes
// a list of shifts, which can be priced, applied, joined to those of another move, and undone.
#pragma once

#include "core/engine/anneal/day_state.h"

namespace retune::engine {

class Move {
public:
    explicit Move(DayState& state) : state_(state) {}
    virtual ~Move() = default;

    /// Proposes, and applies the proposal if it is accepted. Returns whether anything changed.
    bool attempt(const Prices& prices) {
        ++tried_;
        shifts_.clear();
        const bool isAccepted = propose(prices);
        if (isAccepted) {
            apply();
            ++taken_;
        }
        learn();
        return isAccepted;
    }

    /// What applying the shifts would add to `DayState::price`. Unless a move knows a faster way, it prices
    /// each shift after trying those before it.
    virtual double price(const Prices& prices);
    /// With assertions on, this checks the price against what really changes.
    void apply();
    void undo();

    const std::vector<Shift>& shifts() const { return shifts_; }
    std::int64_t tried() const { return tried_; }
    std::int64_t taken() const { return taken_; }

protected:
    /// Adds shifts, leaves the state as it was, and says whether to apply them.
    /// The frequent moves mark it `flatten`, because the calls in a step cost about a tenth of its time.
    virtual bool propose(const Prices& prices) = 0;
    /// Called after every attempt, whether or not it changed anything.
    virtual void learn() {}

    void add(const Shift& shift) { shifts_.push_back(shift); }
    /// Composes: the other move's shifts follow ours.
    void add(const Move& other) { shifts_.insert(shifts_.end(), other.shifts_.begin(), other.shifts_.end()); }
    DayState& state() const { return state_; }

private:
    DayState& state_;
    std::vector<Shift> shifts_;
    std::int64_t tried_ = 0;
    std::int64_t taken_ = 0;
};

/// The Metropolis rule, for a price in units of the temperature.
bool isAcceptedAt(double price, Random& random);

} // namespace retune::engine
