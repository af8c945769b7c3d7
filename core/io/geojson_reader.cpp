#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/io/bytes/text.h"
#include "core/io/syntax/json_node.h"
#include "core/io/table_file.h"
#include "core/model/places/outlines.h"
#include "core/vocabulary/fields.h"
#include "core/vocabulary/values.h"

#include <fmt/format.h>

namespace retune {
namespace {

/// The corners of any coordinates; a ring's closing corner is left out.
void collectCorners(const JsonNode& coordinates, std::vector<GeoPoint>& corners) {
    if (coordinates.length() == 0)
        return;
    if (!coordinates.item(0).isList()) {
        corners.push_back(
            {.latitude = coordinates.item(1).number(), .longitude = coordinates.item(0).number()});
        return;
    }
    const std::size_t first = corners.size();
    coordinates.forEachItem([&](const JsonNode& part) { collectCorners(part, corners); });
    if (corners.size() > first + 1 && corners[first] == corners.back())
        corners.pop_back();
}

struct FeatureShape {
    std::vector<GeoPoint> points;
    /// Of its lines and polygons.
    std::vector<GeoPoint> corners;
};

void collectShape(const JsonNode& geometry, FeatureShape& shape) {
    if (const auto members = geometry.find("geometries")) {
        members->forEachItem([&](const JsonNode& member) { collectShape(member, shape); });
        return;
    }
    const JsonNode coordinates = geometry.required("coordinates");
    const auto type = geometry.find("type");
    const bool isPoint = (coordinates.length() > 0 && !coordinates.item(0).isList()) ||
                         (type && type->isText() && type->text() == "MultiPoint");
    collectCorners(coordinates, isPoint ? shape.points : shape.corners);
}

using Properties = std::map<std::string, std::string>;

/// The property whose name fits the field best.
std::optional<std::string> propertyFor(Field field, const Properties& all) {
    std::optional<std::pair<int, std::string>> best;
    for (const auto& property : all)
        if (const auto rank = headingRank(property.first, field); rank && (!best || *rank < best->first))
            best = {*rank, property.first};
    return best ? std::optional(best->second) : std::nullopt;
}

/// Finds each feature's mast: its point, else the position in its properties, else from its outline.
class MastFinder {
public:
    explicit MastFinder(const Properties& all)
        : latitude_(propertyFor(Field::Latitude, all)), longitude_(propertyFor(Field::Longitude, all)),
          azimuth_(propertyFor(Field::Azimuth, all)) {}

    /// The latitude and the longitude, as text.
    std::array<std::string, 2> mastOf(const JsonNode& feature, const Properties& properties) const {
        FeatureShape shape;
        if (const auto geometry = feature.find("geometry"))
            collectShape(*geometry, shape);
        const auto value = [&](const std::optional<std::string>& name) {
            return name && properties.contains(*name) ? stripped(properties.at(*name)) : "";
        };
        const auto latitude = parseDegrees(value(latitude_));
        const auto longitude = parseDegrees(value(longitude_));
        GeoPoint mast;
        if (!shape.points.empty())
            mast = meanOfPlaces(shape.points);
        else if (latitude && longitude)
            mast = {*latitude, *longitude};
        else if (!shape.corners.empty())
            mast = mastOfOutline(shape.corners, parseDecimal(value(azimuth_)));
        else
            return {std::string(value(latitude_)), std::string(value(longitude_))};
        return {fmt::to_string(mast.latitude), fmt::to_string(mast.longitude)};
    }

private:
    std::optional<std::string> latitude_;
    std::optional<std::string> longitude_;
    std::optional<std::string> azimuth_;
};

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

Properties fieldsOfFeature(const JsonNode& feature) {
    Properties fields;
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
    const auto list = root.find("features");
    if (!list && !root.find("geometry") && !root.find("properties"))
        reject("this JSON is not a GeoJSON FeatureCollection: it has no \"features\"");
    requireDegrees(root);
    const int count = list ? list->length() : 1;
    const auto featureAt = [&](int index) { return list ? list->item(index) : root; };

    Properties blank;
    bool hasGeometry = false;
    for (int index = 0; index < count; ++index) {
        const JsonNode feature = featureAt(index);
        hasGeometry = hasGeometry || feature.find("geometry");
        for (const auto& field : fieldsOfFeature(feature))
            blank.try_emplace(field.first);
    }
    if (std::int64_t{sizeOf(blank)} * count > limits::fileBytes / 16)
        reject("the features have {} different properties, too many to make a table of", blank.size());

    // The mast comes first, so that it wins over properties of the same name.
    Table table;
    if (hasGeometry) {
        table.addField("latitude");
        table.addField("longitude");
    }
    for (const auto& field : blank)
        table.addField(field.first);
    table.endRow(0);
    const MastFinder finder(blank);
    for (int index = 0; index < count; ++index) {
        const JsonNode feature = featureAt(index);
        Properties fields = fieldsOfFeature(feature);
        if (hasGeometry)
            for (const std::string& degrees : finder.mastOf(feature, fields))
                table.addField(degrees);
        for (const auto& field : blank)
            table.addField(fields[field.first]);
        table.endRow(index + 1);
    }
    return table;
}

} // namespace retune
