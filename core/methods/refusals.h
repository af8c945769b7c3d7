#pragma once

#include "core/job/method.h"

namespace retune {

/// What a method may ask of a problem.
enum class Need {
    /// Gaps between cells, or C/I, but nothing that depends on the carrier.
    NoCarrierRoles,
    NoCi,
    /// Any channel is as good as any other: co-channel rules only, no locks and no blocked channels.
    InterchangeableChannels,
    FiniteBand,
};

/// For `Method::rules`: the band, blocked and locked channels, and the gaps within and between cells.
std::vector<RuleKind> gapRules();
std::vector<RuleKind> gapAndCiRules();
/// For a method that chooses how many carriers each cell gets.
std::vector<RuleKind> gapRulesOfAnyCount();

/// Names the first rule of the network that is not among `known`.
std::optional<std::string> whyRulesUnknown(const Network& network, const std::vector<RuleKind>& known);

/// Why the problem does not meet the first need that it fails.
std::optional<std::string> firstUnmet(const Problem& problem, const std::vector<Need>& needs);

/// A `Method::refusal` from a list of needs.
std::function<std::optional<std::string>(const Problem&)> refusalUnless(std::vector<Need> needs);

} // namespace retune
