#include "tests/fuzz/targets/targets.h"

#include "core/exact/cbc_answer.h"
#include "core/import/choices/choices_file.h"
#include "core/import/columns/radio_values.h"
#include "core/import/import.h"
#include "core/import/sheet/moments.h"
#include "core/import/traffic/service_areas.h"
#include "core/io/bytes/text.h"
#include "core/io/cost259.h"
#include "core/io/dimacs.h"
#include "core/io/osmo_bsc_reader.h"
#include "core/io/pci_instance.h"
#include "core/io/plan_table.h"
#include "core/io/syntax/csv.h"
#include "core/vocabulary/values.h"
#include "tests/support/paths.h"
#include "tests/support/workbooks.h"

#include <cmath>
#include <sstream>

namespace retune::fuzz {
namespace {

void requireRoundTrip(const Project& project) {
    try {
        require(parseProject(formatProject(project), "saved") == project,
                "what is read saves, and reads back the same");
    } catch (const InputError& error) {
        require(false, error.what());
    }
}

Target projectReader(Project (*parse)(std::string_view, const std::string&)) {
    return [parse](const std::string& bytes) { requireRoundTrip(parse(decodeText(bytes).text, "input")); };
}

const Project& threeCells() {
    static const Project project = parseDimacs("p edge 3 0", "three cells");
    return project;
}

void readAssignment(const std::string& bytes) {
    const ZonePlan read = parseAssignment(bytes, "input", threeCells());
    const ZonePlan again = parseAssignment(formatAssignment(threeCells(), read), "saved", threeCells());
    require(again.plan == read.plan && again.unassigned == read.unassigned,
            "an assignment comes back the same");
}

void readPlan(const std::string& bytes) {
    for (const ZonePlan& zone :
         readPlanTable(parseCsv(bytes, guessDelimiter(bytes), "input"), "input", threeCells()))
        require(zone.plan.size() == 3, "a plan has an entry for each cell");
}

void readOsmoBsc(const std::string& bytes) {
    const Table table = parseOsmoBsc(decodeText(bytes).text, "input").table;
    for (int row = 1; row < table.rowCount(); ++row)
        require(table.width(row) == table.width(0) && !table.raw(row, 0).empty(), "each BTS is a whole row");
    require(parseOsmoBscPlan(decodeText(bytes).text, "input", threeCells()).plan.size() == 3,
            "a plan has an entry for each cell");
}

void readCsv(const std::string& bytes) {
    const Table table = parseCsv(bytes, guessDelimiter(bytes), "input");
    for (int row = 0; row < table.rowCount(); ++row) {
        const std::string_view field = table.raw(row, 0);
        require(parseCsv(csvField(field) + ",x", ',', "saved").raw(0, 0) == field,
                "a field comes back the same");
    }
}

/// No mutation survives an archive's checksums, so the input is its parts, parted by form feeds.
void readWorkbook(const std::string& bytes) {
    const auto parts = splitAt(bytes, "\f");
    parseWorkbook(bytes.starts_with("PK") ? bytes : test::workbookOf({parts.begin(), parts.end()}, false),
                  "");
}

void readValues(const std::string& bytes) {
    const std::string_view field = stripped(bytes);
    for (const auto number : {parseNumber(field, '.'), parseNumber(field, ','), parseDegrees(field)})
        require(!std::isnan(number.value_or(0)), "a number is a number");
    parseWholeNumber(field);
    parseChannelList(field, true);
    parsePosition(field, false);
    parseCellIdentity(field);
    headingRank(field, Field::Tch);
    if (const auto moment = parseMoment(field))
        require(moment->second.value_or(0) >= 0, "a time follows midnight");
    RowFilter::parse(field);
}

void readBand(const std::string& bytes) {
    const Band band = Band::parse(bytes);
    require(Band::parse(band.toString()) == band, "a band comes back the same");
}

void readChoices(const std::string& bytes) {
    const std::string saved = formatChoices(parseChoices(bytes));
    require(formatChoices(parseChoices(saved)) == saved, "choices come back the same");
}

void readCbc(const std::string& bytes) {
    std::istringstream file(bytes);
    const auto answer = readCbcAnswer(file, 3);
    require(!answer || !answer->values || answer->values->size() == 3, "each variable has a value");
}

Target tableReader(TableSource ImportOptions::*source) {
    return [source](const std::string& bytes) {
        static const test::ScratchFolder folder;
        static const std::filesystem::path cells = folder.write("cells.csv", "cell\nA\nB\nC\n");
        ImportOptions options = {
            .cells = {cells}, .mergeRepeats = bytes.size() % 2 == 0, .skipBadRows = true};
        (options.*source).path = folder.write("input", bytes);
        const Project project = importNetwork(options).project;
        requireRoundTrip(project);
        serviceAreas(project.cells);
    };
}

} // namespace

const std::map<std::string, Target>& allTargets() {
    static const std::map<std::string, Target> targets = {
        {"assignment", readAssignment},
        {"band", readBand},
        {"cbc", readCbc},
        {"cells", tableReader(&ImportOptions::cells)},
        {"choices", readChoices},
        {"csv", readCsv},
        {"geojson", [](const std::string& bytes) { parseGeoJson(bytes); }},
        {"graph", projectReader(parseDimacs)},
        {"interference", tableReader(&ImportOptions::interference)},
        {"measurements", readAndFitMeasurements},
        {"neighbours", tableReader(&ImportOptions::neighbours)},
        {"osmo-bsc", readOsmoBsc},
        {"paste", pasteDemand},
        {"pattern", readAntennaPattern},
        {"pci-instance", projectReader(parsePciInstance)},
        {"plan", readPlan},
        {"planning", planTinyProject},
        {"profile", readProfile},
        {"project", projectReader(parseProject)},
        {"raster", readRaster},
        {"scenario", projectReader(parseScenario)},
        {"text", [](const std::string& bytes) { decodeText(decodeText(bytes).text, "UTF-8"); }},
        {"tile", readTile},
        {"traffic", tableReader(&ImportOptions::traffic)},
        {"values", readValues},
        {"workbook", readWorkbook}};
    return targets;
}

bool feed(const std::string& target, const std::string& bytes) {
    try {
        allTargets().at(target)(bytes);
        return true;
    } catch (const InputError& error) {
        require(*error.what() != '\0', "a refusal says why");
        return false;
    }
}

} // namespace retune::fuzz
