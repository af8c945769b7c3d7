#include "core/radio/predicted_relations.h"

#include "core/base/parallel.h"
#include "core/base/phrase.h"
#include "core/base/sorting.h"
#include "core/model/places/interference_shares.h"
#include "core/radio/servers.h"

namespace retune {
namespace {

/// Calls are handed over where the second cell is within this many tenths of a dB of the first.
constexpr int handoverMargin = 60;
/// A neighbour is such a second in at least this share of a cell's area. A cell names so many at most, and
/// may be named by more.
constexpr double leastHandoverShare = 0.02;
constexpr int mostNamedNeighbours = 6;

/// By the C/I in tenths of a dB, which is never negative for the best server.
std::vector<float> lossChancesFor(double limit) {
    std::vector<float> chances;
    for (int tenths = 0; chances.empty() || chances.back() > 0; ++tenths)
        chances.push_back(static_cast<float>(chanceOfLosing(tenths / 10.0 - limit)));
    return chances;
}

class LayerSurvey {
public:
    LayerSurvey(const Coverage& coverage, const std::vector<int>& cells, int threads)
        : coverage_(coverage), cells_(cells), threads_(threads),
          servers_(serversAmong(coverage, cells, threads)), areas_(coverage.footprints.size()) {
        for (std::size_t pixel = 0; pixel < servers_.cells.size(); ++pixel)
            if (servers_.serves(pixel))
                ++areas_[servers_.cells[pixel]];
    }

    void addInterference(std::vector<Interference>& interference) const {
        std::vector<std::vector<Interference>> caused(cells_.size());
        parallelFor(sizeOf(cells_), threadCount(threads_),
                    [&](int index) { caused[index] = areasDisturbedBy(cells_[index]); });
        std::map<int, std::vector<Interference>> suffered;
        for (const std::vector<Interference>& entries : caused)
            for (const Interference& entry : entries)
                suffered[entry.from].push_back(entry);
        for (auto& [cell, entries] : suffered)
            std::ranges::copy(strongestShares(std::move(entries), areas_[cell]),
                              std::back_inserter(interference));
    }

    void addNeighbours(std::vector<CellPair>& pairs) const {
        const Servers seconds = serversAmong(coverage_, cells_, threads_, &servers_);
        std::vector<std::map<int, int>> overlaps(areas_.size());
        for (std::size_t pixel = 0; pixel < servers_.cells.size(); ++pixel)
            if (seconds.serves(pixel) && servers_.levels[pixel] - seconds.levels[pixel] <= handoverMargin)
                ++overlaps[servers_.cells[pixel]][seconds.cells[pixel]];
        for (const int cell : cells_) {
            std::vector<std::pair<int, int>> ranked;
            for (const auto& [other, pixels] : overlaps[cell])
                if (pixels >= leastHandoverShare * areas_[cell])
                    ranked.emplace_back(-pixels, other);
            std::ranges::sort(ranked);
            for (const auto& [rank, other] :
                 std::span(ranked).first(std::min(mostNamedNeighbours, sizeOf(ranked))))
                pairs.insert(pairs.end(), {{cell, other}, {other, cell}});
        }
    }

private:
    std::vector<Interference> areasDisturbedBy(int cell) const {
        const auto chanceAt = [](const std::vector<float>& chances, int tenths) {
            return chances[std::min(tenths, sizeOf(chances) - 1)];
        };
        std::map<int, Interference> byVictim;
        Interference* last = nullptr;
        const MapGrid& grid = coverage_.grid();
        forEachLevel(grid, *coverage_.footprints[cell], {grid.top, grid.top + grid.rows},
                     [&](std::size_t pixel, Level level) {
                         const int victim = servers_.cells[pixel];
                         const int margin = servers_.levels[pixel] - level;
                         if (victim == cell || !servers_.serves(pixel) || margin >= sizeOf(coChannel_))
                             return;
                         // Pixels side by side mostly have one server.
                         if (last == nullptr || last->from != victim)
                             last = &byVictim.try_emplace(victim, Interference{victim, cell}).first->second;
                         last->coChannel += chanceAt(coChannel_, margin);
                         last->adjacentChannel += chanceAt(adjacentChannel_, margin);
                     });
        std::vector<Interference> areas(byVictim.size());
        std::ranges::transform(byVictim, areas.begin(), [](const auto& entry) { return entry.second; });
        return areas;
    }

    const Coverage& coverage_;
    const std::vector<int>& cells_;
    int threads_;
    Servers servers_;
    /// In pixels, by cell.
    std::vector<int> areas_;
    std::vector<float> coChannel_ = lossChancesFor(coChannelLimit);
    std::vector<float> adjacentChannel_ = lossChancesFor(adjacentChannelLimit);
};

} // namespace

EstimatedRelations relationsFrom(const Coverage& coverage, int threads) {
    EstimatedRelations relations;
    std::vector<CellPair> pairs;
    for (const auto& [layer, cells] : cellsByLayer(coverage)) {
        const LayerSurvey survey(coverage, cells, threads);
        survey.addInterference(relations.interference);
        survey.addNeighbours(pairs);
    }
    sortWithoutRepeats(pairs);
    for (const auto& [from, to] : pairs)
        relations.handovers.push_back({from, to});
    return relations;
}

AdoptedRelations adoptRelations(Project& project, EstimatedRelations relations, RelationKinds allowed) {
    Rules& rules = project.rules;
    const RelationKinds imported = importedRelationsOf(project);
    AdoptedRelations adopted{allowed.neighbours || !imported.neighbours,
                             allowed.interference || !imported.interference};
    if (adopted.neighbours) {
        adopted.notes.push_back(phrase("The project now has {} of predicted neighbours.",
                                       counted(sizeOf(relations.handovers) / 2, "{} pair", "{} pairs")));
        rules.handovers = std::move(relations.handovers);
    } else {
        adopted.notes.push_back(phrase("The imported neighbours were kept."));
    }
    if (adopted.interference) {
        adopted.notes.push_back(phrase("The project now has {} of predicted interference.",
                                       counted(sizeOf(relations.interference), "{} value", "{} values")));
        rules.interference = std::move(relations.interference);
    } else {
        adopted.notes.push_back(phrase("The imported interference was kept."));
    }
    rules.handoverSource = adopted.neighbours ? RelationSource::Predicted : RelationSource::Imported;
    rules.interferenceSource = adopted.interference ? RelationSource::Predicted : RelationSource::Imported;
    rules.estimated = adopted.neighbours || adopted.interference;
    return adopted;
}

} // namespace retune
