// The sequence of integer programmes IP_0, IP_1 ... of Liu, Daniels and Chandra, "Channel Assignment for
// Time-Varying Demand", section III. IP_h finds the fewest channels when only the cells within h of a change
// in demand may retune. Each starts from the best plan so far, which a wider neighbourhood must beat to
// replace. Equation 7 is garbled in print, so the C/I rows are derived afresh; cliques stand in for
// equation 5. Without an old plan all cells are free. The paper starts its solver from one run of SA; we try
// many.
#include "core/base/phrase.h"
#include "core/bounds/cliques.h"
#include "core/exact/channel_model.h"
#include "core/methods/exact_settings.h"
#include "core/methods/least_channels/warm_starts.h"
#include "core/methods/published.h"
#include "core/methods/reconfiguration/channel_mapping.h"
#include "core/methods/refusals.h"
#include "core/methods/runs.h"

#include <algorithm>
#include <climits>

namespace retune {
namespace {

/// The cells one step away: the eight round a square, the six round a hexagon, or without a grid those in
/// conflict.
std::vector<int> cellsRound(const Network& network, const GridIndex& grid, int cell) {
    std::vector<int> cells;
    if (network.layout() == LayoutKind::Free) {
        for (const Neighbour& neighbour : network.conflicts(cell))
            cells.push_back(neighbour.cell);
        return cells;
    }
    std::vector<GridPoint> offsets = touchingOffsets(network.layout());
    if (network.layout() != LayoutKind::Hex)
        offsets.insert(offsets.end(), {{-1, -1}, {-1, 1}, {1, -1}, {1, 1}});
    for (const GridPoint offset : offsets)
        if (const auto other = grid.cellAt(network.at(cell) + offset))
            cells.push_back(*other);
    return cells;
}

/// How many steps each cell is from one whose demand changed, or whose old channels break a rule.
std::vector<int> stepsFromChange(const Job& job, const Plan& previous, const Plan& start) {
    const Network& network = job.network();
    const GridIndex grid = network.grid();
    std::vector<int> steps(network.cellCount(), INT_MAX);
    std::vector<int> queue;
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        if (!job.request.previous || sizeOf(previous[cell]) != job.demand().carriers[cell] ||
            !std::ranges::is_permutation(previous[cell], start[cell]))
            steps[queue.emplace_back(cell)] = 0;
    }
    for (int next = 0; next < sizeOf(queue); ++next)
        for (const int other : cellsRound(network, grid, queue[next]))
            if (steps[other] == INT_MAX) {
                steps[other] = steps[queue[next]] + 1;
                queue.push_back(other);
            }
    return steps;
}

class NeighbourhoodSearch {
public:
    NeighbourhoodSearch(const Job& job, Plan start)
        : job_(job), network_(job.network()), steps_(stepsFromChange(job, sortedPrevious(job), start)),
          best_(std::move(start)) {}

    Draft run() {
        int widest = 0;
        for (const int steps : steps_)
            widest = steps <= *job_.settings.integer("neighbourhood") ? std::max(widest, steps) : widest;
        for (int size = 0; size <= widest && !job_.deadline.passed(); ++size)
            improveWithin(size, job_.deadline.within(job_.deadline.remaining() / (widest - size + 1)));
        return draftOf(job_, std::move(best_), std::move(draft_));
    }

private:
    /// The channels that a model may use, and whether no better plan can need others.
    std::pair<std::vector<int>, bool> channelsToOffer(bool servesAll) const {
        std::vector<int> used = channelsUsedBy(best_);
        if (servesAll && network_.widestGap() == 1 && !network_.hasBlockedChannels())
            return {used, true};
        if (!network_.band().endless())
            return {network_.band().channels(), true};
        return {Band::range(1, used.empty() ? 1 : used.back()).channels(), false};
    }

