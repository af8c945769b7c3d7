#include "ui/jobs/background_job.h"

#include "ui/jobs/failure.h"

#include <mutex>
#include <optional>
#include <thread>

namespace retune::ui {

/// A thread and its mailbox. The window collects the mail on a timer, so a chatty worker cannot flood
/// the event loop, and no Qt object is ever touched from two threads.
class BackgroundJob::Worker : public JobContext {
public:
    struct Mail {
        std::vector<Call> calls;
        std::optional<double> progress;
        bool ended = false;
        Call deliver;
        QString failure;
    };

    explicit Worker(std::function<Call(JobContext&)> work)
        : thread_([this, work = std::move(work)] { run(work); }) {}

    std::stop_token stopToken() const override { return stop_.get_token(); }
    void stop() { stop_.request_stop(); }

    void post(Call call) override {
        const std::scoped_lock lock(mutex_);
        mail_.calls.push_back(std::move(call));
    }

    void setProgress(double done) override {
        const std::scoped_lock lock(mutex_);
        mail_.progress = done;
    }

    Mail takeMail() {
        const std::scoped_lock lock(mutex_);
        return std::exchange(mail_, {});
    }

private:
    void run(const std::function<Call(JobContext&)>& work) {
        Call deliver;
        QString failure;
        try {
            deliver = work(*this);
        } catch (...) {
            failure = failureText();
        }
        const std::scoped_lock lock(mutex_);
        mail_.deliver = std::move(deliver);
        mail_.failure = std::move(failure);
        mail_.ended = true;
    }

    std::stop_source stop_;
    std::mutex mutex_;
    Mail mail_;
    // Last, so that it is joined before the rest is destroyed.
    std::jthread thread_;
};

BackgroundJob::BackgroundJob(QObject* parent) : QObject(parent) {
    collector_.setInterval(15);
    connect(&collector_, &QTimer::timeout, this, &BackgroundJob::collect);
}

BackgroundJob::~BackgroundJob() {
    stop();
}

void BackgroundJob::launch(std::function<Call(JobContext&)> work) {
    abandon();
    try {
        current_ = std::make_shared<Worker>(std::move(work));
    } catch (...) {
        // The system may have no thread to spare.
        emit failed(failureText());
        return;
    }
    collector_.start();
    emit runningChanged(true);
}

void BackgroundJob::stop() {
    if (current_)
        current_->stop();
}

void BackgroundJob::abandon() {
    if (!current_)
        return;
    current_->stop();
    abandoned_.push_back(std::exchange(current_, nullptr));
    emit runningChanged(false);
}

void BackgroundJob::abandonAndWait() {
    abandon();
    abandoned_.clear();
}

void BackgroundJob::collect() {
    std::erase_if(abandoned_, [](const auto& worker) { return worker->takeMail().ended; });
    const std::shared_ptr<Worker> worker = current_;
    if (!worker) {
        if (abandoned_.empty())
            collector_.stop();
        return;
    }
    const Worker::Mail mail = worker->takeMail();
    if (mail.progress)
        emit progressed(*mail.progress);
    // Any call may abandon this worker or start another.
    for (const Call& call : mail.calls)
        if (worker == current_)
            callBack(call);
    if (!mail.ended)
        return;
    if (worker != current_) {
        std::erase(abandoned_, worker);
        return;
    }
    current_.reset();
    emit runningChanged(false);
    if (mail.deliver)
        callBack(mail.deliver);
    else
        emit failed(mail.failure);
}

void BackgroundJob::callBack(const Call& call) {
    try {
        call();
    } catch (...) {
        // An exception that reached Qt's event loop would end the program.
        emit failed(failureText());
    }
}

} // namespace retune::ui
