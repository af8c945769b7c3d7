#include "ui/map/ground_painter.h"

#include "ui/base/words.h"
#include "ui/map/tile_supply.h"

#include <QLocale>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace retune::ui {
namespace {

/// Further out, the plane of a network no longer resembles the earth.
constexpr int lowestTileZoom = 5;
constexpr int highestTileZoom = 19;
constexpr int mostTilesInView = 160;
/// A tile that has not come is made up from one that is at most so many levels coarser.
constexpr int mostCoarserLevels = 6;

/// Those in the middle first.
std::vector<TileKey> tilesInView(const MapPlane& plane, const Viewport& viewport, double pixelRatio) {
    const auto onWorld = [&](QPointF point) { return onWorldSquare(plane.locationOf(onPlane(point))); };
    const double worldPixels =
        worldMetresAt(plane.locationOf(onPlane(viewport.centre)).latitude) * viewport.scale * pixelRatio;
    const int zoom =
        static_cast<int>(std::min<double>(std::round(std::log2(worldPixels / tilePixels)), highestTileZoom));
    if (zoom < lowestTileZoom)
        return {};
    const int side = 1 << zoom;
    const Point middle = onWorld(viewport.centre);
    QPolygonF corners;
    for (const QPointF corner : QPolygonF(viewport.visible())) {
        const Point point = onWorld(corner);
        // A view across the 180th meridian goes on beyond the square's edge.
        corners << side * QPointF(point.x + std::round(middle.x - point.x), point.y);
    }
    const QRect range = corners.boundingRect().toAlignedRect();
    std::vector<TileKey> tiles;
    for (int y = std::max(range.top(), 0); y <= std::min(range.bottom(), side - 1); ++y)
        for (int x = range.left(); x <= range.right() && sizeOf(tiles) < mostTilesInView; ++x)
            tiles.push_back({zoom, (x + side) % side, y});
    std::ranges::sort(tiles, {}, [&](TileKey key) {
        return std::hypot(key.x + 0.5 - middle.x * side, key.y + 0.5 - middle.y * side);
    });
    return tiles;
}

/// From a tile's own square, with sides of 1, to the painter.
QTransform placingOf(TileKey key, const MapPlane& plane, const Viewport& viewport) {
    const double side = 1 << key.zoom;
    QPolygonF corners;
    for (const auto& [right, down] : {std::pair(0, 0), {1, 0}, {1, 1}, {0, 1}})
        corners << viewport.toScreen(
            onMap(plane.positionOf(fromWorldSquare({(key.x + right) / side, (key.y + down) / side}))));
    const QPointF across = corners[1] - corners[0];
    const QPointF along = corners[3] - corners[0];
    QTransform placing(across.x(), across.y(), along.x(), along.y(), corners[0].x(), corners[0].y());
    // Perspective is slow to draw, and only tiles of many kilometres need it.
    if ((placing.map(QPointF(1, 1)) - corners[2]).manhattanLength() > 1)
        QTransform::squareToQuad(corners, placing);
    return placing;
}

void paintTile(QPainter& painter, const TileSupply& tiles, TileKey key, const QTransform& placing) {
    TileKey held = key;
    QImage image = tiles.tile(key);
    while (image.isNull() && held.zoom > std::max(0, key.zoom - mostCoarserLevels)) {
        held = held.parent();
        image = tiles.tile(held);
    }
    if (image.isNull())
        return;
    const int parts = 1 << (key.zoom - held.zoom);
    const QSizeF part = QSizeF(image.size()) / parts;
    // Tiles overlap by a pixel, which closes the seams between them.
    constexpr double overlap = 0.6 / tilePixels;
    painter.save();
    painter.setTransform(placing, true);
    painter.drawImage(QRectF(0, 0, 1, 1).adjusted(-overlap, -overlap, overlap, overlap), image,
                      QRectF(QPointF(key.x % parts * part.width(), key.y % parts * part.height()), part));
    painter.restore();
}

void paintBaseMap(QPainter& painter, const MapScene& scene, const Viewport& viewport, double pixelRatio) {
    const MapPlane plane = *scene.geometry.plane();
    const std::vector<TileKey> keys = tilesInView(plane, viewport, pixelRatio);
    scene.tiles->want(keys);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    for (const TileKey key : keys)
        paintTile(painter, *scene.tiles, key, placingOf(key, plane, viewport));
    painter.setRenderHint(QPainter::SmoothPixmapTransform, false);
    // A bright map would outshine the dark theme's marks.
    if (scene.theme.isDark)
        painter.fillRect(viewport.area, QColor(0, 0, 0, 110));
}

void paintGroundInPixels(QPainter& painter, const MapScene& scene, const Viewport& viewport) {
    if (scene.hasBaseMap())
        paintBaseMap(painter, scene, viewport, painter.deviceTransform().m11());
    if (const std::optional<MapRaster>& raster = scene.layer.raster) {
        painter.setOpacity(scene.hasBaseMap() ? 0.68 : 0.9);
        painter.drawImage(QRectF(viewport.toScreen(raster->bounds.topLeft()),
                                 viewport.toScreen(raster->bounds.bottomRight())),
                          raster->image);
        painter.setOpacity(1);
    }
}

} // namespace

void paintGround(QPainter& painter, const MapScene& scene, const Viewport& viewport) {
    if (!scene.hasBaseMap() && !scene.layer.raster)
        return;
    if (paintsPixels(painter)) {
        paintGroundInPixels(painter, scene, viewport);
        return;
    }
    // One picture, because a PDF or an SVG has no perspective, and would hold the whole raster.
    constexpr double fineness = 1.5;
    QImage picture((viewport.area.size() * fineness).toSize(), QImage::Format_RGB32);
    picture.fill(scene.theme.canvas);
    QPainter onPicture(&picture);
    onPicture.scale(fineness, fineness);
    onPicture.translate(-viewport.area.topLeft());
    paintGroundInPixels(onPicture, scene, viewport);
    onPicture.end();
    painter.drawImage(viewport.area, picture);
}

void paintFootnote(QPainter& painter, const QRectF& area, const QString& text, int row, const Theme& theme) {
    if (text.isEmpty())
        return;
    const QFontMetricsF metrics(painter.font());
    // The scale bar has the right corner.
    const QSizeF size =
        metrics
            .boundingRect(QRectF(0, 0, std::max(area.width() - 12 * metrics.height(), 120.0), 0),
                          Qt::TextWordWrap, text)
            .size();
    const QRectF box(area.bottomLeft() + QPointF(8, -4 - size.height() - row * (metrics.height() + 4)), size);
    painter.fillRect(box.adjusted(-4, -1, 4, 1), theme.canvas);
    painter.setPen(theme.text);
    painter.drawText(box, Qt::TextWordWrap | Qt::TextDontClip, text);
}

QString locationText(GeoPoint location) {
    const auto degrees = [](double value) { return QLocale().toString(std::abs(value), 'f', 5); };
    return (location.latitude < 0 ? UiText::tr("%1° S") : UiText::tr("%1° N"))
               .arg(degrees(location.latitude)) +
           "  " +
           (location.longitude < 0 ? UiText::tr("%1° W") : UiText::tr("%1° E"))
               .arg(degrees(location.longitude));
}

} // namespace retune::ui
