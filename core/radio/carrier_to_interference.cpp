#include "core/radio/carrier_to_interference.h"

#include "core/model/parameter.h"
#include "core/model/places/interference_shares.h"
#include "core/radio/servers.h"

#include <utility>

namespace retune {
namespace {

/// Sums, in some rows of the grid, the interference on each carrier of each pixel's server.
class InterferenceSums {
public:
    InterferenceSums(const Coverage& coverage, const Project& project, const Plan& plan,
                     const Servers& servers, RowBand band)
        : coverage_(coverage), project_(project), plan_(plan), servers_(servers), band_(band),
          firstPixel_(coverage.grid().indexOf(coverage.grid().left, band.top)) {
        for (std::size_t pixel = firstPixel_;
             pixel < coverage.grid().indexOf(coverage.grid().left, band.bottom); ++pixel)
            starts_.push_back(starts_.back() +
                              (servers.serves(pixel) ? plan[servers.cells[pixel]].size() : 0));
        sums_.resize(starts_.back());
    }

    void add(int interferer) {
        std::map<int, std::vector<Coupling>> couplings;
        const std::vector<Coupling>* coupled = nullptr;
        int last = Servers::none;
        forEachLevel(
            coverage_.grid(), *coverage_.footprints[interferer], band_, [&](std::size_t pixel, Level level) {
                const int server = servers_.cells[pixel];
                if (server == interferer || !servers_.serves(pixel))
                    return;
                // Pixels side by side mostly have one server.
                if (std::exchange(last, server) != server) {
                    const auto [entry, isNew] = couplings.try_emplace(server);
                    if (isNew)
                        entry->second = couplingsOf(server, interferer);
                    coupled = &entry->second;
                }
                for (const auto& [carrier, share] : *coupled)
                    sums_[starts_[pixel - firstPixel_] + carrier] +=
                        share * std::exp2(log2PerTenth * static_cast<float>(level - servers_.levels[pixel]));
            });
    }

    void writeCi(std::vector<float>& decibels) const {
        for (std::size_t index = 0; index + 1 < starts_.size(); ++index) {
            if (starts_[index] == starts_[index + 1])
                continue;
            const float worst = std::ranges::max(
                std::span(sums_).subspan(starts_[index], starts_[index + 1] - starts_[index]));
            decibels[firstPixel_ + index] =
                worst > 0 ? std::min(highestCi, -10 * std::log10(worst)) : highestCi;
        }
    }

private:
    static constexpr float log2PerTenth = 0.0332192809F;

    /// The share of an interferer's power that falls on one carrier of the server.
    struct Coupling {
        int carrier = 0;
        float share = 0;
    };

    float shareBetween(int ours, int theirs) const {
        if (const auto& identities = project_.rules.identities)
            return (ours - theirs) % identities->modulus == 0 ? 1 : 0;
        static const auto adjacentShare =
            static_cast<float>(std::pow(10, (adjacentChannelLimit - coChannelLimit) / 10));
        const int distance =
            std::abs(stepOf(project_.spectrum.numbering, ours) - stepOf(project_.spectrum.numbering, theirs));
        if (distance > 1)
            return 0;
        return distance == 0 ? 1 : adjacentShare;
    }

    std::vector<Coupling> couplingsOf(int server, int interferer) const {
        std::vector<Coupling> couplings;
        for (int carrier = 0; carrier < sizeOf(plan_[server]); ++carrier)
            for (const int theirs : plan_[interferer])
                if (const float share = shareBetween(plan_[server][carrier], theirs); share > 0)
                    couplings.push_back({carrier, share});
        return couplings;
    }

    const Coverage& coverage_;
    const Project& project_;
    const Plan& plan_;
    const Servers& servers_;
    RowBand band_;
    std::size_t firstPixel_;
    /// Where each pixel's sums begin.
    std::vector<std::size_t> starts_ = {0};
    std::vector<float> sums_;
};

struct CellArea {
    double pixels = 0;
    double pixelsBelow = 0;
};

CiQuality qualityOf(const std::vector<float>& decibels, const std::vector<CellArea>& areas,
                    const Project& project, const Zone& zone, double resolution) {
    const auto served =
        static_cast<double>(std::ranges::count_if(decibels, [](float ci) { return !std::isnan(ci); }));
    const auto below =
        static_cast<double>(std::ranges::count_if(decibels, [](float ci) { return ci < coChannelLimit; }));
    double traffic = 0;
    double trafficBelow = 0;
    for (int cell = 0; cell < sizeOf(areas); ++cell) {
        if (areas[cell].pixels == 0)
            continue;
        const double demand = parameterOf(project).followsDemand ? zone.demand[cell] : 1;
        traffic += demand;
        trafficBelow += demand * areas[cell].pixelsBelow / areas[cell].pixels;
    }
    return {served * resolution * resolution / 1e6, served > 0 ? below / served : 0,
            traffic > 0 ? trafficBelow / traffic : 0};
}

} // namespace

CiMap ciMapOf(const Coverage& coverage, const Project& project, const Plan& plan, const Zone& zone,
              std::optional<int> layer, int threads) {
    const MapGrid& grid = coverage.grid();
    std::map<int, std::vector<int>> layers = cellsByLayer(coverage);
    std::vector<int> allOnAir;
    for (auto& [key, cells] : layers) {
        std::erase_if(cells, [&](int cell) { return plan[cell].empty(); });
        allOnAir.insert(allOnAir.end(), cells.begin(), cells.end());
    }
    CiMap map{std::vector<float>(grid.size(), NAN)};
    std::vector<CellArea> areas(plan.size());
    for (const auto& [key, cells] : layers) {
        if (layer && key != layer)
            continue;
        const Servers servers = serversAmong(coverage, cells, threads);
        // A GSM cell may have carriers in another band than its own.
        const std::vector<int>& interferers = parameterOf(project).isSpectrum ? allOnAir : cells;
        std::vector<float> decibels(grid.size(), NAN);
        forEachRowBand(grid, threads, [&](RowBand band) {
            InterferenceSums sums(coverage, project, plan, servers, band);
            for (const int interferer : interferers)
                sums.add(interferer);
            sums.writeCi(decibels);
        });
        for (std::size_t pixel = 0; pixel < decibels.size(); ++pixel) {
            if (std::isnan(decibels[pixel]))
                continue;
            CellArea& area = areas[servers.cells[pixel]];
            ++area.pixels;
            area.pixelsBelow += decibels[pixel] < coChannelLimit ? 1 : 0;
            map.decibels[pixel] = std::fmin(map.decibels[pixel], decibels[pixel]);
        }
    }
    map.quality = qualityOf(map.decibels, areas, project, zone, grid.resolution);
    return map;
}

} // namespace retune
