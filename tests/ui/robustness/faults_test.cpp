#include "core/base/limits.h"
#include "core/io/bytes/disk.h"
#include "core/io/files.h"
#include "core/model/layouts.h"
#include "tests/ui/window/window_fixture.h"

#include <QAbstractButton>
#include <QDir>
#include <QListWidget>
#include <QMessageBox>
#include <QScopeGuard>
#include <QSpinBox>

#include <csignal>
#include <sys/resource.h>
#include <unistd.h>

namespace retune::ui {
namespace {

using testing::HasSubstr;

/// While it lives, a write fails part of the way, as on a disk that fills up.
auto failingWrites() {
    rlimit before{};
    getrlimit(RLIMIT_FSIZE, &before);
    const rlimit small{16, before.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &small);
    return qScopeGuard([before, handler] {
        setrlimit(RLIMIT_FSIZE, &before);
        std::signal(SIGXFSZ, handler);
    });
}

/// While it lives, the folder is read-only, even for a test that was started by root.
auto readOnly(const QString& folder) {
    using std::filesystem::perms;
    constexpr uid_t nobody = 65534;
    const uid_t user = geteuid();
    std::filesystem::permissions(toPath(folder).parent_path(), perms::others_exec,
                                 std::filesystem::perm_options::add);
    std::filesystem::permissions(toPath(folder), perms(0555));
    EXPECT_EQ(seteuid(user == 0 ? nobody : user), 0);
    return qScopeGuard([folder, user] {
        EXPECT_EQ(seteuid(user), 0);
        std::filesystem::permissions(toPath(folder), perms::owner_all);
    });
}

class FaultTest : public WindowTest {
protected:
    /// A planned project that was saved, and edited since.
    void SetUp() override {
        WindowTest::SetUp();
        folder.mkpath(".");
        Project town = layouts::hexBlock(3, 1);
        Zone& zone = addZone(town, "noon");
        zone.demand = {1, 1, 1};
        zone.plan = {{1}, {2}, {3}};
        load(town);
        saveAs(file);
        saved = project();
        rename("edited");
    }

    void rename(const std::string& name) {
        document().edit({}, [&](Project& edited) { edited.name = name; });
    }

    void expectNothingLost() {
        EXPECT_EQ(project().name, "edited");
        EXPECT_TRUE(window->isWindowModified());
        EXPECT_TRUE(loadProject(toPath(file)) == saved);
        EXPECT_THAT(folder.entryList({"*.tmp"}, QDir::Files | QDir::Hidden), testing::IsEmpty());
    }

    std::string errorOfOpening(const std::string& text) {
        writeBytes(toPath(scratch("other.retune")), text);
        answerWithButton(QMessageBox::Discard);
        openFile(scratch("other.retune"));
        return textOf("errorNotice");
    }

