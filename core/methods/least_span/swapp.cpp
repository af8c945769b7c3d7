// The stepwise procedure SWAPP of Rouskas et al., "Minimization of Frequency Assignment Span", section V and
// figure 5, inside the general procedure. Allocations that are already decided are left out of each relaxed
// problem, instead of being held by active constraints; the path is the same.
#include "core/base/phrase.h"
#include "core/methods/least_span/gradient_projection.h"
#include "core/methods/least_span/procedure.h"
#include "core/methods/published.h"

#include <algorithm>

namespace retune {
namespace {

/// The paper's Δb, Δd and Δc.
struct SwappSettings {
    int step = 1;
    double demandFactor = 0;
    double channelFactor = 0;
};

/// The relaxed problem over the allocations that a pattern still has open.
class OpenAllocations {
public:
    OpenAllocations(const Pattern& pattern, const SwappSettings& settings)
        : pattern_(pattern), variablesOf_(pattern.builder().network().cellCount()) {
        const PlanBuilder& builder = pattern.builder();
        const std::vector<int> waiting = builder.waitingCells();
        double mostLacking = 1;
        for (const int cell : waiting)
            mostLacking = std::max<double>(mostLacking, builder.lacking(cell));
        const int width = pattern.width();
        for (const int cell : waiting) {
            for (int offset = 0; offset < width; ++offset) {
                if (!pattern.isOpen(cell, offset))
                    continue;
                variablesOf_[cell].push_back(sizeOf(allocations_));
                allocations_.push_back({cell, offset});
                problem_.benefits.push_back(settings.demandFactor * builder.lacking(cell) / mostLacking +
                                            settings.channelFactor * (width - offset) / width);
            }
            if (!variablesOf_[cell].empty())
                problem_.rows.push_back(variablesOf_[cell]);
        }
        // With one allocation to make, the total alone implies every row.
        for (const int cell : settings.step > 1 ? waiting : std::vector<int>())
            for (const Neighbour& neighbour : builder.network().conflicts(cell))
                if (neighbour.cell > cell && !variablesOf_[cell].empty() &&
                    !variablesOf_[neighbour.cell].empty())
                    keepApart(cell, neighbour);
    }

    const RelaxedPattern& problem() const { return problem_; }
    const std::vector<Pattern::Allocation>& allocations() const { return allocations_; }

private:
    /// The serial and circular constraints: one allocation of the two cells in any stretch as long as their
    /// gap.
    void keepApart(int cell, const Neighbour& neighbour) {
        const int width = pattern_.width();
        const int length = std::min(neighbour.gap, width);
        const int stretches = pattern_.wraps(cell, neighbour.cell) ? width : width - length + 1;
        for (int first = 0; first < stretches; ++first) {
            std::vector<int> row;
            for (const int owner : {cell, neighbour.cell})
                std::ranges::copy_if(variablesOf_[owner], std::back_inserter(row), [&](int variable) {
                    return (allocations_[variable].offset - first + width) % width < length;
                });
            if (!row.empty() && allocations_[row.front()].cell != allocations_[row.back()].cell)
                problem_.rows.push_back(std::move(row));
        }
    }

    const Pattern& pattern_;
    std::vector<std::vector<int>> variablesOf_;
    std::vector<Pattern::Allocation> allocations_;
    RelaxedPattern problem_;
};

void fillStepwise(Pattern& pattern, const SwappSettings& settings, Random& random, const Deadline& deadline) {
    for (std::optional<std::vector<int>> chosen = std::vector<int>(); chosen;) {
        const OpenAllocations open(pattern, settings);
        chosen.reset();
        for (int total = std::min(settings.step, sizeOf(open.allocations())); total > 0 && !chosen; --total)
            chosen = climbToWholeVertex(open.problem(), total, random, deadline);
        for (const int variable : chosen.value_or(std::vector<int>()))
            if (const auto [cell, offset] = open.allocations()[variable]; pattern.isOpen(cell, offset))
                pattern.take(cell, offset);
    }
}

/// The steps of the paper's table III, with factors that range from FES-like to RES-like as in its figure 8.
std::vector<SwappSettings> swappSweep(const Settings& settings) {
    const auto step = settings.integer("step");
    const auto demandFactor = settings.number("demand_factor");
    const auto channelFactor = settings.number("channel_factor");
    std::vector<std::pair<double, double>> factors = {{0.01, 0.0001}, {0.001, 0.0002}, {0.0001, 0.01}};
    if (demandFactor || channelFactor)
        factors = {{demandFactor.value_or(0.01), channelFactor.value_or(0.0001)}};
    std::vector<SwappSettings> sweep;
    for (const auto& [demand, channel] : factors)
        for (const int size : step ? std::vector{*step} : std::vector{1, 2, 3, 4})
            sweep.push_back({size, demand, channel});
    return sweep;
}

Draft runSwapp(const Job& job) {
    std::vector<PatternFiller> fillers;
    for (const SwappSettings& settings : swappSweep(job.settings))
        fillers.emplace_back([&job, settings](Pattern& pattern, Random& random) {
            fillStepwise(pattern, settings, random, job.deadline);
        });
    return sweepProcedure(job, fillers);
}

} // namespace

Method swappMethod() {
    Method method = procedureMethod(
        "swapp", phrase("Repeated patterns, filled several cells at a time by gradient projection"), 5,
        runSwapp);
    method.settings.insert(
        method.settings.end(),
        {{.key = "step",
          .help = phrase("How many allocations to decide at once; unset, 1 to 4 are tried"),
          .kind = Setting::Kind::Integer,
          .lowest = 1,
          .highest = 20},
         {.key = "demand_factor",
          .help = phrase(
              "How much to favour cells that lack more; with neither factor set, three pairs are tried"),
          .highest = 1},
         {.key = "channel_factor", .help = phrase("How much to favour lower channels"), .highest = 1}});
    method.defaultSeconds = 10;
    return method;
}

} // namespace retune
