#include "core/io/bytes/disk.h"
#include "core/io/files.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/base/words.h"
#include "ui/import/import_dialog.h"
#include "ui/map/map_geometry.h"

#include <QComboBox>
#include <QMessageBox>
#include <QPushButton>
#include <QTabWidget>
#include <QTextBrowser>

namespace retune::ui {
namespace {

using testing::HasSubstr;

class RealNetworkWindow : public WindowTest {
protected:
    static QString writeTable(const QString& name, const std::string& text) {
        writeBytes(toPath(scratch(name)), text);
        return scratch(name);
    }

    std::string statusOnceRead() {
        waitUntil([this] { return textOf("importStatus") != "Reading…"; });
        return textOf("importStatus");
    }

    void importThreeSites() {
        const QString cells = writeTable(
            "cells.csv", "cell,site,lat,lon,azimuth,carriers\n<b>&,H,47.5,8.2,0,2\nB,H,47.5,8.2,120,1\n"
                         "C,H,47.5,8.2,240,1\nD,L,47.51,8.2,,3\nE,M,47.49,8.22,,1\n");
        inNextDialog([&] {
            type("cellFile", cells);
            EXPECT_THAT(statusOnceRead(), HasSubstr("5 cells"));
            click("import");
        });
        press("Ctrl+Shift+O");
        settle();
    }
};

TEST_F(RealNetworkWindow, TheDialogShowsItsGuessAsksAndTakesCorrections) {
    const QString cells = writeTable(
        "cells.csv", "Site;Nr;Breite;Länge;Peilung;BSIC\n<b>H;1;47,5;8,2;0;12\n<b>H;2;47,5;8,2;180;53\n");
    std::string traffic = "cell,hour,erlangs\n";
    for (int hour = 0; hour < 24; ++hour)
        traffic += fmt::format("<b>H-1,{0},{1}\n<b>H-2,{0},2\n", hour, hour < 7 ? 1 : 9);
    inNextDialog([&] {
        type("cellFile", cells);
        EXPECT_THAT(statusOnceRead(), HasSubstr("Settle this with “BSIC”"));
        EXPECT_FALSE(find<QPushButton>("import")->isEnabled());
        EXPECT_EQ(find<QComboBox>("cellsMeaning2")->currentText(), "Latitude");
        choose("bsicFormat", "Two octal digits");
        EXPECT_THAT(statusOnceRead(), HasSubstr("\"<b>H\" (rows 2 and 3)"));
        picture("import-question", find("import")->window());
        click("cellsId1");
        choose("cellsMeaning4", "Azimuth");
        type("trafficFile", writeTable("traffic.csv", traffic));
        type("zoneCount", "2");
        EXPECT_THAT(statusOnceRead(), HasSubstr("Ready: 2 cells, 2 zones."));
        EXPECT_THAT(find<QTextBrowser>("importAccount")->toPlainText().toStdString(), HasSubstr("48 values"));
        find<QTabWidget>("importTabs")->setCurrentIndex(2);
        picture("import-zones", find("import")->window());
        click("import");
    });
    press("Ctrl+Shift+O");
    ASSERT_EQ(project().cellCount(), 2);
    EXPECT_EQ(project().cells[1].id, "<b>H-2");
    EXPECT_EQ(project().cells[1].azimuth, 180);
    EXPECT_EQ(project().cells[1].bsic, 43);
    EXPECT_EQ(project().zones[1].name, "07h-24h");
}

TEST_F(RealNetworkWindow, SavedChoicesServeNextWeeksExport) {
    const QString choices = scratch("weekly.retune-import");
    const auto dialog = [this] { return static_cast<ImportDialog*>(find("import")->window()); };
    inNextDialog([&] {
        type("cellFile", writeTable("old.csv", "Ding,Welle,Gebiet\nA,600,north\nB,610,south\n"));
        statusOnceRead();
        click("cellsId0");
        choose("cellsMeaning1", "BCCH");
        choose("importBand", "DCS 1800");
        type("rowFilter", "Gebiet=north");
        type("importBlocking", "1");
        EXPECT_THAT(statusOnceRead(), HasSubstr("Ready: 1 cell, 1 zone."));
        dialog()->saveChoicesTo(choices);
        dialog()->reject();
    });
    press("Ctrl+Shift+O");
    inNextDialog([&] {
        dialog()->loadChoicesFrom(choices);
        type("cellFile", writeTable("new.csv", "Gebiet,Ding,Welle\nnorth,A,602\nnorth,C,620\nsouth,B,610\n"));
        EXPECT_THAT(statusOnceRead(), HasSubstr("Ready: 2 cells, 1 zone."));
        click("import");
    });
    press("Ctrl+Shift+O");
    EXPECT_EQ(project().livePlan, (Plan{{602}, {620}}));
    EXPECT_EQ(project().spectrum.name, "dcs1800");
    EXPECT_EQ(project().spectrum.gradeOfService, 0.01);
}

TEST_F(RealNetworkWindow, WarningsStandBesideTheVerdictUntilDismissed) {
    inNextDialog([&] {
        type("cellFile",
             writeTable("cells.csv", "cell,site,bcch,Zork,Hop\nA,H,10,30;40,RF\nB,H,20,50,off\n"));
        EXPECT_THAT(statusOnceRead(), HasSubstr("2 warning"));
        picture("import-warnings", find("import")->window());
        click("import");
    });
    press("Ctrl+Shift+O");
    settle();
    EXPECT_TRUE(find("importWarnings")->isVisible());
    EXPECT_THAT(textOf("firstImportWarning"), HasSubstr("Zork"));
    picture("import-warnings-banner", find("importWarnings")->window());
    click("dismissImportWarnings");
    EXPECT_THAT(project().warnings, testing::IsEmpty());
    EXPECT_FALSE(find("importWarnings")->isVisible());
    press("Ctrl+Z");
    EXPECT_EQ(project().warnings.size(), 2);
    EXPECT_TRUE(find("importWarnings")->isVisible());
}

TEST_F(RealNetworkWindow, AnUnsavedImportAsksBeforeItCloses) {
    importThreeSites();
    answerWithButton(QMessageBox::Cancel);
    press("Ctrl+W");
    EXPECT_EQ(project().cellCount(), 5);
}

TEST_F(RealNetworkWindow, SectorsLieWhereTheyPointAndCanBePicked) {
    importThreeSites();
    EXPECT_LT(pointOf(3).y(), pointOf(0).y()) << "north is up";
    EXPECT_GT(pointOf(1).x(), pointOf(2).x());
    press("R");
    for (int cell = 0; cell < project().cellCount(); ++cell) {
        clickMap(pointOf(cell));
        EXPECT_THAT(document().selection(), testing::ElementsAre(cell));
    }
    EXPECT_THAT(makeGeometry(project())->touching(0), testing::ElementsAre(1, 2, 3));
}

TEST_F(RealNetworkWindow, EveryExportWritesItsFile) {
    importThreeSites();
    limitRuns(2000);
    plan();
    for (const auto& [action, file, start] : {std::tuple("export.xlsx", "out.xlsx", "PK"),
                                              {"export.pdf", "out.pdf", "%PDF"},
                                              {"export.png", "out.png", "\x89PNG"},
                                              {"exportWorkOrder", "order.csv", "from,to,step"},
                                              {"export.kml", "out.kml", "<?xml"},
                                              {"export.cfg", "out.cfg", "! The frequency plan"}}) {
        exportTo(action, scratch(file));
        EXPECT_THAT(test::contentOf(toPath(scratch(file))), testing::StartsWith(start)) << file;
    }
    EXPECT_EQ(loadPlans(toPath(scratch("out.xlsx")), project()).at(0).plan, project().zones[0].plan);
}

} // namespace
} // namespace retune::ui
