// The policy-based assignment of Hasselbach, Klein and Gaspard, "Dynamic Resource Assignment (DRA) with
// Minimum Outage", section V. Its step 1 is missing in print: we begin with the neighbourhood group that asks
// most. The groups are the maximal cliques, which adds smaller ones to the paper's groups of exactly r cells.
// Where no cell has r - 1 treated neighbours, as at an edge or on an island, the one with the most goes next.
#include "core/base/phrase.h"
#include "core/methods/modified_demand.h"
#include "core/methods/published.h"
#include "core/methods/refusals.h"
#include "core/methods/runs.h"

#include <algorithm>
#include <set>

namespace retune {
namespace {

/// The step (i, j) from a cell to a co-channel cell, with i² + ij + j² = r; none unless r is rhombic.
std::optional<GridPoint> coChannelStep(int clusterSize) {
    for (int i = 1; i * i <= clusterSize; ++i)
        for (int j = 0; j <= i; ++j)
            if (reuseDistance(LayoutKind::Hex, {i, j}) == clusterSize)
                return GridPoint{i, j};
    return std::nullopt;
}

/// The classic reuse pattern: which of the r cell groups each cell is in, numbered as they first appear.
std::vector<int> cellGroupsOf(const Network& network) {
    const int size = network.clusterSize();
    const auto [i, j] = *coChannelStep(size);

    std::map<GridPoint, int> numbers;
    std::vector<int> groups(network.cellCount());
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        // The cell's coordinates in the lattice of co-channel cells, times r.
        const auto [x, y] = network.at(cell);
        const GridPoint phase{residue((i + j) * x + j * y, size), residue(i * y - j * x, size)};
        groups[cell] = numbers.emplace(phase, sizeOf(numbers)).first->second;
    }
    return groups;
}

class Policy {
public:
    Policy(const Network& network, std::vector<int> demand)
        : network_(network), size_(network.clusterSize()), groupOf_(cellGroupsOf(network)),
          builder_(network, std::move(demand)), grid_(network.grid()),
          treatedNeighbours_(network.cellCount()) {
        for (int cell = 0; cell < network.cellCount(); ++cell)
            untreated_.emplace(0, cell);
    }

    /// When the deadline passes, the cells not yet treated go without.
    Plan run(std::vector<int> wave, const Deadline& deadline) {
        for (; !wave.empty(); wave = nextWave()) {
            // Step 2 for the whole wave, then step 3 one resource group further at a time.
            for (int shift = 0; shift < size_; ++shift)
                for (const int cell : wave)
                    if (builder_.lacking(cell) > 0 && !deadline.passed())
                        takeFromGroup(cell, (groupOf_[cell] + shift) % size_);
            if (deadline.passed())
                break;
            markTreated(wave);
        }
        return builder_.plan();
    }

private:
    /// Channels that more of the six co-channel cells use come first.
    void takeFromGroup(int cell, int group) {
        const std::vector<int>& band = network_.band().channels();
        std::vector<int> channels(band.begin() + sizeOf(band) * group / size_,
                                  band.begin() + sizeOf(band) * (group + 1) / size_);
        if (channels.empty())
            return;
        const int first = channels.front();
        std::vector<int> users(channels.back() - first + 1);
        GridPoint step = *coChannelStep(size_);
        for (int turn = 0; turn < 6; ++turn, step = {-step.y, step.x + step.y})
            if (const auto other = grid_.cellAt(network_.at(cell) + step))
                for (const int channel : builder_.plan()[*other])
                    if (channel >= first && channel <= channels.back())
                        ++users[channel - first];
        std::ranges::stable_sort(channels, std::greater(),
                                 [&](int channel) { return users[channel - first]; });
        for (const int channel : channels)
            builder_.offer(cell, channel);
    }

    void markTreated(const std::vector<int>& wave) {
        for (const int cell : wave)
            untreated_.erase({-treatedNeighbours_[cell], cell});
        for (const int cell : wave)
            for (const auto& [other, gap] : network_.conflicts(cell))
                if (untreated_.erase({-treatedNeighbours_[other], other}) > 0)
                    untreated_.emplace(-++treatedNeighbours_[other], other);
    }

    std::vector<int> nextWave() const {
        std::vector<int> wave;
        for (const auto& [rank, cell] : untreated_) {
            if (!wave.empty() && -rank < size_ - 1)
                break;
            wave.push_back(cell);
        }
        return wave;
    }

    const Network& network_;
    int size_;
    std::vector<int> groupOf_;
    PlanBuilder builder_;
    GridIndex grid_;
    std::vector<int> treatedNeighbours_;
    /// Those with the most treated neighbours first.
    std::set<std::pair<int, int>> untreated_;
};

Draft runPolicy(const Job& job) {
    const Network& network = job.network();
    const std::vector<Clique> groups = maximalCliques(network, job.deadline).list;
    const std::vector<int> demand = modifiedDemand(groups, job.demand().carriers, network.band().size());
    const auto heaviest =
        std::ranges::max_element(groups, {}, [&](const Clique& group) { return weightOf(group, demand); });
    Plan plan = Policy(network, demand).run(heaviest == groups.end() ? Clique() : *heaviest, job.deadline);
    return draftOf(job, std::move(plan), {.isCutShort = job.deadline.stopRequested()});
}

std::optional<std::string> policyRefusal(const Problem& problem) {
    const Network& network = *problem.network;
    if (network.layout() != LayoutKind::Hex || !coChannelStep(network.clusterSize()))
        return phrase(
            "it follows a reuse pattern, so it needs hexagons with a cluster size such as 3, 4, 7 or 12");
    return firstUnmet(problem, {Need::NoCarrierRoles, Need::FiniteBand});
}

} // namespace

Method policyMethod() {
    return {.name = "policy",
            .summary =
                phrase("Trims demand to the band, follows the reuse pattern, and borrows what is missing"),
            .source = papers::leastOutage,
            .goals = {Goal::Outage},
            .refusal = policyRefusal,
            .run = runPolicy,
            .rules = gapAndCiRules()};
}

} // namespace retune
