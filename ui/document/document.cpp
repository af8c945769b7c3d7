#include "ui/document/document.h"

#include "core/base/phrase.h"
#include "core/base/sorting.h"
#include "core/io/files.h"
#include "core/model/radio_frequencies.h"
#include "core/planning/plan_order.h"
#include "ui/base/words.h"
#include "ui/jobs/failure.h"

#include <QFileInfo>

#include <algorithm>

namespace retune::ui {

class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& name, ProjectChange change, Freshness freshness)
        : QUndoCommand(name), document_(document), change_(std::move(change)),
          freshness_(std::move(freshness)), zone_(document.zoneIndex()) {}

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
        if (change_.parts() == ProjectParts(ProjectPart::Demand))
            document_.setZone(zone_);
    }

    Document& document_;
    ProjectChange change_;
    Freshness freshness_;
    int zone_;
    bool pushed_ = false;
};

Document::Document(QObject* parent) : QObject(parent), auditor_([this] { return auditSubject(); }) {
    connect(this, &Document::changed, &predictor_, &Predictor::followEdit);
    connect(this, &Document::replaced, &predictor_, &Predictor::forget);
    connect(&auditor_, &Auditor::audited, this, &Document::audited);
    connect(&auditor_, &Auditor::failed, this, &Document::refused);
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
    undoStack_.setUndoLimit(mostUndoSteps);
    reset({});
}

Document::~Document() {
    undoStack_.disconnect();
}

