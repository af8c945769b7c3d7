// Builds a Network: each rule and each cost states what it asks of the project, and this files it by cell.
#include "core/base/sorting.h"
#include "core/model/cost.h"
#include "core/model/identity_neighbours.h"
#include "core/model/parameter.h"
#include "core/model/rule.h"
#include "core/model/separations.h"

#include <stdexcept>

namespace retune {
namespace {

/// Sorts entries by a key, and folds those with the same key into the first.
template <typename Entry, typename Fold>
void foldBy(int Entry::*key, std::vector<Entry>& entries, Fold fold) {
    if (!std::ranges::is_sorted(entries, {}, key))
        std::ranges::stable_sort(entries, {}, key);
    std::size_t kept = 0;
    for (const Entry& entry : entries) {
        if (kept > 0 && entries[kept - 1].*key == entry.*key)
            fold(entries[kept - 1], entry);
        else
            entries[kept++] = entry;
    }
    entries.resize(kept);
}

} // namespace

class Network::Compiler final : public Constraints, public PriceList {
public:
    explicit Compiler(Network& network) : network_(network), cells_(network.cells_) {}

    void compile(const Project& project, const std::vector<Cost>& costs) {
        for (const RuleKind rule : everyRuleKind()) {
            rule_ = rule;
            pairs_ = 0;
            if (const auto impose = definitionOf(rule).impose)
                impose(project, *this);
        }
        for (const Cost& cost : costs)
            cost.impose(project, *this);
        finishCells();
    }

    void compile(const std::function<void(Constraints&, PriceList&)>& state) {
        confine(Role::Any, network_.band());
        rule_ = RuleKind::Separation;
        for (int cell = 0; cell < sizeOf(cells_); ++cell)
            tie(cell, cell, Spacing{.gap = 1});
        state(*this, *this);
        finishCells();
    }

    void confine(Role role, const Band& channels) override {
        network_.confinements_.push_back({inForce(), role != Role::Traffic, role != Role::Control, channels});
        network_.hasRoleGapsOrLists_ |= role != Role::Any;
    }

    void bar(int cell, const std::vector<int>& channels) override {
        file(channels, cells_[cell].blocked, cells_[cell].barredBy);
    }

    void bar(int cell, Role role, const std::vector<int>& channels) override {
        if (role == Role::Any || channels.empty()) {
            bar(cell, channels);
            return;
        }
        network_.hasRoleBars_ = true;
        RuledChannels barred{inForce(), channels, role == Role::Control, role == Role::Traffic};
        sortWithoutRepeats(barred.channels);
        cells_[cell].barredBy.push_back(std::move(barred));
    }

    void limitCarriers(int cell, int most) override {
        network_.carrierLimitRule_ = inForce();
        cells_[cell].mostCarriers = most;
    }

    void require(int cell, const std::vector<int>& channels) override {
        file(channels, cells_[cell].locked, cells_[cell].requiredBy);
    }

    void tie(int a, int b, Spacing spacing) override {
        if (a == b && spacing.modulus > 0)
            throw std::logic_error("a modulus needs two different cells");
        link(a, b, {spacing.gap, spacing.gap, spacing.gap, spacing.gap}, spacing.modulus);
    }

    void tie(int a, int b, const HandoverGaps& gaps) override {
        network_.hasRoleGapsOrLists_ |= std::ranges::min(gaps) != std::ranges::max(gaps);
        link(a, b, gaps, 0);
    }

    void keepInOneBlock(const std::vector<int>& cells, int size) override {
        inForce();
        network_.blockSize_ = size;
        for (const int cell : cells)
            cells_[cell].blockMates = cells;
    }

    void limitLoad(std::function<double(int a, int b)> load) override {
        if (network_.load_)
            throw std::logic_error("only one rule may limit the load on a channel");
        network_.load_ = std::move(load);
        network_.loadRule_ = inForce();
    }

    void implyGap(int a, int b) override {
        requireFewPairs(++pairs_);
        cells_[a].conflicts.push_back({b, 1});
        cells_[b].conflicts.push_back({a, 1});
    }

    void pricePair(int a, int b, double coChannel, double adjacentChannel) override {
        if (coChannel == 0 && adjacentChannel == 0)
            return;
        network_.hasInterference_ = true;
        cells_[a].interferers.push_back({b, coChannel, adjacentChannel});
        cells_[b].interferers.push_back({a, coChannel, adjacentChannel});
    }

    void priceResidue(int a, int b, double price) override {
        network_.hasInterference_ = true;
        cells_[a].residuePrices.push_back({b, price});
        cells_[b].residuePrices.push_back({a, price});
    }

