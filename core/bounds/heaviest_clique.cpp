// Branch and bound. A clique takes one vertex from each independent set at most, so a cover of the
// candidates by independent sets, with each weight split between them, bounds what is left to gain.
#include "core/bounds/heaviest_clique.h"

namespace retune {
namespace {

class CliqueSearch {
public:
    CliqueSearch(const BitGraph& graph, std::span<const double> weights, double toBeat, WorkLimit& work)
        : graph_(graph), weights_(weights), work_(work), bestWeight_(toBeat), uncovered_(graph.size()) {}

    std::vector<int> run() {
        extend(BitSet::full(sizeOf(graph_)), 0);
        return best_;
    }

private:
    /// A candidate, and the most that it and the candidates before it can add.
    struct Branch {
        int vertex = 0;
        double gain = 0;
    };

    std::vector<Branch> branchesOf(BitSet candidates) {
        std::vector<Branch> branches;
        candidates.forEach([&](int vertex) { uncovered_[vertex] = weights_[vertex]; });
        BitSet open;
        std::vector<int> independent;
        for (double gain = 0; !candidates.empty() && !work_.exhausted();) {
            independent.clear();
            open = candidates;
            double share = std::numeric_limits<double>::infinity();
            for (int vertex = open.first(); vertex >= 0; vertex = open.first()) {
                independent.push_back(vertex);
                share = std::min(share, uncovered_[vertex]);
                open.erase(vertex);
                open -= graph_[vertex];
            }
            gain += share;
            for (const int vertex : independent) {
                uncovered_[vertex] -= share;
                if (uncovered_[vertex] <= 0) {
                    candidates.erase(vertex);
                    branches.push_back({vertex, gain});
                }
            }
            work_.spend(sizeOf(independent) * (candidates.wordCount() + 2));
        }
        return branches;
    }

    void extend(BitSet candidates, double weight) {
        if (weight > bestWeight_) {
            bestWeight_ = weight;
            best_ = chosen_;
        }
        for (std::vector<Branch> branches = branchesOf(candidates); !branches.empty(); branches.pop_back()) {
            const auto [vertex, gain] = branches.back();
            if (weight + gain <= bestWeight_ || !work_.spend(20))
                return;
            candidates.erase(vertex);
            BitSet next = candidates;
            next &= graph_[vertex];
            chosen_.push_back(vertex);
            extend(std::move(next), weight + weights_[vertex]);
            chosen_.pop_back();
        }
    }

    const BitGraph& graph_;
    std::span<const double> weights_;
    WorkLimit& work_;
    double bestWeight_;
    std::vector<double> uncovered_;
    std::vector<int> chosen_;
    std::vector<int> best_;
};

} // namespace

std::vector<int> heaviestCliqueOf(const BitGraph& graph, std::span<const double> weights, double toBeat,
                                  WorkLimit& work) {
    return CliqueSearch(graph, weights, toBeat, work).run();
}

} // namespace retune
