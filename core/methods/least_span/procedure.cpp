// The general procedure GPMSCAP of Rouskas et al., "Minimization of Frequency Assignment Span", section IV.
// It works up the band: it fills a pattern a few channels wide, repeats it, and fills the next.
// Beyond the paper: a series also ends where a hole, a lock or a blocked channel stops the pattern repeating.
#include "core/methods/least_span/procedure.h"

#include "core/base/limits.h"
#include "core/base/phrase.h"
#include "core/methods/published.h"
#include "core/methods/refusals.h"
#include "core/methods/runs.h"

#include <algorithm>

namespace retune {
namespace {

/// Simple/Fast and Complex/Slow.
enum class RepetitionRule { Simple, Complex };

/// Whose co-cell gap sets the width, among the cells still waiting.
enum class SpacingVariant { Least, Busiest, Greatest };

struct ProcedureVariant {
    RepetitionRule rule = RepetitionRule::Complex;
    SpacingVariant spacing = SpacingVariant::Greatest;
    /// The first width, less the co-cell gap.
    int extraWidth = 0;
};

class Procedure {
public:
    Procedure(const Job& job, ProcedureVariant variant, const PatternFiller& fill, Random& random)
        : network_(job.network()), builder_(network_, job.demand().carriers), variant_(variant), fill_(fill),
          random_(random), next_(network_.band().first()) {}

    std::optional<Plan> run(const Deadline& deadline) {
        while (next_ <= builder_.lastChannel() && !(waiting_ = neediestFirst(builder_, random_)).empty()) {
            if (deadline.passed())
                return std::nullopt;
            width_ = spacing() + variant_.extraWidth;
            Pattern initial(builder_, next_, width_, {});
            seatDominantCell(initial);
            fill_(initial, random_);
            if (variant_.extraWidth > 0 && wastesChannel(initial))
                --variant_.extraWidth;
            else
                laySeries(initial.allocations());
        }
        return builder_.plan();
    }

private:
    using Allocations = std::vector<Pattern::Allocation>;

    int spacing() const {
        const auto gapOf = [this](int cell) { return network_.coCellGap(cell); };
        if (variant_.spacing == SpacingVariant::Busiest)
            return gapOf(waiting_.front());
        const auto [least, greatest] = std::ranges::minmax(waiting_, {}, gapOf);
        return gapOf(variant_.spacing == SpacingVariant::Least ? least : greatest);
    }

    /// Of the cells that lack most, the one that can start lowest; of equals, the one that was dominant.
    void seatDominantCell(Pattern& pattern) {
        std::optional<Pattern::Allocation> best;
        for (const int cell : waiting_) {
            if (builder_.lacking(cell) < builder_.lacking(waiting_.front()))
                break;
            const auto offset = pattern.firstOpen(cell);
            if (offset && (!best || *offset < best->offset || (*offset == best->offset && cell == dominant_)))
                best = {cell, *offset};
        }
        dominant_ = best ? best->cell : waiting_.front();
        if (best)
            pattern.take(best->cell, best->offset);
    }

    /// The zero channel utilisation criterion.
    bool wastesChannel(const Pattern& pattern) const {
        std::vector<bool> used(width_);
        for (const auto& [cell, offset] : pattern.allocations())
            used[offset] = true;
        for (int offset = 0; offset < width_; ++offset)
            if (!used[offset] && network_.band().contains(next_ + offset))
                return true;
        return false;
    }

    int repetitionsOf(const Allocations& allocations) const {
        std::vector<bool> served(network_.cellCount());
        int repetitions = allocations.empty() ? 1 : limits::carriersPerCell;
        for (const auto& [cell, offset] : allocations) {
            served[cell] = true;
            repetitions =
                std::min(repetitions, network_.coCellGap(cell) > width_ ? 1 : builder_.lacking(cell));
        }
        if (variant_.rule == RepetitionRule::Simple)
            return repetitions;
        // Stop as soon as a served cell falls behind the neediest of those left out.
        int leftOut = 0;
        for (const int cell : waiting_)
            leftOut = std::max(leftOut, served[cell] ? 0 : builder_.lacking(cell));
        int lead = 0;
        for (const auto& [cell, offset] : allocations)
            if (const int own = builder_.lacking(cell) - leftOut + 1; own > 0 && (lead == 0 || own < lead))
                lead = own;
        return std::clamp(lead, 1, repetitions);
    }

    /// Whether the dominant cell will still lack most once the allocations have been laid again.
    bool dominantStays(const Allocations& allocations) const {
        std::vector<int> lacking(network_.cellCount());
        for (const int cell : waiting_)
            lacking[cell] = builder_.lacking(cell);
        for (const auto& [cell, offset] : allocations)
            --lacking[cell];
        return lacking[dominant_] > 0 && lacking[dominant_] == std::ranges::max(lacking);
    }

