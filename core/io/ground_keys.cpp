#include "core/io/ground_keys.h"

#include "core/base/limits.h"
#include "core/io/project_keys.h"
#include "core/model/ground_values.h"

#include <algorithm>

namespace retune::project_keys {
namespace {

/// In the order of `BaseMap::Kind`.
constexpr std::array<std::string_view, 4> baseMapKinds = {"none", "terrain", "file", "server"};

constexpr std::array modelKeys = {std::pair("offset_db", &PathLossModel::offset),
                                  std::pair("slope_db", &PathLossModel::slope),
                                  std::pair("diffraction_share", &PathLossModel::diffractionShare),
                                  std::pair("k_factor", &PathLossModel::kFactor),
                                  std::pair("mobile_height_m", &PathLossModel::mobileHeight)};

std::vector<double> readLosses(const JsonNode& list) {
    list.length(AntennaPattern::angles, AntennaPattern::angles);
    std::vector<double> losses;
    list.forEachItem([&](const JsonNode& loss) { losses.push_back(loss.number()); });
    return losses;
}

BaseMap readBaseMap(const JsonNode& node) {
    const JsonNode kind = node.required("kind");
    const auto* const named = std::ranges::find(baseMapKinds, kind.text());
    if (named == baseMapKinds.end())
        kind.fail(phrase("the kind must be none, terrain, file or server"));
    BaseMap map{.kind = static_cast<BaseMap::Kind>(named - baseMapKinds.begin())};
    readKey(node, "source", map.source);
    readKey(node, "attribution", map.attribution);
    return map;
}

template <typename Change>
void changePaths(Ground& ground, const std::filesystem::path& projectFile, Change change) {
    const std::filesystem::path folder =
        std::filesystem::absolute(projectFile).lexically_normal().parent_path();
    for (std::string& path : ground.terrain)
        path = change(path, folder).string();
    if (ground.baseMap.kind == BaseMap::Kind::File)
        ground.baseMap.source = change(ground.baseMap.source, folder).string();
}

} // namespace

Antenna readAntenna(const JsonNode& node) {
    Antenna antenna;
    for (const AntennaValue& value : antennaValues)
        readKey(node, value.key, antenna.*value.member);
    readKey(node, "pattern", antenna.pattern);
    const UnknownKeys others = node.membersBesides({antennaHeight.key, antennaPower.key, antennaGain.key,
                                                    antennaTilt.key, antennaBeamWidth.key, "pattern"});
    // A mistyped key must not pass for a value that was left at its default.
    if (!others.empty())
        node.fail(phrase("\"{}\" is not a value of an antenna", excerpt(others.begin()->first)));
    return antenna;
}

std::string formatAntenna(const Antenna& antenna) {
    JsonObject object;
    for (const AntennaValue& value : antennaValues)
        object.value(value.key, antenna.*value.member);
    addUnlessDefault(object, "pattern", antenna.pattern);
    return object.oneLine();
}

Ground readGround(const JsonNode& node) {
    Ground ground;
    if (const auto terrain = node.find("terrain")) {
        terrain->length(0, limits::terrainFiles);
        terrain->forEachItem([&](const JsonNode& path) { ground.terrain.push_back(path.text()); });
    }
    if (const auto map = node.find("base_map"))
        ground.baseMap = readBaseMap(*map);
    if (const auto environment = node.find("environment")) {
        const std::string name = environment->text();
        ground.model.environment = namingPlace(environment->place(), [&] { return environmentNamed(name); });
    }
    for (const auto& [key, member] : modelKeys)
        readKey(node, key, ground.model.*member);
    readKey(node, "mhz", ground.megahertz);
    readKey(node, "resolution_m", ground.resolution);
    readKey(node, "radius_m", ground.radius);
    if (const auto patterns = node.find("patterns"))
        patterns->forEachMember([&](const std::string& name, const JsonNode& pattern) {
            ground.patterns[name] = {pattern.required("gain_dbi").number(),
                                     readLosses(pattern.required("horizontal")),
                                     readLosses(pattern.required("vertical"))};
        });
    ground.unknown = node.membersBesides({"terrain", "base_map", "environment", "offset_db", "slope_db",
                                          "diffraction_share", "k_factor", "mobile_height_m", "mhz",
                                          "resolution_m", "radius_m", "patterns"});
    return ground;
}

std::string formatGround(const Ground& ground) {
    JsonObject object;
    if (!ground.terrain.empty())
        object.raw("terrain", formatLines(ground.terrain, 2, jsonString));
    if (ground.baseMap != BaseMap()) {
        JsonObject map;
        map.text("kind", baseMapKinds[static_cast<std::size_t>(ground.baseMap.kind)]);
        addUnlessDefault(map, "source", ground.baseMap.source);
        addUnlessDefault(map, "attribution", ground.baseMap.attribution);
        object.raw("base_map", map.oneLine());
    }
    object.text("environment", nameOf(ground.model.environment));
    for (const auto& [key, member] : modelKeys)
        object.value(key, ground.model.*member);
    object.value("mhz", ground.megahertz).value("resolution_m", ground.resolution);
    object.value("radius_m", ground.radius);
    JsonObject patterns;
    for (const auto& [name, pattern] : ground.patterns)
        patterns.raw(name, JsonObject()
                               .value("gain_dbi", pattern.gain)
                               .list("horizontal", pattern.horizontal)
                               .list("vertical", pattern.vertical)
                               .lines(3));
    if (!patterns.empty())
        object.raw("patterns", patterns.lines(2));
    return withUnknown(object, ground.unknown).lines(1);
}

void resolvePaths(Ground& ground, const std::filesystem::path& projectFile) {
    changePaths(ground, projectFile,
                [](const std::filesystem::path& path, const std::filesystem::path& folder) {
                    return (folder / path).lexically_normal();
                });
}

void relatePaths(Ground& ground, const std::filesystem::path& projectFile) {
    changePaths(
        ground, projectFile, [](const std::filesystem::path& path, const std::filesystem::path& folder) {
            const std::filesystem::path whole = std::filesystem::current_path() / path;
            const std::filesystem::path relative = whole.lexically_normal().lexically_relative(folder);
            // A file outside the project's folder is not likely to move with it.
            return relative.empty() || *relative.begin() == ".." ? whole.lexically_normal() : relative;
        });
}

} // namespace retune::project_keys
