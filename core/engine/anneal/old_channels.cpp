// Marks the slots of a plan that is on air.
#include "core/engine/anneal/old_channels.h"

#include <algorithm>

namespace retune::engine {

OldChannels::OldChannels(const DayProblem& problem, const Plan& plan)
    : plan_(plan), rows_(problem.palette, problem.model.size()), keptByLocks_(plan.size()) {
    for (int group = 0; group < problem.model.size(); ++group) {
        const Group& rules = problem.model[group];
        const Channels& old = plan[rules.cell];
        for (int carrier = 0; carrier < sizeOf(old); ++carrier) {
            const int slot = problem.palette.slotOf(old[carrier]);
            if (slot >= 0 && (problem.bcch == BcchRule::Ignored || (carrier == 0) == problem.isBcch(group)))
                rows_[group][slot] = 1;
        }
        for (const int lock : rules.locked)
            keptByLocks_[rules.cell] += std::ranges::find(old, lock) != old.end() ? 1 : 0;
    }
}

} // namespace retune::engine
