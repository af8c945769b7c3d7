#include "ui/document/document.h"

#include "core/base/phrase.h"
#include "core/base/sorting.h"
#include "core/io/files.h"
#include "ui/base/words.h"
#include "ui/jobs/failure.h"

#include <QFileInfo>

#include <algorithm>

namespace retune::ui {

class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& name, ProjectChange change, Freshness freshness)
        : QUndoCommand(name), document_(document), change_(std::move(change)),
          freshness_(std::move(freshness)), zone_(document.zone_) {}

    void undo() override { exchange(); }
    void redo() override {
        // The project has already been changed when the step is pushed.
        if (std::exchange(pushed_, true))
            exchange();
    }

private:
    void exchange() {
        document_.cancelGesture();
        change_.exchange(document_.project_);
        std::swap(freshness_, document_.freshness_);
        document_.announce(change_.parts());
        // Show the zone whose demand comes back, or the change would go unseen.
        if (change_.parts() == Parts(Part::Demand))
            document_.setZone(zone_);
    }

    Document& document_;
    ProjectChange change_;
    Freshness freshness_;
    int zone_;
    bool pushed_ = false;
};

Document::Document(QObject* parent)
    : QObject(parent), auditor_([this] {
          return Auditor::Subject{project_, previewPlans_, goal_,
                                  inGesture() ? std::nullopt : std::optional(inputs())};
      }) {
    connect(&auditor_, &Auditor::audited, this, &Document::audited);
    connect(&auditor_, &Auditor::failed, this, &Document::refused);
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
    undoStack_.setUndoLimit(mostUndoSteps);
    reset({});
}

Document::~Document() {
    undoStack_.disconnect();
}

Snapshot Document::snapshot() const {
    // A drag in progress changes the inputs without yet having given them a number.
    return {std::make_shared<const Project>(project_), beforeGesture_ ? 0 : inputs()};
}

void Document::reset(Project project, const QString& path) {
    if (project.zones.empty())
        addZone(project, "all day");
    beforeGesture_.reset();
    project_ = std::move(project);
    freshness_ = {.inputs = ++lastInputs_};
    path_ = path;
    zone_ = 0;
    selection_.clear();
    preview_.reset();
    previewPlans_.clear();
    goal_.reset();
    auditor_.forget();
    undoStack_.clear();
    emit replaced();
    announceAll();
}

void Document::announceAll() {
    announce(allParts);
    emit previewChanged();
}

QString Document::title() const {
    if (!path_.isEmpty())
        return QFileInfo(path_).completeBaseName();
    return project_.name.empty() ? tr("Untitled") : toQt(project_.name);
}

void Document::saveAs(const QString& path) {
    endGesture();
    saveProject(toPath(path), project_);
    path_ = path;
    undoStack_.setClean();
    emit fileStateChanged();
}

bool Document::edit(const QString& name, const Edit& change) {
    endGesture();
    Project before = project_;
    try {
        change(project_);
    } catch (...) {
        project_ = std::move(before);
        emit refused(failureText());
        return false;
    }
    return commit(name, std::move(before));
}

void Document::continueGesture(const QString& name, Parts parts, const Edit& change) {
    if (!beforeGesture_)
        beforeGesture_ = project_;
    gestureName_ = name;
    change(project_);
    announce(parts);
}

void Document::endGesture() {
    if (beforeGesture_)
        commit(gestureName_, *std::exchange(beforeGesture_, std::nullopt));
}

void Document::cancelGesture() {
    if (!beforeGesture_)
        return;
    project_ = *std::exchange(beforeGesture_, std::nullopt);
    announce(allParts);
}

