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
    };

    /// `subject` is asked at the start of each audit.
    explicit Auditor(std::function<Subject()> subject);

    /// The last audit stays on show until the next is done.
    void auditAfter(std::chrono::milliseconds pause);
    /// For when the last audit no longer fits the cells or the zones.
    void forget();

    const ProjectAudit* audit() const { return audit_.get(); }
    bool isCurrent() const { return isCurrent_; }
    const std::optional<Bound>& bound() const { return bound_; }
    bool busy() const { return timer_.isActive() || job_.running(); }

signals:
    void audited();
    void failed(const QString& reason);

private:
    void start();

    std::function<Subject()> subject_;
    std::shared_ptr<const ProjectAudit> audit_;
    bool isCurrent_ = false;
    std::optional<Bound> bound_;
    std::optional<std::pair<std::optional<std::uint64_t>, std::optional<Goal>>> boundIsFor_;
    QTimer timer_;
    BackgroundJob job_;
};

} // namespace retune::ui
