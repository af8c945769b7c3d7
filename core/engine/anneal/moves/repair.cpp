// The move for a carrier that breaks a rule: it draws a new channel, and if it still breaks a rule there,
// that rule weighs more from then on. This is min-conflicts search with constraint weighting.
#include "core/engine/anneal/move_context.h"

namespace retune::engine {
namespace {

class Repair final : public Move {
public:
    explicit Repair(MoveContext& context) : Move(context.state), context_(context) {}

private:
    [[gnu::flatten]] bool propose(const Prices& prices) override {
        moved_ = state().clashes().pick(context_.random);
        if (!moved_)
            return false;
        const int from = moved_->slot;
        const Run run = context_.picker.runFor(*moved_);
        moved_->slot = context_.chooser.choose(moved_->group, run, from, prices);
        add({moved_->group, run, from, moved_->slot});
        return moved_->slot != from;
    }

    void learn() override {
        if (moved_ && moved_->slot != offAir)
            state().clashes().blame(*moved_);
    }

    MoveContext& context_;
    std::optional<Carrier> moved_;
};

} // namespace

MoveKind repairMove() {
    return {.name = "repair",
            .make = [](MoveContext& context) -> std::unique_ptr<Move> {
                return std::make_unique<Repair>(context);
            },
            .repairs = true};
}

} // namespace retune::engine
