#pragma once

#include "core/model/constraints.h"
#include "core/model/project.h"

#include <functional>
#include <limits>
#include <span>

namespace retune {

struct Parameter;

/// Another cell, and the least distance between its channels and ours.
struct Neighbour {
    int cell = 0;
    int gap = 0;
};

/// Another cell, and the interference of one pair of carriers, both directions summed.
struct Interferer {
    int cell = 0;
    double coChannel = 0;
    double adjacentChannel = 0;
};

/// What a cell pays for using a channel.
struct ChannelPrice {
    int channel = 0;
    double price = 0;
};

/// Another cell, and what it costs when its PCI and ours are equal mod `Network::modulus`.
struct ResiduePrice {
    int cell = 0;
    double price = 0;
};

struct Cost;
class Constraints;
class PriceList;

/// A project's cells and rules, compiled into what solvers and the evaluator look up. Immutable.
/// Lists of cells are ascending and symmetric; lists of channels are ascending and without repeats.
class Network {
public:
    /// Throws InputError when the project is not valid.
    explicit Network(const Project& project);
    /// With other costs than the table's.
    Network(const Project& project, const std::vector<Cost>& costs);

    /// The cells of another network in a band, with only the rules and costs that `state` gives them. A
    /// search poses a simpler problem this way.
    Network(const Network& cellsOf, Band band, const std::function<void(Constraints&, PriceList&)>& state);

    /// The rules that ask something of this network.
    const std::vector<RuleKind>& rulesInForce() const { return rulesInForce_; }

    int cellCount() const { return sizeOf(cells_); }
    const std::string& id(int cell) const { return cells_[cell].id; }
    const Spectrum& spectrum() const { return spectrum_; }
    const Band& band() const { return spectrum_.band; }
    int step(int channel) const { return stepOf(spectrum_.numbering, channel); }

    std::span<const int> blocked(int cell) const { return cells_[cell].blocked; }
    std::span<const int> locked(int cell) const { return cells_[cell].locked; }
    /// In the band and not blocked.
    bool allows(int cell, int channel) const;
    /// Also on the control list for carrier 0, or on the traffic list for the others.
    bool allowsOnCarrier(int cell, int carrier, int channel) const;

    /// The first rule that keeps the carrier off its channel, whatever the other carriers do.
    std::optional<RuleKind> ruleAgainst(const CarrierOnAir& carrier) const;
    /// Whether some rule bars channels for this cell alone, on any of its carriers.
    bool hasBars(int cell) const { return !cells_[cell].barredBy.empty(); }
    /// The most carriers that the cell may have, and the rule that says so.
    int mostCarriers(int cell) const { return cells_[cell].mostCarriers; }
    RuleKind carrierLimitRule() const { return carrierLimitRule_; }
    /// The rule that makes the cell hold one of its `locked` channels.
    RuleKind ruleRequiring(int cell, int channel) const;

    /// Every spacing between the cell's carriers and others, its own included, ascending by the other cell.
    std::span<const Tie> ties(int cell) const { return cells_[cell].ties; }
    /// Whether some tie has a modulus.
    bool hasResidueTies() const { return hasResidueTies_; }
    /// At least 1: a cell never holds a channel twice.
    int coCellGap(int cell) const { return cells_[cell].coCellGap; }
    /// The gaps that the reuse, co-site and pair rules set.
    std::span<const Neighbour> separations(int cell) const { return cells_[cell].separations; }
    /// The gaps that hold whichever carriers meet: the least gap of each tie, and pairs that break C/I on
    /// their own. Sufficient only if `gapsAreAllRules()`; always necessary.
    std::span<const Neighbour> conflicts(int cell) const { return cells_[cell].conflicts; }
    /// The gap in `conflicts`, 0 when there is none, or the co-cell gap when a == b.
    int gap(int a, int b) const;
    /// The widest gap of any rule, co-cell gaps included.
    int widestGap() const { return widestGap_; }

    std::span<const Handover> handovers() const { return handovers_; }
    int handoverGap(int fromCarrier, int toCarrier) const {
        return handoverGaps_[(fromCarrier > 0 ? 2 : 0) + (toCarrier > 0 ? 1 : 0)];
    }
    /// Whether it matters which of a cell's channels is on carrier 0.
    bool hasCarrierRoles() const { return hasRoleGapsOrLists_ || hasRoleBars_; }
    /// Whether it matters beyond single channels that single cells may not have on carrier 0, or elsewhere.
    bool hasRoleGapsOrLists() const { return hasRoleGapsOrLists_; }
    std::span<const OutsideNeighbour> outsideNeighbours(int cell) const {
        return cells_[cell].outsideNeighbours;
    }

    std::span<const Interferer> interferers(int cell) const { return cells_[cell].interferers; }
    /// Ascending by channel. These prices count as interference too.
    std::span<const ChannelPrice> channelPrices(int cell) const { return cells_[cell].channelPrices; }
    double priceOf(int cell, int channel) const;
    bool hasInterference() const { return hasInterference_; }

