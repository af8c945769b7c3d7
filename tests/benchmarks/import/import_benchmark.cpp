// Imports a generated workbook of 20,000 rows and 100 columns, and networks with a week of hourly traffic.
// Fails when the workbook, or 10,000 cells with their traffic, take over 5 s of processor time or 500 MB.
#include "core/base/random.h"
#include "core/import/import.h"
#include "core/io/files.h"
#include "core/model/places/estimate.h"
#include "tests/support/measuring.h"
#include "tests/support/paths.h"
#include "tests/support/workbooks.h"

#include <fmt/os.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cmath>

namespace retune {
namespace {

using test::peakMegabytes;
using test::processorSeconds;

/// Three-sector sites about a kilometre apart, with a row for each cell and hour.
ImportOptions writeNetwork(const test::ScratchFolder& folder, int cells) {
    Random random(1);
    auto table = fmt::output_file((folder / "cells.csv").string());
    table.print("Cell,Site,Latitude,Longitude,Azimuth\n");
    const double degrees = 0.01 * std::sqrt(cells / 3);
    GeoPoint site;
    for (int cell = 0; cell < cells; ++cell) {
        if (cell % 3 == 0)
            site = {47 + degrees * random.unit(), 8 + degrees * random.unit()};
        table.print("Cell-{},Site-{},{:.6f},{:.6f},{}\n", cell, cell / 3, site.latitude, site.longitude,
                    cell % 3 * 120);
    }
    auto traffic = fmt::output_file((folder / "traffic.csv").string());
    traffic.print("Time,Cell,Traffic (Erl)\n");
    for (int hour = 0; hour < 7 * 24; ++hour)
        for (int cell = 0; cell < cells; ++cell)
            traffic.print("2024-03-{:02} {:02}:00,Cell-{},{:.2f}\n", 4 + hour / 24, hour % 24, cell,
                          (8 - 7 * std::cos((hour + cell % 5) * 0.2618)) * (0.5 + random.unit()));
    return {.cells = {folder / "cells.csv"}, .traffic = {folder / "traffic.csv"}, .band = "gsm900"};
}

/// A vendor's cell export: ten columns that Retune reads, and ninety parameters.
std::string wideWorkbook(int rows, int columns) {
    Random random(2);
    std::string sheet = "<worksheet><sheetData>";
    std::string strings = "<sst>";
    int stringCount = 0;
    int row = 0;
    int column = 0;
    const auto add = [&](const auto& value, std::string_view type) {
        const std::string letters = column < 26
                                        ? fmt::format("{:c}", 'A' + column)
                                        : fmt::format("{:c}{:c}", '@' + column / 26, 'A' + column % 26);
        sheet += fmt::format(R"(<c r="{}{}"{}><v>{}</v></c>)", letters, row + 1, type, value);
        ++column;
    };
    const auto addText = [&](const std::string& text) {
        strings += "<si><t>" + text + "</t></si>";
        add(stringCount++, R"( t="s")");
    };
    GeoPoint site;
    for (; row <= rows; ++row, column = 0) {
        sheet += fmt::format(R"(<row r="{}">)", row + 1);
        const int cell = row - 1;
        if (row == 0) {
            for (const char* heading :
                 {"Cell Name", "BTS Name", "Non-BCCH Frequencies", "Latitude", "Longitude", "Azimuth",
                  "BCCH Frequency", "Number of TRXs", "LAC", "CI"})
                addText(heading);
            while (column < columns)
                addText(fmt::format("Parameter {}", column));
        } else {
            if (cell % 3 == 0)
                site = {47 + 0.8 * random.unit(), 8 + 0.8 * random.unit()};
            addText(fmt::format("Site{}_{}", cell / 3, cell % 3));
            addText(fmt::format("Site{}", cell / 3));
            addText(fmt::format("{},{}", random.between(40, 80), random.between(81, 124)));
            for (const double value : {site.latitude, site.longitude, cell % 3 * 120.0,
                                       1.0 + random.below(39), 3.0, 7.0, 1.0 * row})
                add(value, "");
            while (column < columns)
                add(column % 2 == 0 ? random.below(8) : 2000 * random.unit(), "");
        }
        sheet += "</row>";
    }
    return test::workbookOf({sheet + "</sheetData></worksheet>", strings + "</sst>"}, true);
}

bool measureWorkbook() {
    const test::ScratchFolder folder;
    // Another process writes the workbook, so that its memory does not count.
    const pid_t writer = fork();
    if (writer == 0) {
        folder.write("cells.xlsx", wideWorkbook(20'000, 100));
        _exit(0);
    }
    waitpid(writer, nullptr, 0);
    const double start = processorSeconds();
    const Project project = importNetwork({.cells = {folder / "cells.xlsx"}}).project;
    saveProject(folder / "network.retune", project);
    const double seconds = processorSeconds() - start;
    fmt::print("A workbook of {} rows and 100 columns: {:.2f} s to import and save, {:.0f} MB\n\n",
               project.cellCount(), seconds, peakMegabytes());
    return seconds < 5 && peakMegabytes() < 500;
}

bool measureImport(int cells) {
    const test::ScratchFolder folder;
    const ImportOptions options = writeNetwork(folder, cells);
    const double start = processorSeconds();
    const Project project = importNetwork(options).project;
    saveProject(folder / "network.retune", project);
    const double imported = processorSeconds();
    const EstimatedRelations estimate = estimateRelations(project.cells, options.pathLossExponent);
    fmt::print("{:>7} {:>12} {:>17.2f} {:>13.2f} {:>8.0f} {:>15} {:>11.2f} %\n", cells, cells * 168,
               imported - start, processorSeconds() - imported, peakMegabytes(), estimate.pairsCompared,
               100.0 * static_cast<double>(estimate.pairsCompared) / cells / (cells - 1));
    return imported - start < 5 && peakMegabytes() < 500;
}

} // namespace
} // namespace retune

int main() try {
    const bool workbookIsFast = retune::measureWorkbook();
    fmt::print(
        "  cells traffic rows  import and save s  estimating s  peak MB  pairs compared  of all pairs\n");
    retune::measureImport(2'500);
    return retune::measureImport(10'000) && workbookIsFast ? 0 : 1;
} catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 2;
}
