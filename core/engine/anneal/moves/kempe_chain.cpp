// The move that swaps two channels in a whole connected set of cells: a Kempe chain. Under co-channel rules
// it breaks no rule and changes no count, so it can hand a cell its old channel back in a band with no free
// one.
#include "core/engine/anneal/move_context.h"
#include "core/engine/shared/partition_problem.h"
#include "core/engine/shared/tuning.h"

namespace retune::engine {
namespace {

class KempeChain final : public Move {
public:
    explicit KempeChain(MoveContext& context)
        : Move(context.state), context_(context), visits_(context.problem.model.size()) {}

    /// No two shifts are in one cell, so their prices add up, but for the interference between them.
    double price(const Prices& prices) override {
        double sum = 0;
        for (const Shift& shift : shifts())
            sum += state().priceOf(shift, prices);
        if (context_.problem.countsInterference && shifts().size() > 1)
            sum += prices.value * interferenceWithinChain();
        return sum;
    }

private:
    /// Two cells of the chain are together, or apart, both before and after. Each one's own price supposes
    /// that the other stays.
    double interferenceWithinChain() const {
        double correction = 0;
        for (const Shift& shift : shifts())
            for (const Interferer& other : context_.problem.model[shift.group].interferers)
                if (visits_[other.cell] == visit_)
                    correction +=
                        (state().clashes().held(0, other.cell)[shift.from] > 0 ? 1 : -1) * other.coChannel;
        return correction;
    }

    bool propose(const Prices& prices) override {
        const auto carrier = context_.picker.anyCarrier();
        if (!carrier)
            return false;
        const int to = targetOf(carrier->group);
        return to >= 0 && state().clashes().held(0, carrier->group)[to] == 0 &&
               followChain({carrier->group, {}, carrier->slot, to}) &&
               isAcceptedAt(price(prices), context_.random);
    }

    /// An old channel that the group has lost, or else any slot.
    int targetOf(int group) {
        const Palette& palette = context_.problem.palette;
        if (context_.problem.countsInterference)
            return palette.slotOf(context_.random.pick(palette.channels()));
        const Channels& old = (*context_.problem.previous)[context_.problem.model[group].cell];
        const float* held = state().clashes().held(0, group);
        for (int tried = 0, index = context_.random.below(sizeOf(old)); tried < sizeOf(old); ++tried, ++index)
            if (const int slot = palette.slotOf(old[index % sizeOf(old)]);
                slot >= 0 && held[slot] == 0 && context_.random.chance(0.5))
                return slot;
        return context_.random.below(palette.width());
    }

    /// False when a group of the chain may not take the other channel.
    bool followChain(const Shift& first) {
        ++visit_;
        visits_[first.group] = visit_;
        add(first);
        // The list grows while it is read.
        for (std::size_t next = 0; next < shifts().size();) {
            const auto [group, run, from, to] = shifts()[next++];
            if (context_.problem.palette.barrier(group)[to] > 0 || state().clashes().held(0, group)[to] > 0)
                return false;
            for (const Neighbour& other : context_.problem.model[group].neighbours)
                if (state().clashes().held(0, other.cell)[to] > 0 &&
                    std::exchange(visits_[other.cell], visit_) != visit_)
                    add({other.cell, {}, to, from});
        }
        return true;
    }

    MoveContext& context_;
    std::vector<std::int64_t> visits_;
    std::int64_t visit_ = 0;
};

bool suitsKempeChains(const DayProblem& problem) {
    const Network& network = problem.model.network();
    if (problem.countsInterference)
        return problem.zones() == 1 && !problem.live && !problem.model.splitsCells() &&
               isPartition(network, problem.needs.front());
    return problem.previous && network.widestGap() == 1 && !network.hasCi() && !network.hasResidueTies();
}

} // namespace

MoveKind kempeChainMove() {
    return {"Kempe chain", tuning.kempeChainTurns, [](MoveContext& context) -> std::unique_ptr<Move> {
                return suitsKempeChains(context.problem) ? std::make_unique<KempeChain>(context) : nullptr;
            }};
}

} // namespace retune::engine
