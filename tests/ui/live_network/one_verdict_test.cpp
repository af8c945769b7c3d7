// For any project and plan, every place that gives a verdict gives the same one.
#include "app/cli/cli.h"
#include "core/io/files.h"
#include "tests/support/random_projects.h"
#include "tests/ui/live_network/live_networks.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/results/assumptions_line.h"
#include "ui/results/verdict.h"

#include <QListWidget>
#include <QMessageBox>
#include <QProcess>
#include <QTableView>
#include <nlohmann/json.hpp>

#include <set>
#include <sstream>

namespace retune::ui {
namespace {

using testing::HasSubstr;

/// With any rules, any unit of demand, and for half of them a GSM band with a live plan and BSICs.
Project anyProject(Random& random) {
    const auto often = [&] { return random.chance(0.4); };
    Project project = test::randomProject(random, {.cells = 5,
                                                   .zones = 1 + random.below(2),
                                                   .channels = random.chance(0.8) ? 4 + random.below(9) : 0,
                                                   .blocked = often(),
                                                   .locks = often(),
                                                   .interference = often(),
                                                   .erlangs = often()});
    if (project.spectrum.band.endless() || random.chance(0.4))
        return project;
    project.spectrum.name = "gsm900";
    project.spectrum.bandSource = often() ? BandSource::OnAir : BandSource::Licence;
    project.livePlan.emplace();
    for (Cell& cell : project.cells) {
        project.livePlan->push_back(random.chance(0.9) ? Channels{1 + random.below(6)} : Channels());
        cell.bsic = random.below(2);
        if (often())
            cell.installedTrxs = 2 + random.below(2);
    }
    return project;
}

Project faultyRowByDay() {
    Project project = faultyLiveRow();
    project.zones.erase(project.zones.begin());
    return project;
}

class OneVerdictTest : public WindowTest {
protected:
    static nlohmann::json answerOf(const QString& line) {
        std::vector<std::string> words = {"--json"};
        for (const QString& word : line.split(' '))
            words.insert(words.end() - 1,
                         word.contains('.') ? scratch(word).toStdString() : word.toStdString());
        std::ostringstream out;
        std::ostringstream errors;
        cli::runCli(words, out, errors);
        return nlohmann::json::parse(out.str());
    }

    static void expectSameVerdict(const nlohmann::json& answer, const nlohmann::json& check) {
        for (const char* key :
             {"valid", "verdict", "violations", "unserved", "assumptions", "dark_cells", "needs_trxs"})
            EXPECT_EQ(answer.at(key), check.at(key)) << key << " in " << answer.dump();
    }

    /// Of the project in this file, as `check` judges it.
    nlohmann::json expectAgreementOn(const QString& file) {
        nlohmann::json check = answerOf("check " + file);
        SCOPED_TRACE(check.dump());
        EXPECT_EQ(answerOf("check " + file + " --goal " + toQt(check.at("goal").get<std::string>())), check);
        expectSameVerdict(answerOf("export " + file + " -o out.xlsx"), check);

        openFile(scratch(file));
        settle();
        const Verdict verdict = Verdict::of(document(), window->planner()).value();
        EXPECT_EQ(verdict.figures.violations, check.at("violations"));
        EXPECT_EQ(verdict.figures.unserved, check.at("unserved"));
        EXPECT_EQ(std::string(verdict.role()) == "good", check.at("valid"));
        EXPECT_EQ(find("assumptions")->isHidden(), check.at("assumptions").empty());
        return check;
    }

    void expectReportSays(const nlohmann::json& check) {
        exportTo("export.pdf", scratch("report.pdf"));
        QProcess reader;
        reader.start("pdftotext", {"-l", "1", scratch("report.pdf"), "-"});
        ASSERT_TRUE(reader.waitForFinished());
        const std::string text = QString(reader.readAllStandardOutput()).simplified().toStdString();
        EXPECT_THAT(text, HasSubstr(check.at("verdict").get<std::string>()));
    }

    QTableView* compare(const QStringList& methods) {
        openTab("Compare");
        auto* list = find<QListWidget>("compareMethods");
        for (int row = 0; row < list->count(); ++row)
            list->item(row)->setCheckState(methods.contains(list->item(row)->text()) ? Qt::Checked
                                                                                     : Qt::Unchecked);
        click("runCompare");
        finishJobs();
        return find<QTableView>("compareTable");
    }

