#include "core/analysis/violations.h"

#include "core/analysis/channel_marks.h"
#include "core/analysis/sorted_plan.h"
#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/model/parameter.h"
#include "core/model/rule.h"

#include <algorithm>
#include <map>

namespace retune {
namespace {

class RuleCheck {
public:
    RuleCheck(const Network& network, const Plan& plan) : network_(network), plan_(plan) {}

    Violations run() && {
        for (int cell = 0; cell < network_.cellCount(); ++cell) {
            checkChannels(cell);
            checkTies(cell);
            checkBlock(cell);
        }
        if (network_.hasCi())
            checkCi();
        return std::move(found_);
    }

private:
    using SortedCarrier = SortedPlan::SortedCarrier;

    void add(Violation violation) {
        ++found_.byRule[violation.rule];
        if (++found_.count > Violations::mostListed)
            return;
        if (const auto complete = definitionOf(violation.rule).complete)
            complete(network_, violation);
        found_.listed.push_back(violation);
    }

    void checkChannels(int cell) {
        const Channels& channels = plan_[cell];
        for (int carrier = 0; carrier < sizeOf(channels); ++carrier)
            if (const auto rule = network_.ruleAgainst({cell, carrier, channels[carrier]}))
                add({*rule, cell, channels[carrier]});
        for (int carrier = network_.mostCarriers(cell); carrier < sizeOf(channels); ++carrier)
            add({network_.carrierLimitRule(), cell, channels[carrier]});
        for (const int channel : network_.locked(cell))
            if (std::ranges::find(channels, channel) == channels.end())
                add({network_.ruleRequiring(cell, channel), cell, channel});
    }

    void checkTies(int cell) {
        ours_.clear();
        bool repeats = false;
        for (const int channel : plan_[cell])
            repeats = !ours_.mark(channel) || repeats;
        const auto isOurs = [this](int channel) { return ours_.has(channel); };
        for (const Tie& tie : network_.ties(cell)) {
            if (!tie.startsHere)
                continue;
            // Most gaps are 1 and most plans are valid, which a look-up shows faster than a merge.
            const int reach = tie.modulus > 0 ? 4 * limits::channelNumber : tie.widestGap();
            if (reach > 1 || (tie.cell == cell ? repeats : std::ranges::any_of(plan_[tie.cell], isOurs)))
                checkTie(cell, tie, reach);
        }
    }

    void checkTie(int cell, const Tie& tie, int reach) {
        if (!sorted_)
            sorted_.emplace(network_, plan_);
        sorted_->forEachClosePair(cell, tie.cell, reach, [&](SortedCarrier ours, SortedCarrier theirs) {
            const Spacing spacing = tie.between(ours.index, theirs.index);
            if ((cell != tie.cell || ours.index < theirs.index) &&
                spacing.isBrokenBy(std::abs(ours.step - theirs.step)))
                add({.rule = tie.rule(),
                     .cell = cell,
                     .channel = plan_[cell][ours.index],
                     .otherCell = tie.cell,
                     .otherChannel = plan_[tie.cell][theirs.index],
                     .gap = spacing.gap,
                     .modulus = spacing.modulus});
        });
    }

    void checkBlock(int cell) {
        for (const int mate : network_.blockMates(cell))
            if (cell < mate && !plan_[cell].empty() && !plan_[mate].empty() &&
                plan_[cell].front() / network_.blockSize() != plan_[mate].front() / network_.blockSize())
                add({RuleKind::PciGroup, cell, plan_[cell].front(), mate, plan_[mate].front()});
    }

    void checkCi() {
        std::map<int, std::vector<int>> users;
        for (int cell = 0; cell < network_.cellCount(); ++cell)
            for (const int channel : plan_[cell])
                users[channel].push_back(cell);
        for (const auto& [channel, cells] : users)
            for (const int cell : cells)
                if (!network_.keepsCi(cell, cells))
                    add({network_.loadRule(), cell, channel});
    }

    const Network& network_;
    const Plan& plan_;
    /// Made when it is first needed, which for a valid plan under gaps of 1 is never.
    std::optional<SortedPlan> sorted_;
    ChannelMarks ours_;
    Violations found_;
};

} // namespace

void requireFewRepeats(const Network& network, const Plan& plan) {
    ChannelMarks seen;
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        if (!network.parameter().followsDemand && plan[cell].size() > 1)
            reject("the plan cannot be checked: it gives cell \"{}\" {}, and a cell has only one",
                   network.id(cell), network.parameter().words.count(sizeOf(plan[cell])));
        if (sizeOf(plan[cell]) <= limits::channelRepeats)
            continue;
        seen.clear();
        std::map<int, int> repeats;
        for (const int channel : plan[cell])
            if (!seen.mark(channel) && ++repeats[channel] >= limits::channelRepeats)
                reject("the plan cannot be checked: cell \"{}\" lists channel {} more than {} times",
                       network.id(cell), channel, limits::channelRepeats);
    }
}

Violations findViolations(const Network& network, const Plan& plan) {
    requireFewRepeats(network, plan);
    return RuleCheck(network, plan).run();
}

std::string describe(const Network& network, const Violation& violation) {
    return definitionOf(violation.rule).describe(network, violation);
}

} // namespace retune
