#include "core/base/random.h"
#include "core/model/layouts.h"
#include "tests/ui/window/window_fixture.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QTableView>

namespace retune::ui {

using testing::ElementsAre;
using testing::HasSubstr;

TEST_F(WindowTest, TheNewDialogPreviewsEachLayout) {
    inNextDialog([this] {
        const std::array counts = {"48 cells", "37 cells", "48 cells", "60 cells", "21 cells"};
        QImage last;
        for (int row = 0; row < sizeOf(counts); ++row) {
            clickItem("layouts", row);
            EXPECT_EQ(textOf("count"), counts[row]);
            const QImage shown = find<QLabel>("preview")->pixmap().toImage();
            EXPECT_NE(std::exchange(last, shown), shown);
        }
        type("problem", "9");
        press("Return");
    });
    press("Ctrl+N");
    EXPECT_TRUE(project() == layouts::philadelphia(9));
}

TEST_F(WindowTest, ZonesHaveNamesStartsUnitsAndAnOrder) {
    loadBlock(2, 1, 5);
    press("Ctrl+D");
    inNextDialog([this] {
        type("zoneName", "evening");
        click("timed");
        find("zoneStart")->setFocus();
        QTest::keyClicks(find("zoneStart"), "1830");
        choose("zoneUnit", "Erlangs");
        press("Return");
    });
    QTest::mouseDClick(find("zone1"), Qt::LeftButton);
    settle();
    EXPECT_EQ(textOf("zone1"), "evening\n18:30");
    // Erlang B tables: five servers carry 1.657 E at 2 %.
    EXPECT_THAT(project().zones[1].demand, ElementsAre(1.65, 1.65));

    press("Ctrl+,");
    EXPECT_EQ(project().zones[0].name, "evening");
    EXPECT_EQ(document().zoneIndex(), 0);
    inNextDialog([this] {
        type("zoneName", "morning");
        press("Return");
    });
    press("Ctrl+I");
    EXPECT_EQ(textOf("errorNotice"), "Two zones are named \"morning\".");

    press("Ctrl+Del");
    press("Ctrl+Del");
    EXPECT_EQ(project().zoneCount(), 1);
    EXPECT_THAT(textOf("errorNotice"), HasSubstr("at least one zone"));
}

TEST_F(WindowTest, DemandIsRandomisedCopiedPastedAndScaledBetweenZones) {
    loadBlock(5, 4);
    const auto randomise = [this](const char* seed) {
        inNextDialog([this, seed] {
            type("randomSeed", seed);
            press("Return");
        });
        press("Ctrl+R");
        return document().zone().demand;
    };
    const std::vector<double> first = randomise("7");
    EXPECT_THAT(first, testing::Each(testing::AllOf(testing::Ge(1), testing::Le(8))));
    EXPECT_NE(randomise("8"), first);
    EXPECT_EQ(randomise("7"), first);

    press("Ctrl+C");
    press("Ctrl+T");
    press("Ctrl+V");
    EXPECT_EQ(project().zones[1].demand, first);

    clickMap(pointOf(3));
    inNextDialog([this] {
        type("percent", "300");
        choose("sourceZone", "morning");
        press("Return");
    });
    press("Ctrl+L");
    EXPECT_EQ(project().zones[1].demand[3], 3 * first[3]);
    EXPECT_EQ(project().zones[1].demand[4], first[4]);
}

TEST_F(WindowTest, RulesChangeTheInterferersOnTheMapAsTheyAreTyped) {
    Project rings = layouts::hexRings(2);
    load(rings);
    clickMap(pointOf(9));
    const auto shown = [this] {
        settle();
        return map().grab().toImage();
    };
    const QImage underSeven = shown();
    EXPECT_EQ(document().audit()->network().conflicts(9).size(), 18U);
    type("clusterSize", "3");
    EXPECT_NE(shown(), underSeven);
    EXPECT_EQ(document().audit()->network().conflicts(9).size(), 6U);
    find("clusterSize")->setFocus();
    press("Ctrl+Z");
    EXPECT_EQ(shown(), underSeven);
    EXPECT_EQ(textOf("clusterSize"), "7");

    type("band", "1-10,15");
    EXPECT_EQ(project().spectrum.band.size(), 11);
    type("band", "ten");
    settle();
    EXPECT_THAT(textOf("errorNotice"), HasSubstr("ten"));
    EXPECT_EQ(textOf("band"), "1-10,15");

    click("ci");
    type("ciThreshold", "30");
    EXPECT_NEAR(project().rules.ci->threshold, 1000, 1e-6);
}

TEST_F(WindowTest, EditsPairsBlockedChannelsAndLocks) {
    loadBlock(5, 1);
    clickMap(pointOf(0));
    type("blocked", "2,5-6");
    type("locked", "9");
    type("cellId", "west");
    type("cellDemand", "3");
    EXPECT_THAT(project().cells[0].blocked, ElementsAre(2, 5, 6));
    EXPECT_THAT(project().cells[0].locked, ElementsAre(9));
    EXPECT_EQ(project().cells[0].id, "west");
    EXPECT_EQ(document().zone().demand[0], 3);

    clickMap(pointOf(4), Qt::ShiftModifier);
    type("pairGap", "3");
    click("setPair");
    EXPECT_THAT(project().rules.pairs, ElementsAre(PairGap{0, 4, 3}));
    clickMap(pointOf(2));
    clickItem("pairs", 0);
    EXPECT_THAT(document().selection(), ElementsAre(0, 4));
    click("removePair");
    EXPECT_TRUE(project().rules.pairs.empty());
}

TEST_F(WindowTest, TheCellTableSortsEditsAndFollowsTheMap) {
    loadBlock(3, 1, 1);
    openTab("Cells");
    auto* table = find<QTableView>("cellTable");
    clickItem("cellTable", 0, 1);
    EXPECT_THAT(document().selection(), ElementsAre(0));
    press("7");
    press("Return");
    EXPECT_THAT(document().zone().demand, ElementsAre(7, 1, 1));

    QHeaderView* header = table->horizontalHeader();
    QTest::mouseClick(header->viewport(), Qt::LeftButton, {}, {header->sectionViewportPosition(1) + 20, 8});
    clickItem("cellTable", 2);
    EXPECT_THAT(document().selection(), ElementsAre(0));
    clickMap(pointOf(1));
    settle();
    EXPECT_TRUE(table->selectionModel()->isRowSelected(0));
}

TEST_F(WindowTest, TheCellTableExchangesWithASpreadsheet) {
    loadBlock(3, 1, 1);
    openTab("Cells");
    press("Ctrl+T");
    QClipboard* clipboard = QApplication::clipboard();
    clipboard->setText("4\t5\r\n6\t7\r\n");
    clickItem("cellTable", 1, 1);
    press("Ctrl+V");
    press("Ctrl+A");
    press("Ctrl+C");
    EXPECT_EQ(clipboard->text(),
              "Cell\tmorning\tzone 2\tChannels in zone 2\n1\t1\t0\t\n2\t4\t5\t\n3\t6\t7\t\n");

    clipboard->setText("Cell\tzone 2\n3\t9\n1\t8\n");
    press("Ctrl+V");
    EXPECT_THAT(project().zones[1].demand, ElementsAre(8, 5, 9));

    clipboard->setText("Cell\tzone 2\tzone 3\n2\t5\t1\n");
    press("Ctrl+V");
    EXPECT_THAT(statusText(), HasSubstr("were left out: zone 3"));

    const Project before = project();
    const std::map<QString, std::string> refusals = {
        {"1\n2\n3\n4\n", "Pasted row 4 does not fit"},
        {"1\nmany\n", "Pasted row 2: \"many\" is not a number"},
        {"2.5\n1\n", "not a whole number"},
        {"Cell\tmorning\n1\t2\n1\t3\n", "rows 2 and 3 both name"},
        {"Cell\tmorning\n1\t2\t3\n", "row 2 has a value without a heading"},
        {"Cell\tmorning\tmorning\n1\t2\t3\n", "Two pasted columns"},
        {"north\t3\n", "there is no cell \"north\""}};
    for (const auto& [text, message] : refusals) {
        clipboard->setText(text);
        clickItem("cellTable", 0, 1);
        press("Ctrl+V");
        EXPECT_THAT(textOf("errorNotice"), HasSubstr(message));
        EXPECT_TRUE(project() == before);
    }
}

TEST_F(WindowTest, AChannelChangedByHandIsOfferedLegalOnesAndShowsItsConflict) {
    Project row = layouts::hexBlock(2, 1);
    row.spectrum.band = Band::range(1, 5);
    row.cells[0].blocked = {4};
    addZone(row, "noon").demand = {1, 1};
    row.zones[0].plan = {{1}, {2}};
    load(row);
    clickMap(pointOf(0));
    clickItem("carriers", 0);
    press("F2");
    auto* editor = find("carriers")->findChild<QComboBox*>();
    ASSERT_TRUE(editor);
    QStringList offered;
    for (int index = 0; index < editor->count(); ++index)
        offered << editor->itemText(index);
    EXPECT_THAT(offered, ElementsAre("1", "3", "5"));

    press("2");
    press("Return");
    settle();
    EXPECT_THAT((*document().zone().plan)[0], ElementsAre(2));
    EXPECT_THAT(textOf("verdict"), HasSubstr("1 violation"));
    EXPECT_THAT(textOf("conflict"), HasSubstr("2"));

    map().setFocus();
    press("Ctrl+Z");
    settle();
    EXPECT_EQ(textOf("conflict"), "");
    click("addCarrier");
    EXPECT_THAT((*document().zone().plan)[0], ElementsAre(1, 3));
    tickItem("carriers", 1, 2);
    EXPECT_THAT(project().cells[0].locked, ElementsAre(3));
    clickItem("carriers", 0, 1);
    click("removeCarrier");
    EXPECT_THAT((*document().zone().plan)[0], ElementsAre(3));
}

TEST_F(WindowTest, ARandomSequenceOfEditsUndoneRestoresTheDocumentExactly) {
    click("festival-day");
    limitRuns(500);
    openTab("Network");
    Random random(2024);
    const auto anywhere = [&] {
        return QPoint(random.between(150, map().width() - 20), random.between(60, map().height() - 20));
    };
    const auto number = [&](int low, int high) { return QString::number(random.between(low, high)); };
    const auto stroke = [&](const char* tool) {
        return [&, tool] {
            press(tool);
            const QPoint from = anywhere();
            dragMap(from, (3 * from + anywhere()) / 4,
                    random.chance(0.2) ? Qt::ShiftModifier : Qt::NoModifier);
        };
    };
    const auto key = [&](const char* keys) { return [&, keys] { press(keys); }; };
    const auto withCell = [&](const std::function<void()>& edit) {
        return [&, edit] {
            press("R");
            clickMap(pointOf(random.below(project().cellCount())));
            if (document().selection().size() == 1 && !document().preview())
                edit();
        };
    };
    const std::vector<std::function<void()>> edits = {stroke("D"),
                                                      stroke("E"),
                                                      stroke("B"),
                                                      stroke("F"),
                                                      stroke("H"),
                                                      stroke("R"),
                                                      key("Ctrl+T"),
                                                      key("Ctrl+D"),
                                                      key("Ctrl+Del"),
                                                      key("Ctrl+,"),
                                                      key("Ctrl+."),
                                                      key("."),
                                                      key("Ctrl+C"),
                                                      key("Ctrl+V"),
                                                      key("Del"),
                                                      key("Ctrl+Z"),
                                                      key("Ctrl+Return"),
                                                      [&] { plan("F6"); },
                                                      [&] { type("clusterSize", number(1, 9)); },
                                                      [&] { type("projectName", number(1, 99)); },
                                                      [&] { type("band", "1-" + number(200, 300)); },
                                                      withCell([&] { type("blocked", number(1, 30)); }),
                                                      withCell([&] { click("setPair"); }),
                                                      withCell([&] { click("addCarrier"); })};

    QUndoStack& history = document().undoStack();
    std::vector<Project> states = {project()};
    for (int step = 0; step < 120; ++step) {
        random.pick(edits)();
        ASSERT_LE(history.index(), sizeOf(states));
        states.resize(history.index());
        states.push_back(project());
    }
    ASSERT_GT(states.size(), 40U);
    map().setFocus();
    for (int index = sizeOf(states) - 2; index >= 0; --index) {
        press("Ctrl+Z");
        ASSERT_TRUE(project() == states[index]) << "undoing to step " << index;
    }
    EXPECT_FALSE(document().modified());
    for (int index = 1; index < sizeOf(states); ++index) {
        history.redo();
        ASSERT_TRUE(project() == states[index]) << "redoing to step " << index;
    }
}

} // namespace retune::ui
