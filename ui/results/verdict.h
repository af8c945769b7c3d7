#pragma once

#include "ui/document/planner.h"

namespace retune::ui {

/// How good the plans on show are: the live plan, the whole day's, or the current zone's while some zones
/// have none.
struct Verdict {
    enum class PlanStanding { Unplanned, Stale, Broken, Valid, Optimal };

    PlanStanding standing = PlanStanding::Unplanned;
    Goal goal = Goal::Span;
    bool isLive = false;
    bool wholeDay = false;
    Figures figures;
    std::optional<double> bound;
    /// Set when the band falls short. No plan leaves fewer channels unserved; 0 where nothing is proven.
    std::optional<int> leastUnserved;
    /// From the live plan to the first zone.
    std::optional<Changes> fromLive;
    /// Round the day, or into the current zone from the one before.
    std::optional<Changes> changes;
    /// How many of the import's warnings the planner has not dismissed.
    int warnings = 0;
    /// The latest run, if the plans on show are its own or those of one of its choices.
    const Planner::FinishedRun* run = nullptr;
    /// What the run said of these plans, as the command line would.
    std::optional<Status> statusOfRun;
    /// What optimal plans are optimal under.
    Aim aim = Aim::GoalOnly;
    /// The audit's, on the live plan or on all zones that have a plan.
    std::vector<std::string> remarks;

    /// None while the audit lags behind the cells or zones.
    static std::optional<Verdict> of(const Document& document, const Planner& planner);

    /// One line for the status bar.
    QString line() const;
    /// The standing in words, and the label role to show it in.
    QString words() const;
    const char* role() const;
};

} // namespace retune::ui