    static std::string outcomeIn(const QTableView* table, int row) {
        return tableText(table, row, table->model()->columnCount() - 1);
    }
};

TEST_F(OneVerdictTest, CommandsExportsAndTheResultPanelAgreeOnAnyPlan) {
    Random random(2024);
    std::set<std::string> reasons;
    for (int round = 0; round < 30; ++round) {
        SCOPED_TRACE(round);
        Project project = anyProject(random);
        saveProject(toPath(scratch("given.retune")), project);
        if (project.livePlan)
            expectAgreementOn("given.retune");
        const nlohmann::json day =
            answerOf("day given.retune --iterations 2000 --threads 1 -o planned.retune");
        if (!day.contains("output"))
            continue;
        expectSameVerdict(day, expectAgreementOn("planned.retune"));

        project = loadProject(toPath(scratch("planned.retune")));
        Channels& spoilt = (*project.zones.back().plan)[random.below(project.cellCount())];
        random.chance(0.5) ? spoilt.clear() : spoilt.push_back(1 + random.below(4));
        saveProject(toPath(scratch("spoilt.retune")), project);
        const nlohmann::json check = expectAgreementOn("spoilt.retune");
        const std::string verdict = check.at("verdict");
        if (reasons.insert(verdict.substr(0, verdict.find_first_of("0123456789"))).second)
            expectReportSays(check);
    }
    EXPECT_EQ(reasons.size(), 5U) << "valid with and without a shortage, and the three reasons against";
}

TEST_F(OneVerdictTest, EachRowOfCompareHasTheVerdictOfItsPreview) {
    Random random(55);
    std::set<std::string> outcomes;
    for (int round = 0; round < 12; ++round) {
        load(anyProject(random));
        limitRuns(2000);
        const QTableView* table =
            compare({"Automatic", "Keep old, by channel (cres)", "First free channel (sequential)"});
        for (int row = 0; row < table->model()->rowCount(); ++row) {
            if (tableText(table, row, 1).empty())
                continue;
            clickItem("compareTable", row);
            settle();
            const Figures shown = Verdict::of(document(), window->planner()).value().figures;
            const std::string outcome = outcomeIn(table, row);
            outcomes.insert(outcome);
            EXPECT_EQ(outcome == "Valid" || outcome.starts_with("Optimal"),
                      shown.valid(document().audit()->goal))
                << round << ": " << outcome;
            EXPECT_EQ(tableText(table, row, 8), std::to_string(shown.lacking())) << round;
        }
    }
    EXPECT_THAT(outcomes,
                testing::IsSupersetOf({"Valid", "Does not fit the band", "Leaves demand unserved"}));
}

TEST_F(OneVerdictTest, CompareShowsASettingAndAMissedLimit) {
    load(faultyRowByDay());
    limitRuns(2000);
    type("liveBudget", "0");
    EXPECT_EQ(outcomeIn(compare({"Automatic"}), 0), "Misses a limit");
    openTab("Planning");
    choose("method", "Keep old, by channel (cres)");
    type("window", "0.9");
    EXPECT_FALSE(find("bcch")->isEnabled());
    EXPECT_FALSE(find("liveBudget")->isEnabled());
    EXPECT_EQ(tableText(compare({"Keep old, by channel (cres)"}), 0, 0),
              "Keep old, by channel (cres), window=0.9");
}

TEST_F(OneVerdictTest, ARunThatMissesItsLimitOffersNothing) {
    load(faultyRowByDay());
    limitRuns(2000);
    type("liveBudget", "0");
    plan();
    EXPECT_FALSE(document().preview());
    EXPECT_FALSE(project().zones[0].plan);
    EXPECT_THAT(textOf("errorNotice"), HasSubstr("Nothing was changed. No plan"));
}

TEST_F(OneVerdictTest, TheLicenceIsEnteredFromBesideTheVerdict) {
    Project guessed = liveRow();
    guessed.spectrum.bandSource = BandSource::OnAir;
    load(guessed);
    EXPECT_THAT(textOf("assumptions"), HasSubstr("band guessed"));
    inNextDialog([this] {
        picture("assumptions", find("licence")->window());
        type("licence", "1-20");
        qobject_cast<QDialog*>(find("licence")->window())->accept();
    });
    find<AssumptionsLine>("assumptions")->showDetails();
    settle();
    EXPECT_EQ(project().spectrum.band, Band::range(1, 20));
    EXPECT_THAT(textOf("assumptions"), testing::Not(HasSubstr("band guessed")));
}

TEST_F(OneVerdictTest, SaveAsksBeforeItReplacesWhatAnotherProgramSaved) {
    const QString file = scratch("shared.retune");
    saveProject(toPath(file), liveRow());
    openFile(file);
    saveProject(toPath(file), noisyLiveNetwork());
    answerWithButton(QMessageBox::Cancel);
    press("Ctrl+S");
    finishJobs();
    EXPECT_EQ(loadProject(toPath(file)), noisyLiveNetwork());
    answerWithButton(QMessageBox::Yes);
    press("Ctrl+S");
    finishJobs();
    EXPECT_EQ(loadProject(toPath(file)), liveRow());
}

} // namespace
} // namespace retune::ui
