#include "core/methods/plan_builder.h"

#include "core/base/error.h"
#include "core/base/limits.h"

#include <algorithm>

namespace retune {

void requireTableFits(std::int64_t rows, std::int64_t columns) {
    if (rows * columns > limits::searchTable)
        reject("this method would need a table of {} by {}, which is more than its limit of {} entries", rows,
               columns, limits::searchTable);
}

PlanBuilder::PlanBuilder(const Network& network, std::vector<int> wanted)
    : network_(network), wanted_(std::move(wanted)), plan_(network.cellCount()),
      ruledOut_(network.cellCount()) {
    for (int cell = 0; cell < network.cellCount(); ++cell)
        for (const int channel : network.locked(cell))
            add(cell, channel);
}

std::vector<int> PlanBuilder::waitingCells() const {
    std::vector<int> cells;
    for (int cell = 0; cell < network_.cellCount(); ++cell)
        if (lacking(cell) > 0)
            cells.push_back(cell);
    return cells;
}

int PlanBuilder::lastChannel() const {
    return network_.band().endless() ? limits::channelNumber : network_.band().last();
}

bool PlanBuilder::fits(int cell, int channel) const {
    const int index = channel - network_.band().first();
    if (index < 0 || channel > lastChannel() || (index < sizeOf(ruledOut_[cell]) && ruledOut_[cell][index]))
        return false;
    return network_.allows(cell, channel) && (channel >= sizeOf(users_) || keepsCi(cell, channel));
}

bool PlanBuilder::keepsCi(int cell, int channel) const {
    // Summed in another order than the evaluator's, so it must err on the side of refusing.
    constexpr double limit = Network::ciLimit - 1e-12;
    double ownLoad = 0;
    return std::ranges::all_of(users_[channel], [&](const LoadedCell& user) {
        const double load = network_.ciLoad(cell, user.cell);
        ownLoad += load;
        return ownLoad <= limit && user.load + load <= limit;
    });
}

std::optional<int> PlanBuilder::firstFit(int cell, int from) const {
    for (int channel = std::max(from, network_.band().first()); channel <= lastChannel(); ++channel)
        if (fits(cell, channel))
            return channel;
    return std::nullopt;
}

void PlanBuilder::ruleOut(int cell, int channel, int gap) {
    const int index = channel - network_.band().first();
    std::vector<bool>& row = ruledOut_[cell];
    if (index + gap > sizeOf(row)) {
        requireTableFits(network_.cellCount(), index + gap);
        row.resize(index + gap + 64);
    }
    for (int near = std::max(0, index - gap + 1); near < index + gap; ++near)
        row[near] = true;
}

void PlanBuilder::add(int cell, int channel) {
    plan_[cell].push_back(channel);
    ruleOut(cell, channel, network_.coCellGap(cell));
    for (const auto& [other, gap] : network_.conflicts(cell))
        ruleOut(other, channel, gap);
    if (!network_.hasCi())
        return;
    users_.resize(std::max(sizeOf(users_), channel + 1));
    LoadedCell newcomer{cell};
    for (LoadedCell& user : users_[channel]) {
        const double load = network_.ciLoad(cell, user.cell);
        user.load += load;
        newcomer.load += load;
    }
    users_[channel].push_back(newcomer);
}

bool PlanBuilder::offer(int cell, int channel) {
    if (lacking(cell) <= 0 || !fits(cell, channel))
        return false;
    add(cell, channel);
    return true;
}

} // namespace retune
