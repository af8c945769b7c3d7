#include "core/export/export.h"
#include "core/export/formats.h"
#include "core/import/import.h"
#include "tests/support/paths.h"
#include "tests/support/refusal.h"

#include <gmock/gmock.h>

namespace retune::test {
namespace {

using testing::HasSubstr;

Project awkwardlyNamed() {
    Project project{.layout = LayoutKind::Free, .spectrum = {.name = "gsm900"}};
    addZone(project, "08:00").plan.emplace();
    for (const char* id : {"=1+1", "<b>&", "a,\"b\"", "Zürich", "two\nlines", "00123", "123", "1E5", "3-1",
                           "'x", "_x0041_", "@a"}) {
        const int cell = addCell(
            project, {.id = id, .location = GeoPoint{47, 8 + project.cellCount() / 64.0}, .azimuth = 90});
        (*project.zones[0].plan)[cell] = {cell + 1, cell + 50};
    }
    return project;
}

TEST(Export, PlansReadBackTheSameWhateverTheNames) {
    const ScratchFolder folder;
    const Project project = awkwardlyNamed();
    for (const char* name : {"plan.csv", "plan.xlsx", "plan.ass"}) {
        exportReport(folder / name, makeReport(project));
        const ZonePlan back = loadPlans(folder / name, project).at(0);
        EXPECT_EQ(back.plan, project.zones[0].plan) << name;
        EXPECT_EQ(back.zone, "08:00") << name;
    }
}

TEST(Export, CsvGuardsOnlyWhatASpreadsheetWouldSpoil) {
    const std::string text = formatSpreadsheetCsv(makeReport(awkwardlyNamed()), TableKind::Plan);
    for (const char* field :
         {"\n'08:00,", ",'=1+1,", ",'@a,", ",'3-1,", ",'00123,", ",''x,", ",1E5,", ",<b>&,", ",Zürich,"})
        EXPECT_THAT(text, HasSubstr(field));
}

TEST(Export, TheTableOfCellsImportsAsALivePlan) {
    const ScratchFolder folder;
    const Report report = makeReport(awkwardlyNamed());
    exportReport(folder / "out.xlsx", report);
    const Project back = importNetwork({.cells = {folder / "out.xlsx", {.sheet = "Cells"}}}).project;
    EXPECT_EQ(back.livePlan, report.plans[0]);
    for (int cell = 0; cell < back.cellCount(); ++cell) {
        EXPECT_EQ(back.cells[cell].id, report.project.cells[cell].id);
        EXPECT_EQ(back.cells[cell].location, report.project.cells[cell].location);
    }
}

TEST(Export, TablesTellTheChangesAndTheViolations) {
    Project project{
        .layout = LayoutKind::Free, .rules = {.coCell = 3}, .cells = {{.id = "A"}}, .livePlan = Plan{{1, 9}}};
    project.zones = {{"day", DemandUnit::Channels, {2}, {}, Plan{{1, 2}}}};
    const Report report = makeReport(project);
    EXPECT_THAT(formatSpreadsheetCsv(report, TableKind::Changes),
                testing::EndsWith("\nlive,day,1,retune,A,1,9,2,,retunes,,,,\n"));
    EXPECT_THAT(formatSpreadsheetCsv(report, TableKind::Violations), HasSubstr("\nday,co_cell,A,1,A,2,3,"));
    EXPECT_THAT(formatSpreadsheetCsv(report, TableKind::Summary),
                testing::EndsWith("\nday,2,2,2,1,0,,,live,1,0,0,0,0,0\n"));
}

TEST(Export, ALargeNetworkIsSplitAmongSeveralOsmoBscs) {
    const ScratchFolder folder;
    Project project{.layout = LayoutKind::Free};
    for (int cell = 0; cell < 300; ++cell)
        addCell(project, {.id = std::to_string(cell)});
    addZone(project, "day").plan = Plan(300, {7});
    EXPECT_EQ(exportReport(folder / "bsc.cfg", makeReport(project)).size(), 2U);
    EXPECT_THAT(contentOf(folder / "bsc-2.cfg"), HasSubstr(" bts 43\n  type osmo-bts\n  description 299\n"));
    project.zones[0].plan = Plan(300, {300});
    EXPECT_THAT(refusalOf([&] { formatOsmoBsc(makeReport(project), 0); }), HasSubstr("one GSM band"));
}

} // namespace
} // namespace retune::test
