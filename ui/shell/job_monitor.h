#pragma once

#include "ui/jobs/background_job.h"

#include <QPointer>
#include <QProgressBar>

namespace retune::ui {

/// One progress bar, and one Stop, for all the work that the user has started.
class JobMonitor : public QProgressBar {
    Q_OBJECT

public:
    JobMonitor();

    void watch(BackgroundJob& job);
    void stopAll();
    void abandonAll();

signals:
    void busyChanged(bool busy);

private:
    void followJobs();

    std::vector<QPointer<BackgroundJob>> jobs_;
};

} // namespace retune::ui
