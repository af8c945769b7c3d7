#include "app/cli/ground_options.h"

#include "core/model/ground_values.h"
#include "core/raster/terrain.h"

namespace retune::cli {

Options modelOptions() {
    return {
        {"--terrain", "PATH", "An .hgt or GeoTIFF file of heights, or a folder of them", false, true},
        {"--environment", "NAME", "open, suburban, city (default), large-city or metropolitan"},
        {"--k-factor", "K", "The earth's effective radius, as a multiple of its true one (default 1.333)"}};
}

Options correctedModelOptions() {
    return modelOptions() +
           Options{{"--offset", "DB", "Added to the Hata loss (default 0)"},
                   {"--slope", "DB", "Added to it for each tenfold distance beyond 1 km (default 0)"},
                   {"--diffraction-share", "SHARE",
                    "Of the diffraction loss, the part that is added (default 0.5)"}};
}

Options predictionOptions() {
    return correctedModelOptions() +
           Options{{"--flat", "", "Forget the project's terrain"},
                   {"--mhz", "MHZ", "The frequency of every cell (default: by its band)"},
                   {"--rx-height", "METRES", "The height of the phone (default 1.5)"},
                   {"--resolution", "METRES", "The side of a pixel (default 100)"},
                   {"--radius", "KM", "How far from its mast a cell is predicted (default 10)"}};
}

Ground chosenGround(const Arguments& arguments, Ground ground) {
    arguments.forbidTogether("--terrain", "--flat");
    if (arguments.has("--terrain") || arguments.has("--flat"))
        ground.terrain = arguments.texts("--terrain");
    PathLossModel& model = ground.model;
    if (const auto name = arguments.text("--environment"))
        model.environment = environmentNamed(*name);
    model.kFactor = arguments.number("--k-factor", kFactorRange).value_or(model.kFactor);
    model.offset = arguments.number("--offset", modelOffsetRange).value_or(model.offset);
    model.slope = arguments.number("--slope", modelSlopeRange).value_or(model.slope);
    model.diffractionShare =
        arguments.number("--diffraction-share", diffractionShareRange).value_or(model.diffractionShare);
    if (const auto megahertz = arguments.number("--mhz", megahertzRange))
        ground.megahertz = megahertz;
    ground.resolution = arguments.number("--resolution", resolutionRange).value_or(ground.resolution);
    if (const auto km = arguments.number("--radius", radiusRange.least / 1000, radiusRange.most / 1000))
        ground.radius = 1000 * *km;
    return ground;
}

Coverage predictOn(Console& console, const Project& project, int threads) {
    const auto report = [&console](double done) { console.progress(fmt::format("{:3.0f} %", 100 * done)); };
    std::optional<Coverage> coverage = predictCoverage(project, {threads, console.stop(), report});
    if (!coverage)
        reject("The prediction was interrupted, and nothing was written");
    for (const std::string& note : coverage->notes)
        console.note(note);
    return std::move(*coverage);
}

void noteMissingFiles(Console& console, const Project& project) {
    if (const std::vector<std::string> missing = missingFilesOf(project.ground); !missing.empty()) {
        console.json().set("missing_files", missing);
        console.note(
            fmt::format("The project names terrain or map files that are missing: {}", listed(missing)));
    }
}

} // namespace retune::cli