    QDir folder{scratch("work")};
    QString file = folder.filePath("town.retune");
    Project saved;
};

TEST_F(FaultTest, AWriteThatFailsHalfWayLeavesTheOldFileWhole) {
    {
        const auto fault = failingWrites();
        press("Ctrl+S");
    }
    EXPECT_THAT(textOf("errorNotice"),
                testing::AllOf(HasSubstr("town.retune"), HasSubstr("Use another disk")));
    for (const auto& [action, name] : {std::pair("exportPlan", "old.csv"),
                                       {"export.xlsx", "old.xlsx"},
                                       {"export.pdf", "old.pdf"},
                                       {"export.png", "old.png"}}) {
        writeBytes(toPath(folder.filePath(name)), "old");
        click("dismiss");
        {
            const auto fault = failingWrites();
            exportTo(action, folder.filePath(name));
        }
        EXPECT_THAT(textOf("errorNotice"), HasSubstr("cannot be")) << name;
        EXPECT_EQ(readBytes(toPath(folder.filePath(name))), "old");
    }
    expectNothingLost();
}

TEST_F(FaultTest, AFullDiskSaysWhatToDoAndKeepsTheWindowOpen) {
    QFile::link("/dev/full", scratch("full.retune"));
    answerWithFile(scratch("full.retune"));
    press("Ctrl+Shift+S");
    EXPECT_THAT(textOf("errorNotice"), HasSubstr("the disk is full. Free some space"));
    EXPECT_EQ(document().path(), file);

    answerWithButton(QMessageBox::Save);
    {
        const auto fault = failingWrites();
        press("Ctrl+Q");
    }
    EXPECT_TRUE(window->isVisible());
    expectNothingLost();
}

TEST_F(FaultTest, AReadOnlyFolderSaysWhatToDo) {
    {
        const auto fault = readOnly(folder.path());
        press("Ctrl+S");
        EXPECT_THAT(textOf("errorNotice"), HasSubstr("use another folder"));
        exportTo("exportPlan", folder.filePath("plan.csv"));
        EXPECT_THAT(textOf("errorNotice"), HasSubstr("plan.csv cannot be written: permission is denied"));
    }
    expectNothingLost();
}

TEST_F(FaultTest, AFailedCopyForRecoveryWarnsAndLeavesTheLastOneWhole) {
    const QDir copies(scratch("retune/retune/recovery"), "*.retune");
    ASSERT_TRUE(waitUntil([&] { return !copies.entryList({"*.retune"}, QDir::Files).isEmpty(); }));
    const std::filesystem::path copy =
        copies.entryInfoList({"*.retune"}, QDir::Files).front().filesystemFilePath();
    const auto expectWarning = [&](const std::string& name, const char* advice) {
        rename(name);
        ASSERT_TRUE(waitUntil([this] { return find("errorNotice")->isVisible(); }));
        EXPECT_THAT(textOf("errorNotice"),
                    testing::AllOf(HasSubstr("Save your work now"), HasSubstr(advice)));
    };
    {
        const auto fault = failingWrites();
        expectWarning("on a full disk", "Use another disk");
    }
    {
        const auto fault = readOnly(copies.path());
        expectWarning("in a read-only folder", "Change the permissions");
    }
    EXPECT_EQ(loadProject(copy).name, "edited");
}

TEST_F(FaultTest, ANewerOrTooLargeProjectIsRefusedAndTheOpenOneStays) {
    EXPECT_THAT(errorOfOpening(R"({"format": "retune", "version": 99})"),
                HasSubstr("install a newer release"));
    const auto withZones = [](const std::string& zones) {
        return R"({"format": "retune", "version": 1, "layout": {"kind": "free"}, "cells": [{"id": "A"}], )"
               R"("zones": [)" +
               zones + "]}";
    };
    EXPECT_THAT(errorOfOpening(withZones(R"({"name": "noon", "unit": "channels", "demand": {"A": 10001}})")),
                HasSubstr("between 0 and 10000"));
    std::string zones = R"({"name": "last"})";
    for (int zone = 0; zone < limits::zones; ++zone)
        zones += fmt::format(R"(, {{"name": "{}"}})", zone);
    EXPECT_THAT(errorOfOpening(withZones(zones)), HasSubstr("288"));
    expectNothingLost();
}

TEST_F(FaultTest, UnknownKeysSurviveOpenEditUndoAndSave) {
    Project later = saved;
    for (UnknownKeys* keys : {&later.unknown, &later.unknownInLayout, &later.spectrum.unknown,
                              &later.rules.unknown, &later.cells[1].unknown, &later.zones[0].unknown})
        (*keys)["from_the_future"] = "[1.5]";
    EXPECT_EQ(errorOfOpening(formatProject(later)), "");
    type("band", "1-20");
    type("coCell", "2");
    press("Ctrl+D");
    press("E");
    clickMap(pointOf(1));
    press("Ctrl+Z");
    clickMap(pointOf(0));
    limitRuns(200);
    plan();
    press("Ctrl+S");
    const std::string text = readBytes(toPath(scratch("other.retune")));
    EXPECT_THAT(text, HasSubstr("1-20"));
    EXPECT_EQ(QString::fromStdString(text).count(R"("from_the_future": [1.5])"), 6);
}

TEST_F(FaultTest, WithCbcMissingOrKilledGlpkPlansAndTheResultSaysSo) {
    const QByteArray path = qgetenv("PATH");
    const auto restorePath = qScopeGuard([&] { qputenv("PATH", path); });
    qputenv("PATH", QFile::encodeName(folder.path()));
    load(loadProject(test::sourceFile("tests/support/groetzsch.col")));
    limitRuns();
    choose("method", "Exact, local (neighbourhood-ip)");
    plan();
    EXPECT_THAT(textOf("details"), HasSubstr("Install coinor-cbc"));

    writeBytes(toPath(folder.filePath("cbc")), "#!/bin/sh\nkill -KILL $$\n");
    QFile::setPermissions(folder.filePath("cbc"), QFile::ReadOwner | QFile::ExeOwner);
    plan();
    EXPECT_THAT(textOf("details"), HasSubstr("CBC was killed"));
    EXPECT_THAT(textOf("standing"), HasSubstr("Valid"));
}

TEST_F(FaultTest, RunningOutOfMemoryInAJobOrAnEditLosesNothing) {
    window->planner().job().start([](JobContext&) -> int { throw std::bad_alloc(); }, [](int) {});
    finishJobs();
    EXPECT_THAT(textOf("errorNotice"), HasSubstr("not enough memory"));
    click("dismiss");
    document().edit({}, [](Project& edited) {
        edited.name = "half done";
        throw std::bad_alloc();
    });
    EXPECT_THAT(textOf("errorNotice"), HasSubstr("not enough memory"));
    expectNothingLost();
}

TEST_F(FaultTest, TheHistoryForgetsItsOldestSteps) {
    for (int step = 0; step < Document::mostUndoSteps; ++step)
        rename(std::to_string(step));
    document().undoStack().setIndex(0);
    expectNothingLost();
}

TEST_F(WindowTest, TheLargestNewNetworkIsWithinTheLimits) {
    inNextDialog([this] {
        for (QSpinBox* box : find("layouts")->window()->findChildren<QSpinBox*>()) {
            const QSignalBlocker noPreview(box);
            box->setValue(INT_MAX);
        }
        auto* layouts = find<QListWidget>("layouts");
        for (int row = layouts->count() - 1; row >= 0; --row) {
            layouts->setCurrentRow(row);
            const int cells = QLocale().toInt(QString::fromStdString(textOf("count")).section(' ', 0, 0));
            EXPECT_THAT(cells, testing::AllOf(testing::Gt(20), testing::Le(limits::cells)));
        }
        press("Esc");
    });
    press("Ctrl+N");
}

TEST_F(WindowTest, HugeNumbersInFieldsAreRefusedBeforeTheWork) {
    loadBlock(80, 80, 1);
    inNextDialog([this] {
        type("low", "10000");
        type("high", "10000");
        press("Return");
    });
    press("Ctrl+R");
    EXPECT_THAT(textOf("errorNotice"), HasSubstr("50000000"));
    EXPECT_FALSE(document().modified());

    type("band", "1-2000000000");
    EXPECT_THAT(textOf("errorNotice"), HasSubstr("100000"));

    openTab("Outage");
    choose("outageSpread", "Uniform");
    type("outageMost", "10000");
    runSmallStudy("outage");
    EXPECT_THAT(textOf("errorNotice"), HasSubstr("could demand more than"));
}

} // namespace
} // namespace retune::ui
