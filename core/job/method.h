#pragma once

#include "core/job/result.h"

namespace retune {

/// Everything a method is given. The problem is posed for the goal, and its channel numbers do not wrap.
struct Job {
    Problem problem;
    Goal goal = Goal::Span;
    Aim aim = Aim::GoalOnly;
    /// Its `threads` is at least 1.
    Request request;
    Settings settings;
    std::optional<Bound> bound;
    /// No plan leaves fewer channels unserved, or has fewer retunes.
    int leastUnserved = 0;
    int leastRetunes = 0;
    Deadline deadline;
    /// Takes the goal's value, and the retunes, of a new best plan. Safe to call from any thread.
    std::function<void(double value, std::optional<int> retunes)> report;
    /// No plan has fewer retunes from the live plan to the first zone. Only a day of several zones has a
    /// `request.live`: for a single zone it arrives as `request.previous`.
    int leastLiveRetunes = 0;

    const Network& network() const { return *problem.network; }
    /// For a method that plans one zone at a time.
    const Demand& demand() const { return problem.zones.front(); }
};

/// What a method claims. `solve` scores it again before anyone sees it.
struct Draft {
    /// One for each zone of the job, or none.
    std::vector<Plan> plans;
    /// An exact method has proved that nothing better exists, or nothing at all.
    bool provenOptimal = false;
    bool provenInfeasible = false;
    std::optional<Plan> staticPlan;
    std::vector<std::vector<Plan>> front;
    std::vector<std::string> notes;
    /// Steps of search, summed over threads.
    std::int64_t iterations = 0;
    /// A limit ended the search. The second is for a method that stops a little before its deadline.
    bool outOfIterations = false;
    bool outOfTime = false;
    /// The plans for each of `allPreferences`, or none.
    std::vector<std::vector<Plan>> choices;
    std::vector<MoveCount> moves;
    /// A stronger bound than the job's, which the method has proved.
    std::optional<Bound> bound;
    /// Stop came while the first plans were still being built.
    bool isCutShort = false;
};

struct Method {
    std::string name;
    /// In plain words, then the paper that it comes from.
    std::string summary;
    std::string source;
    /// The first is its own.
    std::vector<Goal> goals;
    std::vector<Setting> settings;
    /// Otherwise a day is planned zone by zone, each from the plan of the one before.
    bool plansWholeDay = false;
    double defaultSeconds = 5;
    /// Why the method does not fit a problem, or nothing when it does. May be left unset.
    std::function<std::optional<std::string>(const Problem&)> refusal;
    std::function<Draft(const Job&)> run;
    /// The rules that it keeps. The table of methods refuses it for a network that has any other.
    std::vector<RuleKind> rules;
    /// It searches with the request's limits, its preference and its BCCH rule in mind, and can trace a
    /// front.
    bool weighsChanges = false;
};

} // namespace retune
