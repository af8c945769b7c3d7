// Aggregate frequency allocation, from Tzifa et al., "Adaptive Radio Spectrum Allocation", section 3.1: each
// channel goes to the cells that save the most traffic with it, a maximum-weight independent set (problem A).
// The paper states its constraint for square grids. We state it by cliques, which allows the same sets there
// and serves every other layout too.

#include "core/base/phrase.h"
#include "core/bounds/cliques.h"
#include "core/bounds/heaviest_clique.h"
#include "core/methods/exact_settings.h"
#include "core/methods/least_blocking/allocation.h"
#include "core/methods/published.h"
#include "core/methods/refusals.h"
#include "core/methods/runs.h"

#include <algorithm>
#include <numeric>

namespace retune {
namespace {

class BestSharers {
public:
    BestSharers(const Job& job, Draft& draft) : job_(job), network_(job.network()), draft_(draft) {}

    int unproven() const { return unproven_; }

    std::vector<int> pick(const std::vector<double>& gains, int channelsLeft) {
        constexpr int mostCellsToSearch = 150;
        std::vector<int> cells;
        for (int cell = 0; cell < network_.cellCount(); ++cell)
            if (gains[cell] > 0)
                cells.push_back(cell);
        std::ranges::stable_sort(cells, std::greater(), [&](int cell) { return gains[cell]; });
        std::vector<int> best = completedSharers(network_, {}, cells);
        if (sizeOf(cells) > mostCellsToSearch || !improveBySearch(cells, gains, best))
            improveByModel(cells, gains, best,
                           job_.deadline.within(job_.deadline.remaining() / (channelsLeft + 1)));
        // Gains too small to show in the sum still count.
        return completedSharers(network_, best, cells);
    }

private:
    /// Cells that may share a channel are a clique of the complement graph. False when the work runs out.
    bool improveBySearch(const std::vector<int>& cells, const std::vector<double>& gains,
                         std::vector<int>& best) {
        BitGraph compatible(cells.size(), BitSet(sizeOf(cells)));
        std::vector<double> weights;
        for (int a = 0; a < sizeOf(cells); ++a) {
            weights.push_back(gains[cells[a]]);
            for (int b = 0; b < sizeOf(cells); ++b)
                if (network_.gap(cells[a], cells[b]) == 0)
                    compatible[a].insert(b);
        }
        const double toBeat = std::accumulate(best.begin(), best.end(), 0.0,
                                              [&](double sum, int cell) { return sum + gains[cell]; });
        WorkLimit work(3'000'000, job_.deadline);
        if (const std::vector<int> found = heaviestCliqueOf(compatible, weights, toBeat, work);
            !found.empty()) {
            best.resize(found.size());
            std::ranges::transform(found, best.begin(), [&](int vertex) { return cells[vertex]; });
        }
        return !work.exhausted();
    }

    void improveByModel(const std::vector<int>& cells, const std::vector<double>& gains,
                        std::vector<int>& best, const Deadline& deadline) {
        if (model_.variableCount() == 0)
            buildModel();
        // Scaled to the largest gain, or the solver's tolerances would swallow the late, small ones.
        for (int cell = 0; cell < network_.cellCount(); ++cell)
            model_.variable(cell) = {-gains[cell] / gains[cells.front()], 0, gains[cell] > 0 ? 1.0 : 0.0,
                                     true};
        IntegerOptions options = integerOptionsOf(job_);
        options.deadline = deadline;
        options.start.resize(network_.cellCount());
        for (const int cell : best)
            options.start[cell] = 1;
        const IntegerSolution solution = solveInteger(model_, options);
        addSolverNotes(solution, draft_);
        unproven_ += solution.proven ? 0 : 1;
        if (!solution.values || job_.deadline.passed())
            return;
        best.clear();
        std::ranges::copy_if(cells, std::back_inserter(best),
                             [&](int cell) { return (*solution.values)[cell] > 0.5; });
    }

    void buildModel() {
        for (int cell = 0; cell < network_.cellCount(); ++cell)
            model_.add({});
        for (const Clique& clique : coveringCliques(network_, job_.deadline))
            model_.atMost(sumOf(clique), 1);
    }

    const Job& job_;
    const Network& network_;
    Draft& draft_;
    LinearModel model_;
    int unproven_ = 0;
};

Draft runAfa(const Job& job) {
    Draft draft;
    Plan plan = planByAfa(job, draft);
    return draftOf(job, std::move(plan), std::move(draft));
}

} // namespace

Plan planByAfa(const Job& job, Draft& draft) {
    BestSharers sharers(job, draft);
    Plan plan = allocateBand(job, std::bind_front(&BestSharers::pick, &sharers));
    if (sharers.unproven() > 0)
        draft.notes.push_back(
            phrase("Channels whose best set of cells could not be proved in time: {}. The method "
                   "afa-patterns suits large networks better.",
                   sharers.unproven()));
    return plan;
}

Method afaMethod() {
    return {.name = "afa",
            .summary = phrase("Gives each channel to the set of cells that saves the most calls with it"),
            .source = papers::leastBlocking,
            .goals = {Goal::Blocking},
            .settings = {solverSetting()},
            .defaultSeconds = 10,
            .refusal = refusalUnless({Need::NoCarrierRoles, Need::FiniteBand}),
            .run = runAfa,
            .rules = gapRulesOfAnyCount()};
}

} // namespace retune
