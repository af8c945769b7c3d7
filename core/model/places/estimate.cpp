#include "core/model/places/estimate.h"

#include "core/base/parallel.h"
#include "core/model/gsm.h"
#include "core/model/gsm_bands.h"
#include "core/model/places/geography.h"
#include "core/model/places/interference_shares.h"
#include "core/model/places/true_north.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <set>

namespace retune {
namespace {

// A sector antenna: its half-power beam width in degrees, and the most it attenuates in dB.
constexpr double beamWidth = 65;
constexpr double frontToBack = 25;
constexpr double longestReach = 35'000;
constexpr int nearMasts = 32;
constexpr int mostRivals = 72;
constexpr double radiansPerDegree = std::numbers::pi / 180;

/// A cell as seen from the mast under study, which is at the origin.
struct Transmitter {
    int cell = 0;
    Point position;
    std::optional<Point> facing;
    double distance = 0;

    /// In dB, from an arbitrary level.
    double signalAt(Point point, double exponent) const {
        const Point offset = {point.x - position.x, point.y - position.y};
        const double square = std::max(1.0, offset.x * offset.x + offset.y * offset.y);
        const double level = -5 / std::numbers::ln10 * exponent * std::log(square);
        if (!facing)
            return level;
        const double cosine = (offset.x * facing->x + offset.y * facing->y) / std::sqrt(square);
        const double widths =
            cosine < -0.1 ? 2 : std::acos(std::min(cosine, 1.0)) / (beamWidth * radiansPerDegree);
        return level - std::min(12 * widths * widths, frontToBack);
    }
};

class MastSurvey {
public:
    MastSurvey(const std::vector<Cell>& cells, const Masts& masts, const Mast& mast, double exponent)
        : cells_(cells), exponent_(exponent) {
        std::vector<Mast> around;
        for (const int near : masts.nearest(mast.position, nearMasts)) {
            const std::vector<int>& onMast = masts.all()[near].cells;
            around.push_back({trueOffset(cells[mast.cells[0]], cells[onMast[0]]),
                              {onMast.begin(), onMast.begin() + std::min(sizeOf(onMast), mostRivals)}});
        }
        // Far from its middle the plane stretches distances unevenly, and may have misjudged the order.
        std::ranges::stable_sort(around, {}, [](const Mast& other) {
            return other.position.x * other.position.x + other.position.y * other.position.y;
        });
        for (const Mast& other : around) {
            const Point offset = other.position;
            if (std::hypot(offset.x, offset.y) >= sameGroundMetres)
                borders_.push_back(offset);
            for (int index = 0; index < sizeOf(other.cells) && sizeOf(rivals_) < mostRivals; ++index)
                rivals_.push_back(transmitter(other.cells[index], offset));
        }
        // Where no mast bounds it, a cell reaches as far as the third nearest is away.
        if (!borders_.empty()) {
            const Point third = borders_[std::min(2, sizeOf(borders_) - 1)];
            openReach_ = std::min(longestReach, std::hypot(third.x, third.y));
        }
    }

    void study(int cell, EstimatedRelations& estimate, std::set<std::pair<int, int>>& neighbours) const {
        // The middles of three rings of equal area.
        constexpr std::array rings = {0.41, 0.71, 0.91};
        const Transmitter own = transmitter(cell, {});
        const int directions = own.facing ? 5 : 12;
        std::vector<Interference> shares(rivals_.size());
        double wholeArea = 0;
        for (int direction = 0; direction < directions; ++direction) {
            const Point unit =
                unitAlong(own.facing ? *cells_[cell].azimuth + (direction - 2) * 25 : direction * 30);
            const double reach = reachAlong(unit);
            wholeArea += reach * reach * rings.size();
            for (const double ring : rings)
                addShares(own, {unit.x * reach * ring, unit.y * reach * ring}, reach * reach, shares);
            for (const int other : strongestAt({unit.x * reach * 1.1, unit.y * reach * 1.1}, cell))
                neighbours.insert({{cell, other}, {other, cell}});
        }
        keepStrongest(cell, shares, wholeArea, estimate);
    }

private:
    Transmitter transmitter(int cell, Point offset) const {
        const auto& azimuth = cells_[cell].azimuth;
        return {cell, offset, azimuth ? std::optional(unitAlong(*azimuth)) : std::nullopt,
                std::hypot(offset.x, offset.y)};
    }

    /// How far the ground in this direction is nearer to our mast than to any other.
    double reachAlong(Point unit) const {
        double reach = openReach_;
        for (const Point& other : borders_)
            if (const double along = other.x * unit.x + other.y * unit.y; along > 0)
                reach = std::min(reach, (other.x * other.x + other.y * other.y) / (2 * along));
        return reach;
    }

    void addShares(const Transmitter& own, Point point, double area,
                   std::vector<Interference>& shares) const {
        const double wanted = own.signalAt(point, exponent_);
        for (int rival = 0; rival < sizeOf(rivals_); ++rival) {
            const double ratio = wanted - rivals_[rival].signalAt(point, exponent_);
            shares[rival].coChannel += area * chanceOfLosing(ratio - coChannelLimit);
            shares[rival].adjacentChannel += area * chanceOfLosing(ratio - adjacentChannelLimit);
        }
    }

