#pragma once

#include "ui/base/subject_label.h"
#include "ui/document/document.h"

#include <QPointF>

namespace retune::ui {

/// What layers are worked out from. A layer that lacks what it needs says so in its legend.
struct LayerSource {
    const Project& project;
    TimelinePlace place;
    const Plan* plan = nullptr;
    ResultSubject subject;
    /// The plan that changes are counted from, and its name inside a sentence.
    const Plan* planBefore = nullptr;
    QString nameBefore;

    const ProjectAudit* audit = nullptr;
    const Score* score = nullptr;
    const Bound* bound = nullptr;
    const BandShortage* shortage = nullptr;

    /// The one whose cells the map shows.
    std::optional<int> frequency;
    /// For Layer::Reuse.
    int channel = 1;
    /// The one selected cell.
    std::optional<int> selected;
    /// Where a cell lies on the map. May be left unset.
    std::function<QPointF(int cell)> centreOf;
    /// For the layers of coverage.
    std::function<Predictor::Answer(const CoverageQuestion&)> predicted;

    int cellCount() const { return project.cellCount(); }
    bool shows(int cell) const { return !frequency || project.cells[cell].frequency == frequency; }
    const Zone& zone() const { return project.zones[place.zone]; }
};

/// A plan that a map shows whatever the timeline does.
struct PinnedPlan {
    TimelinePlace place;
    /// The zone's own plan, even during a preview.
    bool ignoresPreview = false;

    bool operator==(const PinnedPlan&) const = default;
};

/// The project's own plan at a place, with no bounds.
LayerSource sourceOf(const Project& project, TimelinePlace place, const ProjectAudit* audit);
/// What the timeline shows, or else the pinned plan.
LayerSource sourceOf(const Document& document, const std::optional<PinnedPlan>& pinned = {});

} // namespace retune::ui
