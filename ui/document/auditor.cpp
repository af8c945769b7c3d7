#include "ui/document/auditor.h"

namespace retune::ui {

Auditor::Auditor(std::function<Subject()> subject) : subject_(std::move(subject)) {
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &Auditor::start);
    connect(&job_, &BackgroundJob::failed, this, &Auditor::failed);
}

void Auditor::auditAfter(std::chrono::milliseconds pause) {
    isCurrent_ = false;
    job_.abandon();
    timer_.start(pause);
}

void Auditor::forget() {
    audit_.reset();
    bounds_ = {};
    boundIsFor_.reset();
}

void Auditor::start() {
    Subject subject = subject_();
    const std::tuple boundKey(subject.inputs, subject.goal, subject.plannedBand);
    if (boundIsFor_ != boundKey) {
        bounds_ = {};
        boundIsFor_.reset();
    }
    const bool needsBound = subject.inputs && !boundIsFor_;
    awaitsBounds_ = needsBound;
    const auto takeAudit = [this](std::shared_ptr<const ProjectAudit> audit) {
        audit_ = std::move(audit);
        isCurrent_ = true;
        emit audited();
    };
    job_.start(
        [subject = std::move(subject), takeAudit, needsBound](JobContext& job) mutable {
            const auto audit = std::make_shared<const ProjectAudit>(
                makeAudit(std::move(subject.project), subject.goal, subject.previewed));
            job.post([takeAudit, audit] { takeAudit(audit); });
            return needsBound ? dayBounds(*audit, subject.plannedBand, Deadline(job.stopToken(), 3))
                              : DayBounds();
        },
        [this, needsBound, boundKey](DayBounds bounds) {
            if (!needsBound)
                return;
            bounds_ = std::move(bounds);
            boundIsFor_ = boundKey;
            awaitsBounds_ = false;
            emit audited();
        });
}

} // namespace retune::ui
