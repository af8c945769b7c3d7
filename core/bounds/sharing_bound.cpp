// Give each cell a price. If the cells that can share one channel never cost more than P together, a demand
// that costs D needs D / P channels. The best prices come from a linear programme with a row for each such
// set (the dual of fractional colouring); rows are added as they are found to be broken.
#include "core/bounds/sharing_bound.h"

#include "core/base/phrase.h"
#include "core/bounds/goal_bounds.h"
#include "core/exact/glpk.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <set>

namespace retune {
namespace {

/// One bit for each cell of a region.
using RegionSet = std::uint64_t;

constexpr RegionSet onlyMember(int member) {
    return RegionSet{1} << member;
}

template <typename Visit>
void forEachMember(RegionSet set, Visit visit) {
    for (; set != 0; set &= set - 1)
        visit(std::countr_zero(set));
}

/// Cells with demand, nearest first by conflicts; under C/I, by the load they put on the region.
std::vector<int> regionRound(const Network& network, std::span<const int> carriers, std::vector<int> region,
                             int size) {
    region.resize(std::min(sizeOf(region), size));
    std::vector<double> tie(network.cellCount());
    for (int next = 0; next < sizeOf(region) && sizeOf(region) < size; ++next) {
        for (const Neighbour& neighbour : network.conflicts(region[next]))
            tie[neighbour.cell] += 1;
        for (int cell = 0; cell < network.cellCount() && network.hasCi(); ++cell)
            tie[cell] += std::min(1.0, network.ciLoad(region[next], cell));
        if (next + 1 < sizeOf(region))
            continue;
        for (const int cell : region)
            tie[cell] = -LinearModel::unlimited;
        int nearest = 0;
        for (int cell = 0; cell < network.cellCount(); ++cell)
            if (carriers[cell] > 0 && (carriers[nearest] == 0 || tie[cell] > tie[nearest]))
                nearest = cell;
        if (tie[nearest] > 0)
            region.push_back(nearest);
    }
    std::ranges::sort(region);
    return region;
}

/// Finds dear sets of cells that can share a channel.
class SharingSets {
public:
    SharingSets(const Network& network, const std::vector<int>& region)
        : size_(sizeOf(region)), hasCi_(network.hasCi()), conflicts_(size_), loads_(size_ * size_) {
        for (int a = 0; a < size_; ++a)
            for (int b = 0; b < size_; ++b) {
                loads_[a * size_ + b] = network.ciLoad(region[a], region[b]);
                if (network.gap(region[a], region[b]) > 0)
                    conflicts_[a] |= onlyMember(b);
            }
    }

    void setPrices(const std::vector<double>& prices) {
        prices_ = prices;
        dearestFirst_.resize(size_);
        std::iota(dearestFirst_.begin(), dearestFirst_.end(), 0);
        std::ranges::stable_sort(dearestFirst_, std::greater(), [&](int member) { return prices[member]; });
    }

    double priceOf(RegionSet set) const {
        double price = 0;
        forEachMember(set, [&](int member) { price += prices_[member]; });
        return price;
    }

    /// Adds the dearest cells that fit.
    RegionSet completed(RegionSet set) const {
        for (const int member : dearestFirst_)
            if ((conflicts_[member] & set) == 0 && keepsCi(set | onlyMember(member)))
                set |= onlyMember(member);
        return set;
    }

    /// Ever dearer sets above `toBeat`, ending with the dearest of all unless the work runs out.
    std::vector<RegionSet> dearerThan(double toBeat, WorkLimit& work) {
        RegionSet priced = 0;
        for (int member = 0; member < size_; ++member)
            priced |= prices_[member] > 0 ? onlyMember(member) : 0;
        found_.clear();
        toBeat_ = toBeat;
        extend(0, priced, 0, work);
        return found_;
    }

private:
    bool keepsCi(RegionSet set) const {
        for (RegionSet rest = hasCi_ ? set : 0; rest != 0; rest &= rest - 1) {
            const int user = std::countr_zero(rest);
            double load = 0;
            forEachMember(set, [&](int other) { load += loads_[user * size_ + other]; });
            // Summed in another order than the evaluator's, so it must err on the side of allowing.
            if (load > Network::ciLimit + 1e-12)
                return false;
        }
        return true;
    }

