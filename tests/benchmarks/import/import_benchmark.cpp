// Imports generated networks with a week of hourly traffic, and fails when 10,000 cells take over 5 s of
// processor time or 500 MB.
#include "core/base/random.h"
#include "core/import/estimate.h"
#include "core/import/import.h"
#include "core/io/files.h"
#include "tests/support/measuring.h"
#include "tests/support/paths.h"

#include <fmt/os.h>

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
    fmt::print(
        "  cells traffic rows  import and save s  estimating s  peak MB  pairs compared  of all pairs\n");
    retune::measureImport(2'500);
    return retune::measureImport(10'000) ? 0 : 1;
} catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 2;
}
