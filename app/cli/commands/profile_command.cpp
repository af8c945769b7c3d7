#include "app/cli/commands.h"
#include "app/cli/ground_options.h"
#include "core/io/table_file.h"
#include "core/radio/profile.h"

#include <cmath>

namespace retune::cli {
namespace {

GeoPoint chosenPlace(const Arguments& arguments, const std::string& flag) {
    const std::vector<std::string> parts = arguments.list(flag);
    const auto latitude = parts.size() == 2 ? parseDouble(parts[0]) : std::nullopt;
    const auto longitude = parts.size() == 2 ? parseDouble(parts[1]) : std::nullopt;
    if (!latitude || !longitude || std::abs(*latitude) > 90 || std::abs(*longitude) > 180)
        reject("{} needs a latitude and a longitude in degrees, such as 44.27,-71.30", flag);
    return {*latitude, *longitude};
}

Profile chosenProfile(const Arguments& arguments, const Ground& ground) {
    for (const char* flag : {"--terrain", "--from", "--to"})
        arguments.forbidTogether("FILE", flag);
    if (const auto file = arguments.text("FILE"))
        return readProfileTable(readTable(*file).table, *file);
    if (ground.terrain.empty())
        reject("Give a FILE with the profile, or cut it from the terrain with --terrain, --from and --to");
    const GeoPoint from = chosenPlace(arguments, "--from");
    const GeoPoint to = chosenPlace(arguments, "--to");
    return cutProfile(Terrain(ground.terrain), from, to);
}

std::string profileCsv(const Profile& profile) {
    std::string text = "km,ground_m,clutter_m\n";
    for (const ProfilePoint& point : profile)
        if (!std::isnan(point.ground))
            text += fmt::format("{:.6f},{:.7g},{:g}\n", point.km, point.ground, point.clutter);
    return text;
}

Exit runProfile(const Arguments& arguments, Console& console) {
    const auto output = chosenOutput(arguments, {".csv"});
    const Ground ground = chosenGround(arguments, {});
    const RadioLink link{*ground.megahertz, *arguments.number("--tx-height", 0.1, 20'000),
                         *arguments.number("--rx-height", 0.1, 20'000), ground.model};
    const Profile profile = chosenProfile(arguments, ground);
    const PathLosses losses = lossesAlong(profile, link);
    if (output)
        writeBytes(*output, profileCsv(profile));

    const auto report = [&](const std::string& key, const std::string& label, double value,
                            std::string_view unit) {
        console.json().set(key, value);
        console.fact(label, fmt::format("{:.2f} {}", value, unit));
    };
    console.line(fmt::format("A path of {} points at {:g} MHz", profile.size(), link.megahertz));
    report("km", "length", losses.path.km, "km");
    report("tx_ground_m", "ground at tx", profile.front().ground, "m");
    report("rx_ground_m", "ground at rx", profile.back().ground, "m");
    report("free_space_db", "free space", losses.freeSpace, "dB");
    report("hata_db", "Hata", losses.hata, "dB");
    report("diffraction_db", "diffraction", losses.diffraction, "dB");
    report("loss_db", "predicted", losses.total,
           fmt::format("dB, with {:g} of the diffraction", link.model.diffractionShare));
    for (const std::string& note : losses.notes)
        console.note(note);
    if (output)
        console.wrote(*output);
    return Exit::Success;
}

} // namespace

Command profileCommand() {
    return {"profile",
            "Work out the loss on one radio path",
            Options{{"FILE", "", "A table with the columns km, ground_m and perhaps clutter_m"},
                    {"--mhz", "MHZ", "The frequency", true},
                    {"--tx-height", "METRES", "Of the transmitting antenna, above the ground", true},
                    {"--rx-height", "METRES", "Of the receiving antenna, above the ground", true},
                    {"--from", "LAT,LON", "Where the transmitter stands on the terrain"},
                    {"--to", "LAT,LON", "Where the receiver stands"},
                    outputOption("Write the profile as .csv")} +
                correctedModelOptions(),
            {"path.csv --mhz 900 --tx-height 30 --rx-height 1.5",
             "--terrain N44W072.hgt --from 44.27,-71.30 --to 44.39,-71.17 --mhz 900 --tx-height 30 "
             "--rx-height 1.5"},
            runProfile};
}

} // namespace retune::cli
