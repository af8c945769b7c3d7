// The move that gives a cell one more carrier, where the search chooses their numbers. It is the insertion of
// a grand-canonical Monte Carlo search; a relocation is what takes a carrier off the air.
#include "core/engine/anneal/move_context.h"
#include "core/engine/shared/tuning.h"

namespace retune::engine {
namespace {

class SwitchOn final : public Move {
public:
    explicit SwitchOn(MoveContext& context) : Move(context.state), context_(context) {}

private:
    [[gnu::flatten]] bool propose(const Prices& prices) override {
        const auto place = context_.picker.anyPlace();
        const auto hasRoom = [&](int zone) { return context_.chooser.mayChangeCount(zone, place->group, 1); };
        if (!place || !hasRoom(place->zone))
            return false;
        const Run run = context_.picker.partOf(context_.picker.runAround(place->zone, hasRoom), place->zone);
        const int to = context_.chooser.choose(place->group, run, offAir, prices);
        add({place->group, run, offAir, to});
        return to != offAir;
    }

    MoveContext& context_;
};

} // namespace

MoveKind switchOnMove() {
    return {"switch on", tuning.switchOnTurns, [](MoveContext& context) -> std::unique_ptr<Move> {
                return context.problem.choosesCounts() ? std::make_unique<SwitchOn>(context) : nullptr;
            }};
}

} // namespace retune::engine
