#include "core/model/identity_neighbours.h"

#include "core/base/sorting.h"
#include "core/model/separations.h"

#include <algorithm>
#include <utility>

namespace retune {
namespace {

bool shareFrequency(const Project& project, int a, int b) {
    return project.cells[a].frequency == project.cells[b].frequency;
}

std::vector<CellPair> distinctOnOneFrequency(const Project& project, std::vector<CellPair> pairs) {
    std::erase_if(pairs, [&](CellPair pair) { return !shareFrequency(project, pair.a, pair.b); });
    for (CellPair& pair : pairs)
        pair = {std::min(pair.a, pair.b), std::max(pair.a, pair.b)};
    sortWithoutRepeats(pairs);
    return pairs;
}

} // namespace

std::vector<std::vector<int>> sectorsOfSites(const Project& project) {
    std::map<std::pair<std::string_view, std::optional<int>>, std::vector<int>> bySite;
    for (int cell = 0; cell < project.cellCount(); ++cell)
        if (const Cell& sector = project.cells[cell]; !sector.site.empty())
            bySite[{sector.site, sector.frequency}].push_back(cell);
    std::vector<std::vector<int>> sites;
    for (auto& [site, sectors] : bySite)
        if (sectors.size() > 1)
            sites.push_back(std::move(sectors));
    return sites;
}

std::vector<CellPair> topPairsOf(const Project& project) {
    std::vector<CellPair> pairs = project.rules.identities->topNeighbours;
    for (const std::vector<int>& sectors : sectorsOfSites(project)) {
        requireFewPairs(pairs.size() + sectors.size() * (sectors.size() - 1) / 2);
        for (int first = 0; first < sizeOf(sectors); ++first)
            for (int second = first + 1; second < sizeOf(sectors); ++second)
                pairs.push_back({sectors[first], sectors[second]});
    }
    return distinctOnOneFrequency(project, std::move(pairs));
}

std::vector<std::vector<int>> neighbourListsOf(const Project& project) {
    std::vector<std::vector<int>> lists(project.cells.size());
    const auto relate = [&](int a, int b) {
        lists[a].push_back(b);
        lists[b].push_back(a);
    };
    for (const auto& [from, to] : project.rules.handovers)
        relate(from, to);
    for (const auto& [a, b] : topPairsOf(project))
        relate(a, b);
    for (std::vector<int>& list : lists)
        sortWithoutRepeats(list);
    return lists;
}

void forEachNeighbourPair(const Project& project, const PairVisitor& visit) {
    const auto lists = neighbourListsOf(project);
    for (int a = 0; a < project.cellCount(); ++a)
        for (const int b : lists[a])
            if (a < b && shareFrequency(project, a, b))
                visit(a, b);
}

void forEachSecondPair(const Project& project, const PairVisitor& visit) {
    if (const auto& listed = project.rules.identities->secondNeighbours) {
        for (const auto& [a, b] : distinctOnOneFrequency(project, *listed))
            visit(a, b);
        return;
    }
    const auto lists = neighbourListsOf(project);
    // Any two neighbours of one cell are a pair, so a huge list is refused before its pairs are made.
    for (const std::vector<int>& list : lists)
        requireFewPairs(list.size() * list.size() / 2);
    std::vector<int> lastSeenFrom(lists.size(), -1);
    for (int a = 0; a < project.cellCount(); ++a) {
        for (const int neighbour : lists[a])
            lastSeenFrom[neighbour] = a;
        for (const int between : lists[a])
            for (const int b : lists[between])
                if (a < b && std::exchange(lastSeenFrom[b], a) != a && shareFrequency(project, a, b))
                    visit(a, b);
    }
}

} // namespace retune
