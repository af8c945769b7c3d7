#pragma once

#include "core/planning/proofs.h"
#include "ui/document/channel_key.h"
#include "ui/document/place.h"

namespace retune::ui {

/// What the audit says of a project and the plans in it, arranged for the timeline and the map.
struct ProjectAudit {
    struct ZoneAudit {
        /// None while the zone has no plan.
        std::optional<Score> score;
        /// From the zone before, when both have a plan.
        std::optional<Changes> changes;
        /// For the first zone that has a plan.
        std::optional<Changes> fromLive;
    };

    /// As edited: Erlangs are still Erlangs.
    Problem problem;
    Goal goal = Goal::Span;
    std::vector<ZoneAudit> zones;
    /// When every zone has a plan.
    std::optional<DayScore> day;
    /// During a preview, the figures of the day that it would replace.
    std::optional<DayScore> replacedDay;
    /// The live plan against the demand of each zone.
    std::optional<DayScore> live;
    /// The audits that those figures come from: of the zones that have a plan, and of the live plan.
    std::optional<Audit> ofPlans;
    std::optional<Audit> ofLivePlan;
    std::vector<Assumption> assumptions;
    std::shared_ptr<const ChannelKey> channelKey;
    /// For identities: the top clashes that no plan avoids, and the changes that a repair of the live plan
    /// needs.
    std::optional<Bound> unavoidable;
    std::optional<Bound> leastChanges;

    /// Null where there is no plan.
    const Score* scoreAt(TimelinePlace place) const;
    const Network& network() const { return *problem.network; }
};

/// Scores for the chosen goal where it suits the project, and else for the project's default.
/// Throws InputError when the project is not valid.
ProjectAudit makeAudit(const Project& project, std::optional<Goal> goal = {});

/// The same with other plans in some zones.
ProjectAudit makeAudit(Project project, std::optional<Goal> goal,
                       const std::vector<std::optional<Plan>>& previewed);

struct DayBounds {
    /// On the audit's goal.
    std::optional<Bound> goal;
    std::optional<BandShortage> shortage;
};

/// `plannedBand` is the band of plans that were made for another one than the project's.
DayBounds dayBounds(const ProjectAudit& audit, const std::optional<Band>& plannedBand = {},
                    const Deadline& deadline = Deadline());

} // namespace retune::ui