    bool fitsNext(const Allocations& allocations) const {
        return std::ranges::all_of(allocations, [this](const Pattern::Allocation& allocation) {
            return builder_.fits(allocation.cell, next_ + allocation.offset);
        });
    }

    /// The intermediate or the final pattern: the same allocations, and any more that now fit.
    Allocations extended(const Allocations& allocations, Pattern::Wrap wrap) {
        Pattern pattern(builder_, next_, width_, wrap);
        for (const auto& [cell, offset] : allocations)
            pattern.take(cell, offset);
        fill_(pattern, random_);
        return pattern.allocations();
    }

    void laySeries(Allocations allocations) {
        int repetitions = repetitionsOf(allocations);
        for (int laid = 0; laid < repetitions && fitsNext(allocations); ++laid) {
            if (laid == 1 && repetitions > 2) {
                allocations = extended(allocations, {});
                repetitions = std::min(repetitions, laid + repetitionsOf(allocations));
            }
            if (laid == repetitions - 1)
                allocations =
                    extended(allocations,
                             {false, dominantStays(allocations) ? std::optional(dominant_) : std::nullopt});
            for (const auto& [cell, offset] : allocations)
                builder_.add(cell, next_ + offset);
            next_ += width_;
        }
    }

    const Network& network_;
    PlanBuilder builder_;
    ProcedureVariant variant_;
    const PatternFiller& fill_;
    Random& random_;
    /// The lowest channel not dealt with yet.
    int next_;
    int width_ = 1;
    int dominant_ = -1;
    /// As the series began, neediest first.
    std::vector<int> waiting_;
};

/// The value that the user chose, or all of them.
template <typename Value>
std::vector<Value> chosenOrAll(const std::optional<std::string>& choice,
                               const std::vector<std::pair<std::string, Value>>& named) {
    std::vector<Value> values;
    for (const auto& [name, value] : named)
        if (!choice || *choice == name)
            values.push_back(value);
    return values;
}

std::vector<ProcedureVariant> variantsOf(const Job& job) {
    const Network& network = job.network();
    bool sameSpacing = true;
    for (int cell = 1; cell < network.cellCount(); ++cell)
        sameSpacing = sameSpacing && network.coCellGap(cell) == network.coCellGap(0);
    const auto rules =
        chosenOrAll<RepetitionRule>(job.settings.choice("rule"), {{"complex", RepetitionRule::Complex},
                                                                  {"simple", RepetitionRule::Simple}});
    const auto spacings = chosenOrAll<SpacingVariant>(
        sameSpacing ? "greatest" : job.settings.choice("spacing"), {{"greatest", SpacingVariant::Greatest},
                                                                    {"busiest", SpacingVariant::Busiest},
                                                                    {"least", SpacingVariant::Least}});
    const auto extraWidth = job.settings.integer("extra_width");
    std::vector<ProcedureVariant> variants;
    for (const RepetitionRule rule : rules)
        for (const SpacingVariant spacing : spacings)
            for (const int extra : extraWidth ? std::vector{*extraWidth} : std::vector{1, 0})
                variants.push_back({rule, spacing, extra});
    return variants;
}

} // namespace

Draft sweepProcedure(const Job& job, const std::vector<PatternFiller>& fillers) {
    const std::vector<ProcedureVariant> variants = variantsOf(job);
    return bestOfRuns(job, sizeOf(variants) * sizeOf(fillers), [&](int index, Random& random) {
        return Procedure(job, variants[index % sizeOf(variants)], fillers[index / sizeOf(variants)], random)
            .run(job.deadline);
    });
}

Method procedureMethod(std::string name, std::string summary, int runs,
                       std::function<Draft(const Job&)> run) {
    return {
        .name = std::move(name),
        .summary = std::move(summary),
        .source = papers::leastSpan,
        .goals = {Goal::Span},
        .settings = {{.key = "rule",
                      .help =
                          phrase("A pattern repeats until a cell is served (simple), or until a cell left "
                                 "out lacks more (complex); unset, both are tried"),
                      .kind = Setting::Kind::Choice,
                      .choices = {"simple", "complex"}},
                     {.key = "extra_width",
                      .help = phrase("How much wider than the co-cell gap the first pattern is; unset, 0 and "
                                     "1 are tried"),
                      .kind = Setting::Kind::Integer,
                      .highest = 100},
                     {.key = "spacing",
                      .help = phrase("Whose co-cell gap sets the width when cells differ; unset, all three "
                                     "are tried"),
                      .kind = Setting::Kind::Choice,
                      .choices = {"least", "busiest", "greatest"}},
                     runsSetting(runs)},
        .refusal = refusalUnless({Need::NoCarrierRoles}),
        .run = std::move(run),
        .rules = gapRules()};
}

} // namespace retune
