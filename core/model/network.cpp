#include "core/model/network.h"

#include "core/base/limits.h"
#include "core/base/sorting.h"
#include "core/model/separations.h"

#include <algorithm>
#include <cmath>

namespace retune {
namespace {

std::vector<int> sortedSet(std::vector<int> channels) {
    sortWithoutRepeats(channels);
    return channels;
}

/// Sorts entries by cell and folds those of one cell into the first.
template <typename Entry, typename Fold>
void foldByCell(std::vector<Entry>& entries, Fold fold) {
    std::ranges::stable_sort(entries, {}, &Entry::cell);
    std::vector<Entry> folded;
    for (const Entry& entry : entries) {
        if (!folded.empty() && folded.back().cell == entry.cell)
            fold(folded.back(), entry);
        else
            folded.push_back(entry);
    }
    entries = std::move(folded);
}

} // namespace

Network::Network(const Project& project)
    : layout_(project.layout), clusterSize_(project.rules.clusterSize), spectrum_(project.spectrum),
      handovers_(project.rules.handovers), handoverGaps_(project.rules.handoverGaps), ci_(project.rules.ci) {
    validate(project);
    for (const Cell& cell : project.cells)
        cells_.push_back({.id = cell.id,
                          .at = cell.at,
                          .coCellGap = std::max(1, project.rules.coCell),
                          .blocked = sortedSet(cell.blocked),
                          .locked = sortedSet(cell.locked)});
    if (ci_)
        ciAllowance_ = std::pow(ci_->servingDistance, -ci_->pathLossExponent) / ci_->threshold;
    addSeparations(project);
    addConflicts(project);
    addInterference(project.rules);

    const auto [least, widest] = std::ranges::minmax(handoverGaps_);
    hasCarrierRoles_ =
        spectrum_.controlChannels || spectrum_.trafficChannels || (!handovers_.empty() && least != widest);
    widestGap_ = handovers_.empty() ? 1 : std::max(1, widest);
    for (const CellRules& cell : cells_) {
        widestGap_ = std::max(widestGap_, cell.coCellGap);
        for (const Neighbour& neighbour : cell.conflicts)
            widestGap_ = std::max(widestGap_, neighbour.gap);
    }
}

void Network::addSeparations(const Project& project) {
    for (const auto& [a, b, gap] : project.rules.pairs)
        if (a == b)
            cells_[a].coCellGap = std::max(1, gap);
    for (const auto& [a, b, gap] : separationsOf(project)) {
        cells_[a].separations.push_back({b, gap});
        cells_[b].separations.push_back({a, gap});
    }
}

void Network::addConflicts(const Project& project) {
    for (CellRules& cell : cells_)
        cell.conflicts = cell.separations;
    std::size_t pairs = 0;
    const auto add = [&](int a, int b, int gap) {
        requireFewPairs(++pairs);
        cells_[a].conflicts.push_back({b, gap});
        cells_[b].conflicts.push_back({a, gap});
    };
    if (const int least = std::ranges::min(handoverGaps_); least > 0)
        for (const auto& [from, to] : handovers_)
            add(from, to, least);
    if (ci_) {
        // Axial coordinates reach 2/√3 times as far as distances do.
        const double reach = 1.16 * std::pow(ciAllowance_, -1 / ci_->pathLossExponent) + 1;
        forEachCoveredPair(
            project, static_cast<int>(std::min<double>(reach, limits::cells)),
            [this](int a, int b) { return ciLoad(a, b) > ciLimit; }, [&](int a, int b) { add(a, b, 1); });
    }
    for (CellRules& cell : cells_)
        foldByCell(cell.conflicts,
                   [](Neighbour& kept, const Neighbour& next) { kept.gap = std::max(kept.gap, next.gap); });
}

void Network::addInterference(const Rules& rules) {
    const auto significant = [&](double value) { return value >= rules.interferenceFloor ? value : 0.0; };
    for (const Interference& entry : rules.interference) {
        const double co = significant(entry.coChannel);
        const double adjacent = significant(entry.adjacentChannel);
        if (co == 0 && adjacent == 0)
            continue;
        hasInterference_ = true;
        cells_[entry.from].interferers.push_back({entry.to, co, adjacent});
        cells_[entry.to].interferers.push_back({entry.from, co, adjacent});
    }
    for (CellRules& cell : cells_)
        foldByCell(cell.interferers, [](Interferer& kept, const Interferer& next) {
            kept.coChannel += next.coChannel;
            kept.adjacentChannel += next.adjacentChannel;
        });
}

bool Network::allows(int cell, int channel) const {
    return band().contains(channel) && !std::ranges::binary_search(cells_[cell].blocked, channel);
}

bool Network::allowsOnCarrier(int cell, int carrier, int channel) const {
    const auto& list = carrier == 0 ? spectrum_.controlChannels : spectrum_.trafficChannels;
    return allows(cell, channel) && (!list || list->contains(channel));
}

int Network::gap(int a, int b) const {
    if (a == b)
        return coCellGap(a);
    const auto found = std::ranges::lower_bound(cells_[a].conflicts, b, {}, &Neighbour::cell);
    return found != cells_[a].conflicts.end() && found->cell == b ? found->gap : 0;
}

double Network::ciLoad(int a, int b) const {
    if (!ci_ || a == b)
        return 0;
    const Point offset = centreOf(layout_, at(b) - at(a));
    return std::pow(offset.x * offset.x + offset.y * offset.y, -ci_->pathLossExponent / 2) / ciAllowance_;
}

bool Network::keepsCi(int cell, std::span<const int> users) const {
    double load = 0;
    for (const int other : users)
        load += ciLoad(cell, other);
    return load <= ciLimit;
}

bool Network::keepsCi(std::span<const int> users) const {
    return std::ranges::all_of(users, [&](int cell) { return keepsCi(cell, users); });
}

GridIndex Network::grid() const {
    GridIndex grid;
    for (int cell = 0; cell < cellCount(); ++cell)
        grid.add(at(cell), cell);
    return grid;
}

bool Network::hasLocks() const {
    return std::ranges::any_of(cells_, [](const CellRules& cell) { return !cell.locked.empty(); });
}

bool Network::hasBlockedChannels() const {
    return std::ranges::any_of(cells_, [](const CellRules& cell) { return !cell.blocked.empty(); });
}

Network Network::withBand(Band band) const {
    Network copy = *this;
    copy.spectrum_.band = std::move(band);
    return copy;
}

Network Network::straightened() const {
    const auto stepsOf = [this](std::vector<int> channels) {
        for (int& channel : channels)
            channel = step(channel);
        return sortedSet(std::move(channels));
    };
    const auto straighten = [&](Band& band) {
        if (!band.endless())
            band = Band::of(stepsOf(band.channels()));
    };
    Network copy = *this;
    copy.spectrum_.numbering = Numbering::Straight;
    straighten(copy.spectrum_.band);
    for (auto* list : {&copy.spectrum_.controlChannels, &copy.spectrum_.trafficChannels})
        if (*list)
            straighten(**list);
    for (CellRules& cell : copy.cells_) {
        cell.blocked = stepsOf(cell.blocked);
        cell.locked = stepsOf(cell.locked);
    }
    return copy;
}

} // namespace retune