    /// Whether the bound, or the cells that must keep their channels, already need as many as the best plan.
    bool cannotImprove(const std::vector<bool>& free) const {
        Plan fixed = best_;
        for (int cell = 0; cell < sizeOf(fixed); ++cell)
            if (free[cell])
                fixed[cell].clear();
        const auto [unserved, channels] = shortfallAndChannels(job_, best_);
        return unserved == 0 && channels <= std::max<double>(job_.bound ? job_.bound->value : 0,
                                                             sizeOf(channelsUsedBy(fixed)));
    }

    void improveWithin(int size, const Deadline& deadline) {
        std::vector<bool> free(steps_.size());
        for (int cell = 0; cell < network_.cellCount(); ++cell)
            free[cell] = steps_[cell] <= size;
        if (!cannotImprove(free))
            best_ = improvedStart(job_, std::move(best_), free, deadline);
        if (!cannotImprove(free) && !deadline.passed())
            solveModel(free, deadline);
    }

    void solveModel(const std::vector<bool>& free, const Deadline& deadline) {
        const auto standing = shortfallAndChannels(job_, best_);
        const auto [channels, offersAll] = channelsToOffer(standing.first == 0);
        if (const auto reason = whyModelTooLarge(network_, sizeOf(channels))) {
            draft_.notes = {phrase("Only sequential assignment was used, because {}.", *reason)};
            return;
        }
        ChannelModel choices(network_, channels, [&](int cell, int channel) {
            if (free[cell])
                return ChannelModel::Use::Maybe;
            return std::ranges::count(best_[cell], channel) > 0 ? ChannelModel::Use::Always
                                                                : ChannelModel::Use::Never;
        });
        choices.countChannels();
        for (int cell = 0; cell < network_.cellCount(); ++cell)
            choices.model().exactly(choices.carriersOf(cell), job_.demand().carriers[cell]);
        choices.keepCoChannelRule(coveringCliques(network_, job_.deadline));
        choices.keepWiderGaps();
        choices.keepCiRule();
        IntegerOptions options = integerOptionsOf(job_);
        options.deadline = deadline;
        options.start = choices.valuesOf(best_);
        const IntegerSolution solution = solveInteger(choices.model(), options);
        addSolverNotes(solution, draft_);
        draft_.outOfIterations |= !solution.proven && job_.request.iterations;

        const bool settled = solution.proven && offersAll && std::ranges::all_of(free, std::identity());
        if (!solution.values) {
            draft_.provenInfeasible = settled;
            return;
        }
        // A solver's tolerance is wider than the evaluator's.
        Plan plan = choices.planOf(*solution.values);
        if (findViolations(network_, plan).count > 0)
            return;
        draft_.provenOptimal = settled && (job_.aim == Aim::GoalOnly || job_.aim == Aim::GoalWithinBudget);
        if (shortfallAndChannels(job_, plan) < standing)
            best_ = std::move(plan);
    }

    const Job& job_;
    const Network& network_;
    std::vector<int> steps_;
    Plan best_;
    Draft draft_;
};

Draft runNeighbourhoodIp(const Job& job) {
    std::optional<Plan> start = firstStart(job);
    return start ? NeighbourhoodSearch(job, std::move(*start)).run() : Draft();
}

} // namespace

Method neighbourhoodIpMethod() {
    return {.name = "neighbourhood-ip",
            .summary =
                phrase("Fewest channels by exact models that retune ever more cells round each change"),
            .source = papers::leastChannels,
            .goals = {Goal::Channels},
            .settings = {{.key = "neighbourhood",
                          .help = phrase("How many cells away from a change in demand a cell may be retuned"),
                          .kind = Setting::Kind::Integer,
                          .defaultValue = "2",
                          .highest = 1'000},
                         solverSetting()},
            .defaultSeconds = 10,
            .refusal = refusalUnless({Need::NoCarrierRoles}),
            .run = runNeighbourhoodIp,
            .rules = gapAndCiRules()};
}

} // namespace retune
