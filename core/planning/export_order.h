#pragma once

#include "core/export/format_table.h"
#include "core/planning/audit.h"

// The one way from a project to an exported file, for the window and the command line.
namespace retune {

struct ExportOrder {
    std::filesystem::path path;
    /// Instead of the plans in the project's zones, or else its live plan.
    std::optional<std::vector<ZonePlan>> plans;
    /// Only this zone of the project. Without it: every zone, or the first where the format holds one.
    std::optional<int> zone;
    /// For CSV.
    std::vector<TableKind> tables = {TableKind::Plan};
    BsicOptions bsic;
    /// By which the plans are judged. None: the default goal.
    std::optional<Goal> goal;
};

/// Draws a picture format. `zone` is an index into the report's zones.
using PictureDrawer = std::function<void(const std::filesystem::path& path, const Report& report, int zone)>;

struct Exported {
    std::vector<std::filesystem::path> files;
    /// Its notes include what there is to say about the files.
    Report report;
    /// None for a map of a network that has no plan.
    std::optional<Audit> audit;

    /// Whether the files would do harm on air: the plans break a rule, or switch a live cell off. BSIC
    /// clashes do not count, because the files have the BSICs that remove them.
    bool isHarmful() const;
};

/// Data files are written in English, and pictures in the language of the moment. Throws InputError.
Exported exportProject(const Project& project, const ExportOrder& order, const PictureDrawer& draw = {});

} // namespace retune
