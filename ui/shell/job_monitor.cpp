#include "ui/shell/job_monitor.h"

namespace retune::ui {

JobMonitor::JobMonitor() {
    setAccessibleName(tr("Progress"));
    setTextVisible(false);
    setFixedSize(180, 12);
    hide();
}

void JobMonitor::watch(BackgroundJob& job) {
    std::erase(jobs_, nullptr);
    jobs_.emplace_back(&job);
    connect(&job, &BackgroundJob::runningChanged, this, &JobMonitor::followJobs);
    connect(&job, &QObject::destroyed, this, &JobMonitor::followJobs, Qt::QueuedConnection);
    connect(&job, &BackgroundJob::progressed, this, [this](double done) {
        setMaximum(1000);
        setValue(qRound(1000 * done));
    });
}

void JobMonitor::stopAll() {
    for (const auto& job : jobs_)
        if (job)
            job->stop();
}

void JobMonitor::abandonAll() {
    for (const auto& job : jobs_)
        if (job)
            job->abandon();
}

void JobMonitor::followJobs() {
    const bool busy = std::ranges::any_of(jobs_, [](const auto& job) { return job && job->running(); });
    setRange(0, 0);
    setVisible(busy);
    emit busyChanged(busy);
}

} // namespace retune::ui
