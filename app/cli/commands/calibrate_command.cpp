#include "app/cli/commands.h"
#include "app/cli/ground_options.h"
#include "core/io/table_file.h"
#include "core/model/ground_values.h"
#include "core/radio/calibration.h"

namespace retune::cli {
namespace {

std::string pointsCsv(const std::vector<CalibratedPoint>& points) {
    std::string text = "km,measured_db,before_db,after_db\n";
    for (const auto& [km, measured, before, after] : points)
        text += fmt::format("{:.4f},{:.2f},{:.2f},{:.2f}\n", km, measured, before, after);
    return text;
}

void reportCalibration(Console& console, const Calibration& calibration) {
    const PathLossModel& model = calibration.model;
    JsonReply& json = console.json()
                          .set("measurements", calibration.points.size())
                          .set("environment", nameOf(model.environment));
    json.set("offset_db", model.offset)
        .set("slope_db", model.slope)
        .set("diffraction_share", model.diffractionShare);
    json.set("rms_before_db", calibration.before.rms).set("rms_after_db", calibration.after.rms);
    json.set("mean_before_db", calibration.before.mean).set("mean_after_db", calibration.after.mean);
    console.line(counted(sizeOf(calibration.points), "{} measurement", "{} measurements"));
    console.fact("environment", std::string(nameOf(model.environment)));
    console.fact("offset", fmt::format("{:.2f} dB", model.offset));
    console.fact("slope", fmt::format("{:.2f} dB for each tenfold distance", model.slope));
    if (calibration.fitsDiffraction)
        console.fact("diffraction", fmt::format("a share of {:.3f}", model.diffractionShare));
    const auto errorText = [](const PredictionError& error) {
        return fmt::format("{:.2f} dB RMS, {:+.2f} dB on average", error.rms, error.mean);
    };
    console.fact("error before", errorText(calibration.before));
    console.fact("error after", errorText(calibration.after) + ", on measurements that the fit did not use");
    for (const std::string& note : calibration.notes)
        console.note(note);
}

Exit runCalibrate(const Arguments& arguments, Console& console) {
    const auto output = chosenOutput(arguments, {".retune", ".csv"});
    std::optional<Project> project;
    if (const auto file = arguments.text("--project"))
        project = loadProject(*file);
    const bool writesProject = output && extensionOf(*output) == ".retune";
    if (writesProject && !project)
        reject("To write the fitted model into a project, name that project with --project");
    const Ground ground = chosenGround(arguments, project ? project->ground : Ground());
    const std::string file = *arguments.text("MEASUREMENTS");
    const Measurements measurements =
        readMeasurements(readTable(file).table, file, project ? &*project : nullptr,
                         {ground.megahertz, arguments.number("--tx-height", 0.5, 1'000),
                          arguments.number("--rx-height", mobileHeightRange)});
    const Calibration calibration = namingPlace(
        file, [&] { return calibrate(measurements, ground.model, Terrain(ground.terrain), console.stop()); });
    reportCalibration(console, calibration);
    if (writesProject) {
        project->ground.terrain = ground.terrain;
        project->ground.model = calibration.model;
        saveProject(*output, *project);
    } else if (output) {
        writeBytes(*output, pointsCsv(calibration.points));
    }
    if (output)
        console.wrote(*output);
    return Exit::Success;
}

} // namespace

Command calibrateCommand() {
    return {
        "calibrate",
        "Fit the model of path loss to measurements",
        Options{
            {"MEASUREMENTS", "", "A table of path losses, or of the levels of a drive test", true},
            {"--project", "FILE", "The project whose model is fitted, and whose cells a drive test names"},
            outputOption(
                "Write the project with the fitted model as .retune, or measured against predicted as .csv"),
            {"--mhz", "MHZ", "For a table without frequencies"},
            {"--tx-height", "METRES", "For a table without the heights of the masts"},
            {"--rx-height", "METRES", "For a table without the height of the receiver"}} +
            modelOptions(),
        {"measured-loss.csv", "drive-test.csv --project town.retune -o calibrated.retune"},
        runCalibrate};
}

} // namespace retune::cli
