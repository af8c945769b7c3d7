#pragma once

#include "core/model/problem.h"

namespace retune {

/// What a plan is to have least of.
enum class Goal { Span, Channels, Blocking, Outage, Interference, Clashes };

inline constexpr std::array allGoals = {Goal::Span,   Goal::Channels,     Goal::Blocking,
                                        Goal::Outage, Goal::Interference, Goal::Clashes};

/// Whether a plan for the goal is made, and offered, even where a rule cannot hold. No cell can do without
/// its identity.
constexpr bool toleratesViolations(Goal goal) {
    return goal == Goal::Clashes;
}

/// The name on the command line and in JSON.
std::string_view nameOf(Goal goal);
/// Throws an InputError that lists the goals.
Goal goalNamed(std::string_view name);

/// Clashes for identities. Otherwise blocking for Erlangs in a finite band, else interference if there is
/// any, else channels under C/I, else span.
Goal defaultGoal(const Problem& problem);

/// `wanted` where it makes sense for the problem, and otherwise the default.
Goal goalThatSuits(const Problem& problem, std::optional<Goal> wanted);

/// The problem as the goal reads it: for any goal but blocking, Erlangs become a demand for carriers.
/// Throws InputError when the goal makes no sense for the problem.
Problem posedFor(Goal goal, Problem problem);

} // namespace retune
