#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/io/json_node.h"
#include "core/io/table_file.h"

#include <fmt/format.h>

namespace retune {
namespace {

/// The corners of any geometry; a ring's closing corner is left out.
void collectCorners(const JsonNode& coordinates, std::vector<Point>& corners) {
    if (coordinates.length() == 0)
        return;
    if (!coordinates.item(0).isList()) {
        corners.push_back({coordinates.item(0).number(), coordinates.item(1).number()});
        return;
    }
    const std::size_t first = corners.size();
    coordinates.forEachItem([&](const JsonNode& part) { collectCorners(part, corners); });
    if (corners.size() > first + 1 && corners[first] == corners.back())
        corners.pop_back();
}

std::optional<Point> centreOfFeature(const JsonNode& feature) {
    const auto geometry = feature.find("geometry");
    if (!geometry)
        return std::nullopt;
    std::vector<Point> corners;
    collectCorners(geometry->required("coordinates"), corners);
    if (corners.empty())
        return std::nullopt;
    Point sum;
    for (const Point& corner : corners)
        sum = {sum.x + corner.x, sum.y + corner.y};
    return Point{sum.x / sizeOf(corners), sum.y / sizeOf(corners)};
}

void requireDegrees(const JsonNode& root) {
    const auto crs = root.find("crs");
    if (!crs)
        return;
    const std::string name = crs->dump();
    // WGS 84, and the ETRS89, NAD83 and SIRGAS degrees that lie within metres of it.
    for (const std::string_view degrees : {"4326", "CRS84", "4258", "4269", "4674"})
        if (name.find(degrees) != std::string::npos)
            return;
    crs->fail(phrase("the coordinates are not degrees; convert the file to WGS 84 (EPSG:4326)"));
}

std::map<std::string, std::string> fieldsOfFeature(const JsonNode& feature) {
    std::map<std::string, std::string> fields;
    const auto add = [&](const std::string& key, const JsonNode& value) {
        const std::string text = value.isText() ? value.text() : value.dump();
        fields[key] = text == "null" && !value.isText() ? "" : text;
    };
    if (const auto id = feature.find("id"))
        add("feature id", *id);
    if (const auto properties = feature.find("properties"))
        properties->forEachMember(add);
    return fields;
}

} // namespace

Table parseGeoJson(std::string_view text) {
    const JsonNode root = JsonNode::parse(text);
    if (!root.find("features"))
        reject("this JSON is not a GeoJSON FeatureCollection: it has no \"features\"");
    requireDegrees(root);
    const JsonNode features = root.required("features");

    std::map<std::string, std::string> blank;
    features.forEachItem([&](const JsonNode& feature) {
        for (const auto& field : fieldsOfFeature(feature))
            blank.try_emplace(field.first);
    });
    if (std::int64_t{sizeOf(blank)} * features.length() > limits::fileBytes / 16)
        reject("the features have {} different properties, too many to make a table of", blank.size());

    // The geometry comes first, so that it wins over properties of the same name.
    Table table;
    table.addField("latitude");
    table.addField("longitude");
    for (const auto& field : blank)
        table.addField(field.first);
    table.endRow(0);
    for (int index = 0; index < features.length(); ++index) {
        const JsonNode feature = features.item(index);
        const auto centre = centreOfFeature(feature);
        table.addField(centre ? fmt::to_string(centre->y) : "");
        table.addField(centre ? fmt::to_string(centre->x) : "");
        auto fields = fieldsOfFeature(feature);
        for (const auto& field : blank)
            table.addField(fields[field.first]);
        table.endRow(index + 1);
    }
    return table;
}

} // namespace retune
