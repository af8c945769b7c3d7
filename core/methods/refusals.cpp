#include "core/methods/refusals.h"

#include "core/base/phrase.h"

namespace retune {
namespace {

std::optional<std::string> whyChannelsDiffer(const Network& network) {
    if (network.widestGap() > 1)
        return phrase("it swaps whole channels, which is valid under co-channel rules only, and this problem "
                      "has a gap of {}",
                      network.widestGap());
    if (network.hasLocks())
        return phrase("it swaps whole channels, which would move the locked ones");
    if (network.hasBlockedChannels())
        return phrase("it swaps whole channels, which could give a cell one that it has blocked");
    return std::nullopt;
}

std::optional<std::string> whyUnmet(const Network& network, Need need) {
    if (need == Need::NoCarrierRoles && network.hasRoleGapsOrLists())
        return phrase(
            "it treats all carriers alike, and this problem has rules of its own for the control carrier");
    if (need == Need::NoCi && network.hasCi())
        return whyRulesUnknown(network, gapRules());
    if (need == Need::FiniteBand && network.band().endless())
        return phrase("it shares out a band, and this problem has none");
    return need == Need::InterchangeableChannels ? whyChannelsDiffer(network) : std::nullopt;
}

} // namespace

std::vector<RuleKind> gapRulesOfAnyCount() {
    return {RuleKind::OutsideBand, RuleKind::Blocked,          RuleKind::LockMissing,
            RuleKind::CoCell,      RuleKind::Separation,       RuleKind::Handover,
            RuleKind::OwnBand,     RuleKind::OutsideNeighbour, RuleKind::LockedBcch};
}

std::vector<RuleKind> gapRules() {
    std::vector<RuleKind> rules = gapRulesOfAnyCount();
    // The demand never exceeds the installed TRXs.
    rules.push_back(RuleKind::InstalledTrxs);
    return rules;
}

std::vector<RuleKind> gapAndCiRules() {
    std::vector<RuleKind> rules = gapRules();
    rules.push_back(RuleKind::Ci);
    return rules;
}

std::optional<std::string> whyRulesUnknown(const Network& network, const std::vector<RuleKind>& known) {
    for (const RuleKind rule : network.rulesInForce()) {
        if (std::ranges::find(known, rule) != known.end())
            continue;
        if (rule == RuleKind::InstalledTrxs)
            return phrase("it chooses the number of each cell's carriers, and does not know how many TRXs "
                          "are installed");
        return rule == RuleKind::Ci
                   ? phrase(
                         "it knows only rules between two cells, and this problem has a cumulative C/I rule")
                   : phrase("it does not know the rule \"{}\", which this problem has", nameOf(rule));
    }
    return std::nullopt;
}

std::optional<std::string> firstUnmet(const Problem& problem, const std::vector<Need>& needs) {
    for (const Need need : needs)
        if (auto reason = whyUnmet(*problem.network, need))
            return reason;
    return std::nullopt;
}

std::function<std::optional<std::string>(const Problem&)> refusalUnless(std::vector<Need> needs) {
    return [needs = std::move(needs)](const Problem& problem) { return firstUnmet(problem, needs); };
}

} // namespace retune
