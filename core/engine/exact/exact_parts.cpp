// Chooses the channels of a part among those that retuned cells lost or took, and gives the part to GLPK.
#include "core/engine/exact/exact_parts.h"

#include "core/analysis/retunes.h"
#include "core/base/contains.h"
#include "core/base/sorting.h"
#include "core/bounds/cliques.h"
#include "core/engine/shared/tuning.h"
#include "core/exact/channel_model.h"
#include "core/exact/glpk.h"

#include <algorithm>

namespace retune::engine {
namespace {

class PartSolver {
public:
    PartSolver(const DayProblem& problem, const std::vector<Clique>& cliques, Plan plan, Runner& runner)
        : problem_(problem), network_(problem.model.network()), old_(*problem.previous), cliques_(cliques),
          plan_(std::move(plan)), runner_(runner) {}

    Plan run(int enough) && {
        int size = tuning.firstPartChannels;
        while (changesBetween(old_, plan_).retunes > enough) {
            const std::vector<int> part = choosePart(size);
            ChannelModel choices = modelOf(part);
            // A pivot costs about as much as a step of the annealer for each hundred terms.
            if (!runner_.advance(1 + std::int64_t{choices.model().rowCount()} * choices.model().termCount() /
                                         100))
                return std::move(plan_);
            const IntegerSolution solution = solveWithGlpk(choices.model(), {.start = choices.valuesOf(plan_),
                                                                             .deadline = runner_.deadline(),
                                                                             .nodes = tuning.nodesPerPart});
            if (solution.values)
                replace(part, choices.planOf(*solution.values));
            if (solution.proven && part == problem_.palette.channels())
                break;
            size = solution.proven ? size + 1 : std::max(3, size - 2);
        }
        runner_.win();
        return std::move(plan_);
    }

private:
    std::vector<int> choosePart(int size) const {
        const std::vector<int>& all = problem_.palette.channels();
        if (size >= sizeOf(all))
            return all;
        std::vector<int> involved;
        for (int cell = 0; cell < network_.cellCount(); ++cell) {
            const auto isLost = [&](int channel) {
                return !contains(plan_[cell], channel) && problem_.palette.slotOf(channel) >= 0;
            };
            const auto isNew = [&](int channel) { return !contains(old_[cell], channel); };
            if (std::ranges::none_of(old_[cell], isLost) || std::ranges::none_of(plan_[cell], isNew))
                continue;
            std::ranges::copy_if(old_[cell], std::back_inserter(involved), isLost);
            std::ranges::copy_if(plan_[cell], std::back_inserter(involved), isNew);
        }
        Random& random = runner_.random();
        std::vector<int> part;
        while (sizeOf(part) < size) {
            part.push_back(random.pick(!involved.empty() && random.chance(0.7) ? involved : all));
            sortWithoutRepeats(part);
        }
        return part;
    }

    /// Whether a carrier outside the part keeps the cell off the channel.
    bool isKeptOff(int cell, int channel, const std::vector<int>& part) const {
        const auto isTooClose = [&](const Neighbour& other) {
            return other.gap > 1 && std::ranges::any_of(plan_[other.cell], [&](int theirs) {
                       return std::abs(theirs - channel) < other.gap &&
                              !std::ranges::binary_search(part, theirs);
                   });
        };
        return isTooClose({cell, network_.coCellGap(cell)}) ||
               std::ranges::any_of(network_.conflicts(cell), isTooClose);
    }

    ChannelModel modelOf(const std::vector<int>& part) const {
        std::vector<int> counts;
        for (const Channels& channels : plan_)
            counts.push_back(static_cast<int>(std::ranges::count_if(
                channels, [&](int channel) { return std::ranges::binary_search(part, channel); })));
        ChannelModel choices(network_, part, [&](int cell, int channel) {
            return counts[cell] == 0 || isKeptOff(cell, channel, part) ? ChannelModel::Use::Never
                                                                       : ChannelModel::Use::Maybe;
        });
        choices.price(old_, -1);
        for (int cell = 0; cell < network_.cellCount(); ++cell)
            if (counts[cell] > 0)
                choices.model().exactly(choices.carriersOf(cell), counts[cell]);
        choices.keepCoChannelRule(cliques_);
        choices.keepWiderGaps();
        return choices;
    }

    void replace(const std::vector<int>& part, const Plan& inPart) {
        Plan next = plan_;
        for (int cell = 0; cell < network_.cellCount(); ++cell) {
            std::erase_if(next[cell], [&](int channel) { return std::ranges::binary_search(part, channel); });
            next[cell].insert(next[cell].end(), inPart[cell].begin(), inPart[cell].end());
        }
        if (changesBetween(old_, next).retunes <= changesBetween(old_, plan_).retunes)
            plan_ = std::move(next);
    }

    const DayProblem& problem_;
    const Network& network_;
    const Plan& old_;
    const std::vector<Clique>& cliques_;
    Plan plan_;
    Runner& runner_;
};

} // namespace

bool suitsExactParts(const DayProblem& problem) {
    const Network& network = problem.model.network();
    return problem.previous && network.gapsAreAllRules() && !problem.model.splitsCells() &&
           network.cellCount() <= tuning.mostCellsForExactParts;
}

std::vector<Day> reoptimiseParts(const DayProblem& problem, const Assignment& start, int enough,
                                 const Effort& effort) {
    const std::vector<Clique> cliques = coveringCliques(problem.model.network(), effort.deadline());
    if (effort.exhausted())
        return {};
    std::vector<Plan> plans(effort.threads(), problem.model.planOf(start));
    const auto search = [&](Runner& runner) {
        Plan& plan = plans[runner.index()];
        plan = PartSolver(problem, cliques, std::move(plan), runner).run(enough);
    };
    std::vector<Day> days;
    for (const int index : effort.race(search))
        days.push_back({problem.model.assignmentOf(plans[index])});
    return days;
}

} // namespace retune::engine
