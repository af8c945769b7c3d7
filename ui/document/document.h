#pragma once

#include "core/io/bytes/output_guard.h"
#include "ui/document/auditor.h"
#include "ui/document/freshness.h"
#include "ui/document/predictor.h"
#include "ui/document/project_change.h"
#include "ui/document/proposal.h"

#include <QUndoStack>

namespace retune::ui {

/// The open project with its history, and what the planner is looking at. It always has a zone.
class Document : public QObject {
    Q_OBJECT

public:
    using Edit = std::function<void(Project&)>;

    /// A step can hold a copy of every cell, so the history must end somewhere.
    static constexpr int mostUndoSteps = 200;

    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    const Project& project() const { return project_; }
    /// A copy for work on another thread.
    Snapshot snapshot() const;
    /// Equal at two moments only if cells, rules, demand and the live plan were. Tells whether a result is
    /// stale.
    std::uint64_t inputs() const { return freshness_.inputs; }

    /// Starts afresh, with no history. `path` is where Save writes, or empty.
    void reset(Project project, const QString& path = {});
    const QString& path() const { return path_; }
    QString title() const;
    /// Records that `saved` has been written to the file. Edits made since it was copied stay unsaved.
    void markSaved(const QString& path, const Project& saved);
    /// Whether another program has saved the file since it was opened or saved here.
    bool fileHasChanged() const;
    /// The files that the project was imported from, which no export may replace.
    const std::vector<std::filesystem::path>& sourceFiles() const { return sourceFiles_; }
    void setSourceFiles(std::vector<std::filesystem::path> files) { sourceFiles_ = std::move(files); }
    bool modified() const { return !undoStack_.isClean() || inGesture(); }

    QUndoStack& undoStack() { return undoStack_; }
    /// Makes one step of the history. An edit that throws or leaves the project invalid is
    /// taken back, and `refused` says why.
    bool edit(const QString& name, const Edit& change);
    /// The many small edits of one drag, which become one step at `endGesture`.
    void continueGesture(const QString& name, ProjectParts parts, const Edit& change);
    void endGesture();
    void cancelGesture();
    bool inGesture() const { return beforeGesture_.has_value(); }

    TimelinePlace place() const { return place_; }
    /// A live place takes its zone from `livePlace`. A place that the project lacks is ignored.
    void goTo(TimelinePlace place);
    bool showsLive() const { return place_.isLive; }
    int zoneIndex() const { return place_.zone; }
    const Zone& zone() const { return project_.zones[place_.zone]; }
    void setZone(int zone) { goTo({zone}); }
    /// Ascending.
    const std::vector<int>& selection() const { return selection_; }
    void select(std::vector<int> cells);

    /// The cells of several frequencies cover the same ground, so the map shows those of one. None when the
    /// cells have no frequencies.
    std::optional<int> frequency() const { return frequency_; }
    void showFrequency(int frequency);

    /// A zone's plan on show: the previewed one, else the zone's own. Null when there is neither.
    const Plan* plan(int zone) const;
    /// The plan at the current place, and its score. Either may be null.
    const Plan* shownPlan() const;
    const Score* shownScore() const { return audit() ? audit()->scoreAt(place_) : nullptr; }
    /// What the plan on show is compared with: during a preview the zone's own plan, else see `placeBefore`.
    std::optional<TimelinePlace> comparedPlace(TimelinePlace place) const;
    const Plan* comparedPlan(TimelinePlace place) const;
    const Plan* comparedPlan() const { return comparedPlan(place_); }
    /// The plan on show was made for other cells, rules or demand.
    bool isStale(int zone) const;

    /// Applies a proposal that is safe and not stale, and previews any other. There is no other way to apply
    /// plans without a preview.
    void offer(Proposal proposal);
    void startPreview(Proposal proposal);
    void applyPreview();
    void endPreview();
    const std::optional<Proposal>& preview() const { return preview_; }

    /// Of the plans on show. It follows each edit within moments, and is null only while its cells and
    /// zones are not the project's.
    const ProjectAudit* audit() const { return auditor_.audit(); }
    bool auditIsCurrent() const { return auditor_.isCurrent(); }
    /// On the audit's goal. It comes after the audit.
    const std::optional<Bound>& bound() const { return auditor_.bounds().goal; }
    const std::optional<BandShortage>& shortage() const { return auditor_.bounds().shortage; }
    bool awaitsBound() const { return auditor_.awaitsBounds(); }
    bool auditing() const { return auditor_.busy(); }
    /// What the planner has chosen to plan for. None: the project's default.
    std::optional<Goal> goal() const { return goal_; }
    void setGoal(std::optional<Goal> goal);

    /// It works only for those who ask, so looking at a document may set it off.
    Predictor& predictor() const { return predictor_; }

    /// Tells of everything as if it had changed, for views that were made after the project was opened.
    void announceAll();

signals:
    /// Another project was opened. `changed` follows.
    void replaced();
    void changed(retune::ui::ProjectParts parts);
    void refused(const QString& reason);
    /// What the user should know about an edit that was made.
    void noted(const QString& note);
    /// The place on the timeline.
    void zoneChanged();
    void selectionChanged();
    void frequencyChanged();
    void previewChanged();
    void audited();
    /// The title, the path or `modified`.
    void fileStateChanged();

private:
    class Step;

    bool commit(const QString& name, Project before, const std::vector<int>& plannedZones = {});
    void announce(ProjectParts parts);
    void apply(const Proposal& proposal);
    void leaveLivePlanFor(const Proposal& proposal);
    Auditor::Subject auditSubject() const;

    Project project_;
    Freshness freshness_;
    std::uint64_t lastInputs_ = 0;
    QString path_;
    std::optional<FileStamp> stamp_;
    std::vector<std::filesystem::path> sourceFiles_;
    std::optional<Project> beforeGesture_;
    QString gestureName_;

    TimelinePlace place_;
    int cellCount_ = 0;
    std::vector<int> selection_;
    std::optional<int> frequency_;
    std::optional<Proposal> preview_;
    std::vector<std::optional<Plan>> previewPlans_;

    std::optional<Goal> goal_;
    Auditor auditor_;
    mutable Predictor predictor_{project_};
    QUndoStack undoStack_;
};

/// `loadProject`, with numbers in its errors spelt as they are in the file.
Project readProject(const QString& path);

} // namespace retune::ui
