#include "core/export/bsic.h"

#include "core/base/error.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace retune {
namespace {

constexpr int bsicCount = 64;
constexpr int noBsic = -1;

class BsicAssigner {
public:
    BsicAssigner(const CarrierRules& rules, const std::vector<Cell>& cells, const std::vector<Plan>& plans)
        : rules_(rules), cells_(cells), plans_(plans), codes_(cells.size(), noBsic),
          seenBy_(cells.size(), -1) {}

    const std::vector<int>& codes() const { return codes_; }

    /// How many nearby cells on the same BCCH have each code.
    std::array<int, bsicCount> nearbyUsers(int cell) {
        std::array<int, bsicCount> users = {};
        ++visit_;
        const auto count = [&](int other) {
            if (std::exchange(seenBy_[other], visit_) != visit_ && other != cell && codes_[other] != noBsic &&
                shareControl(cell, other))
                ++users[codes_[other]];
        };
        for (const int neighbour : rules_.tiedTo(cell))
            std::ranges::for_each(rules_.tiedTo(neighbour), count);
        for (const Interferer& interferer : rules_.network().interferers(cell))
            count(interferer.cell);
        return users;
    }

    /// The distance to the nearest cell on the same BCCH with each code; without positions, a stand-in
    /// that falls with their number.
    std::array<double, bsicCount> clearances(int cell) const {
        // Enough to find the nearest in any real network, and bounds the work in a huge one.
        constexpr std::size_t mostCompared = 2000;
        std::array<double, bsicCount> clearance = {};
        clearance.fill(1e12);
        for (int zone = 0; zone < sizeOf(plans_); ++zone) {
            const auto users = plans_[zone][cell].empty() ? onControl_.end()
                                                          : onControl_.find({zone, plans_[zone][cell][0]});
            if (users == onControl_.end())
                continue;
            for (const int other :
                 std::span(users->second).last(std::min(users->second.size(), mostCompared))) {
                const auto& here = cells_[cell].position;
                const auto& there = cells_[other].position;
                double& least = clearance[codes_[other]];
                least = here && there ? std::min(least, std::hypot(here->x - there->x, here->y - there->y))
                                      : least - 1;
            }
        }
        return clearance;
    }

    void give(int cell, int code) {
        codes_[cell] = code;
        for (int zone = 0; zone < sizeOf(plans_); ++zone)
            if (!plans_[zone][cell].empty())
                onControl_[{zone, plans_[zone][cell][0]}].push_back(cell);
    }

private:
    bool shareControl(int a, int b) const {
        return std::ranges::any_of(plans_, [&](const Plan& plan) {
            return !plan[a].empty() && !plan[b].empty() && plan[a][0] == plan[b][0];
        });
    }

    const CarrierRules& rules_;
    const std::vector<Cell>& cells_;
    const std::vector<Plan>& plans_;
    std::vector<int> codes_;
    /// By zone and BCCH.
    std::map<std::pair<int, int>, std::vector<int>> onControl_;
    std::vector<int> seenBy_;
    int visit_ = 0;
};

} // namespace

BsicPlan assignBsics(const CarrierRules& rules, const std::vector<Cell>& cells,
                     const std::vector<Plan>& plans, const BsicOptions& options) {
    if (options.ncc.empty() || std::ranges::min(options.ncc) < 0 || std::ranges::max(options.ncc) > 7)
        reject("network colour codes run from 0 to 7");
    std::vector<int> allowed;
    for (const int ncc : options.ncc)
        for (int bcc = 0; bcc < 8; ++bcc)
            allowed.push_back(ncc * 8 + bcc);

    BsicAssigner assigner(rules, cells, plans);
    for (int cell = 0; cell < sizeOf(cells) && !options.afresh; ++cell)
        if (const auto old = cells[cell].bsic;
            old && std::ranges::count(allowed, *old) > 0 && assigner.nearbyUsers(cell)[*old] == 0)
            assigner.give(cell, *old);

    BsicPlan result;
    for (int cell = 0; cell < sizeOf(cells); ++cell) {
        if (assigner.codes()[cell] != noBsic)
            continue;
        const auto users = assigner.nearbyUsers(cell);
        const auto clearance = assigner.clearances(cell);
        // Among equals, cells take turns, so that those of a site differ in their training sequence.
        std::ranges::rotate(allowed, allowed.begin() + 1);
        const int code =
            std::ranges::min(allowed, {}, [&](int one) { return std::pair(users[one], -clearance[one]); });
        assigner.give(cell, code);
        if (users[code] > 0)
            result.clashing.push_back(cell);
        if (cells[cell].bsic && cells[cell].bsic != code)
            result.changed.push_back(cell);
    }
    result.codes = assigner.codes();
    return result;
}

} // namespace retune
