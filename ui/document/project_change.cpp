#include "ui/document/project_change.h"

#include <tuple>

namespace retune::ui {
namespace {

/// Frees `ours` when the other state has the same.
template <typename Value>
bool dropIfShared(Value& ours, const Value& theirs) {
    if (ours != theirs)
        return false;
    ours = Value();
    return true;
}

auto detailsOf(const Project& project) {
    return std::tie(project.name, project.description, project.properties, project.warnings, project.unknown,
                    project.unknownInLayout, project.ground);
}

auto headingOf(const Zone& zone) {
    return std::tie(zone.name, zone.unit, zone.start, zone.unknown);
}

} // namespace

ProjectChange::ProjectChange(Project before, const Project& after) : other_(std::move(before)) {
    parts_.setFlag(ProjectPart::Cells,
                   other_.layout != after.layout || !dropIfShared(other_.cells, after.cells));
    parts_.setFlag(ProjectPart::Rules,
                   other_.spectrum != after.spectrum || !dropIfShared(other_.rules, after.rules));
    parts_.setFlag(ProjectPart::Details, detailsOf(other_) != detailsOf(after));
    sharesLivePlan_ = dropIfShared(other_.livePlan, after.livePlan);
    parts_.setFlag(ProjectPart::Plans, !sharesLivePlan_);
    compareZones(after);
}

void ProjectChange::compareZones(const Project& after) {
    if (other_.zoneCount() != after.zoneCount())
        parts_ |= ProjectPart::Zones | ProjectPart::Demand | ProjectPart::Plans;
    for (int zone = 0; zone < std::min(other_.zoneCount(), after.zoneCount()); ++zone) {
        Zone& ours = other_.zones[zone];
        const Zone& theirs = after.zones[zone];
        zoneShares_.push_back(
            {dropIfShared(ours.demand, theirs.demand), dropIfShared(ours.plan, theirs.plan)});
        if (headingOf(ours) != headingOf(theirs))
            parts_ |= ProjectPart::Zones;
        if (!zoneShares_.back().demand || ours.unit != theirs.unit)
            parts_ |= ProjectPart::Demand;
        if (!zoneShares_.back().plan)
            parts_ |= ProjectPart::Plans;
    }
}

void ProjectChange::exchange(Project& project) {
    // Exchange everything, so that no field can be forgotten, then take back what both states share.
    std::swap(project, other_);
    if (!parts_.testFlag(ProjectPart::Cells))
        std::swap(project.cells, other_.cells);
    if (!parts_.testFlag(ProjectPart::Rules))
        std::swap(project.rules, other_.rules);
    if (sharesLivePlan_)
        std::swap(project.livePlan, other_.livePlan);
    for (int zone = 0; zone < sizeOf(zoneShares_); ++zone) {
        if (zoneShares_[zone].demand)
            std::swap(project.zones[zone].demand, other_.zones[zone].demand);
        if (zoneShares_[zone].plan)
            std::swap(project.zones[zone].plan, other_.zones[zone].plan);
    }
}

} // namespace retune::ui
