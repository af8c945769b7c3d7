#include "core/base/registered.h"
#include "core/model/rule.h"

namespace retune {

const std::vector<Rule>& allRules() {
    static const std::vector<Rule> rules = {
        RETUNE_REGISTERED(Rule, bandRule),
        RETUNE_REGISTERED(Rule, blockedRule),
        RETUNE_REGISTERED(Rule, carrierListRule),
        RETUNE_REGISTERED(Rule, lockRule),
        RETUNE_REGISTERED(Rule, coCellRule),
        RETUNE_REGISTERED(Rule, separationRule),
        RETUNE_REGISTERED(Rule, handoverRule),
        RETUNE_REGISTERED(Rule, cumulativeCiRule),
        RETUNE_REGISTERED(Rule, bsicRule),
        RETUNE_REGISTERED(Rule, pciRangeRule),
        RETUNE_REGISTERED(Rule, collisionRule),
        RETUNE_REGISTERED(Rule, confusionRule),
        RETUNE_REGISTERED(Rule, topClashRule),
        RETUNE_REGISTERED(Rule, pciGroupRule),
        RETUNE_REGISTERED(Rule, installedTrxsRule),
        RETUNE_REGISTERED(Rule, ownBandRule),
        RETUNE_REGISTERED(Rule, outsideNeighbourRule),
        RETUNE_REGISTERED(Rule, lockedBcchRule),
    };
    return rules;
}

const Rule& definitionOf(RuleKind rule) {
    return allRules().at(static_cast<std::size_t>(rule));
}

std::vector<RuleKind> everyRuleKind() {
    std::vector<RuleKind> kinds(allRules().size());
    for (int index = 0; index < sizeOf(kinds); ++index)
        kinds[index] = static_cast<RuleKind>(index);
    return kinds;
}

std::string_view nameOf(RuleKind rule) {
    return definitionOf(rule).name;
}

} // namespace retune
