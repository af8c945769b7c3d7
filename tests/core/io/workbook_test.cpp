#include "core/io/table_file.h"
#include "tests/support/workbooks.h"

#include <fmt/format.h>
#include <gmock/gmock.h>

namespace retune::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

TEST(Workbook, HiddenSheetsComeLastAndAreReadOnlyByName) {
    const std::string bytes = workbookOf({"<row><c><v>7</v></c></row>", "", "",
                                          R"(<sheet name="Old" state="hidden" r:id="one"/>
                                             <sheet name="Macros" state="veryHidden" r:id="one"/>
                                             <sheet name="Cells" state="visible" r:id="one"/>)"},
                                         false);
    const TableFile file = parseWorkbook(bytes, "");
    EXPECT_EQ(file.format.sheet, "Cells");
    EXPECT_THAT(file.sheets, ElementsAre("Cells", "Old", "Macros"));
    EXPECT_EQ(file.hiddenSheets, 2);
    EXPECT_THAT(file.warnings, testing::IsEmpty());
    EXPECT_THAT(parseWorkbook(bytes, "Old").warnings, ElementsAre(HasSubstr("\"Old\" is hidden")));
}

TEST(Workbook, BuiltInTimeFormatsOfEveryLanguageAreTimes) {
    const auto shownAs = [](int format) {
        const std::string styles = fmt::format(R"(<cellXfs><xf numFmtId="{}"/></cellXfs>)", format);
        const std::string bytes = workbookOf({R"(<row><c s="0"><v>0.25</v></c></row>)", "", styles}, false);
        return std::string(parseWorkbook(bytes, "").table.at(0, 0));
    };
    for (const int format : {20, 27, 32, 36, 45, 50, 55, 58, 75})
        EXPECT_EQ(shownAs(format), "06:00:00") << format;
    for (const int format : {2, 37, 48, 49, 59, 70})
        EXPECT_EQ(shownAs(format), "0.25") << format;
}

TEST(Workbook, AFormulaWithoutAValueIsNamedAsOne) {
    const TableFile file = parseWorkbook(workbookOf({R"(<row><c r="A1"><f>1+1</f><v>2</v></c>
        <c r="B1"><f>A1*2</f><v/></c><c r="C1" t="str"><f>""</f><v></v></c><c r="D1"><f>A1</f></c></row>)"},
                                                    false),
                                         "");
    EXPECT_EQ(file.table.at(0, 0), "2");
    EXPECT_EQ(file.table.at(0, 1), "a formula with no saved value: =A1*2");
    EXPECT_EQ(file.table.at(0, 2), "");
    EXPECT_THAT(file.warnings, ElementsAre(HasSubstr("2 formulas with no saved value, first in B1")));
}

TEST(Workbook, AZeroThatWasNeverCalculatedIsDoubted) {
    const std::string sheet = "<row><c><f>1+1</f><v>0</v></c></row>";
    const std::string uncalculated = R"(<sheet name="Cells" r:id="one"/><calcPr fullCalcOnLoad="1"/>)";
    EXPECT_THAT(parseWorkbook(workbookOf({sheet, "", "", uncalculated}, false), "").warnings,
                ElementsAre(HasSubstr("1 formula saved as 0")));
    EXPECT_THAT(parseWorkbook(workbookOf({sheet}, false), "").warnings, testing::IsEmpty());
}

} // namespace
} // namespace retune::test
