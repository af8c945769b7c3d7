// The table of the annealer's moves.
#include "core/base/registered.h"
#include "core/engine/anneal/move_context.h"

namespace retune::engine {

std::vector<MoveKind> allMoveKinds() {
    return {
        RETUNE_REGISTERED(MoveKind, relocationMove), RETUNE_REGISTERED(MoveKind, switchOnMove),
        RETUNE_REGISTERED(MoveKind, repairMove),     RETUNE_REGISTERED(MoveKind, exchangeMove),
        RETUNE_REGISTERED(MoveKind, kempeChainMove), RETUNE_REGISTERED(MoveKind, ejectionMove),
    };
}

} // namespace retune::engine
