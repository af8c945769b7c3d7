// The annealer's main move: one random carrier draws a new channel, for a run of zones, with the Boltzmann
// probability of each channel. The literature calls this a heat-bath, or Gibbs, step.
#include "core/engine/anneal/move_context.h"
#include "core/engine/shared/tuning.h"

namespace retune::engine {
namespace {

class Relocation final : public Move {
public:
    explicit Relocation(MoveContext& context) : Move(context.state), context_(context) {}

private:
    [[gnu::flatten]] bool propose(const Prices& prices) override {
        const auto carrier = context_.picker.anyCarrier();
        if (!carrier)
            return false;
        const Run run = context_.picker.runFor(*carrier);
        const int to = context_.chooser.choose(carrier->group, run, carrier->slot, prices);
        if (to != carrier->slot)
            add({carrier->group, run, carrier->slot, to});
        return to != carrier->slot;
    }

    MoveContext& context_;
};

} // namespace

MoveKind relocationMove() {
    return {"relocation", tuning.relocationTurns, [](MoveContext& context) -> std::unique_ptr<Move> {
                return std::make_unique<Relocation>(context);
            }};
}

} // namespace retune::engine
