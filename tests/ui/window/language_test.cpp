#include "core/base/error.h"
#include "core/io/bytes/disk.h"
#include "core/io/table_file.h"
#include "core/model/band.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/base/language.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/charts/chart.h"
#include "ui/shell/examples.h"

#include <QDir>
#include <QMenuBar>
#include <QScrollArea>
#include <QScrollBar>

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QToolButton>

namespace retune::ui {
namespace {

using testing::HasSubstr;

/// A workbook holds the time of its making, so only its cells can be compared.
std::string cellsOfWorkbook(const std::filesystem::path& path) {
    std::string text;
    for (const std::string& sheet : readTable(path).sheets) {
        const Table table = readTable(path, {.sheet = sheet}).table;
        text += sheet + '\n';
        for (int row = 0; row < table.rowCount(); ++row)
            for (int column = 0; column < table.width(row); ++column)
                text += std::string(table.raw(row, column)) + '\n';
    }
    return text;
}

/// With fractions, a broken rule and a note for its exports to tell of.
Project twoMasts() {
    Project project{.layout = LayoutKind::Free, .spectrum = {.band = Band::range(1, 12), .name = "gsm900"}};
    addCell(project, {.id = "A", .location = GeoPoint{47.5, 8.25}});
    addCell(project, {.id = "B", .location = GeoPoint{47.51, 8.25}});
    project.rules.pairs = {{0, 1, 1}};
    project.rules.estimated = true;
    Zone& zone = addZone(project, "noon", DemandUnit::Erlangs);
    zone.demand = {2.75, 0.5};
    zone.plan = {{1, 3}, {1}};
    return project;
}

/// The width that a control needs for all its words. 0 for other widgets.
int widthNeededBy(const QWidget* widget) {
    const auto widthOf = [widget](const QString& text) {
        return widget->fontMetrics().horizontalAdvance(text);
    };
    if (const auto* button = qobject_cast<const QPushButton*>(widget))
        return widthOf(button->text()) + 8;
    // A project's name can be of any length.
    if (const auto* edit = qobject_cast<const QLineEdit*>(widget);
        edit && edit->objectName() != "projectName")
        return widthOf(edit->text().isEmpty() ? edit->placeholderText() : edit->text()) + 4;
    if (const auto* box = qobject_cast<const QComboBox*>(widget))
        return widthOf(box->currentText()) + 24;
    const auto* label = qobject_cast<const QLabel*>(widget);
    // The hint of a tool and the status bar give way on purpose.
    const bool givesWay =
        widget->sizePolicy().horizontalPolicy() == QSizePolicy::Ignored || widget->minimumWidth() == 1;
    return !givesWay && ((label && !label->wordWrap()) || widget->inherits("QAbstractButton"))
               ? widget->minimumSizeHint().width()
               : 0;
}

class LanguageTest : public WindowTest {
protected:
    void TearDown() override {
        WindowTest::TearDown();
        useLanguage("en");
    }

    void switchTo(const QString& code) {
        find<QAction>("language_" + code)->trigger();
        QApplication::processEvents();
        settle();
    }

    void expectNothingCutOff(const QString& where) {
        settle();
        picture("fit-" + where);
        EXPECT_EQ(window->size(), QSize(1280, 720)) << where.toStdString();
        for (const QScrollArea* area : window->findChildren<QScrollArea*>()) {
            // A long day scrolls sideways.
            if (!area->isVisible() || area->parent() == find("timeline"))
                continue;
            EXPECT_LE(area->widget()->width(), area->viewport()->width()) << where.toStdString();
            if (find("analyses")->isVisible()) {
                EXPECT_LE(area->widget()->height(), area->viewport()->height()) << where.toStdString();
            }
        }
        for (const QWidget* widget : window->findChildren<QWidget*>())
            EXPECT_FALSE(widget->isVisible() && widthNeededBy(widget) > widget->width())
                << where.toStdString() << ": " << widget->metaObject()->className() << ' '
                << (widget->objectName() + widget->property("text").toString()).toStdString();
        for (const QComboBox* box : window->findChildren<QComboBox*>())
            EXPECT_FALSE(box->isVisible() && (box->height() < box->fontMetrics().height() ||
                                              !box->parentWidget()->rect().contains(box->geometry())))
                << where.toStdString() << ": " << box->objectName().toStdString();
        for (const Chart* chart : window->findChildren<Chart*>())
            EXPECT_FALSE(chart->isVisible() && chart->height() < 200) << where.toStdString();
    }

