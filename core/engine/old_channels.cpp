#include "core/engine/detail/old_channels.h"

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

LiveDistance::LiveDistance(const DayProblem& problem)
    : model_(problem.model), channels_(problem, *problem.live), zones_(problem.zones()),
      cells_(problem.live->size()) {
    for (int cell = 0; cell < sizeOf(cells_); ++cell)
        holdings_.insert(holdings_.end(), zones_,
                         {sizeOf(model_.network().locked(cell)), channels_.keptByLocks(cell)});
    for (int group = 0; group < model_.size(); ++group)
        settle(group);
}

void LiveDistance::account(const Carrier& carrier, int change) {
    Holding& holding = holdings_[model_[carrier.group].cell * zones_ + carrier.zone];
    holding.carriers += change;
    holding.kept += channels_.row(carrier.group)[carrier.slot] > 0 ? change : 0;
}

void LiveDistance::settle(int group) {
    const int cell = model_[group].cell;
    Retunes now{.firstZone = retunes(0, cell)};
    for (int zone = 0; zone < zones_; ++zone)
        now.worstZone = std::max(now.worstZone, retunes(zone, cell));
    total_.firstZone += now.firstZone - cells_[cell].firstZone;
    total_.worstZone += now.worstZone - cells_[cell].worstZone;
    cells_[cell] = now;
}

int LiveDistance::retunes(int zone, int cell) const {
    const Holding& holding = holdings_[cell * zones_ + zone];
    return std::min(holding.carriers, channels_.count(cell)) - holding.kept;
}

int LiveDistance::retunesOfCountChange(int zone, int cell, int change) const {
    const int carriers = holdings_[cell * zones_ + zone].carriers;
    return std::min(carriers + change, channels_.count(cell)) - std::min(carriers, channels_.count(cell));
}

} // namespace retune::engine
