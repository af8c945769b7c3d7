#include "core/export/formats.h"
#include "core/export/parameter_exports.h"
#include "core/export/places.h"
#include "core/model/gsm.h"
#include "core/model/parameter.h"
#include "core/model/places/geography.h"
#include "core/model/places/true_north.h"

#include <fmt/format.h>
#include <pugixml.hpp>

#include <algorithm>
#include <cmath>
#include <sstream>

namespace retune {
namespace {

/// As blue, green and red; by the last digit of the BCCH, or of the residue of the PCI.
constexpr std::array wedgeColours = {"aa7744", "7766ee", "338822", "44bbcc", "eecc66",
                                     "7733aa", "3377ee", "889900", "882233", "bbbbbb"};

/// XML cannot hold most control characters at all.
void addText(pugi::xml_node parent, const char* name, std::string text) {
    std::ranges::replace_if(
        text, [](unsigned char byte) { return byte < ' ' && byte != '\n' && byte != '\t'; }, ' ');
    parent.append_child(name).text().set(text.c_str());
}

void addData(pugi::xml_node data, const char* name, const std::string& value) {
    pugi::xml_node entry = data.append_child("Data");
    entry.append_attribute("name") = name;
    addText(entry, "value", value);
}

/// Corners in order, without the first again at the end.
using Ring = std::vector<GeoPoint>;

/// Its longitudes stay near the mast's, and so may pass 180°.
Ring wedgeRing(GeoPoint mast, std::optional<double> azimuth, double metres) {
    Ring ring;
    // Outer rings run anticlockwise.
    if (azimuth)
        ring.push_back(mast);
    for (int step = 0; step < (azimuth ? 5 : 12); ++step)
        ring.push_back(azimuth ? travelled(mast, *azimuth + 30 - 15 * step, metres)
                               : travelled(mast, -30.0 * step, metres / 2));
    for (GeoPoint& corner : ring)
        corner.longitude = longitudeNear(mast.longitude, corner.longitude);
    return ring;
}

/// The part of a convex ring east of a meridian (`side` is 1) or west of it (-1).
Ring partBeside(const Ring& ring, double meridian, int side) {
    Ring part;
    for (std::size_t index = 0; index < ring.size(); ++index) {
        const GeoPoint from = ring[index];
        const GeoPoint to = ring[(index + 1) % ring.size()];
        const double before = side * (from.longitude - meridian);
        const double after = side * (to.longitude - meridian);
        if (before >= 0)
            part.push_back(from);
        if (before * after < 0)
            part.push_back({std::lerp(from.latitude, to.latitude, before / (before - after)), meridian});
    }
    return part;
}

/// The coordinates of one polygon, or of two where the ring crosses 180°. Uncut, it would circle the globe.
std::vector<std::string> polygonsOf(const Ring& ring) {
    std::vector<std::string> polygons;
    for (const double turn : {-360.0, 0.0, 360.0}) {
        Ring part = partBeside(partBeside(ring, turn - 180, 1), turn + 180, -1);
        if (part.size() < 3)
            continue;
        part.push_back(part.front());
        std::string& text = polygons.emplace_back();
        for (const GeoPoint& point : part)
            text += fmt::format("{}{:.6f},{:.6f}", text.empty() ? "" : " ", point.longitude - turn,
                                point.latitude);
    }
    return polygons;
}

void addPlacemark(pugi::xml_node folder, const Report& report, int index, const Channels& channels,
                  const std::vector<std::string>& polygons) {
    const Cell& cell = report.project.cells[index];
    const int modulus = report.network().modulus();
    pugi::xml_node placemark = folder.append_child("Placemark");
    addText(placemark, "name", cell.id);
    if (!channels.empty()) {
        const int colour = modulus > 0 ? channels[0] % modulus : channels[0];
        addText(placemark, "styleUrl", fmt::format("#bcch{}", colour % wedgeColours.size()));
    }
    pugi::xml_node data = placemark.append_child("ExtendedData");
    if (const ParameterExports* own = report.network().parameter().exports; own && own->factsOf)
        for (const auto& [name, value] : own->factsOf(report, index))
            addData(data, name.c_str(), textOf(value));
    else
        addData(data, "channels", fmt::to_string(fmt::join(channels, ";")));
    if (!cell.site.empty())
        addData(data, "site", cell.site);
    if (cell.azimuth)
        addData(data, "azimuth", fmt::to_string(*cell.azimuth));
    if (cell.bsic) {
        addData(data, "ncc", std::to_string(nccOf(*cell.bsic)));
        addData(data, "bcc", std::to_string(bccOf(*cell.bsic)));
    }
    pugi::xml_node geometry = polygons.size() > 1 ? placemark.append_child("MultiGeometry") : placemark;
    for (const std::string& polygon : polygons)
        addText(geometry.append_child("Polygon").append_child("outerBoundaryIs").append_child("LinearRing"),
                "coordinates", polygon);
}

} // namespace

std::string formatKml(const Report& report) {
    const Project& project = report.project;
    const auto places = placesOf(project);
    const double metres =
        hasRealPlaces(project) ? std::clamp(Masts(project.cells).usualSpacing() / 2, 150.0, 2000.0) : 450;
    std::vector<std::vector<std::string>> wedges(places.size());
    for (int cell = 0; cell < project.cellCount(); ++cell)
        if (places[cell])
            wedges[cell] = polygonsOf(wedgeRing(*places[cell], project.cells[cell].azimuth, metres));

    pugi::xml_document file;
    pugi::xml_node kml = file.append_child("kml");
    kml.append_attribute("xmlns") = "http://www.opengis.net/kml/2.2";
    pugi::xml_node document = kml.append_child("Document");
    addText(document, "name", project.name);
    for (int index = 0; const char* colour : wedgeColours) {
        pugi::xml_node style = document.append_child("Style");
        style.append_attribute("id") = fmt::format("bcch{}", index++).c_str();
        addText(style.append_child("PolyStyle"), "color", fmt::format("b0{}", colour));
    }
    // The zones of a day, and the frequencies of identities, cover the same ground, so each has a folder.
    for (const Zone& zone : project.zones) {
        std::map<std::optional<int>, pugi::xml_node> folders;
        const auto folderOf = [&](std::optional<int> frequency) {
            pugi::xml_node& folder = folders[frequency];
            if (!folder) {
                folder = document.append_child("Folder");
                addText(folder, "name", frequency ? std::to_string(*frequency) : zone.name);
                addText(folder, "visibility", folder == document.child("Folder") ? "1" : "0");
            }
            return folder;
        };
        for (int cell = 0; cell < project.cellCount(); ++cell)
            addPlacemark(folderOf(project.cells[cell].frequency), report, cell, (*zone.plan)[cell],
                         wedges[cell]);
    }
    std::ostringstream text;
    file.save(text, " ");
    return std::move(text).str();
}

} // namespace retune
