#include "core/exact/channel_model.h"

#include <algorithm>

namespace retune {

ChannelModel::ChannelModel(const Network& network, std::vector<int> channels,
                           const std::function<Use(int cell, int channel)>& useOf)
    : network_(network), channels_(std::move(channels)), choices_(network.cellCount()) {
    for (int cell = 0; cell < network.cellCount(); ++cell)
        for (int slot = 0; slot < sizeOf(channels_); ++slot) {
            const int channel = channels_[slot];
            const bool locked = std::ranges::binary_search(network.locked(cell), channel);
            const Use use = locked ? Use::Always : useOf(cell, channel);
            if (use != Use::Never && network.allows(cell, channel))
                choices_[cell].push_back(
                    {slot, model_.add({.lowest = use == Use::Always ? 1.0 : 0.0, .integer = true})});
        }
}

std::int64_t ChannelModel::termsPerChannel(const Network& network) {
    std::int64_t terms = 0;
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        terms += network.coCellGap(cell) + (network.hasCi() ? network.cellCount() : 0);
        for (const Neighbour& neighbour : network.conflicts(cell))
            terms += neighbour.gap;
        for (const Tie& tie : network.ties(cell))
            terms += tie.modulus > 0 ? network.band().size() / tie.modulus : 0;
    }
    return terms;
}

std::span<const ChannelModel::Indicator> ChannelModel::choicesWithin(int cell, int lowest,
                                                                     int highest) const {
    const auto channelOf = [this](const Indicator& choice) { return channels_[choice.slot]; };
    return {std::ranges::lower_bound(choices_[cell], lowest, {}, channelOf),
            std::ranges::upper_bound(choices_[cell], highest, {}, channelOf)};
}

std::vector<Term> ChannelModel::carriersOf(int cell) const {
    std::vector<Term> terms;
    for (const Indicator& choice : choices_[cell])
        terms.push_back({choice.variable});
    return terms;
}

void ChannelModel::price(const Plan& plan, double cost) {
    for (int cell = 0; cell < network_.cellCount(); ++cell)
        for (const int channel : plan[cell])
            for (const Indicator& choice : choicesWithin(cell, channel, channel))
                model_.variable(choice.variable).cost = cost;
}

void ChannelModel::countChannels() {
    inUse_.resize(channels_.size());
    std::ranges::generate(inUse_, [this] { return model_.add({.cost = 1, .integer = true}); });
}

void ChannelModel::keepCoChannelRule(const std::vector<std::vector<int>>& cliques) {
    std::vector<std::vector<Term>> users(channels_.size());
    std::vector<int> slots;
    for (const std::vector<int>& clique : cliques) {
        slots.clear();
        for (const int cell : clique)
            for (const auto& [slot, variable] : choices_[cell]) {
                if (users[slot].empty())
                    slots.push_back(slot);
                users[slot].push_back({variable});
            }
        for (const int slot : slots) {
            if (!inUse_.empty())
                users[slot].push_back({inUse_[slot], -1});
            if (users[slot].size() > 1)
                model_.atMost(users[slot], inUse_.empty() ? 1 : 0);
            users[slot].clear();
        }
    }
}

void ChannelModel::keepGap(int cell, const Neighbour& neighbour) {
    std::vector<Term> terms;
    for (const Indicator& ours : choices_[cell]) {
        const int channel = channels_[ours.slot];
        const int lowest = neighbour.cell == cell ? channel + 1 : channel - neighbour.gap + 1;
        // Channels within the neighbour's own spacing exclude each other, so they can share a row.
        const auto theirs = choicesWithin(neighbour.cell, lowest, channel + neighbour.gap - 1);
        for (auto next = theirs.begin(); next != theirs.end();) {
            terms.assign(1, {ours.variable});
            const int end = channels_[next->slot] + network_.coCellGap(neighbour.cell);
            for (; next != theirs.end() && channels_[next->slot] < end; ++next)
                terms.push_back({next->variable});
            model_.atMost(terms, 1);
        }
    }
}

void ChannelModel::keepResiduesApart(int cell, const Tie& tie) {
    for (const Indicator& ours : choices_[cell])
        for (const Indicator& theirs : choices_[tie.cell])
            if (Spacing{.modulus = tie.modulus}.isBrokenBy(
                    std::abs(channels_[ours.slot] - channels_[theirs.slot])))
                model_.atMost(std::vector<Term>{{ours.variable}, {theirs.variable}}, 1);
}

void ChannelModel::keepWiderGaps() {
    for (int cell = 0; cell < network_.cellCount(); ++cell) {
        if (network_.coCellGap(cell) > 1)
            keepGap(cell, {cell, network_.coCellGap(cell)});
        for (const Neighbour& neighbour : network_.conflicts(cell))
            if (neighbour.gap > 1 && neighbour.cell > cell)
                keepGap(cell, neighbour);
        for (const Tie& tie : network_.ties(cell))
            if (tie.modulus > 0 && tie.startsHere)
                keepResiduesApart(cell, tie);
    }
}

/// Σ load × x ≤ limit must hold only while the cell itself uses the channel. The big M that lifts it
/// otherwise is the least that does: the sum of the loads, less the limit.
void ChannelModel::keepCiOf(int cell) {
    std::vector<std::vector<Term>> loads(channels_.size());
    for (int other = 0; other < network_.cellCount(); ++other) {
        if (network_.gap(cell, other) > 0)
            continue;
        const double load = network_.ciLoad(cell, other);
        for (const auto& [slot, variable] : choices_[other])
            loads[slot].push_back({variable, load});
    }
    for (const auto& [slot, variable] : choices_[cell]) {
        double excess = -Network::ciLimit;
        for (const Term& term : loads[slot])
            excess += term.coefficient;
        if (excess <= 0)
            continue;
        loads[slot].push_back({variable, excess});
        model_.atMost(loads[slot], Network::ciLimit + excess);
    }
}

void ChannelModel::keepCiRule() {
    for (int cell = 0; cell < network_.cellCount() && network_.hasCi(); ++cell)
        keepCiOf(cell);
}

Plan ChannelModel::planOf(std::span<const double> values) const {
    Plan plan(network_.cellCount());
    for (int cell = 0; cell < network_.cellCount(); ++cell)
        for (const auto& [slot, variable] : choices_[cell])
            if (values[variable] > 0.5)
                plan[cell].push_back(channels_[slot]);
    return plan;
}

std::vector<double> ChannelModel::valuesOf(const Plan& plan) const {
    std::vector<double> values(model_.variableCount());
    for (int cell = 0; cell < network_.cellCount(); ++cell)
        for (const int channel : plan[cell])
            for (const auto& [slot, variable] : choicesWithin(cell, channel, channel)) {
                values[variable] = 1;
                if (!inUse_.empty())
                    values[inUse_[slot]] = 1;
            }
    return values;
}

} // namespace retune