    /// Covers the candidates with cliques, and takes the dearest cell of each.
    double mostToGain(RegionSet candidates) const {
        double gain = 0;
        for (const int member : dearestFirst_) {
            if ((candidates & onlyMember(member)) == 0)
                continue;
            gain += prices_[member];
            candidates &= ~onlyMember(member);
            for (RegionSet open = candidates & conflicts_[member]; open != 0;) {
                const int next = std::countr_zero(open);
                candidates &= ~onlyMember(next);
                open &= conflicts_[next] & ~onlyMember(next);
            }
        }
        return gain;
    }

    void extend(RegionSet set, RegionSet candidates, double price, WorkLimit& work) {
        if (price > toBeat_) {
            toBeat_ = price;
            found_.push_back(set);
        }
        while (candidates != 0 && work.spend(4 * size_) && price + mostToGain(candidates) > toBeat_) {
            const int member = std::countr_zero(candidates);
            candidates &= ~onlyMember(member);
            const RegionSet larger = set | onlyMember(member);
            if (keepsCi(larger))
                extend(larger, candidates & ~conflicts_[member], price + prices_[member], work);
        }
    }

    int size_;
    bool hasCi_;
    std::vector<RegionSet> conflicts_;
    std::vector<double> loads_;
    std::vector<double> prices_;
    std::vector<int> dearestFirst_;
    double toBeat_ = 0;
    std::vector<RegionSet> found_;
};

Bound boundOfRegion(const Network& network, std::span<const int> carriers, const std::vector<int>& region,
                    WorkLimit& work) {
    constexpr double broken = 1 + 1e-6;
    LinearModel model;
    for (const int cell : region)
        model.add({.cost = -1.0 * carriers[cell]});
    SharingSets sets(network, region);
    Simplex simplex(model);
    Bound best;
    while (!work.exhausted()) {
        std::vector<double> prices = simplex.solve(work).values;
        std::ranges::replace_if(
            prices, [](double price) { return price < 1e-9; }, 0.0);
        const double demandPrice = -model.costOf(prices);
        if (roundedUp(demandPrice) <= best.value)
            break;
        sets.setPrices(prices);
        std::set<RegionSet> rows;
        for (int member = 0; member < sizeOf(region); ++member)
            if (const RegionSet set = sets.completed(onlyMember(member)); sets.priceOf(set) > broken)
                rows.insert(set);
        work.spend(20 * sizeOf(region) * sizeOf(region));
        if (rows.empty()) {
            const std::vector<RegionSet> dearer = sets.dearerThan(1, work);
            const double dearest = dearer.empty() ? 1 : sets.priceOf(dearer.back());
            if (!work.exhausted() && roundedUp(demandPrice / dearest) > best.value) {
                best = {roundedUp(demandPrice / dearest)};
                std::ranges::copy_if(region, std::back_inserter(best.cells),
                                     [&](const int& cell) { return prices[&cell - region.data()] > 0; });
            }
            if (dearest <= broken)
                break;
            for (const RegionSet set : dearer)
                rows.insert(sets.completed(set));
        }
        for (const RegionSet set : rows) {
            std::vector<Term> terms;
            forEachMember(set, [&](int member) { terms.push_back({member}); });
            model.atMost(terms, 1);
        }
    }
    return best;
}

} // namespace

Bound sharingBound(const Network& network, std::span<const int> carriers, const std::vector<int>& centre,
                   WorkLimit& work) {
    Bound best;
    // The small region is sure to give an answer; the large one may run out of work.
    int lastSize = 0;
    for (const int size : {25, 50}) {
        const std::vector<int> region = regionRound(network, carriers, centre, size);
        if (sizeOf(region) > lastSize)
            keepStronger(best, boundOfRegion(network, carriers, region, work));
        lastSize = sizeOf(region);
    }
    best.reason = phrase("So few of these cells can share a channel that together they need {}.", best.value);
    return best;
}

} // namespace retune
