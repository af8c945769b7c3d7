// The steps of the search with weighted gaps. Weights and costs are whole numbers, so their sums stay exact.
#include "core/engine/fit/gap_search.h"

#include "core/engine/fit/gap_graph.h"
#include "core/engine/shared/tuning.h"
#include "core/engine/shared/workbench.h"

#include <cmath>

namespace retune::engine {
namespace {

std::vector<float> shapeOf(int gap) {
    std::vector<float> shape((2 * gap - 1 + lanes - 1) / lanes * lanes);
    for (int index = 0; index < 2 * gap - 1; ++index)
        shape[index] = tuning.costOfAnyBreak + static_cast<float>(gap - std::abs(index - (gap - 1)));
    return shape;
}

} // namespace

GapSearch::GapSearch(const CarrierModel& model, const Palette& palette, const Needs& needs,
                     const Assignment& start, Random& random)
    : palette_(palette), needs_(needs), random_(random), noise_(random, palette.width()),
      links_(carriersIn(needs)), slots_(links_.size(), -1), pricedAt_(links_.size()),
      // The padding of a shape adds zeros past the end of a row, so there is one row to spare.
      costs_(palette, sizeOf(links_) + 1), bans_(palette, sizeOf(links_)) {
    for (const auto& [one, other, gap] : gapGraphOf(model, needs).gaps)
        addEdge(one, other, gap);
    for (int group = 0, carrier = 0; group < model.size(); ++group) {
        for (int index = 0; index < needs[group]; ++index, ++carrier) {
            std::copy_n(palette.barrier(group), palette.width(), costs_[carrier]);
            for (int earlier = carrier - index; earlier < carrier; ++earlier)
                addEdge(earlier, carrier, model[group].ownGap);
        }
    }
    for (int group = 0, carrier = 0; group < model.size(); carrier += needs[group++])
        for (int index = 0; index < std::min(needs[group], sizeOf(start[group])); ++index)
            if (const int slot = palette.slotOf(start[group][index]);
                slot >= 0 && palette.barrier(group)[slot] == 0)
                move(carrier + index, slot);
    for (int carrier = 0; carrier < sizeOf(slots_) && canSucceed_; ++carrier) {
        if (slots_[carrier] >= 0)
            continue;
        const int slot = cheapestFor(carrier).slot;
        canSucceed_ = slot >= 0;
        if (canSucceed_)
            move(carrier, slot);
    }
}

void GapSearch::addEdge(int one, int other, int gap) {
    links_[one].push_back({other, sizeOf(edges_)});
    links_[other].push_back({one, sizeOf(edges_)});
    edges_.push_back({{one, other}, gap, tuning.firstGapWeight});
    shapes_.resize(std::max(sizeOf(shapes_), gap + 1));
    if (shapes_[gap].empty())
        shapes_[gap] = shapeOf(gap);
}

Cheapest GapSearch::cheapestFor(int carrier) {
    return bans_.cheapestOpen(carrier, costs_[carrier], noise_.row(random_));
}

int GapSearch::run(int steps) {
    int taken = 0;
    while (taken < steps && !broken_.empty())
        taken += step();
    return taken;
}

int GapSearch::step() {
    const std::int64_t moves = bans_.tick();
    const int work = 2 + sizeOf(broken_) / 3;
    int best = -1;
    Cheapest bestChange{.cost = Bans::cost};
    for (const int edge : broken_) {
        for (const int carrier : edges_[edge].ends) {
            if (std::exchange(pricedAt_[carrier], moves) == moves)
                continue;
            const Cheapest cheapest = cheapestFor(carrier);
            const float change = cheapest.cost - costs_[carrier][slots_[carrier]];
            if (cheapest.slot >= 0 && change < bestChange.cost) {
                best = carrier;
                bestChange = {cheapest.slot, change};
            }
        }
    }
    if (bestChange.cost > -0.5F)
        for (const int edge : broken_)
            setWeight(edges_[edge], std::min(edges_[edge].weight + 1, tuning.heaviestGap));
    if (best >= 0) {
        bans_.openAfter(best, slots_[best], random_.below(tuning.banWithWeights));
        move(best, bestChange.slot);
    }
    if (moves % tuning.movesBetweenForgiving == 0)
        for (Edge& edge : edges_)
            if (const float gained = edge.weight - tuning.firstGapWeight; gained > 0)
                setWeight(edge, tuning.firstGapWeight + std::floor(gained * tuning.gapWeightKept));
    return work;
}

void GapSearch::press(int carrier, int slot, int gap, float weight) {
    addScaled(costs_[carrier] + slot - (gap - 1), shapes_[gap], weight);
}

void GapSearch::move(int carrier, int to) {
    const int from = std::exchange(slots_[carrier], to);
    bans_.close(carrier, to);
    for (const auto& [other, index] : links_[carrier]) {
        const Edge& edge = edges_[index];
        if (from >= 0)
            press(other, from, edge.gap, -edge.weight);
        press(other, to, edge.gap, edge.weight);
        if (const bool isBroken = slots_[other] >= 0 && std::abs(to - slots_[other]) < edge.gap;
            isBroken != (edge.place >= 0))
            noteWhetherBroken(index, isBroken);
    }
}

void GapSearch::setWeight(Edge& edge, float weight) {
    const float change = weight - std::exchange(edge.weight, weight);
    press(edge.ends[0], slots_[edge.ends[1]], edge.gap, change);
    press(edge.ends[1], slots_[edge.ends[0]], edge.gap, change);
}

void GapSearch::noteWhetherBroken(int edge, bool isBroken) {
    int& place = edges_[edge].place;
    if (isBroken) {
        place = sizeOf(broken_);
        broken_.push_back(edge);
        return;
    }
    edges_[broken_.back()].place = place;
    broken_[place] = broken_.back();
    broken_.pop_back();
    place = -1;
}

Assignment GapSearch::assignment() const {
    std::vector<int> channels = slots_;
    for (int& channel : channels)
        channel = palette_.channelAt(channel);
    return assignmentOfCarriers(channels, needs_);
}

} // namespace retune::engine