bool Document::commit(const QString& name, Project before, const std::vector<int>& plannedZones) {
    try {
        if (project_.zones.empty())
            refuse(tr("a project needs at least one zone"));
        validate(project_);
    } catch (...) {
        project_ = std::move(before);
        announce(allParts);
        emit refused(failureText());
        return false;
    }
    Freshness freshness = freshness_.afterEdit(before, project_, plannedZones, ++lastInputs_);
    ProjectChange change(std::move(before), project_);
    const Parts parts = change.parts();
    if (parts || freshness.staleZones != freshness_.staleZones) {
        std::swap(freshness, freshness_);
        undoStack_.push(new Step(*this, name, std::move(change), std::move(freshness)));
    }
    announce(parts);
    return true;
}

void Document::announce(Parts parts) {
    zone_ = std::min(zone_, project_.zoneCount() - 1);
    const bool renumbered = std::exchange(cellCount_, project_.cellCount()) != project_.cellCount();
    if (renumbered)
        selection_.clear();
    if (renumbered || parts.testFlag(Part::Zones))
        auditor_.forget();
    if (preview_ && parts.testAnyFlags(Part::Cells | Part::Zones))
        previewPlans_ = preview_->plansFor(project_);
    // During a drag, wait for a pause.
    auditor_.auditAfter(std::chrono::milliseconds(inGesture() ? 150 : 0));

    emit changed(parts);
    if (parts.testFlag(Part::Zones))
        emit zoneChanged();
    if (renumbered || parts == allParts)
        emit selectionChanged();
    emit fileStateChanged();
}

void Document::setGoal(std::optional<Goal> goal) {
    if (std::exchange(goal_, goal) != goal)
        announce({});
}

void Document::setZone(int zone) {
    if (zone == zone_ || zone < 0 || zone >= project_.zoneCount())
        return;
    endGesture();
    zone_ = zone;
    emit zoneChanged();
}

void Document::select(std::vector<int> cells) {
    sortWithoutRepeats(cells);
    std::erase_if(cells, [this](int cell) { return cell < 0 || cell >= project_.cellCount(); });
    if (cells == selection_)
        return;
    selection_ = std::move(cells);
    emit selectionChanged();
}

const Plan* Document::plan(int zone) const {
    const auto& plan = preview_ && previewPlans_[zone] ? previewPlans_[zone] : project_.zones[zone].plan;
    return plan ? &*plan : nullptr;
}

const Plan* Document::planBefore(int zone) const {
    if (preview_ && project_.zones[zone].plan)
        return &*project_.zones[zone].plan;
    if (project_.zoneCount() > 1 && plan(zoneBefore(project_, zone)))
        return plan(zoneBefore(project_, zone));
    return project_.livePlan ? &*project_.livePlan : nullptr;
}

bool Document::isStale(int zone) const {
    if (preview_ && previewPlans_[zone])
        return preview_->basis.inputs != inputs();
    return freshness_.staleZones.contains(project_.zones[zone].name);
}

void Document::apply(const Proposal& proposal) {
    endGesture();
    Project before = project_;
    std::vector<int> plannedZones;
    std::vector<std::optional<Plan>> plans = proposal.plansFor(project_);
    for (int zone = 0; zone < project_.zoneCount(); ++zone) {
        if (!plans[zone])
            continue;
        project_.zones[zone].plan = std::move(plans[zone]);
        plannedZones.push_back(zone);
    }
    const bool stale = proposal.basis.inputs != inputs();
    commit(proposal.title, std::move(before), stale ? std::vector<int>() : plannedZones);
    if (stale)
        for (const int zone : plannedZones)
            freshness_.staleZones.insert(project_.zones[zone].name);
    // Last, since the proposal may be the preview itself.
    endPreview();
}

void Document::startPreview(Proposal proposal) {
    previewPlans_ = proposal.plansFor(project_);
    preview_ = std::move(proposal);
    announce(Part::Plans);
    emit previewChanged();
}

void Document::endPreview() {
    if (!preview_)
        return;
    preview_.reset();
    previewPlans_.clear();
    announce(Part::Plans);
    emit previewChanged();
}

Project readProject(const QString& path) {
    Project project;
    withDecimalPoint([&] { project = loadProject(toPath(path)); });
    return project;
}

} // namespace retune::ui
