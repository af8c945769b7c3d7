// Takes the annealer's steps, lets the weights of rules decay, and keeps the best valid day.
#include "core/engine/anneal/annealing_rounds.h"

#include "core/engine/shared/tuning.h"

namespace retune::engine {
namespace {

using Seek = AnnealOrder::Seek;

} // namespace

void Rounds::reportMoves() {
    if (mover_)
        runner.countMoves(mover_->counts());
}

bool Rounds::restart(const Day& start) {
    reportMoves();
    mover_.reset();
    state_.emplace(problem);
    mover_.emplace(problem, *state_, runner.random());
    mover_->prices = {.retune = 20, .clash = 1000, .leaveLive = 20};
    const bool loaded = mover_->load(start, runner.deadline());
    carriers_ = std::max(1, mover_->movableCarriers());
    stepsPerCheck_ = std::clamp(carriers_, 8, 256);
    return loaded;
}

void Rounds::keepIfBest() {
    if (state_->clashes().count() > 0)
        return;
    wasValid_ = true;
    const Standing& standing = state_->standing();
    // Most moves lead to a plan that is worse in every way, which is quicker to see than to rank.
    if (bestStanding_ && standing.value >= bestStanding_->value &&
        standing.retunes >= bestStanding_->retunes && order.preference.bcch == BcchRule::Ignored &&
        !problem.live)
        return;
    if (bestStanding_ && !order.preference.prefers(standing, *bestStanding_))
        return;
    bestStanding_ = standing;
    hasNews_ = true;
    state_->copyTo(best_);
}

void Rounds::forgetBest() {
    bestStanding_.reset();
    keepIfBest();
}

void Rounds::keepUnlessWorse() {
    if (state_->clashes().count() == 0 && !order.preference.prefers(*bestStanding_, state_->standing()))
        state_->copyTo(best_);
}

bool Rounds::goesOn(int steps) {
    running_ = runner.advance(steps);
    if (hasNews_ && order.announce && (!running_ || runner.steps() >= nextNews_)) {
        order.announce(*bestStanding_);
        hasNews_ = false;
        nextNews_ = runner.steps() + 100'000;
    }
    if (order.seek != Seek::FewestCellChannels && bestStanding_ &&
        order.preference.isEnough(*bestStanding_)) {
        runner.win();
        running_ = false;
    }
    return running_;
}

void Rounds::cool(double sweeps, const std::function<Prices(double fraction)>& pricesAt) {
    const double startProgress = runner.progress();
    const double length = sweeps * std::max(carriers_, 4);
    std::int64_t nextForgiving = 0;
    double fraction = 0;
    std::int64_t steps = 0;
    wasValid_ = false;
    for (int taken = 0; goesOn(taken) && fraction < 1; steps += taken = stepsPerCheck_) {
        mover_->prices = pricesAt(fraction);
        // Towards the end no rule is forgiven, so the last clashes are driven out.
        const bool closing = fraction > tuning.closingFrom;
        takeSteps();
        if (steps >= nextForgiving && !closing) {
            state_->clashes().forgive(tuning.keptWhenForgiving);
            if (order.seek == Seek::FewestRetunes)
                mover_->focusOnRetunes();
            nextForgiving = steps + 2 * carriers_;
        }
        fraction = std::max(steps / length,
                            (runner.progress() - startProgress) / (share * (1.000001 - startProgress)));
    }
    isSaturated_ = steps >= stepsToSaturate(carriers_);
    progressPerSweep_ = (runner.progress() - startProgress) / sweeps;
}

[[gnu::flatten]] void Rounds::takeSteps() {
    for (int step = 0; step < stepsPerCheck_; ++step) {
        const bool repairs = state_->clashes().count() > 0 && runner.random().chance(tuning.repairShare);
        if (repairs ? mover_->repair() : mover_->wander())
            keepIfBest();
    }
}

double Rounds::longer(double sweeps, double growth) const {
    const double next = std::min(sweeps * growth, longestRound());
    return affords(next * (1 + growth)) ? next : longestRound();
}

} // namespace retune::engine
