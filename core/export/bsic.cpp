#include "core/export/bsic.h"

#include "core/analysis/bsic_clashes.h"
#include "core/base/error.h"
#include "core/model/gsm.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <utility>

namespace retune {
namespace {

constexpr int bsicCount = 64;
constexpr int noBsic = -1;

class BsicAssigner {
public:
    BsicAssigner(const Network& network, const std::vector<Cell>& cells, const std::vector<Plan>& plans,
                 const std::optional<Plan>& live)
        : network_(network), neighbourhoods_(network), cells_(cells), plans_(plans), live_(live),
          codes_(cells.size(), noBsic) {}

    const std::vector<int>& codes() const { return codes_; }

    /// What speaks against a code, from the worst to the least.
    struct Objections {
        /// Rivals with this code and the same BCCH in some zone.
        int clashes = 0;
        /// Rivals that have or had this code, and may be on the same BCCH while the work order is carried
        /// out.
        int passingClashes = 0;
        int interferers = 0;

        auto operator<=>(const Objections&) const = default;
    };

    std::array<Objections, bsicCount> objections(int cell) const {
        std::array<Objections, bsicCount> objections = {};
        for (const auto& rival : neighbourhoods_.rivalsOf(cell)) {
            const int code = codes_[rival.cell];
            if (code != noBsic && shareControl(cell, rival.cell))
                ++objections[code].clashes;
            for (const int used : {code, cells_[rival.cell].bsic.value_or(noBsic)})
                if (used != noBsic && everMeetOnControl(cell, rival.cell))
                    ++objections[used].passingClashes;
        }
        for (const auto& outside : neighbourhoods_.outsideRivalsOf(cell))
            if (std::ranges::any_of(plans_,
                                    [&](const Plan& plan) { return controlOf(plan, cell) == outside.bcch; }))
                ++objections[outside.bsic].clashes;
        for (const Interferer& other : network_.interferers(cell))
            if (codes_[other.cell] != noBsic && shareControl(cell, other.cell))
                ++objections[codes_[other.cell]].interferers;
        return objections;
    }

    bool movesBcch(int cell) const {
        return live_ && !plans_.empty() && controlOf(*live_, cell) != controlOf(plans_.front(), cell);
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
    static std::optional<int> controlOf(const Plan& plan, int cell) {
        return plan[cell].empty() ? std::nullopt : std::optional(plan[cell][0]);
    }

    bool shareControl(int a, int b) const {
        return std::ranges::any_of(plans_, [&](const Plan& plan) {
            return !plan[a].empty() && controlOf(plan, a) == controlOf(plan, b);
        });
    }

    /// Whether they share a BCCH in the live plan or in a zone, or do so across the step between those two.
    bool everMeetOnControl(int a, int b) const {
        const auto followsLive = [&](int one, int other) {
            const auto old = live_ ? controlOf(*live_, other) : std::nullopt;
            return old && (old == controlOf(*live_, one) || old == controlOf(plans_.front(), one));
        };
        return shareControl(a, b) || followsLive(a, b) || followsLive(b, a);
    }

    const Network& network_;
    Neighbourhoods neighbourhoods_;
    const std::vector<Cell>& cells_;
    const std::vector<Plan>& plans_;
    const std::optional<Plan>& live_;
    std::vector<int> codes_;
    /// By zone and BCCH.
    std::map<std::pair<int, int>, std::vector<int>> onControl_;
};

/// The NCCs for a cell that needs a new one: those that the network uses already, since handsets ignore cells
/// whose NCC is not permitted.
std::vector<int> usualNccs(const std::vector<Cell>& cells, const std::vector<int>& allowed) {
    std::vector<int> used = allowed;
    std::erase_if(used, [&](int ncc) {
        return std::ranges::none_of(
            cells, [ncc](const Cell& cell) { return cell.bsic && nccOf(*cell.bsic) == ncc; });
    });
    return used.empty() ? allowed : used;
}

/// Starting at another code for each `turn`, so that the cells of a site differ in their training sequence.
std::vector<int> codesIn(const std::vector<int>& nccs, int turn) {
    std::vector<int> codes;
    for (const int ncc : nccs)
        for (int bcc = 0; bcc < 8; ++bcc)
            codes.push_back(ncc * 8 + bcc);
    std::ranges::rotate(codes, codes.begin() + turn % sizeOf(codes));
    return codes;
}

} // namespace

BsicPlan assignBsics(const CarrierRules& rules, const std::vector<Cell>& cells,
                     const std::vector<Plan>& plans, const BsicOptions& options,
                     const std::optional<Plan>& live) {
    if (options.ncc.empty() || std::ranges::min(options.ncc) < 0 || std::ranges::max(options.ncc) > 7)
        reject("network colour codes run from 0 to 7");
    BsicAssigner assigner(rules.network(), cells, plans, live);
    const auto keepsNcc = [&](int cell) {
        return cells[cell].bsic && std::ranges::count(options.ncc, nccOf(*cells[cell].bsic)) > 0;
    };
    std::vector<int> claimants(options.afresh ? 0 : cells.size());
    std::iota(claimants.begin(), claimants.end(), 0);
    std::ranges::stable_partition(claimants, [&](int cell) { return !assigner.movesBcch(cell); });
    for (const int cell : claimants)
        if (keepsNcc(cell) && assigner.objections(cell)[*cells[cell].bsic].clashes == 0)
            assigner.give(cell, *cells[cell].bsic);

    BsicPlan result;
    const std::vector<int> usual = usualNccs(cells, options.ncc);
    for (int cell = 0, turn = 0; cell < sizeOf(cells); ++cell) {
        if (assigner.codes()[cell] != noBsic)
            continue;
        const auto objections = assigner.objections(cell);
        const auto clearance = assigner.clearances(cell);
        const int code =
            std::ranges::min(codesIn(keepsNcc(cell) ? std::vector{nccOf(*cells[cell].bsic)} : usual, ++turn),
                             {}, [&](int one) { return std::pair(objections[one], -clearance[one]); });
        assigner.give(cell, code);
        if (objections[code].clashes > 0)
            result.clashing.push_back(cell);
        if (cells[cell].bsic && cells[cell].bsic != code)
            result.changed.push_back(cell);
    }
    result.codes = assigner.codes();
    return result;
}

} // namespace retune