    /// Whether each cell has one carrier, whose channel is its physical cell identity (PCI).
    bool plansIdentities() const { return plansIdentities_; }
    /// What its channels stand for.
    const Parameter& parameter() const { return *parameter_; }
    /// That of the identities' top clashes and of `residuePrices`. It is 0 in a network of frequencies.
    int modulus() const { return modulus_; }
    /// These count as interference too.
    std::span<const ResiduePrice> residuePrices(int cell) const { return cells_[cell].residuePrices; }
    /// The cells, this one included, whose channels must lie in one block of `blockSize`. Mostly empty.
    std::span<const int> blockMates(int cell) const { return cells_[cell].blockMates; }
    int blockSize() const { return blockSize_; }
    /// In a network of identities: a cell that has both as neighbours.
    std::optional<int> commonNeighbour(int a, int b) const;
    std::optional<int> frequency(int cell) const { return cells_[cell].frequency; }
    const std::optional<Point>& position(int cell) const { return cells_[cell].position; }

    bool hasCi() const { return static_cast<bool>(load_); }
    /// The rule that limits the load on a channel, if `hasCi()`.
    RuleKind loadRule() const { return loadRule_; }
    /// The share of a's C/I allowance that b takes on a channel they share. Symmetric; 0 when a == b.
    double ciLoad(int a, int b) const;
    /// The loads on one user may sum to this: 1, and room for rounding.
    static constexpr double ciLimit = 1 + 1e-9;
    /// Whether the cell stays above the threshold on a channel that `users` share; whether they all do.
    bool keepsCi(int cell, std::span<const int> users) const;
    bool keepsCi(std::span<const int> users) const;

    /// Whether a plan that keeps `conflicts`, co-cell gaps, `allows` and locks is valid.
    bool gapsAreAllRules() const { return !hasCi() && !hasCarrierRoles() && !hasResidueTies(); }
    bool hasLocks() const;
    bool hasBlockedChannels() const;

    // For the methods that are defined on a grid.
    LayoutKind layout() const { return layout_; }
    GridPoint at(int cell) const { return cells_[cell].at; }
    int clusterSize() const { return clusterSize_; }
    GridIndex grid() const;

    /// The same network in another band.
    Network withBand(Band band) const;
    /// The same network with every channel number replaced by its step, so that numbers do not wrap.
    Network straightened() const;

private:
    class Compiler;

    /// A list of channels from which the carriers of some roles must choose.
    struct Confinement {
        RuleKind rule = RuleKind::OutsideBand;
        bool bindsControl = true;
        bool bindsTraffic = true;
        Band channels;

        bool excludes(int carrier, int channel) const {
            return (carrier == 0 ? bindsControl : bindsTraffic) && !channels.contains(channel);
        }
    };

    struct RuledChannels {
        RuleKind rule = RuleKind::Blocked;
        std::vector<int> channels;
        bool bindsControl = true;
        bool bindsTraffic = true;

        bool covers(int carrier, int channel) const {
            return (carrier == 0 ? bindsControl : bindsTraffic) &&
                   std::ranges::binary_search(channels, channel);
        }
    };

    struct CellRules {
        std::string id;
        GridPoint at;
        std::optional<Point> position;
        std::optional<int> frequency;
        std::vector<OutsideNeighbour> outsideNeighbours;
        int coCellGap = 1;
        int mostCarriers = std::numeric_limits<int>::max();
        std::vector<int> blocked;
        std::vector<int> locked;
        std::vector<RuledChannels> barredBy;
        std::vector<RuledChannels> requiredBy;
        std::vector<Tie> ties;
        std::vector<Neighbour> separations;
        std::vector<Neighbour> conflicts;
        std::vector<Interferer> interferers;
        std::vector<ChannelPrice> channelPrices;
        std::vector<ResiduePrice> residuePrices;
        std::vector<int> blockMates;
    };

    LayoutKind layout_;
    int clusterSize_;
    Spectrum spectrum_;
    std::vector<CellRules> cells_;
    std::vector<Handover> handovers_;
    HandoverGaps handoverGaps_;
    std::vector<RuleKind> rulesInForce_;
    std::vector<Confinement> confinements_;
    std::function<double(int a, int b)> load_;
    RuleKind loadRule_ = RuleKind::Ci;
    RuleKind carrierLimitRule_ = RuleKind::InstalledTrxs;
    std::vector<std::vector<int>> identityNeighbours_;
    int modulus_ = 0;
    int blockSize_ = 1;
    bool plansIdentities_ = false;
    const Parameter* parameter_ = nullptr;
    int widestGap_ = 1;
    bool hasRoleGapsOrLists_ = false;
    bool hasRoleBars_ = false;
    bool hasResidueTies_ = false;
    bool hasInterference_ = false;
};

} // namespace retune
