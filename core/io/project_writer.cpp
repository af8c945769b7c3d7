#include "core/io/files.h"
#include "core/io/ground_keys.h"
#include "core/io/identity_keys.h"
#include "core/io/live_network_keys.h"
#include "core/io/project_keys.h"

#include <algorithm>

namespace retune {
namespace {

using namespace project_keys;

/// The lowest that holds the project, so that older releases open whatever they can read rightly.
int versionFor(const Project& project) {
    if (needsVersion3(project))
        return 3;
    const auto needsVersion2 = [](const Cell& cell) {
        return cell.frequency || cell.allowed || cell.antenna != Antenna();
    };
    return plansIdentities(project) || project.ground != Ground() ||
                   std::ranges::any_of(project.cells, needsVersion2)
               ? 2
               : 1;
}

UnknownKeys keptBeside(UnknownKeys unknown, std::span<const std::string_view> keysOfVersion2, int version) {
    if (version >= 2)
        for (const std::string_view key : keysOfVersion2)
            renameOwnKey(unknown, key, "_v1");
    return unknown;
}

std::string formatSpectrum(const Spectrum& spectrum) {
    const Spectrum defaults;
    JsonObject object;
    addUnlessDefault(object, "name", spectrum.name);
    addUnlessDefault(object, "channels", spectrum.band.toString());
    if (spectrum.numbering == Numbering::GsmWrapped)
        object.text("numbering", "gsm_wrapped");
    addUnlessDefault(object, "control_channels", spectrum.controlChannels.value_or(Band()).toString());
    addUnlessDefault(object, "traffic_channels", spectrum.trafficChannels.value_or(Band()).toString());
    addUnlessDefault(object, "calls_per_channel", spectrum.callsPerChannel, defaults.callsPerChannel);
    addUnlessDefault(object, "signalling", spectrum.signalling);
    addUnlessDefault(object, "grade_of_service", spectrum.gradeOfService, defaults.gradeOfService);
    object.value("first_mhz", spectrum.firstMegahertz).value("spacing_mhz", spectrum.spacingMegahertz);
    UnknownKeys unknown = spectrum.unknown;
    writeBandSource(spectrum, object, unknown);
    return withUnknown(object, unknown).oneLine();
}

std::string formatCell(const Cell& cell, LayoutKind layout, int version) {
    JsonObject object;
    object.text("id", cell.id);
    if (layout != LayoutKind::Free || cell.at != GridPoint())
        object.list("at", std::array{cell.at.x, cell.at.y});
    addUnlessDefault(object, "site", cell.site);
    object.value("sector", cell.sector);
    if (cell.location)
        object.value("latitude", cell.location->latitude).value("longitude", cell.location->longitude);
    if (cell.position)
        object.list("position", std::array{cell.position->x, cell.position->y});
    object.value("azimuth", cell.azimuth).value("bsic", cell.bsic);
    addUnlessDefault(object, "blocked", cell.blocked);
    addUnlessDefault(object, "locked", cell.locked);
    addUnlessDefault(object, "bursty", cell.bursty);
    object.value("frequency", cell.frequency);
    addUnlessDefault(object, "allowed", cell.allowed.value_or(Band()).toString());
    if (cell.antenna != Antenna())
        object.raw("antenna", formatAntenna(cell.antenna));
    UnknownKeys unknown = keptBeside(cell.unknown, cellKeysOfVersion2, version);
    if (version >= 3)
        for (const std::string_view key : cellKeysOfVersion3)
            renameOwnKey(unknown, key, "_v2");
    writeEquipment(cell, object, unknown);
    return withUnknown(object, unknown).oneLine();
}

std::string formatRules(const Project& project, int version) {
    const Rules& rules = project.rules;
    const Rules defaults;
    JsonObject object;
    addUnlessDefault(object, "cluster_size", rules.clusterSize);
    addUnlessDefault(object, "reuse_steps", rules.reuseSteps);
    object.value("adjacent", rules.adjacent).value("co_cell", rules.coCell);
    addUnlessDefault(object, "co_site", rules.coSite);
    addUnlessDefault(object, "handover_gaps", rules.handoverGaps, defaults.handoverGaps);
    addUnlessDefault(object, "interference_floor", rules.interferenceFloor);
    addUnlessDefault(object, "estimated", rules.estimated);
    for (const auto& [key, source] : {std::pair("handover_source", rules.handoverSource),
                                      std::pair("interference_source", rules.interferenceSource)})
        if (source)
            object.text(key, sourceNames[static_cast<std::size_t>(*source)]);
    if (rules.ci) {
        JsonObject ci;
        ci.value("threshold", rules.ci->threshold)
            .value("path_loss_exponent", rules.ci->pathLossExponent)
            .value("serving_distance", rules.ci->servingDistance);
        object.raw("ci", withUnknown(ci, rules.ci->unknown).oneLine());
    }
    UnknownKeys unknown = keptBeside(rules.unknown, ruleKeysOfVersion2, version);
    writeBorder(rules, object, unknown);
    withUnknown(object, unknown);

    std::vector<std::string> ids;
    ids.reserve(project.cells.size());
    for (const Cell& cell : project.cells)
        ids.push_back(jsonString(cell.id));
    if (rules.identities)
        object.raw("identities", formatIdentities(*rules.identities, ids));
    const auto addList = [&](std::string_view key, const auto& entries, const auto& format) {
        if (!entries.empty())
            object.raw(key, formatLines(entries, 2, format));
    };
    addList("pairs", rules.pairs, [&](const PairGap& pair) {
        return fmt::format("[{}, {}, {}]", ids[pair.a], ids[pair.b], pair.gap);
    });
    addList("handovers", rules.handovers,
            [&](const Handover& pair) { return fmt::format("[{}, {}]", ids[pair.from], ids[pair.to]); });
    addList("interference", rules.interference, [&](const Interference& entry) {
        return fmt::format("[{}, {}, {}, {}]", ids[entry.from], ids[entry.to], entry.coChannel,
                           entry.adjacentChannel);
    });
    const bool hasLists = !rules.pairs.empty() || !rules.handovers.empty() || !rules.interference.empty();
    return hasLists || rules.identities ? object.lines(1) : object.oneLine();
}

template <typename Value>
JsonObject byCell(const Project& project, const std::vector<Value>& values) {
    JsonObject object;
    for (int cell = 0; cell < project.cellCount(); ++cell)
        addUnlessDefault(object, project.cells[cell].id, values[cell]);
    return object;
}

std::string formatZone(const Project& project, const Zone& zone) {
    JsonObject object;
    object.text("name", zone.name).text("unit", zone.unit == DemandUnit::Erlangs ? "erlangs" : "channels");
    if (zone.start)
        object.text("start", fmt::format("{:02}:{:02}", *zone.start / 60, *zone.start % 60));
    object.raw("demand", byCell(project, zone.demand).oneLine());
    if (zone.plan)
        object.raw("plan", byCell(project, *zone.plan).lines(3));
    return withUnknown(object, zone.unknown).lines(2);
}

} // namespace

std::string formatProject(const Project& project) {
    // A file that could not be read back must never replace one that can.
    validate(project);
    const int version = versionFor(project);
    JsonObject root;
    root.text("format", "retune").value("version", version);
    addUnlessDefault(root, "name", project.name);
    addUnlessDefault(root, "description", project.description);
    if (!project.warnings.empty())
        root.raw("import_warnings", formatLines(project.warnings, 1, jsonString));
    JsonObject layout;
    root.raw("layout",
             withUnknown(layout.text("kind", nameOf(project.layout)), project.unknownInLayout).oneLine());
    root.raw("spectrum", formatSpectrum(project.spectrum));
    if (project.ground != Ground())
        root.raw("ground", formatGround(project.ground));
    root.raw("cells", formatLines(project.cells, 1, [&](const Cell& cell) {
                 return formatCell(cell, project.layout, version);
             }));
    root.raw("rules", formatRules(project, version));
    root.raw("zones",
             formatLines(project.zones, 1, [&](const Zone& zone) { return formatZone(project, zone); }));
    if (project.livePlan)
        root.raw("live_plan", byCell(project, *project.livePlan).lines(1));
    JsonObject properties;
    for (const auto& [key, value] : project.properties)
        properties.text(key, value);
    if (!properties.empty())
        root.raw("properties", properties.lines(1));
    return withUnknown(root, keptBeside(project.unknown, rootKeysOfVersion2, version)).lines(0) + '\n';
}

} // namespace retune
