// Places the annealer's first solution greedily, and lets its moves take turns.
#include "core/engine/anneal/mover.h"

#include "core/engine/anneal/move_context.h"

#include <algorithm>

namespace retune::engine {

Mover::Mover(const DayProblem& problem, DayState& state, Random& random)
    : strictness(problem.zones(), 1),
      context_(std::make_unique<MoveContext>(problem, state, random, strictness)) {}

Mover::~Mover() = default;

void Mover::placeGiven(int zone, int group, const std::vector<int>& channels) {
    const DayProblem& problem = context_->problem;
    DayState& state = context_->state;
    const int most =
        problem.choosesCounts() ? sizeOf(problem.losses[zone][group]) - 1 : problem.needs[zone][group];
    for (const int channel : channels) {
        const int slot = problem.palette.slotOf(channel);
        if (slot >= 0 && state.count(zone, group) < most && problem.palette.barrier(group)[slot] == 0 &&
            state.clashes().held(zone, group)[slot] == 0)
            state.move(group, {zone, 1}, offAir, slot);
    }
}

bool Mover::placeMissing(int group) {
    DayState& state = context_->state;
    const auto isShort = [&](int zone) {
        return state.count(zone, group) < context_->problem.needs[zone][group];
    };
    const auto place = [&](Run run) {
        const int slot = context_->chooser.choose(group, run, offAir, prices);
        if (slot != offAir)
            state.move(group, run, offAir, slot);
        return slot != offAir;
    };
    for (int zone = 0; zone < state.zones(); ++zone)
        while (isShort(zone))
            if (!place(context_->picker.runAround(zone, isShort)) && !place({zone, 1}))
                return false;
    return true;
}

bool Mover::load(const Day& start, const Deadline& deadline) {
    const int groups = context_->problem.model.size();
    for (int zone = 0; zone < sizeOf(start); ++zone) {
        for (int group = 0; group < groups; ++group) {
            if (deadline.passed())
                return false;
            placeGiven(zone, group, start[zone][group]);
        }
    }
    for (int group = 0; group < groups; ++group)
        if (deadline.passed() || (!context_->problem.choosesCounts() && !placeMissing(group)))
            return false;
    context_->picker.listCarriers();
    makeMoves();
    return true;
}

void Mover::makeMoves() {
    std::vector<std::pair<double, Move*>> turns;
    for (const MoveKind& kind : allMoveKinds()) {
        std::unique_ptr<Move> move = kind.make(*context_);
        if (!move)
            continue;
        if (kind.repairs)
            repair_ = move.get();
        for (int turn = 0; turn < kind.turns && !kind.repairs; ++turn)
            turns.emplace_back((turn + 0.5) / kind.turns, move.get());
        moves_.emplace_back(kind.name, std::move(move));
    }
    std::ranges::stable_sort(turns, {}, &std::pair<double, Move*>::first);
    for (const auto& [time, move] : turns)
        rota_.push_back(move);
}

int Mover::movableCarriers() const {
    return context_->picker.movableCarriers();
}

bool Mover::wander() {
    turn_ = turn_ + 1 < rota_.size() ? turn_ + 1 : 0;
    return !rota_.empty() && rota_[turn_]->attempt(prices);
}

bool Mover::repair() {
    return repair_ != nullptr && repair_->attempt(prices);
}

void Mover::focusOnRetunes() {
    context_->picker.focusOnRetunes();
}

std::vector<MoveCount> Mover::counts() const {
    std::vector<MoveCount> counts;
    counts.reserve(moves_.size());
    for (const auto& [name, move] : moves_)
        counts.push_back({std::string(name), move->tried(), move->taken()});
    return counts;
}

} // namespace retune::engine
