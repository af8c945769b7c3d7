#pragma once

#include "core/model/network.h"

#include <functional>

namespace retune {

/// The forms in which a rule can speak. The evaluator, the list of legal channels, work orders, the call
/// simulator, exact models and the engine understand these forms, and know no rule by name.
class Constraints {
public:
    enum class Role { Any, Control, Traffic };

    virtual ~Constraints() = default;

    /// In every cell, the carriers of this role take their channels from the list.
    virtual void confine(Role role, const Band& channels) = 0;
    /// The cell may not use these channels.
    virtual void bar(int cell, const std::vector<int>& channels) = 0;
    /// The cell's carriers of this role may not use these channels.
    virtual void bar(int cell, Role role, const std::vector<int>& channels) = 0;
    /// The cell may have no more carriers than this. Only one rule may call this.
    virtual void limitCarriers(int cell, int most) = 0;
    /// The cell must hold these channels.
    virtual void require(int cell, const std::vector<int>& channels) = 0;
    /// Every carrier of `a` keeps the spacing from every carrier of `b`. A modulus needs two different cells.
    virtual void tie(int a, int b, Spacing spacing) = 0;
    /// The same for gaps that depend on the roles of the two carriers.
    virtual void tie(int a, int b, const HandoverGaps& gaps) = 0;
    /// The channels of the cells lie in one block of `size` consecutive numbers that starts at a multiple of
    /// `size`. A cell may be in one such set, and only a project of identities may have them.
    virtual void keepInOneBlock(const std::vector<int>& cells, int size) = 0;
    /// On each channel, the loads that the other users put on a cell may sum to 1. `load` is symmetric, and
    /// only one rule may call this.
    virtual void limitLoad(std::function<double(int a, int b)> load) = 0;
    /// The two cells cannot share a channel, as follows from the load. This only helps bounds and searches.
    virtual void implyGap(int a, int b) = 0;
};

/// The one definition of a kind of rule.
struct Rule {
    /// In JSON.
    std::string_view name;
    /// States what the rule asks of this project, which may be nothing. Unset for a rule that is not about
    /// plans.
    void (*impose)(const Project& project, Constraints& constraints) = nullptr;
    /// A sentence that names the cells, the channels and the rule.
    std::string (*describe)(const Network& network, const Violation& violation) = nullptr;
    /// Fills in what the form cannot know of a violation. May be unset.
    void (*complete)(const Network& network, Violation& violation) = nullptr;
};

/// The table of rules, in the order of `RuleKind`.
const std::vector<Rule>& allRules();
const Rule& definitionOf(RuleKind rule);
std::vector<RuleKind> everyRuleKind();

} // namespace retune
