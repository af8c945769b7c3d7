#pragma once

#include "core/model/project.h"

#include <filesystem>

// Every function throws an InputError that names the file, the line or key, and the cause.
// Files are written by `writeBytes`, so a failure loses nothing.
namespace retune {

/// The newest version of the `.retune` format, which is written for a project that needs it.
constexpr int projectFormatVersion = 3;

/// The name of the zone of a file that has no zones.
constexpr std::string_view onlyZoneName = "all-day";

/// Reads a `.retune` project, a DIMACS `.col` graph, a COST 259 `.scen` file or a PCI instance.
Project loadProject(const std::filesystem::path& path);
void saveProject(const std::filesystem::path& path, const Project& project);

/// The text of a `.retune` file. `origin` names it in errors.
Project parseProject(std::string_view text, const std::string& origin);
std::string formatProject(const Project& project);

struct UnassignedCarrier {
    int cell = 0;
    int carrier = 0;

    bool operator==(const UnassignedCarrier&) const = default;
};

struct ZonePlan {
    std::string zone;
    Plan plan;
    /// Cells that the file names and the project lacks.
    std::vector<std::string> unknownCells;
    /// For each cell, the channels that the file marks as unchangeable. Empty when it marks none.
    Plan unchangeable;
    /// Carriers that the file lists without a channel, in order. `plan` holds only the others.
    std::vector<UnassignedCarrier> unassigned;
    /// For each cell, the BSIC that the file gives. Empty when the format has none.
    std::vector<std::optional<int>> bsics;
    /// What the file holds that the plan does not show.
    std::vector<std::string> warnings;
};

/// Locks in the project's cells the channels that the plan marks as unchangeable.
void lockUnchangeable(Project& project, const ZonePlan& plan);
/// Gives the cells those BSICs that the plan's file named.
void takeBsics(std::vector<Cell>& cells, const ZonePlan& plan);

/// The plans of those zones that have one.
std::vector<ZonePlan> plansOf(const Project& project);

/// Reads the plans of a `.csv`, `.xlsx`, `.ass`, `.retune` or OsmoBSC file, in its order, onto the
/// project's cells.
std::vector<ZonePlan> loadPlans(const std::filesystem::path& path, const Project& project);

/// Throws what `savePlans` would for a file of this name, so that a long search is not run in vain.
void requirePlanFormat(const std::filesystem::path& path, int zones);

/// Writes `.csv`, `.ass` (one zone), or the project with these plans in its zones as `.retune`.
void savePlans(const std::filesystem::path& path, const Project& project, const std::vector<ZonePlan>& plans);

} // namespace retune
