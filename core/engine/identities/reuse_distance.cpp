// Greedy farthest-point placement, repeated once.
#include "core/engine/identities/reuse_distance.h"

#include "core/engine/identities/identity_choice.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace retune::engine {
namespace {

/// The cells that use one PCI on one frequency.
class PciUsers {
public:
    void add(const std::optional<Point>& position) {
        ++count_;
        if (position)
            places_.insert(firstFrom(position->x), *position);
    }

    void remove(const std::optional<Point>& position) {
        --count_;
        if (position)
            places_.erase(std::find(firstFrom(position->x), places_.cend(), *position));
    }

    /// More is better. It may stop early with any value that is at most `toBeat`.
    double roomAt(const std::optional<Point>& position, double toBeat) const {
        if (!position)
            return 1.0 / (1 + count_);
        double least = HUGE_VAL;
        const auto scan = [&](auto user, const auto& end) {
            for (; user != end && least > toBeat; ++user) {
                const double east = user->x - position->x;
                const double north = user->y - position->y;
                if (east * east >= least)
                    return;
                least = std::min(least, east * east + north * north);
            }
        };
        const auto middle = firstFrom(position->x);
        scan(middle, places_.end());
        scan(std::make_reverse_iterator(middle), places_.rend());
        return least;
    }

private:
    std::vector<Point>::const_iterator firstFrom(double x) const {
        return std::ranges::lower_bound(places_, x, {}, &Point::x);
    }

    int count_ = 0;
    /// From west to east.
    std::vector<Point> places_;
};

class ReuseSpreader {
public:
    ReuseSpreader(const Network& network, const std::optional<Plan>& onAir, Plan& plan)
        : network_(network), onAir_(onAir), plan_(plan) {
        for (int cell = 0; cell < network.cellCount(); ++cell)
            usersOn(cell)[plan[cell].front()].add(network.position(cell));
    }

    void spread(const std::vector<int>& unit) {
        if (!std::ranges::all_of(unit, [this](int cell) { return mayMove(cell); }))
            return;
        for (const int cell : unit)
            usersOn(cell)[plan_[cell].front()].remove(network_.position(cell));
        const int shift = bestShiftFor(unit);
        for (const int cell : unit)
            usersOn(cell)[plan_[cell].front() += shift].add(network_.position(cell));
    }

private:
    enum class PciUse : char { Free, OnAirNearby, Taken };

    std::map<int, PciUsers>& usersOn(int cell) { return users_[network_.frequency(cell)]; }

    bool mayMove(int cell) const {
        return network_.locked(cell).empty() && network_.band().contains(plan_[cell].front()) &&
               !(onAir_ && (*onAir_)[cell] == plan_[cell]);
    }

    std::vector<PciUse> usesAround(int cell, const std::vector<int>& unit) const {
        std::vector<PciUse> uses(network_.band().last() + 1, PciUse::Free);
        const auto mark = [&](std::span<const int> pcis, PciUse use) {
            for (const int pci : pcis)
                if (pci < sizeOf(uses))
                    uses[pci] = std::max(uses[pci], use);
        };
        mark(network_.blocked(cell), PciUse::Taken);
        for (const Tie& tie : network_.ties(cell)) {
            if (onAir_ && tie.cell != cell)
                mark((*onAir_)[tie.cell], PciUse::OnAirNearby);
            if (std::ranges::find(unit, tie.cell) == unit.end())
                mark(plan_[tie.cell], PciUse::Taken);
        }
        return uses;
    }

    /// A multiple of the modulus and of the unit's block, so that residues and blocks stay as they are.
    int bestShiftFor(const std::vector<int>& unit) {
        const int stride = std::lcm(network_.modulus(), unit.size() > 1 ? network_.blockSize() : 1);
        std::vector<std::vector<PciUse>> uses(unit.size());
        std::ranges::transform(unit, uses.begin(), [&](int cell) { return usesAround(cell, unit); });
        std::map<int, PciUsers>& users = usersOn(unit.front());
        int best = 0;
        PciUse bestUse = PciUse::Taken;
        double bestRoom = -1;
        for (int shift = -plan_[unit.front()].front() / stride * stride;
             plan_[unit.front()].front() + shift <= network_.band().last(); shift += stride) {
            PciUse use = PciUse::Free;
            for (int index = 0; index < sizeOf(unit); ++index) {
                const int pci = plan_[unit[index]].front() + shift;
                use = std::max(use, network_.band().contains(pci) ? uses[index][pci] : PciUse::Taken);
            }
            if (use == PciUse::Taken || use > bestUse)
                continue;
            const double toBeat = use < bestUse ? -1 : bestRoom;
            double room = HUGE_VAL;
            for (const int cell : unit)
                room = std::min(room,
                                users[plan_[cell].front() + shift].roomAt(network_.position(cell), toBeat));
            if (room > toBeat)
                std::tie(best, bestUse, bestRoom) = std::tuple(shift, use, room);
        }
        return best;
    }

    const Network& network_;
    const std::optional<Plan>& onAir_;
    Plan& plan_;
    /// By frequency, and then by PCI.
    std::map<std::optional<int>, std::map<int, PciUsers>> users_;
};

} // namespace

void lengthenReuse(const Network& network, const std::optional<Plan>& onAir, Plan& plan,
                   const Deadline& deadline) {
    ReuseSpreader spreader(network, onAir, plan);
    const std::vector<std::vector<int>> units = unitsOf(network);
    // Without the first round, the new PCIs would all be the lowest ones, so only the second heeds the time.
    for (const std::vector<int>& unit : units)
        spreader.spread(unit);
    for (int unit = 0; unit < sizeOf(units) && !deadline.passed(); ++unit)
        spreader.spread(units[unit]);
}

} // namespace retune::engine
