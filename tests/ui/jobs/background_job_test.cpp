#include "core/model/layouts.h"
#include "core/solver/solve.h"
#include "ui/jobs/background_job.h"

#include <QCoreApplication>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <atomic>
#include <thread>

namespace retune::ui {
namespace {

class BackgroundJobTest : public testing::Test {
protected:
    template <typename Condition>
    static void runEventsUntil(Condition condition) {
        while (!condition()) {
            QCoreApplication::processEvents();
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
        }
    }

    void finish() {
        runEventsUntil([this] { return !job.running(); });
    }

    static int workUntilStopped(JobContext& context) {
        while (!context.stopToken().stop_requested())
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
        return 7;
    }

    int argumentCount = 0;
    QCoreApplication application{argumentCount, nullptr};
    BackgroundJob job;
    std::vector<int> seen;
    std::function<void(int)> record = [this](int value) { seen.push_back(value); };
};

TEST_F(BackgroundJobTest, WorksOnAnotherThreadAndReportsInOrderOnThisOne) {
    const std::thread::id here = std::this_thread::get_id();
    double progress = 0;
    QObject::connect(&job, &BackgroundJob::progressed, [&](double done) { progress = done; });
    job.start(
        [&](JobContext& context) {
            for (int step = 1; step <= 3; ++step)
                context.post([&, step] { seen.push_back(std::this_thread::get_id() == here ? step : -1); });
            context.setProgress(0.5);
            return std::this_thread::get_id() == here ? -1 : 4;
        },
        record);
    finish();
    EXPECT_THAT(seen, testing::ElementsAre(1, 2, 3, 4));
    EXPECT_EQ(progress, 0.5);
}

TEST_F(BackgroundJobTest, StopStillDeliversTheResult) {
    job.start(workUntilStopped, record);
    job.stop();
    finish();
    EXPECT_THAT(seen, testing::ElementsAre(7));
}

TEST_F(BackgroundJobTest, AbandonedWorkIsNeitherAwaitedNorHeard) {
    std::atomic<bool> released = false;
    job.start(
        [&](JobContext& context) {
            context.post([&] { seen.push_back(-1); });
            released.wait(false);
            return -2;
        },
        record);
    job.start([](JobContext&) { return 1; }, record);
    finish();
    released = true;
    released.notify_all();
    job.abandonAndWait();
    QCoreApplication::processEvents();
    EXPECT_THAT(seen, testing::ElementsAre(1));
}

TEST_F(BackgroundJobTest, AnExceptionBecomesAFailure) {
    QString failure;
    QObject::connect(&job, &BackgroundJob::failed, [&](const QString& message) { failure = message; });
    job.start([](JobContext&) -> int { throw std::runtime_error("no room"); }, record);
    finish();
    EXPECT_THAT(failure.toStdString(), testing::HasSubstr("no room"));
    job.start([](JobContext&) -> int { throw std::bad_alloc(); }, record);
    finish();
    EXPECT_THAT(failure.toStdString(), testing::HasSubstr("not enough memory"));
    job.start([](JobContext&) -> int { throw 7; }, record);
    finish();
    EXPECT_THAT(failure.toStdString(), testing::HasSubstr("failed unexpectedly"));
    job.start([](JobContext&) { return 1; }, [](int) { throw std::length_error("too long to show"); });
    finish();
    EXPECT_THAT(failure.toStdString(), testing::HasSubstr("too long to show"));
    EXPECT_TRUE(seen.empty());
}

TEST_F(BackgroundJobTest, DestructionStopsTheWorkAndCallsNothing) {
    std::make_unique<BackgroundJob>()->start(workUntilStopped, record);
    QCoreApplication::processEvents();
    EXPECT_TRUE(seen.empty());
}

TEST_F(BackgroundJobTest, AReportMayStartTheNextWork) {
    job.start(
        [&](JobContext& context) {
            context.post([&] { job.start([](JobContext&) { return 2; }, record); });
            context.post([&] { seen.push_back(-1); });
            return -2;
        },
        record);
    finish();
    EXPECT_THAT(seen, testing::ElementsAre(2));
}

TEST_F(BackgroundJobTest, ASolverOnTwoThreadsCanBeRestartedAndStopped) {
    const Problem problem = makeProblem(layouts::philadelphia(9));
    std::optional<Result> result;
    for (int round = 0; round < 3; ++round) {
        seen.clear();
        job.start(
            [&](JobContext& context) {
                return solve(problem, {.threads = 2, .seconds = 600}, context.stopToken(),
                             [&](const Progress& best) {
                                 if (best.value)
                                     context.post([&] { seen.push_back(1); });
                             });
            },
            [&](Result done) { result = std::move(done); });
        runEventsUntil([this] { return !seen.empty() || !job.running(); });
    }
    job.stop();
    finish();
    job.abandonAndWait();
    ASSERT_TRUE(result);
    EXPECT_TRUE(result->succeeded());
}

} // namespace
} // namespace retune::ui
