#include "ui/document/document.h"

#include "core/base/error.h"
#include "core/base/sorting.h"
#include "core/io/files.h"
#include "ui/base/words.h"

#include <QFileInfo>

#include <algorithm>

namespace retune::ui {
namespace {

bool planAlike(const Cell& a, const Cell& b) {
    return a.at == b.at && a.site == b.site && a.blocked == b.blocked && a.locked == b.locked;
}

/// The zone that this one was before an edit, which may have moved or renamed it.
const Zone* formerZone(const Project& before, const Project& after, int zone) {
    const auto named = std::ranges::find(before.zones, after.zones[zone].name, &Zone::name);
    if (named != before.zones.end())
        return &*named;
    return before.zoneCount() == after.zoneCount() ? &before.zones[zone] : nullptr;
}

} // namespace

class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& name, ProjectChange change, Standing standing)
        : QUndoCommand(name), document_(document), change_(std::move(change)), standing_(std::move(standing)),
          zone_(document.zone_) {}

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
        std::swap(standing_, document_.standing_);
        document_.announce(change_.parts());
        // Show the zone whose demand comes back, or the change would go unseen.
        if (change_.parts() == Parts(Part::Demand))
            document_.setZone(zone_);
    }

    Document& document_;
    ProjectChange change_;
    Standing standing_;
    int zone_;
    bool pushed_ = false;
};

Document::Document(QObject* parent) : QObject(parent) {
    auditTimer_.setSingleShot(true);
    connect(&auditTimer_, &QTimer::timeout, this, &Document::startAudit);
    connect(&auditJob_, &BackgroundJob::failed, this, &Document::refused);
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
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
        addZone(project, tr("all day").toStdString());
    beforeGesture_.reset();
    project_ = std::move(project);
    standing_ = {.inputs = ++lastInputs_};
    path_ = path;
    zone_ = 0;
    selection_.clear();
    preview_.reset();
    previewPlans_.clear();
    goal_.reset();
    audit_.reset();
    bound_.reset();
    undoStack_.clear();
    emit replaced();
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
    } catch (const InputError& error) {
        project_ = std::move(before);
        emit refused(error.what());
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

bool Document::commit(const QString& name, Project before, const std::vector<int>& freshZones) {
    try {
        if (project_.zones.empty())
            throw InputError(tr("a project needs at least one zone").toStdString());
        validate(project_);
    } catch (const InputError& error) {
        project_ = std::move(before);
        announce(allParts);
        emit refused(error.what());
        return false;
    }
    Standing standing = standingAfter(before, freshZones);
    ProjectChange change(std::move(before), project_);
    const Parts parts = change.parts();
    if (parts || standing.staleZones != standing_.staleZones) {
        std::swap(standing, standing_);
        undoStack_.push(new Step(*this, name, std::move(change), std::move(standing)));
    }
    announce(parts);
    return true;
}

Document::Standing Document::standingAfter(const Project& before, const std::vector<int>& freshZones) {
    const bool sameNetwork = before.rules == project_.rules && before.spectrum == project_.spectrum &&
                             std::ranges::equal(before.cells, project_.cells, planAlike);
    bool sameInputs = sameNetwork && before.zoneCount() == project_.zoneCount();
    Standing standing;
    for (int index = 0; index < project_.zoneCount(); ++index) {
        const Zone& zone = project_.zones[index];
        const Zone* former = formerZone(before, project_, index);
        if (!former)
            continue;
        const bool same = sameNetwork && former->unit == zone.unit && former->demand == zone.demand;
        sameInputs = sameInputs && same && before.zones[index].name == zone.name;
        const bool fresh = std::ranges::count(freshZones, index) > 0;
        if (zone.plan && !fresh && (!same || standing_.staleZones.contains(former->name)))
            standing.staleZones.insert(zone.name);
    }
    standing.inputs = sameInputs ? inputs() : ++lastInputs_;
    return standing;
}

void Document::announce(Parts parts) {
    zone_ = std::min(zone_, project_.zoneCount() - 1);
    const bool renumbered = std::exchange(cellCount_, project_.cellCount()) != project_.cellCount();
    if (renumbered)
        selection_.clear();
    if (renumbered || parts.testFlag(Part::Zones)) {
        audit_.reset();
        bound_.reset();
        boundIsFor_.reset();
    }
    if (preview_ && parts.testAnyFlags(Part::Cells | Part::Zones))
        previewPlans_ = preview_->plansFor(project_);
    auditIsCurrent_ = false;
    auditJob_.abandon();
    // During a drag, wait for a pause.
    auditTimer_.start(beforeGesture_ ? 150 : 0);

    emit changed(parts);
    if (parts.testFlag(Part::Zones))
        emit zoneChanged();
    if (renumbered || parts == allParts)
        emit selectionChanged();
    emit fileStateChanged();
}

void Document::startAudit() {
    const auto takeAudit = [this](std::shared_ptr<const Audit> audit) {
        audit_ = std::move(audit);
        auditIsCurrent_ = true;
        emit audited();
    };
    const std::pair boundKey(inputs(), goal_);
    const bool needsBound = !beforeGesture_ && boundIsFor_ != boundKey;
    if (needsBound || beforeGesture_) {
        bound_.reset();
        boundIsFor_.reset();
    }
    auditJob_.start(
        [project = project_, previewed = previewPlans_, goal = goal_, takeAudit,
         needsBound](JobContext& job) mutable {
            const auto audit = std::make_shared<const Audit>(makeAudit(std::move(project), goal, previewed));
            job.post([takeAudit, audit] { takeAudit(audit); });
            return needsBound ? dayBound(*audit, Deadline(job.stopToken(), 3)) : std::nullopt;
        },
        [this, needsBound, boundKey](std::optional<Bound> bound) {
            if (!needsBound)
                return;
            bound_ = std::move(bound);
            boundIsFor_ = boundKey;
            emit audited();
        });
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
    return standing_.staleZones.contains(project_.zones[zone].name);
}

void Document::apply(const Proposal& proposal) {
    endGesture();
    Project before = project_;
    std::vector<int> freshZones;
    std::vector<std::optional<Plan>> plans = proposal.plansFor(project_);
    for (int zone = 0; zone < project_.zoneCount(); ++zone) {
        if (!plans[zone])
            continue;
        project_.zones[zone].plan = std::move(plans[zone]);
        freshZones.push_back(zone);
    }
    const bool stale = proposal.basis.inputs != inputs();
    commit(proposal.title, std::move(before), stale ? std::vector<int>() : freshZones);
    if (stale)
        for (const int zone : freshZones)
            standing_.staleZones.insert(project_.zones[zone].name);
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

} // namespace retune::ui
