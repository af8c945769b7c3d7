#pragma once

#include "ui/document/audit.h"
#include "ui/jobs/background_job.h"

namespace retune::ui {

/// Keeps the audit and the bound of a changing project up to date, in the background.
class Auditor : public QObject {
    Q_OBJECT

public:
    struct Subject {
        Project project;
        std::vector<std::optional<Plan>> previewed;
        std::optional<Goal> goal;
        /// See Document::inputs. None during a drag, which gets no bound.
        std::optional<std::uint64_t> inputs;
        /// The band that the previewed plans were made for, where that is not the project's.
        std::optional<Band> plannedBand;
    };

    /// `subject` is asked at the start of each audit.
    explicit Auditor(std::function<Subject()> subject);

    /// The last audit stays on show until the next is done.
    void auditAfter(std::chrono::milliseconds pause);
    /// For when the last audit no longer fits the cells or the zones.
    void forget();

    const ProjectAudit* audit() const { return audit_.get(); }
    bool isCurrent() const { return isCurrent_; }
    const DayBounds& bounds() const { return bounds_; }
    /// Whether `bounds` are still being worked out.
    bool awaitsBounds() const { return awaitsBounds_; }
    bool busy() const { return timer_.isActive() || job_.running(); }

signals:
    void audited();
    void failed(const QString& reason);

private:
    void start();

    std::function<Subject()> subject_;
    std::shared_ptr<const ProjectAudit> audit_;
    bool isCurrent_ = false;
    DayBounds bounds_;
    bool awaitsBounds_ = false;
    std::optional<std::tuple<std::optional<std::uint64_t>, std::optional<Goal>, std::optional<Band>>>
        boundIsFor_;
    QTimer timer_;
    BackgroundJob job_;
};

} // namespace retune::ui