    /// The content of every kind of data file, by name.
    std::map<QString, std::string> dataFilesIn(const QString& code) {
        switchTo(code);
        const QDir folder(scratch(code));
        folder.mkpath(".");
        load(twoMasts());
        press("Ctrl+T");
        press(",");
        saveAs(folder.filePath("project.retune"));
        for (const auto& [action, file] : dataExports)
            exportTo(action, folder.filePath(file));
        plan();
        document().select({0});
        find<QAbstractButton>("burstsMark")->click();
        for (const char* study : studies)
            runSmallStudy(study);
        window->findChild<QAbstractButton*>("traceFront")->click();
        finishJobs();
        showEachPanel([](int) {});
        // These chart the clock.
        const QList<Chart*> timed = find("progress")->findChildren<Chart*>();
        for (int number = 0; Chart * chart : window->findChildren<Chart*>())
            if (!timed.contains(chart))
                chart->saveCsv(folder.filePath(QString("chart-%1.csv").arg(number++)));

        std::map<QString, std::string> files;
        for (const QFileInfo& file : folder.entryInfoList(QDir::Files)) {
            const std::filesystem::path path = file.filesystemFilePath();
            files[file.fileName()] = file.suffix() == "xlsx" ? cellsOfWorkbook(path) : readBytes(path);
        }
        return files;
    }
};

TEST_F(LanguageTest, GermanChangesWordsPluralsAndNumbers) {
    switchTo("de");
    EXPECT_EQ(chosenLanguage(), "de");
    EXPECT_EQ(window->findChild<QMenuBar*>()->actions().constFirst()->text(), "&Datei");
    EXPECT_TRUE(find("welcome")->isVisible());
    EXPECT_EQ(find<QAction>("language_es")->text(), "Español");
    EXPECT_EQ(demandText(1, DemandUnit::Channels), "1 Kanal");
    EXPECT_EQ(demandText(1200, DemandUnit::Channels), "1.200 Kanäle");
    EXPECT_EQ(demandText(2.75, DemandUnit::Erlangs), "2,75 Erlang");
    EXPECT_THAT([] { return Band::parse("9-3"); },
                testing::ThrowsMessage<InputError>(HasSubstr("Kanalbereich 9-3 läuft rückwärts")));

    switchTo("");
    EXPECT_EQ(QLocale(), QLocale::system());
}

TEST_F(LanguageTest, GermanFieldsShowACommaAndAlsoTakeAPoint) {
    loadBlock(2, 2, 1);
    switchTo("de");
    openTab("Planning");
    for (const char* typed : {"1,5", "1.5"}) {
        type("seconds", "9");
        type("seconds", typed);
        EXPECT_EQ(textOf("seconds"), "1,5 s");
    }
}

TEST_F(LanguageTest, AHiddenRowTakesNoHeightFromOneThatWraps) {
    QWidget panel;
    QFormLayout* form = makeNarrowForm(&panel);
    const std::array boxes = {makeComboBox("first", {"A rather long choice"}), makeComboBox("second", {"B"})};
    for (QComboBox* box : boxes)
        addField(form, "A rather long label", box);
    panel.resize(600, 200);
    panel.show();
    QApplication::processEvents();
    showRow(form, boxes[1], false);
    panel.resize(180, 200);
    QApplication::processEvents();
    EXPECT_GT(boxes[0]->y(), form->labelForField(boxes[0])->geometry().bottom());
    EXPECT_EQ(boxes[0]->height(), boxes[0]->sizeHint().height());
}

TEST_F(LanguageTest, ASpanishMillionIsGroupedWhollyOrNotAtAll) {
    switchTo("es");
    EXPECT_THAT(demandText(1'006'567, DemandUnit::Channels).toStdString(),
                testing::AnyOf("1.006.567 canales", "1006567 canales"));
}

TEST_F(LanguageTest, SwitchingKeepsTheWorkItsHistoryAndTheView) {
    loadBlock(3, 2, 1);
    const Project opened = project();
    limitRuns(500);
    choose("method", "Keep old, by channel (cres)");
    type("window", "0.25");
    press("Ctrl+D");
    plan();
    document().startPreview(window->planner().lastRun()->task.proposal("preview", {Plan(6)}));
    document().select({4});
    map().setChannel(3);
    openTab("Network");
    find("projectName")->setFocus();
    QTest::keyClicks(find("projectName"), "half typed");

    switchTo("es");
    EXPECT_EQ(project().name, "half typed");
    EXPECT_TRUE(window->isWindowModified());
    EXPECT_EQ(document().zoneIndex(), 1);
    EXPECT_EQ(textOf("cellId"), "5");
    EXPECT_EQ(map().layer(), Layer::Reuse);
    EXPECT_EQ(map().channel(), 3);
    EXPECT_THAT(textOf("previewNotice"), HasSubstr("Vista previa"));
    EXPECT_THAT(textOf("verdict"), HasSubstr("Amplitud"));
    const Request request = window->planner().options().request;
    EXPECT_EQ(request.method, "cres");
    EXPECT_EQ(request.settings.at("window"), "0.25");
    EXPECT_EQ(request.iterations, 500);

    for (int step = 0; step < 3; ++step)
        press("Ctrl+Z");
    EXPECT_TRUE(project() == opened);
    EXPECT_FALSE(window->isWindowModified());
}

TEST_F(LanguageTest, TheCoresDecimalsAreLocalUnlessTheyQuoteAFile) {
    switchTo("de");
    EXPECT_EQ(phrase("{} of {:.2f} in {}, {}.", 0.5, 1.0, "a.csv", 1200), "0,5 of 1,00 in a.csv, 1200.");
    loadBlock(1, 1);
    document().edit({}, [](Project& edited) { edited.zones[0].demand[0] = 2.5; });
    EXPECT_THAT(textOf("errorNotice"), HasSubstr("2,5 Kanäle"));

    writeBytes(toPath(scratch("half.retune")),
               R"({"format": "retune", "version": 1, "layout": {"kind": "free"},
        "cells": [{"id": "A"}], "zones": [{"name": "noon", "unit": "channels", "demand": {"A": 2.5}}]})");
    openFile(scratch("half.retune"));
    EXPECT_THAT(textOf("errorNotice"), HasSubstr("2.5 Kanäle"));
}

TEST_F(LanguageTest, DataFilesAreTheSameInEveryLanguage) {
    load(twoMasts());
    limitRuns(500);
    const auto english = dataFilesIn("en");
    EXPECT_THAT(english.at("out.xlsx"), HasSubstr("The plan is not valid: it has 1 violation."));
    EXPECT_THAT(english.at("tables-violations.csv"), HasSubstr("need a gap of 1"));
    EXPECT_THAT(english.at("project.retune"), HasSubstr("2.75"));
    for (const char* code : {"de", "es"}) {
        auto local = dataFilesIn(code);
        EXPECT_EQ(local.size(), english.size());
        for (const auto& [name, content] : english)
            EXPECT_EQ(local[name], content) << code << ' ' << name.toStdString();
    }
}

TEST_F(LanguageTest, AnEnglishExportFailsInTheUsersLanguage) {
    switchTo("de");
    load(twoMasts());
    press("Ctrl+T");
    exportTo("export.ass", scratch("out.ass"));
    EXPECT_THAT(textOf("errorNotice"), HasSubstr("noch keinen Plan"));
}

TEST_F(LanguageTest, TheWelcomePageAndTheToolbarOfAnLteProjectFit) {
    for (const QString& code : allLanguages()) {
        switchTo(code);
        EXPECT_LE(find("welcome")->minimumSizeHint().width(), window->width()) << code.toStdString();
    }
    load(Example{.file = "harbour-lte"}.load());
    document().select({3});
    for (const QString& code : allLanguages()) {
        switchTo(code);
        press("Alt+4");
        settle();
        EXPECT_TRUE(find("frequency")->isVisible()) << code.toStdString();
        expectNothingCutOff(code + "Coverage");
    }
}

TEST_F(LanguageTest, EveryPanelFitsAndNoMenuRepeatsALetter) {
    load(Example{.file = "commuter-valley"}.load());
    limitRuns(500);
    plan();
    document().select({3});
    for (const QString& code : allLanguages()) {
        switchTo(code);
        for (const char* study : {"outage", "calls"})
            runSmallStudy(study);
        for (const char* form : {"Network", "Planning"}) {
            openTab(form);
            expectNothingCutOff(code + form);
        }
        showEachPanel([&](int panel) { expectNothingCutOff(code + QString::number(panel)); });
        for (const QWidget* menu : window->findChildren<QWidget*>()) {
            QSet<QKeySequence> taken;
            for (const QAction* action : menu->actions()) {
                const QKeySequence letter = QKeySequence::mnemonic(action->text());
                EXPECT_FALSE(menu->inherits("QMenu") && !letter.isEmpty() && taken.contains(letter))
                    << action->text().toStdString();
                taken << letter;
            }
        }
    }
}

} // namespace
} // namespace retune::ui
