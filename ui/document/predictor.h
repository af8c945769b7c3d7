#pragma once

#include "core/radio/coverage_maps.h"
#include "ui/jobs/background_job.h"

namespace retune::ui {

/// Predicts the open project's coverage in the background, once something asks for it. After an edit it works
/// out only the cells that have changed.
class Predictor : public QObject {
    Q_OBJECT

public:
    struct Answer {
        /// May be null.
        std::shared_ptr<const CoverageMap> map;
        /// The map is of the project as it was, or of another plan.
        bool outOfDate = false;
        /// Why there is no current map.
        QString excuse;
    };

    explicit Predictor(const Project& project);

    /// What there is for the question now. If that is not current, `predicted` will follow.
    Answer ask(const CoverageQuestion& question);
    /// Goes on after a stop or a failure.
    void resume();
    void followEdit();
    void forget();

    /// The last one that was made. Null before the first.
    const std::shared_ptr<const Coverage>& coverage() const { return coverage_; }
    BackgroundJob& job() { return job_; }

signals:
    void predicted();

private:
    struct KeptAnswer {
        CoverageQuestion question;
        Answer answer;
    };

    void start();
    void halt(const QString& reason);

    const Project& project_;
    std::shared_ptr<const Coverage> coverage_;
    /// The newest first.
    std::vector<KeptAnswer> answers_;
    std::vector<CoverageQuestion> open_;
    /// Empty unless it was stopped or has failed.
    QString halted_;
    QTimer soon_;
    BackgroundJob job_;
};

} // namespace retune::ui
