#pragma once

#include <QObject>
#include <QTimer>

#include <functional>
#include <memory>
#include <stop_token>
#include <utility>
#include <vector>

namespace retune::ui {

/// The worker's side of a job. Safe to use from any thread while the work runs.
class JobContext {
public:
    virtual ~JobContext() = default;

    virtual std::stop_token stopToken() const = 0;
    /// Runs `call` on the window's thread, in order, unless the job has been abandoned by then.
    virtual void post(std::function<void()> call) = 0;
    /// The share of the work that is done, from 0 to 1.
    virtual void setProgress(double done) = 0;
};

/// Runs work on a thread of its own, and hands the result back on the window's thread.
/// The work must own what it reads: capture a snapshot, never the document.
class BackgroundJob : public QObject {
    Q_OBJECT

public:
    explicit BackgroundJob(QObject* parent = nullptr);
    /// Stops the work and waits for it. Nothing is called back.
    ~BackgroundJob() override;

    /// Calls `work(JobContext&)` on a new thread, then `done(result)` on this one. If either throws,
    /// `failed` is emitted. Abandons any work that is still running.
    template <typename Work, typename Done>
    void start(Work work, Done done) {
        launch([work = std::move(work), done = std::move(done)](JobContext& context) mutable -> Call {
            auto result = std::make_shared<decltype(work(context))>(work(context));
            return [done = std::move(done), result]() mutable { done(std::move(*result)); };
        });
    }

    /// Asks the work to end early. What it returns is still delivered.
    void stop();
    /// Asks the work to end and forgets it, without waiting.
    void abandon();
    /// Abandons the work, and waits until all that was ever started has ended.
    void abandonAndWait();
    bool running() const { return current_ != nullptr; }

signals:
    void runningChanged(bool running);
    void progressed(double done);
    void failed(const QString& message);

private:
    using Call = std::function<void()>;
    class Worker;

    void launch(std::function<Call(JobContext&)> work);
    void collect();
    void callBack(const Call& call);

    std::shared_ptr<Worker> current_;
    std::vector<std::shared_ptr<Worker>> abandoned_;
    QTimer collector_;
};

} // namespace retune::ui
