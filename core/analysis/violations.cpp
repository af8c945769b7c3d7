#include "core/analysis/violations.h"

#include "core/analysis/channel_marks.h"
#include "core/analysis/sorted_plan.h"
#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/model/gsm.h"

#include <algorithm>
#include <map>

namespace retune {
namespace {

class RuleCheck {
public:
    RuleCheck(const Network& network, const Plan& plan)
        : network_(network), plan_(plan), sorted_(network, plan) {}

    Violations run() && {
        for (int cell = 0; cell < network_.cellCount(); ++cell) {
            checkChannels(cell);
            checkGap(RuleKind::CoCell, cell, cell, network_.coCellGap(cell));
            checkSeparations(cell);
        }
        for (const Handover& handover : network_.handovers())
            checkHandover(handover);
        if (network_.hasCi())
            checkCi();
        return std::move(found_);
    }

private:
    using Carrier = SortedPlan::Carrier;

    void add(const Violation& violation) {
        if (++found_.count <= Violations::mostListed)
            found_.listed.push_back(violation);
    }

    void checkChannels(int cell) {
        const Channels& channels = plan_[cell];
        for (int carrier = 0; carrier < sizeOf(channels); ++carrier) {
            const int channel = channels[carrier];
            if (!network_.band().contains(channel))
                add({RuleKind::OutsideBand, cell, channel});
            else if (!network_.allows(cell, channel))
                add({RuleKind::Blocked, cell, channel});
            else if (!network_.allowsOnCarrier(cell, carrier, channel))
                add({RuleKind::CarrierList, cell, channel});
        }
        for (const int channel : network_.locked(cell))
            if (std::ranges::find(channels, channel) == channels.end())
                add({RuleKind::LockMissing, cell, channel});
    }

    void checkSeparations(int cell) {
        ours_.clear();
        for (const int channel : plan_[cell])
            ours_.mark(channel);
        const auto isOurs = [this](int channel) { return ours_.has(channel); };
        // Most gaps are 1 and most plans are valid, which a look-up shows faster than a merge.
        for (const auto& [other, gap] : network_.separations(cell))
            if (cell < other && (gap > 1 || std::ranges::any_of(plan_[other], isOurs)))
                checkGap(RuleKind::Separation, cell, other, gap);
    }

    void checkGap(RuleKind rule, int a, int b, int gap) {
        sorted_.forEachClosePair(a, b, gap, [&](Carrier ours, Carrier theirs) {
            if (a != b || ours.index < theirs.index)
                add({rule, a, plan_[a][ours.index], b, plan_[b][theirs.index], gap});
        });
    }

    void checkHandover(Handover handover) {
        const int from = handover.from;
        const int to = handover.to;
        sorted_.forEachClosePair(from, to, network_.widestGap(), [&](Carrier ours, Carrier theirs) {
            const int gap = network_.handoverGap(ours.index, theirs.index);
            if (std::abs(ours.step - theirs.step) < gap)
                add({RuleKind::Handover, from, plan_[from][ours.index], to, plan_[to][theirs.index], gap});
        });
    }

    void checkCi() {
        std::map<int, std::vector<int>> users;
        for (int cell = 0; cell < network_.cellCount(); ++cell)
            for (const int channel : plan_[cell])
                users[channel].push_back(cell);
        for (const auto& [channel, cells] : users)
            for (const int cell : cells)
                if (!network_.keepsCi(cell, cells))
                    add({RuleKind::Ci, cell, channel});
    }

    const Network& network_;
    const Plan& plan_;
    SortedPlan sorted_;
    ChannelMarks ours_;
    Violations found_;
};

} // namespace

std::string_view nameOf(RuleKind rule) {
    constexpr std::array<std::string_view, 9> names = {
        "band", "blocked", "carrier_list", "locked", "co_cell", "separation", "handover", "ci", "bsic"};
    return names[static_cast<std::size_t>(rule)];
}

void requireFewRepeats(const Network& network, const Plan& plan) {
    ChannelMarks seen;
    for (int cell = 0; cell < network.cellCount(); ++cell) {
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
    const std::string& cell = network.id(violation.cell);
    const std::string& other = network.id(violation.otherCell.value_or(violation.cell));
    const int channel = violation.channel;
    switch (violation.rule) {
    case RuleKind::OutsideBand:
        return phrase("Cell {} uses channel {}, which is outside the band", cell, channel);
    case RuleKind::Blocked:
        return phrase("Cell {} uses channel {}, which is blocked there", cell, channel);
    case RuleKind::CarrierList:
        return phrase("Cell {} has channel {} on a carrier whose control or traffic list lacks it", cell,
                      channel);
    case RuleKind::LockMissing:
        return phrase("Cell {} lacks its locked channel {}", cell, channel);
    case RuleKind::CoCell:
        return phrase("Cell {} uses channels {} and {}, but needs a gap of {}", cell, channel,
                      violation.otherChannel, violation.gap);
    case RuleKind::Separation:
        return phrase("Cell {} on channel {} and cell {} on channel {} need a gap of {}", cell, channel,
                      other, violation.otherChannel, violation.gap);
    case RuleKind::Handover:
        return phrase("Cell {} on channel {} hands over to cell {} on channel {}, which needs a gap of {}",
                      cell, channel, other, violation.otherChannel, violation.gap);
    case RuleKind::Ci:
        return phrase("Cell {} falls below the C/I threshold on channel {}", cell, channel);
    case RuleKind::Bsic:
        if (violation.cellBetween)
            return phrase("Cells {} and {} are both neighbours of cell {}, and share BCCH {} and BSIC {}",
                          cell, other, network.id(*violation.cellBetween), channel, bsicText(violation.bsic));
        return phrase("Cells {} and {} are neighbours, and share BCCH {} and BSIC {}", cell, other, channel,
                      bsicText(violation.bsic));
    }
    return {};
}

} // namespace retune
