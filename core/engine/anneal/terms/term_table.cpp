// The table of the annealer's cost terms.
#include "core/base/registered.h"
#include "core/engine/anneal/day_state.h"

namespace retune::engine {

std::vector<std::unique_ptr<CostTerm>> objectiveOf(const DayProblem& problem, DayState& state) {
    std::vector<std::unique_ptr<CostTerm>> terms;
    for (const TermMaker make : {
             RETUNE_REGISTERED(TermMaker, interferenceTerm),
             RETUNE_REGISTERED(TermMaker, lossTerm),
             RETUNE_REGISTERED(TermMaker, retuneTerm),
             RETUNE_REGISTERED(TermMaker, bcchMoveTerm),
             RETUNE_REGISTERED(TermMaker, liveDistanceTerm),
             RETUNE_REGISTERED(TermMaker, cellChannelsTerm),
         })
        if (auto term = make(problem, state))
            terms.push_back(std::move(term));
    return terms;
}

} // namespace retune::engine