    void priceChannel(int cell, int channel, double price) override {
        network_.hasInterference_ |= price != 0;
        cells_[cell].channelPrices.push_back({channel, price});
    }

private:
    RuleKind inForce() {
        if (network_.rulesInForce_.empty() || network_.rulesInForce_.back() != rule_)
            network_.rulesInForce_.push_back(rule_);
        return rule_;
    }

    /// Adds channels to a cell's list, and notes which rule did.
    void file(std::vector<int> channels, std::vector<int>& all, std::vector<RuledChannels>& byRule) {
        if (channels.empty())
            return;
        all.insert(all.end(), channels.begin(), channels.end());
        sortWithoutRepeats(all);
        sortWithoutRepeats(channels);
        byRule.push_back({inForce(), std::move(channels)});
    }

    void link(int a, int b, const HandoverGaps& gaps, int modulus) {
        if (std::ranges::max(gaps) == 0 && modulus == 0)
            return;
        requireFewPairs(++pairs_);
        const auto small = [](int value) { return static_cast<std::uint16_t>(value); };
        Tie tie{b,
                {small(gaps[0]), small(gaps[1]), small(gaps[2]), small(gaps[3])},
                small(modulus),
                static_cast<std::uint8_t>(inForce()),
                true};
        cells_[a].ties.push_back(tie);
        if (a == b)
            return;
        tie.cell = a;
        tie.startsHere = false;
        std::swap(tie.gaps[1], tie.gaps[2]);
        cells_[b].ties.push_back(tie);
    }

    void finishCells() {
        for (int cell = 0; cell < sizeOf(cells_); ++cell)
            finish(cell);
    }

    void finish(int cell) {
        CellRules& rules = cells_[cell];
        std::ranges::stable_sort(rules.ties, {}, &Tie::cell);
        for (const Tie& tie : rules.ties) {
            network_.widestGap_ = std::max(network_.widestGap_, tie.widestGap());
            network_.hasResidueTies_ |= tie.modulus > 0;
            if (tie.cell == cell)
                rules.coCellGap = std::max(rules.coCellGap, tie.widestGap());
            else if (tie.leastGap() > 0)
                rules.conflicts.push_back({tie.cell, tie.leastGap()});
            if (tie.rule() == RuleKind::Separation && tie.cell != cell)
                rules.separations.push_back({tie.cell, tie.leastGap()});
        }
        foldBy(&Neighbour::cell, rules.conflicts,
               [](Neighbour& kept, const Neighbour& next) { kept.gap = std::max(kept.gap, next.gap); });
        foldBy(&Interferer::cell, rules.interferers, [](Interferer& kept, const Interferer& next) {
            kept.coChannel += next.coChannel;
            kept.adjacentChannel += next.adjacentChannel;
        });
        foldBy(&ResiduePrice::cell, rules.residuePrices,
               [](ResiduePrice& kept, const ResiduePrice& next) { kept.price += next.price; });
        foldBy(&ChannelPrice::channel, rules.channelPrices,
               [](ChannelPrice& kept, const ChannelPrice& next) { kept.price += next.price; });
    }

    Network& network_;
    std::vector<CellRules>& cells_;
    /// The rule that is speaking, and the pairs of cells that it has named.
    RuleKind rule_ = RuleKind::OutsideBand;
    std::size_t pairs_ = 0;
};

Network::Network(const Project& project) : Network(project, allCosts()) {}

Network::Network(const Project& project, const std::vector<Cost>& costs)
    : layout_(project.layout), clusterSize_(project.rules.clusterSize), spectrum_(project.spectrum),
      handovers_(project.rules.handovers), handoverGaps_(project.rules.handoverGaps),
      parameter_(&parameterOf(project)) {
    validate(project);
    for (const Cell& cell : project.cells)
        cells_.push_back({.id = cell.id,
                          .at = cell.at,
                          .position = cell.position,
                          .frequency = cell.frequency,
                          .outsideNeighbours = cell.outsideNeighbours});
    if (const auto& identities = project.rules.identities) {
        plansIdentities_ = true;
        modulus_ = identities->modulus;
        identityNeighbours_ = neighbourListsOf(project);
    }
    Compiler(*this).compile(project, costs);
}

Network::Network(const Network& cellsOf, Band band,
                 const std::function<void(Constraints&, PriceList&)>& state)
    : layout_(LayoutKind::Free), clusterSize_(0), spectrum_{.band = std::move(band)}, handoverGaps_(),
      modulus_(cellsOf.modulus_), parameter_(&allParameters().front()) {
    for (const CellRules& cell : cellsOf.cells_)
        cells_.push_back({.id = cell.id});
    Compiler(*this).compile(state);
    if (std::ranges::all_of(cells_, [](const CellRules& cell) { return cell.residuePrices.empty(); }))
        modulus_ = 0;
}

} // namespace retune
