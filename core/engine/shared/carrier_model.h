// The network as a graph for colouring: its vertices are groups of interchangeable carriers, and its edges
// are gaps. The problem on it is known as bandwidth multicolouring.
#pragma once

#include "core/job/standing.h"
#include "core/model/problem.h"

namespace retune::engine {

/// The channels that the search has chosen for each group, in no order. Locked channels are not in it.
using Assignment = std::vector<std::vector<int>>;

/// How many channels the search is to choose for each group.
using Needs = std::vector<int>;

/// Another group, whose channels must leave other remainders than ours when divided by the modulus.
struct ResidueRival {
    int group = 0;
    int modulus = 0;

    auto operator<=>(const ResidueRival&) const = default;
};

/// Carriers of one cell that are interchangeable.
struct Group {
    int cell = 0;
    /// The carrier whose rules all of them follow: 0 for the control carrier, else 1.
    int role = 0;
    int ownGap = 1;
    std::vector<int> locked;
    /// Their `cell` fields hold groups.
    std::vector<Neighbour> neighbours;
    std::vector<Interferer> interferers;
    /// Channels too close to a lock, ascending.
    std::vector<int> barred;
    /// The only channel that a control carrier may take, when it has to stay as it is on air.
    std::optional<int> pinned;
    /// Ascending. Each of them is also among the `neighbours`.
    std::vector<ResidueRival> residueRivals;
    /// A lock of a rival, and the modulus by which it bars every channel with its remainder.
    std::vector<std::pair<int, int>> barredResidues;

    bool mayUseWhatItsRoleMay() const { return barred.empty() && !pinned && barredResidues.empty(); }
};

/// The network as the search sees it. Where the control carrier has rules or a price of its own, a cell is
/// split in two groups, and locks become barred channels. What is left is plain gaps between groups.
class CarrierModel {
public:
    /// `previous` shows which locked channel is on a control carrier today.
    CarrierModel(const Problem& problem, const std::optional<Plan>& previous,
                 BcchRule bcch = BcchRule::Ignored);

    const Network& network() const { return *network_; }
    int size() const { return sizeOf(groups_); }
    const Group& operator[](int group) const { return groups_[group]; }
    bool allows(int group, int channel) const;
    /// Each cell has a group for its control carrier, and after it one for its traffic carriers.
    bool splitsCells() const { return groupsPerCell_ == 2; }
    bool isControl(int group) const { return splitsCells() && groups_[group].role == 0; }
    /// Every locked or pinned channel, ascending.
    const std::vector<int>& lockedChannels() const { return lockedChannels_; }

    /// The groups' shares of so many carriers in each cell.
    Needs needsOf(const std::vector<int>& carriers) const;
    Assignment assignmentOf(const Plan& plan) const;
    Plan planOf(const Assignment& assignment) const;

private:
    int groupOf(int cell, int role) const { return groupsPerCell_ == 1 ? cell : 2 * cell + role; }
    void placeLocks(int cell, bool allCarriersLocked, const std::optional<Plan>& previous);
    void pinControl(const Problem& problem, int cell, int channel);
    void link();
    void barChannelsNearLocks();

    std::shared_ptr<const Network> network_;
    int groupsPerCell_;
    std::vector<Group> groups_;
    std::vector<int> lockedChannels_;
};

} // namespace retune::engine
