#include "tests/support/edge_cases.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/charts/chart.h"

#include <fmt/format.h>

#include <QAbstractButton>
#include <QFile>
#include <QLabel>
#include <QListWidget>
#include <QRegularExpression>

#include <QTableView>

namespace retune::ui {
namespace {

/// In the status bar or the error, after Plan with demand in channels.
std::string outcomeOf(const test::EdgeCase& edge) {
    if (edge.span > 0)
        return fmt::format("Span {0} · bound {0} · optimal", *edge.span);
    const std::map<std::string, std::string> others = {
        {"NoCells", "Draw some cells"},
        {"ZeroDemand", "Paint some demand"},
        {"OneChannel", "4 channels unserved"},
        {"ContradictoryLocks", "locked channels break a rule"}};
    return others.at(edge.name);
}

class EdgeCaseTest : public WindowTest, public testing::WithParamInterface<test::EdgeCase> {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        load(GetParam().project);
        limitRuns(200);
    }

    QStringList textsOnShow() {
        QStringList texts;
        for (const QLabel* label : window->findChildren<QLabel*>())
            if (label->isVisible())
                texts << label->text();
        for (const QTableView* table : window->findChildren<QTableView*>())
            for (int row = 0; table->isVisible() && row < table->model()->rowCount(); ++row)
                for (int column = 0; column < table->model()->columnCount(); ++column)
                    texts << table->model()->index(row, column).data().toString();
        for (const Chart* chart : window->findChildren<Chart*>())
            for (const QVariantList& row : chart->rows())
                texts << QVariant(row).toStringList();
        return texts << map().content().legend.high << map().content().legend.note;
    }

    void expectSense(const std::string& step) {
        static const QRegularExpression nonsense(R"(\b(nan|inf)\b|∞|unexpected|%L?\d)",
                                                 QRegularExpression::CaseInsensitiveOption);
        settle();
        EXPECT_THAT(textsOnShow().filter(nonsense), testing::IsEmpty()) << step;
    }

    /// Returns the error that `act` ended in, if any.
    std::string errorOf(const std::string& step, const std::function<void()>& act) {
        find("errorNotice")->hide();
        act();
        finishJobs();
        expectSense(step);
        return textOf("errorNotice");
    }

    void useEveryTool() {
        const Project before = project();
        for (const char* key : {"R", "D", "B", "F", "H", "E"}) {
            press(key);
            dragMap(pointAt({0, 0}), pointAt({1, 1}));
            expectSense(key);
            document().undoStack().setIndex(0);
        }
        for (const char* key :
             {"R", "Right", "Ctrl+A", "Ctrl+C", "Ctrl+V", "Del", "Ctrl+Del", "Ctrl+D", "Ctrl+/"})
            press(key);
        for (const char* key : {"Ctrl+L", "Ctrl+R", "Ctrl+I"}) {
            inNextDialog([this] { press("Return"); });
            press(key);
        }
        expectSense("edits");
        document().undoStack().setIndex(0);
        EXPECT_TRUE(project() == before);
    }

    void planEveryWay() {
        for (const char* key : {"F6", "F7", "F8"})
            errorOf(key, [&] { press(key); });
        const std::string error = errorOf("F5", [this] { press("F5"); });
        if (!GetParam().inErlangs()) {
            EXPECT_THAT(error + find<QLabel>("verdict")->text().toStdString(),
                        testing::HasSubstr(outcomeOf(GetParam())));
        }
        errorOf("trade-off", [this] { find<QAbstractButton>("traceFront")->click(); });
        auto* methods = find<QListWidget>("compareMethods");
        for (int row = 0; row < methods->count(); ++row)
            methods->item(row)->setCheckState(Qt::Checked);
        if (errorOf("compare", [this] { find<QAbstractButton>("runCompare")->click(); }).empty()) {
            EXPECT_GE(find<QTableView>("compareTable")->model()->rowCount(), methods->count());
        }
    }

    void studyEveryWay() {
        document().select({0});
        find<QAbstractButton>("burstsMark")->click();
        for (const char* study : studies) {
            const QLabel* answer = find<QLabel>(study + QString("Answer"));
            const QString invitation = answer->text();
            const bool refused = !errorOf(study, [&] { runSmallStudy(study); }).empty();
            EXPECT_TRUE(refused || project().cellCount() > 0) << study;
            EXPECT_TRUE(refused || (answer->text() != invitation && !answer->text().isEmpty())) << study;
        }
    }

    void lookEverywhere() {
        showEachPanel([this](int panel) {
            const LayerType type = layerTypes()[panel % layerTypes().size()];
            map().setLayer(type.layer);
            expectSense(type.key);
        });
    }

    void exportEveryWay() {
        exportTo("export.svg", scratch("map.svg"));
        EXPECT_THAT(test::contentOf(toPath(scratch("map.svg"))), testing::HasSubstr("</svg>"));
        if (!document().plan(0)) {
            EXPECT_THAT(errorOf("export", [this] { press("Ctrl+E"); }),
                        testing::HasSubstr("no plan to export"));
            return;
        }
        std::vector exports(dataExports.begin(), dataExports.end());
        exports.emplace_back("export.pdf", "out.pdf");
        for (const auto& each : exports) {
            const QString path = scratch(each.second);
            const bool refused = !errorOf(each.first, [&] { exportTo(each.first, path); }).empty();
            EXPECT_NE(refused, QFile::exists(path)) << each.first;
        }
    }
};

TEST_P(EdgeCaseTest, EveryToolPanelStudyAndExportAnswersOrSaysWhyNot) {
    useEveryTool();
    planEveryWay();
    studyEveryWay();
    lookEverywhere();
    exportEveryWay();
}

INSTANTIATE_TEST_SUITE_P(Window, EdgeCaseTest, testing::ValuesIn(test::edgeCases()),
                         testing::PrintToStringParamName());

} // namespace
} // namespace retune::ui
