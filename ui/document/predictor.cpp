#include "ui/document/predictor.h"

#include "core/base/error.h"
#include "ui/base/words.h"

#include <algorithm>

namespace retune::ui {
namespace {

/// Enough for two maps and a panel, and for a step back and forth along the timeline.
constexpr int mostKeptAnswers = 5;
constexpr int mostOpenQuestions = 3;

Predictor::Answer answerFrom(const Coverage& coverage, const Project& project,
                             const CoverageQuestion& question) {
    try {
        return {std::make_shared<const CoverageMap>(coverageMapOf(coverage, project, question))};
    } catch (const InputError& error) {
        return {.excuse = sentence(error.what())};
    }
}

} // namespace

Predictor::Predictor(const Project& project) : project_(project) {
    soon_.setSingleShot(true);
    soon_.setInterval(60);
    connect(&soon_, &QTimer::timeout, this, &Predictor::start);
    connect(&job_, &BackgroundJob::failed, this, [this](const QString& message) { halt(sentence(message)); });
}

Predictor::Answer Predictor::ask(const CoverageQuestion& question) {
    const auto exact = std::ranges::find(answers_, question, &KeptAnswer::question);
    if (exact != answers_.end() && !exact->answer.outOfDate)
        return exact->answer;
    if (!halted_.isEmpty())
        return {.excuse = halted_};
    if (std::ranges::count(open_, question) == 0)
        open_.insert(open_.begin(), question);
    open_.resize(std::min(sizeOf(open_), mostOpenQuestions));
    if (!job_.running() && !soon_.isActive())
        soon_.start();
    // The last map of its kind stays on show meanwhile, so that nothing flickers.
    const auto similar = std::ranges::find_if(answers_, [&](const KeptAnswer& entry) {
        return entry.question.view == question.view && entry.question.frequency == question.frequency;
    });
    return {similar == answers_.end() ? nullptr : similar->answer.map, true,
            tr("The prediction is running.")};
}

void Predictor::start() {
    struct Prediction {
        std::shared_ptr<const Coverage> coverage;
        std::vector<KeptAnswer> answers;
    };
    if (open_.empty())
        return;
    job_.start(
        [project = project_, earlier = coverage_, questions = open_](JobContext& job) {
            std::optional<Coverage> coverage = predictCoverage(
                project,
                {.stop = job.stopToken(), .progress = [&job](double done) { job.setProgress(done); }},
                earlier.get());
            Prediction outcome;
            if (!coverage)
                return outcome;
            outcome.coverage = std::make_shared<const Coverage>(std::move(*coverage));
            for (const CoverageQuestion& question : questions)
                outcome.answers.push_back({question, answerFrom(*outcome.coverage, project, question)});
            return outcome;
        },
        [this](Prediction outcome) {
            if (!outcome.coverage) {
                halt(tr("The prediction was stopped. Press Predict to start it again."));
                return;
            }
            coverage_ = std::move(outcome.coverage);
            for (KeptAnswer& entry : outcome.answers) {
                std::erase(open_, entry.question);
                answers_.insert(answers_.begin(), std::move(entry));
            }
            answers_.resize(std::min(sizeOf(answers_), mostKeptAnswers));
            soon_.start();
            emit predicted();
        });
}

void Predictor::halt(const QString& reason) {
    halted_ = reason;
    open_.clear();
    emit predicted();
}

void Predictor::resume() {
    // The terrain's files may have changed.
    followEdit();
    emit predicted();
}

void Predictor::followEdit() {
    job_.abandon();
    open_.clear();
    halted_.clear();
    for (KeptAnswer& entry : answers_)
        entry.answer.outOfDate = true;
}

void Predictor::forget() {
    followEdit();
    answers_.clear();
    coverage_.reset();
}

} // namespace retune::ui