    /// The strongest other cell on our ground, and the strongest beyond it.
    std::vector<int> strongestAt(Point point, int cell) const {
        std::array<std::optional<std::pair<double, int>>, 2> best;
        for (const Transmitter& rival : rivals_) {
            auto& kept = best[rival.distance < sameGroundMetres ? 0 : 1];
            if (rival.cell != cell && rival.distance <= 2 * longestReach)
                kept = std::max(kept, std::optional(std::pair(rival.signalAt(point, exponent_), rival.cell)));
        }
        std::vector<int> strongest;
        for (const auto& kept : best)
            if (kept)
                strongest.push_back(kept->second);
        return strongest;
    }

    void keepStrongest(int cell, const std::vector<Interference>& shares, double wholeArea,
                       EstimatedRelations& estimate) const {
        std::vector<Interference> entries;
        for (int rival = 0; rival < sizeOf(rivals_); ++rival)
            if (rivals_[rival].cell != cell)
                entries.push_back(
                    {cell, rivals_[rival].cell, shares[rival].coChannel, shares[rival].adjacentChannel});
        std::ranges::copy(strongestShares(std::move(entries), wholeArea),
                          std::back_inserter(estimate.interference));
        estimate.pairsCompared += sizeOf(rivals_);
    }

    const std::vector<Cell>& cells_;
    double exponent_;
    double openReach_ = 1000;
    std::vector<Point> borders_;
    std::vector<Transmitter> rivals_;
};

} // namespace

EstimatedRelations estimateRelations(const std::vector<Cell>& cells, double pathLossExponent,
                                     const std::stop_token& stop) {
    const Masts masts(cells);
    // Runs of masts are studied side by side and joined in order, so the threads do not change the result.
    constexpr int mastsInRun = 256;
    const int mastCount = sizeOf(masts.all());
    std::vector<EstimatedRelations> runs((mastCount + mastsInRun - 1) / mastsInRun);
    parallelFor(sizeOf(runs), threadCount(0), [&](int run) {
        std::set<std::pair<int, int>> neighbours;
        const int end = std::min(mastCount, (run + 1) * mastsInRun);
        for (int index = run * mastsInRun; index < end && !stop.stop_requested(); ++index) {
            const Mast& mast = masts.all()[index];
            const MastSurvey survey(cells, masts, mast, pathLossExponent);
            for (const int cell : mast.cells)
                survey.study(cell, runs[run], neighbours);
        }
        for (const auto& [from, to] : neighbours)
            runs[run].handovers.push_back({from, to});
    });
    EstimatedRelations estimate;
    std::vector<Handover>& handovers = estimate.handovers;
    for (const EstimatedRelations& run : runs) {
        handovers.insert(handovers.end(), run.handovers.begin(), run.handovers.end());
        estimate.interference.insert(estimate.interference.end(), run.interference.begin(),
                                     run.interference.end());
        estimate.pairsCompared += run.pairsCompared;
    }
    std::ranges::sort(handovers, {}, [](const Handover& pair) { return std::pair(pair.from, pair.to); });
    handovers.erase(std::unique(handovers.begin(), handovers.end()), handovers.end());
    return estimate;
}

EstimatedRelations estimateAmong(const std::vector<Cell>& cells, const std::vector<int>& members,
                                 double pathLossExponent, const std::stop_token& stop) {
    std::vector<Cell> places(members.size());
    std::ranges::transform(members, places.begin(), [&](int member) {
        const Cell& cell = cells[member];
        return Cell{.position = cell.position, .location = cell.location, .azimuth = cell.azimuth};
    });
    EstimatedRelations estimate = estimateRelations(places, pathLossExponent, stop);
    for (Handover& pair : estimate.handovers)
        pair = {members[pair.from], members[pair.to]};
    for (Interference& entry : estimate.interference)
        std::tie(entry.from, entry.to) = std::pair(members[entry.from], members[entry.to]);
    return estimate;
}

EstimatedRelations estimateWithinBands(const Project& project, double pathLossExponent,
                                       const std::stop_token& stop) {
    EstimatedRelations all = estimateRelations(project.cells, pathLossExponent, stop);
    const auto band = gsmBandOf(project);
    if (!band || partsOf(*band).size() < 2)
        return all;
    std::set<std::pair<int, int>> neighbours;
    for (const Handover& pair : all.handovers)
        neighbours.emplace(pair.from, pair.to);
    std::map<std::pair<int, int>, Interference> interference;
    for (const GsmBand& part : partsOf(*band)) {
        std::vector<int> members;
        for (int index = 0; index < project.cellCount(); ++index) {
            const Cell& cell = project.cells[index];
            const auto mayUse = [&](int channel) {
                return gsmBandMegahertzOf(channel) == gsmBandMegahertzOf(part.lowestChannel) &&
                       !std::ranges::binary_search(cell.blocked, channel);
            };
            if (std::ranges::any_of(project.spectrum.band.channels(), mayUse))
                members.push_back(index);
        }
        const EstimatedRelations own = estimateAmong(project.cells, members, pathLossExponent, stop);
        for (const Handover& pair : own.handovers)
            neighbours.emplace(pair.from, pair.to);
        for (const Interference& entry : own.interference)
            interference.try_emplace({entry.from, entry.to}, entry);
    }
    all.handovers.clear();
    all.interference.clear();
    for (const auto& [from, to] : neighbours)
        all.handovers.push_back({from, to});
    for (const auto& entry : interference)
        all.interference.push_back(entry.second);
    return all;
}

} // namespace retune
