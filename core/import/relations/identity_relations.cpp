#include "core/import/relations/identity_relations.h"

#include "core/import/relations/relations.h"
#include "core/model/places/estimate.h"

#include <algorithm>

namespace retune {
namespace {

/// A full matrix relates every two cells. No plan could keep that many apart.
constexpr int mostNeighboursFromMatrix = 16;

struct Partner {
    int cell = 0;
    double strength = 0;
};

/// For each cell, the cells on its frequency that it is related to, the strongest first. The two directions
/// of a relation are added.
std::vector<std::vector<Partner>> partnersOf(const Project& project,
                                             const std::vector<Interference>& relations) {
    std::map<CellPair, double> strengths;
    for (const Interference& entry : relations)
        if (entry.coChannel > 0 && project.cells[entry.from].frequency == project.cells[entry.to].frequency)
            strengths[{std::min(entry.from, entry.to), std::max(entry.from, entry.to)}] += entry.coChannel;
    std::vector<std::vector<Partner>> partners(project.cells.size());
    for (const auto& [pair, strength] : strengths) {
        partners[pair.a].push_back({pair.b, strength});
        partners[pair.b].push_back({pair.a, strength});
    }
    for (std::vector<Partner>& list : partners)
        std::ranges::stable_sort(list, std::greater(), &Partner::strength);
    return partners;
}

/// Each cell is in one such pair at most. Together with sites of three sectors they can therefore always be
/// kept apart mod 3, by Brooks' theorem.
std::vector<CellPair> mutuallyStrongest(const Project& project, const std::vector<Interference>& relations) {
    const auto partners = partnersOf(project, relations);
    const auto strongestOf = [&](int cell) {
        const std::string& site = project.cells[cell].site;
        const auto found = std::ranges::find_if(partners[cell], [&](const Partner& partner) {
            return site.empty() || project.cells[partner.cell].site != site;
        });
        return found == partners[cell].end() ? -1 : found->cell;
    };
    std::vector<CellPair> pairs;
    for (int cell = 0; cell < project.cellCount(); ++cell)
        if (const int other = strongestOf(cell); other > cell && strongestOf(other) == cell)
            pairs.push_back({cell, other});
    return pairs;
}

void takeNeighboursFromMatrix(Project& project, Account& account) {
    const auto partners = partnersOf(project, project.rules.interference);
    for (int cell = 0; cell < project.cellCount(); ++cell)
        for (int rank = 0; rank < std::min(mostNeighboursFromMatrix, sizeOf(partners[cell])); ++rank)
            project.rules.handovers.push_back({cell, partners[cell][rank].cell});
    account.push_back({Remark::Kind::Read,
                       phrase("a cell's neighbours are the cells that it interferes with most, {} at most",
                              mostNeighboursFromMatrix)});
}

} // namespace

EstimatedRelations estimateByFrequency(const Project& project, double pathLossExponent,
                                       const std::stop_token& stop) {
    std::map<std::optional<int>, std::vector<int>> layers;
    for (int cell = 0; cell < project.cellCount(); ++cell)
        layers[project.cells[cell].frequency].push_back(cell);
    EstimatedRelations all;
    for (const auto& [frequency, members] : layers) {
        const EstimatedRelations own = estimateAmong(project.cells, members, pathLossExponent, stop);
        all.handovers.insert(all.handovers.end(), own.handovers.begin(), own.handovers.end());
        all.interference.insert(all.interference.end(), own.interference.begin(), own.interference.end());
    }
    return all;
}

void addIdentityRelations(const ImportOptions& options, const CellLookup& cells, bool listsNeighbours,
                          Border& border, Project& project, Account& account, const std::stop_token& stop) {
    Rules& rules = project.rules;
    std::vector<Interference> strengths;
    if (!options.neighbours.path.empty())
        for (int index = 0;
             const double count : readCountedNeighbours(options, cells, rules, account, &border)) {
            const Handover& pair = rules.handovers[index++];
            strengths.push_back({pair.from, pair.to, count});
        }
    if (!options.interference.path.empty()) {
        readInterference(options, cells, rules, account);
        rules.interferenceSource = RelationSource::Imported;
        strengths = strengths.empty() ? rules.interference : strengths;
    }
    const bool isListed = listsNeighbours || !options.neighbours.path.empty();
    if (isListed || rules.interferenceSource)
        rules.handoverSource = RelationSource::Imported;
    if (!isListed && rules.interferenceSource)
        takeNeighboursFromMatrix(project, account);
    const bool wantsStrongest =
        options.topNeighbours ? options.topNeighbours == TopNeighbours::Strongest : !strengths.empty();
    if (!rules.handoverSource && options.estimate) {
        EstimatedRelations estimate = estimateByFrequency(project, options.pathLossExponent, stop);
        rules.handovers = std::move(estimate.handovers);
        strengths = std::move(estimate.interference);
        accountForEstimatedNeighbours(rules, account);
    }
    if (!wantsStrongest)
        return;
    rules.identities->topNeighbours = mutuallyStrongest(project, strengths);
    account.push_back(
        {Remark::Kind::Guessed,
         phrase("besides the sectors of each site, {} are top neighbours, because each is the other's "
                "strongest relation",
                counted(sizeOf(rules.identities->topNeighbours), "{} pair of cells", "{} pairs of cells")),
         ImportSetting::TopNeighbours});
}

} // namespace retune
