#include "ui/export/pdf_maps.h"

#include "core/base/contains.h"
#include "core/base/error.h"
#include "core/model/gsm.h"
#include "core/model/radio_frequencies.h"
#include "ui/base/words.h"
#include "ui/export/callouts.h"
#include "ui/map/cell_labels.h"
#include "ui/map/map_painter.h"

#include <algorithm>

namespace retune::ui {
namespace {

constexpr int mostMappedZones = 24;
constexpr int mostDetailPages = 80;
constexpr int mostCellsOnDetailPage = 40;
constexpr double overviewHeight = 440;
constexpr double detailHeight = 900;
/// Maps are drawn large and shrunk, since print shows details that a screen leaves out.
constexpr double printShrink = 0.62;

QRectF outlinesOf(const MapGeometry& geometry, const std::vector<int>& cells) {
    QRectF bounds;
    for (const int cell : cells) {
        const double reach = std::max(geometry.room(cell), 0.1 * geometry.spacing());
        bounds |= QRectF(geometry.centre(cell) - QPointF(reach, reach), QSizeF(2 * reach, 2 * reach));
    }
    return bounds;
}

/// Halves the ground until each part has few enough cells for one page.
void splitIntoAreas(const MapGeometry& geometry, std::vector<int> cells,
                    std::vector<std::vector<int>>& areas) {
    if (sizeOf(cells) <= mostCellsOnDetailPage) {
        if (!cells.empty())
            areas.push_back(std::move(cells));
        return;
    }
    const QRectF bounds = outlinesOf(geometry, cells);
    const auto along = [&](QPointF point) {
        return bounds.width() > bounds.height() ? point.x() : point.y();
    };
    const auto placeOf = [&](int cell) { return along(geometry.centre(cell)); };
    std::ranges::sort(cells, {}, [&](int cell) { return std::pair(placeOf(cell), cell); });
    auto middle = std::ranges::lower_bound(cells, along(bounds.center()), {}, placeOf);
    if (middle == cells.begin() || middle == cells.end())
        middle = cells.begin() + sizeOf(cells) / 2;
    splitIntoAreas(geometry, {cells.begin(), middle}, areas);
    splitIntoAreas(geometry, {middle, cells.end()}, areas);
}

std::vector<std::vector<int>> denseAreas(const MapScene& scene, const Viewport& viewport) {
    std::vector<int> cramped;
    for (int cell = 0; cell < scene.project.cellCount(); ++cell)
        if (scene.geometry.shows(cell) &&
            !labelIsComplete(scene.project.cells[cell].id, scene.layer.channels[cell],
                             scene.geometry.room(cell) * viewport.scale))
            cramped.push_back(cell);
    std::vector<std::vector<int>> areas;
    splitIntoAreas(scene.geometry, std::move(cramped), areas);
    return areas;
}

void paintShrunk(PdfPages& pages, double height, const std::function<void(QPainter&, const QRectF&)>& paint) {
    const QRectF area = pages.take(height);
    QPainter& painter = pages.painter();
    painter.save();
    painter.translate(area.topLeft());
    painter.scale(printShrink, printShrink);
    QFont font;
    font.setPixelSize(14);
    painter.setFont(font);
    paint(painter, QRectF({}, area.size() / printShrink));
    painter.restore();
}

void frameArea(QPainter& painter, const Viewport& viewport, const QRectF& bounds, int number) {
    const QRectF frame =
        QRectF(viewport.toScreen(bounds.topLeft()), viewport.toScreen(bounds.bottomRight())) & viewport.area;
    painter.setPen(QPen(Theme::light().text, 1.5, Qt::DashLine));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(frame);
    const QRectF tag(frame.topLeft(), QSizeF(24, 18));
    painter.fillRect(tag, Theme::light().text);
    painter.setPen(Qt::white);
    painter.drawText(tag, Qt::AlignCenter, QString::number(number));
}

/// Every cell on the page, if there is room for that, and otherwise those that the page was made for.
std::vector<int> cellsToLabel(const MapScene& scene, const Viewport& viewport,
                              const std::vector<int>& cramped) {
    std::vector<int> cells = cramped;
    for (int cell = 0; cell < scene.project.cellCount(); ++cell)
        if (scene.geometry.shows(cell) &&
            viewport.area.contains(viewport.toScreen(scene.geometry.centre(cell))) &&
            !contains(cramped, cell))
            cells.push_back(cell);
    return sizeOf(cells) <= mostCellsOnDetailPage ? cells : cramped;
}

void addDetailPage(PdfPages& pages, const MapScene& scene, const std::vector<int>& cells,
                   const QString& title) {
    pages.heading(title, detailHeight + 30, 13);
    if (plansIdentities(scene.project))
        pages.paragraph(UiText::tr("Each label gives a cell's name and its PCI."));
    else if (isGsm(scene.project.spectrum))
        pages.paragraph(
            UiText::tr("Each label gives a cell's name and its channels. The first channel is the BCCH."));
    else
        pages.paragraph(UiText::tr("Each label gives a cell's name and its channels."));
    paintShrunk(pages, detailHeight, [&](QPainter& painter, const QRectF& area) {
        const Viewport fitted = fittedViewport(scene.geometry, outlinesOf(scene.geometry, cells),
                                               area.adjusted(60, 30, -60, -30));
        const Viewport viewport{area, fitted.centre, fitted.scale};
        paintBareCells(painter, scene, viewport);
        paintCallouts(painter, scene, viewport, cellsToLabel(scene, viewport, cells));
    });
}

/// Adds no more pages of detail than are left, and says so if it needed more.
void addFrequencyMaps(PdfPages& pages, const MapScene& scene, const QString& title, int& detailPagesLeft) {
    std::vector<std::vector<int>> areas;
    bool tooMany = false;
    pages.heading(title, overviewHeight, 13);
    paintShrunk(pages, overviewHeight, [&](QPainter& painter, const QRectF& area) {
        const Viewport viewport = paintMap(painter, area, scene);
        areas = denseAreas(scene, viewport);
        tooMany = sizeOf(areas) > detailPagesLeft;
        areas.resize(std::min(sizeOf(areas), detailPagesLeft));
        for (int index = 0; index < sizeOf(areas); ++index)
            frameArea(painter, viewport, outlinesOf(scene.geometry, areas[index]), index + 1);
    });
    if (tooMany)
        pages.paragraph(
            UiText::tr("Not every dense area has a page, because a report has at most %1 such pages. "
                       "The workbook lists every cell.")
                .arg(mostDetailPages));
    for (int index = 0; index < sizeOf(areas); ++index)
        addDetailPage(pages, scene, areas[index],
                      UiText::tr("%1, area %2").arg(title, QString::number(index + 1)));
    detailPagesLeft -= sizeOf(areas);
}

void addWholeMap(PdfPages& pages, const QString& title, const MapScene& scene) {
    pages.heading(title, overviewHeight, 13);
    paintShrunk(pages, overviewHeight,
                [&](QPainter& painter, const QRectF& area) { paintMap(painter, area, scene); });
}

void addCoverageMapsOf(PdfPages& pages, const Project& project, const ProjectMaps& maps) {
    const auto add = [&](Layer layer, int zone) {
        addWholeMap(pages, layerType(layer).title, maps.scene(maps.content(layer, {zone})));
    };
    add(Layer::Signal, 0);
    add(Layer::Server, 0);
    for (int zone = 0; zone < std::min(project.zoneCount(), mostMappedZones); ++zone) {
        add(Layer::Ci, zone);
        if (project.livePlan && project.livePlan != project.zones[zone].plan)
            add(Layer::CiChange, zone);
    }
}

/// Those of a project of identities, and otherwise one that is none.
std::vector<std::optional<int>> mappedFrequencies(const Project& project) {
    std::vector<std::optional<int>> frequencies;
    for (const auto& [frequency, cells] : cellsByFrequency(project))
        frequencies.emplace_back(frequency);
    frequencies.resize(std::clamp(sizeOf(frequencies), 1, mostMappedZones));
    return frequencies;
}

void addIdentityMaps(PdfPages& pages, const Project& project) {
    int detailPagesLeft = mostDetailPages;
    for (const std::optional<int> frequency : mappedFrequencies(project)) {
        const ProjectMaps maps(project, frequency);
        const auto titled = [&](const QString& what) {
            return frequency ? what + ", " + frequencyText(*frequency) : what;
        };
        if (project.livePlan)
            addWholeMap(pages, titled(UiText::tr("Conflicts in the live plan")),
                        maps.scene(maps.content(Layer::Violations, livePlace(project))));
        if (project.livePlan && project.livePlan != project.zones.front().plan)
            addWholeMap(pages, titled(UiText::tr("Changes")), maps.scene(maps.content(Layer::Changes, {})));
        addFrequencyMaps(pages, maps.scene(maps.content(Layer::Channels, {})), titled(UiText::tr("PCIs")),
                         detailPagesLeft);
    }
}

} // namespace

void addCoverageMaps(PdfPages& pages, const Project& project) {
    pages.heading(UiText::tr("Predicted coverage"), overviewHeight + 80);
    try {
        const auto coverage = std::make_shared<const Coverage>(*predictCoverage(project));
        for (const std::string& note : coverage->notes)
            pages.paragraph(sentence(toQt(note)));
        for (const std::optional<int> frequency : mappedFrequencies(project))
            addCoverageMapsOf(pages, project, ProjectMaps(project, frequency, coverage));
    } catch (const InputError& error) {
        // The work order does not depend on the terrain, so the report is still written.
        pages.paragraph(UiText::tr("The maps of coverage are missing. %1").arg(sentence(error.what())));
    }
}

void addMaps(PdfPages& pages, const Project& project) {
    if (plansIdentities(project)) {
        addIdentityMaps(pages, project);
        return;
    }
    const ProjectMaps maps(project);
    int detailPagesLeft = mostDetailPages;
    for (int zone = 0; zone < std::min(project.zoneCount(), mostMappedZones); ++zone) {
        const QString name = toQt(project.zones[zone].name);
        addWholeMap(pages, UiText::tr("Demand in zone %1").arg(name),
                    maps.scene(maps.content(Layer::Demand, {zone})));
        addFrequencyMaps(pages, maps.scene(maps.content(Layer::Channels, {zone})),
                         UiText::tr("Frequencies in zone %1").arg(name), detailPagesLeft);
    }
    if (project.zoneCount() > mostMappedZones)
        pages.paragraph(UiText::tr("Only the first %1 zones are mapped.").arg(numberText(mostMappedZones)));
}

} // namespace retune::ui
