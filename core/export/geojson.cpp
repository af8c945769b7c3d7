#include "core/export/formats.h"
#include "core/export/parameter_exports.h"
#include "core/export/places.h"
#include "core/io/syntax/json_object.h"
#include "core/model/gsm.h"
#include "core/model/parameter.h"

namespace retune {
namespace {

/// Flat, because GIS programs show properties as the columns of a table.
JsonObject propertiesOfCell(const Report& report, int index) {
    const Cell& cell = report.project.cells[index];
    JsonObject properties;
    properties.text("cell", cell.id);
    if (!cell.site.empty())
        properties.text("site", cell.site);
    properties.value("azimuth", cell.azimuth);
    if (const ParameterExports* own = report.network().parameter().exports; own && own->factsOf) {
        for (const auto& [name, value] : own->factsOf(report, index)) {
            if (std::holds_alternative<std::string>(value))
                properties.text(name, textOf(value));
            else
                properties.raw(name, value == ReportValue() ? "null" : textOf(value));
        }
        return properties;
    }
    if (cell.bsic)
        properties.value("ncc", nccOf(*cell.bsic)).value("bcc", bccOf(*cell.bsic));
    for (const Zone& zone : report.project.zones) {
        const std::string prefix = report.plans.size() > 1 ? zone.name + ' ' : "";
        const Channels& channels = (*zone.plan)[index];
        if (zone.unit == DemandUnit::Erlangs)
            properties.value(prefix + "erlangs", zone.demand[index]);
        properties.value(prefix + "carriers", channels.size());
        properties.raw(prefix + "bcch", channels.empty() ? "null" : std::to_string(channels[0]));
        properties.text(prefix + "channels", fmt::to_string(fmt::join(channels, ";")));
    }
    return properties;
}

} // namespace

std::string formatGeoJson(const Report& report) {
    const auto places = placesOf(report.project);
    std::vector<std::string> features;
    for (int cell = 0; cell < report.project.cellCount(); ++cell) {
        JsonObject point;
        if (const auto& place = places[cell])
            point.text("type", "Point").list("coordinates", std::array{place->longitude, place->latitude});
        features.push_back(JsonObject()
                               .text("type", "Feature")
                               .raw("geometry", point.empty() ? "null" : point.oneLine())
                               .raw("properties", propertiesOfCell(report, cell).oneLine())
                               .oneLine());
    }
    return JsonObject()
               .text("type", "FeatureCollection")
               .raw("features", JsonObject::listLines(features, 1))
               .lines(0) +
           '\n';
}

} // namespace retune