Auditor::Subject Document::auditSubject() const {
    if (preview_ && preview_->band)
        return {withBand(project_, *preview_->band), previewPlans_, goal_, std::nullopt};
    return {project_, previewPlans_, goal_, inGesture() ? std::nullopt : std::optional(inputs()),
            preview_ ? preview_->madeForBand : std::nullopt};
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
    stamp_ = FileStamp::of(toPath(path));
    const bool planned =
        std::ranges::any_of(project_.zones, [](const Zone& zone) { return zone.plan.has_value(); });
    place_ = project_.livePlan && !planned ? livePlace(project_) : TimelinePlace();
    sourceFiles_.clear();
    selection_.clear();
    preview_.reset();
    previewPlans_.clear();
    goal_.reset();
    frequency_ = busiestFrequency(project_);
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

void Document::markSaved(const QString& path, const Project& saved) {
    path_ = path;
    stamp_ = FileStamp::of(toPath(path));
    if (project_ == saved)
        undoStack_.setClean();
    else
        undoStack_.resetClean();
    emit fileStateChanged();
}

bool Document::fileHasChanged() const {
    const std::optional<FileStamp> now = FileStamp::of(toPath(path_));
    return now && now != stamp_;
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

void Document::continueGesture(const QString& name, ProjectParts parts, const Edit& change) {
    // Demand belongs to a zone, so the timeline must show which one is being painted.
    if (parts == ProjectParts(ProjectPart::Demand) && showsLive())
        setZone(zoneIndex());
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
    const ProjectParts parts = change.parts();
    if (parts || freshness.staleZones != freshness_.staleZones) {
        std::swap(freshness, freshness_);
        undoStack_.push(new Step(*this, name, std::move(change), std::move(freshness)));
    }
    announce(parts);
    return true;
}

void Document::announce(ProjectParts parts) {
    const TimelinePlace formerPlace = place_;
    place_.zone = std::min(place_.zone, project_.zoneCount() - 1);
    place_.isLive = place_.isLive && project_.livePlan;
    const bool renumbered = std::exchange(cellCount_, project_.cellCount()) != project_.cellCount();
    if (renumbered)
        selection_.clear();
    if (renumbered || parts.testFlag(ProjectPart::Zones))
        auditor_.forget();
    if (preview_ && parts.testAnyFlags(ProjectPart::Cells | ProjectPart::Zones))
        previewPlans_ = preview_->plansFor(project_);
    if (parts.testFlag(ProjectPart::Cells) &&
        std::ranges::count(project_.cells, frequency_, &Cell::frequency) == 0)
        frequency_ = busiestFrequency(project_);
    // During a drag, wait for a pause.
    auditor_.auditAfter(std::chrono::milliseconds(inGesture() ? 150 : 0));

    emit changed(parts);
    if (parts.testFlag(ProjectPart::Zones) || place_ != formerPlace)
        emit zoneChanged();
    if (renumbered || parts == allParts)
        emit selectionChanged();
    emit fileStateChanged();
}

void Document::setGoal(std::optional<Goal> goal) {
    if (std::exchange(goal_, goal) != goal)
        announce({});
}

void Document::showFrequency(int frequency) {
    if (frequency_ != frequency && std::ranges::count(project_.cells, frequency, &Cell::frequency) > 0) {
        frequency_ = frequency;
        emit frequencyChanged();
    }
}

void Document::goTo(TimelinePlace place) {
    if (place.isLive)
        place = livePlace(project_);
    const bool exists =
        place.isLive ? project_.livePlan.has_value() : place.zone >= 0 && place.zone < project_.zoneCount();
    if (place == place_ || !exists)
        return;
    endGesture();
    place_ = place;
    emit zoneChanged();
}

void Document::select(std::vector<int> cells) {
    sortWithoutRepeats(cells);
    std::erase_if(cells, [this](int cell) { return cell < 0 || cell >= project_.cellCount(); });
    if (cells == selection_)
        return;
    selection_ = std::move(cells);
    const auto frequencyOf = [this](int cell) { return project_.cells[cell].frequency; };
    if (!selection_.empty() && std::ranges::count(selection_, frequency_, frequencyOf) == 0)
        showFrequency(frequencyOf(selection_.front()).value_or(0));
    emit selectionChanged();
}

const Plan* Document::plan(int zone) const {
    const auto& plan = preview_ && previewPlans_[zone] ? previewPlans_[zone] : project_.zones[zone].plan;
    return plan ? &*plan : nullptr;
}

const Plan* Document::shownPlan() const {
    return showsLive() ? planAt(project_, place_) : plan(place_.zone);
}

std::optional<TimelinePlace> Document::comparedPlace(TimelinePlace place) const {
    if (preview_ && !place.isLive && project_.zones[place.zone].plan)
        return place;
    return placeBefore(project_, place, [this](int zone) { return plan(zone) != nullptr; });
}

const Plan* Document::comparedPlan(TimelinePlace place) const {
    const std::optional<TimelinePlace> compared = comparedPlace(place);
    if (!compared)
        return nullptr;
    return compared->isLive || compared == place ? planAt(project_, *compared) : plan(compared->zone);
}

bool Document::isStale(int zone) const {
    if (preview_ && previewPlans_[zone])
        return preview_->basis.inputs != inputs();
    return freshness_.staleZones.contains(project_.zones[zone].name);
}

void Document::offer(Proposal proposal) {
    if (proposal.isSafe && proposal.basis.inputs == inputs() && !inGesture())
        apply(proposal);
    else
        startPreview(std::move(proposal));
}

void Document::applyPreview() {
    if (preview_)
        apply(*preview_);
}

void Document::leaveLivePlanFor(const Proposal& proposal) {
    if (showsLive() && !proposal.plans.empty())
        setZone(proposal.plans.begin()->first);
}

void Document::apply(const Proposal& proposal) {
    endGesture();
    leaveLivePlanFor(proposal);
    Project before = project_;
    if (proposal.band)
        project_ = withBand(std::move(project_), *proposal.band);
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
    leaveLivePlanFor(proposal);
    previewPlans_ = proposal.plansFor(project_);
    preview_ = std::move(proposal);
    announce(ProjectPart::Plans);
    emit previewChanged();
}

void Document::endPreview() {
    if (!preview_)
        return;
    preview_.reset();
    previewPlans_.clear();
    announce(ProjectPart::Plans);
    emit previewChanged();
}

Project readProject(const QString& path) {
    Project project;
    withDecimalPoint([&] { project = loadProject(toPath(path)); });
    return project;
}

} // namespace retune::ui
