#include "core/base/limits.h"
#include "core/io/files.h"
#include "core/io/ground_keys.h"
#include "core/io/identity_keys.h"
#include "core/io/live_network_keys.h"
#include "core/io/project_keys.h"

#include <algorithm>

namespace retune {
namespace {

using namespace project_keys;

void forgetKeys(UnknownKeys& unknown, std::span<const std::string_view> keys) {
    for (const std::string_view key : keys)
        unknown.erase(std::string(key));
}

int knownVersionOf(const JsonNode& root) {
    const auto format = root.isObject() ? root.find("format") : std::nullopt;
    if (!format || !format->isText() || format->text() != "retune")
        reject("this is not a Retune project: it lacks \"format\": \"retune\"");
    const JsonNode version = root.required("version");
    if (version.integer() > projectFormatVersion)
        reject("the project has format version {}, but this release of Retune reads up to version {}; "
               "install a newer release",
               version.integer(), projectFormatVersion);
    if (version.integer() < 1)
        version.fail(phrase("format versions start at 1"));
    return version.integer();
}

Spectrum readSpectrum(const JsonNode& node) {
    Spectrum spectrum;
    readKey(node, "name", spectrum.name);
    readKey(node, "channels", spectrum.band);
    readKey(node, "control_channels", spectrum.controlChannels);
    readKey(node, "traffic_channels", spectrum.trafficChannels);
    readKey(node, "calls_per_channel", spectrum.callsPerChannel);
    readKey(node, "signalling", spectrum.signalling);
    readKey(node, "grade_of_service", spectrum.gradeOfService);
    readKey(node, "first_mhz", spectrum.firstMegahertz);
    readKey(node, "spacing_mhz", spectrum.spacingMegahertz);
    if (const auto numbering = node.find("numbering")) {
        if (numbering->text() != "straight" && numbering->text() != "gsm_wrapped")
            numbering->fail(phrase("the numbering must be \"straight\" or \"gsm_wrapped\""));
        spectrum.numbering = numbering->text() == "straight" ? Numbering::Straight : Numbering::GsmWrapped;
    }
    spectrum.unknown =
        node.membersBesides({"name", "channels", "control_channels", "traffic_channels", "calls_per_channel",
                             "signalling", "grade_of_service", "first_mhz", "spacing_mhz", "numbering"});
    readBandSource(node, spectrum);
    return spectrum;
}

Cell readCell(const JsonNode& node, LayoutKind layout, int version) {
    Cell cell{.id = idOf(node.required("id"))};
    if (layout == LayoutKind::Free)
        readKey(node, "at", cell.at);
    else
        take(node.required("at"), cell.at);
    readKey(node, "blocked", cell.blocked);
    readKey(node, "locked", cell.locked);
    readKey(node, "site", cell.site);
    readKey(node, "sector", cell.sector);
    readKey(node, "position", cell.position);
    readKey(node, "bursty", cell.bursty);
    if (node.find("latitude") || node.find("longitude"))
        cell.location = {numberWithin(node.required("latitude"), -90, 90),
                         numberWithin(node.required("longitude"), -180, 180)};
    if (const auto azimuth = node.find("azimuth"))
        cell.azimuth = numberWithin(*azimuth, 0, 360);
    if (const auto bsic = node.find("bsic")) {
        numberWithin(*bsic, 0, 63);
        cell.bsic = bsic->integer();
    }
    cell.unknown = node.membersBesides({"id", "at", "blocked", "locked", "site", "sector", "position",
                                        "bursty", "latitude", "longitude", "azimuth", "bsic"});
    if (version >= 2) {
        readKey(node, "frequency", cell.frequency);
        readKey(node, "allowed", cell.allowed);
        if (const auto antenna = node.find("antenna"))
            cell.antenna = readAntenna(*antenna);
        forgetKeys(cell.unknown, cellKeysOfVersion2);
    }
    readEquipment(node, version, cell);
    return cell;
}

CiRule readCiRule(const JsonNode& node) {
    CiRule ci{.threshold = node.required("threshold").number()};
    readKey(node, "path_loss_exponent", ci.pathLossExponent);
    readKey(node, "serving_distance", ci.servingDistance);
    ci.unknown = node.membersBesides({"threshold", "path_loss_exponent", "serving_distance"});
    return ci;
}

std::optional<RelationSource> readSource(const JsonNode& rules, std::string_view key) {
    const auto node = rules.find(key);
    if (!node)
        return std::nullopt;
    const auto* const named = std::ranges::find(sourceNames, node->text());
    if (named == sourceNames.end())
        node->fail(phrase("the source must be imported, estimated or predicted"));
    return static_cast<RelationSource>(named - sourceNames.begin());
}

Rules readRules(const JsonNode& node, const CellIndex& index, int version) {
    Rules rules;
    readKey(node, "cluster_size", rules.clusterSize);
    readKey(node, "reuse_steps", rules.reuseSteps);
    readKey(node, "adjacent", rules.adjacent);
    readKey(node, "co_cell", rules.coCell);
    readKey(node, "co_site", rules.coSite);
    readKey(node, "interference_floor", rules.interferenceFloor);
    readKey(node, "estimated", rules.estimated);
    rules.handoverSource = readSource(node, "handover_source");
    rules.interferenceSource = readSource(node, "interference_source");
    if (const auto ci = node.find("ci"))
        rules.ci = readCiRule(*ci);
    if (const auto gaps = node.find("handover_gaps")) {
        gaps->length(4, 4);
        std::ranges::copy(gaps->integers(), rules.handoverGaps.begin());
    }

    const auto forEachPair = [&](std::string_view key, int least, int most, const auto& add) {
        if (const auto list = node.find(key))
            list->forEachItem([&](const JsonNode& entry) {
                entry.length(least, most);
                const int a = cellWithId(index, idOf(entry.item(0)), entry);
                add(a, cellWithId(index, idOf(entry.item(1)), entry), entry);
            });
    };
    forEachPair("pairs", 3, 3, [&](int a, int b, const JsonNode& entry) {
        rules.pairs.push_back({a, b, entry.item(2).integer()});
    });
    forEachPair("handovers", 2, 2, [&](int a, int b, const JsonNode&) { rules.handovers.push_back({a, b}); });
    forEachPair("interference", 3, 4, [&](int a, int b, const JsonNode& entry) {
        rules.interference.push_back(
            {a, b, entry.item(2).number(), entry.length() > 3 ? entry.item(3).number() : 0});
    });
    rules.unknown =
        node.membersBesides({"cluster_size", "reuse_steps", "adjacent", "co_cell", "co_site",
                             "interference_floor", "estimated", "ci", "handover_gaps", "pairs", "handovers",
                             "interference", "handover_source", "interference_source"});
    if (version >= 2) {
        if (const auto identities = node.find("identities"))
            rules.identities = readIdentities(*identities, index);
        forgetKeys(rules.unknown, ruleKeysOfVersion2);
    }
    readBorder(rules);
    return rules;
}

template <typename Value>
std::vector<Value> readByCell(const JsonNode& node, const CellIndex& index, int cellCount) {
    std::vector<Value> values(cellCount);
    node.forEachMember([&](const std::string& id, const JsonNode& value) {
        take(value, values[cellWithId(index, id, node)]);
    });
    return values;
}

int readStart(const JsonNode& node) {
    const std::string text = node.text();
    const auto parts = splitAt(text, ":");
    const int hour = parts.size() == 2 ? parseInt(parts[0]).value_or(-1) : -1;
    const int minute = parts.size() == 2 ? parseInt(parts[1]).value_or(-1) : -1;
    if (hour < 0 || hour > 23 || minute < 0 || minute > 59)
        node.fail(phrase("\"{}\" is not a time of day such as \"06:30\"", excerpt(text)));
    return hour * 60 + minute;
}

Zone readZone(const JsonNode& node, const CellIndex& index, int cellCount) {
    Zone zone{.name = node.required("name").text(), .demand = std::vector<double>(cellCount)};
    if (const auto unit = node.find("unit")) {
        if (unit->text() != "channels" && unit->text() != "erlangs")
            unit->fail(phrase("the unit must be \"channels\" or \"erlangs\""));
        zone.unit = unit->text() == "channels" ? DemandUnit::Channels : DemandUnit::Erlangs;
    }
    if (const auto demand = node.find("demand"))
        zone.demand = readByCell<double>(*demand, index, cellCount);
    if (const auto plan = node.find("plan"))
        zone.plan = readByCell<Channels>(*plan, index, cellCount);
    if (const auto start = node.find("start"))
        zone.start = readStart(*start);
    zone.unknown = node.membersBesides({"name", "unit", "demand", "plan", "start"});
    return zone;
}

void readLayout(const JsonNode& node, Project& project) {
    const JsonNode kind = node.required("kind");
    const auto layout = layoutNamed(kind.text());
    if (!layout)
        kind.fail(
            phrase("\"{}\" is not a layout; choose hex, square, streets or free", excerpt(kind.text())));
    project.layout = *layout;
    project.unknownInLayout = node.membersBesides({"kind"});
}

Project readProject(const JsonNode& root) {
    const int version = knownVersionOf(root);
    Project project;
    readKey(root, "name", project.name);
    readKey(root, "description", project.description);
    readLayout(root.required("layout"), project);
    if (const auto spectrum = root.find("spectrum"))
        project.spectrum = readSpectrum(*spectrum);

    if (const auto ground = version >= 2 ? root.find("ground") : std::nullopt)
        project.ground = readGround(*ground);

    const JsonNode cells = root.required("cells");
    cells.length(0, limits::cells);
    cells.forEachItem(
        [&](const JsonNode& cell) { project.cells.push_back(readCell(cell, project.layout, version)); });
    // A repeated id is the cause; checked later, it would show as a rule about an unknown cell.
    validate(project);
    const CellIndex index(project.cells);

    if (const auto rules = root.find("rules"))
        project.rules = readRules(*rules, index, version);
    const JsonNode zones = root.required("zones");
    zones.length(0, limits::zones);
    zones.forEachItem(
        [&](const JsonNode& zone) { project.zones.push_back(readZone(zone, index, project.cellCount())); });
    if (const auto live = root.find("live_plan"))
        project.livePlan = readByCell<Channels>(*live, index, project.cellCount());
    if (const auto properties = root.find("properties"))
        properties->forEachMember([&](const std::string& key, const JsonNode& value) {
            project.properties[key] = value.isText() ? value.text() : value.dump();
        });
    if (const auto warnings = root.find("import_warnings"))
        warnings->forEachItem([&](const JsonNode& warning) { project.warnings.push_back(warning.text()); });
    project.unknown =
        root.membersBesides({"format", "version", "name", "description", "layout", "spectrum", "cells",
                             "rules", "zones", "live_plan", "properties", "import_warnings"});
    if (version >= 2)
        forgetKeys(project.unknown, rootKeysOfVersion2);
    validate(project);
    return project;
}

} // namespace

Project parseProject(std::string_view text, const std::string& origin) {
    return namingPlace(origin, [&] { return readProject(JsonNode::parse(text)); });
}

} // namespace retune
