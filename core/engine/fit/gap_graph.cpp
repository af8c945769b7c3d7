// Expands each group into its carriers. The literature calls this splitting the vertices of a multicolouring.
#include "core/engine/fit/gap_graph.h"

#include <numeric>

namespace retune::engine {

GapGraph gapGraphOf(const CarrierModel& model, const Needs& needs) {
    std::vector<int> first(needs.size() + 1);
    std::partial_sum(needs.begin(), needs.end(), first.begin() + 1);
    GapGraph graph{.carriers = first.back()};
    for (int group = 0; group < model.size(); ++group) {
        for (int ours = first[group]; ours < first[group + 1]; ++ours) {
            if (ours > first[group])
                graph.orderedGaps.push_back({ours - 1, ours, model[group].ownGap});
            for (const auto& [other, gap] : model[group].neighbours)
                for (int theirs = first[other]; other > group && theirs < first[other + 1]; ++theirs)
                    graph.gaps.push_back({ours, theirs, gap});
        }
    }
    return graph;
}

GapGraph ringGraphOf(const CarrierModel& model, const Needs& needs) {
    GapGraph graph = gapGraphOf(model, needs);
    graph.wraps = true;
    for (int group = 0, first = 0; group < model.size(); first += needs[group++])
        if (needs[group] > 2)
            graph.orderedGaps.push_back({first, first + needs[group] - 1, model[group].ownGap});
    return graph;
}

Assignment assignmentOfCarriers(const std::vector<int>& channels, const Needs& needs) {
    Assignment assignment(needs.size());
    for (int group = 0, carrier = 0; group < sizeOf(needs); ++group)
        while (sizeOf(assignment[group]) < needs[group])
            assignment[group].push_back(channels[carrier++]);
    return assignment;
}

} // namespace retune::engine
