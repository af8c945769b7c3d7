#include "ui/map/link_painter.h"

#include "ui/map/label_writer.h"

#include <QPainter>

#include <algorithm>

namespace retune::ui {
namespace {

constexpr int mostDetailedLinks = 160;
constexpr int mostPlainLinks = 2500;
constexpr double spacingForDetailedLinks = 14;

/// A link on the screen. An arrow bends, so that it passes between the labels of the cells on its way.
struct LinkCurve {
    const CellLink* link;
    QPointF from;
    QPointF to;

    QPointF at(double share) const {
        const QPointF way = to - from;
        const double bulge = link->directed ? 0.8 * share * (1 - share) : 0;
        return from + share * way + bulge * QPointF(way.y(), -way.x());
    }
    double length() const { return std::max(1.0, QLineF(from, to).length()); }
};

std::vector<LinkCurve> visibleCurves(const MapScene& scene, const Viewport& viewport) {
    std::vector<LinkCurve> curves;
    for (const CellLink& link : scene.layer.links) {
        if (!scene.geometry.shows(link.from) || !scene.geometry.shows(link.to))
            continue;
        const QPointF from = viewport.toScreen(scene.geometry.centre(link.from));
        const QPointF to = viewport.toScreen(scene.geometry.centre(link.to));
        if (viewport.area.contains(from) || viewport.area.contains(to))
            curves.push_back({&link, from, to});
    }
    return curves;
}

bool areDetailed(const MapScene& scene, const Viewport& viewport, int links) {
    return scene.geometry.spacing() * viewport.scale >= spacingForDetailedLinks &&
           (links <= mostDetailedLinks || !scene.isOnScreen);
}

/// From the edge of one cell's label to the edge of the other's.
void paintCurve(QPainter& painter, const MapScene& scene, const Viewport& viewport, const LinkCurve& curve) {
    const auto clearance = [&](int cell) {
        return std::min(0.33,
                        std::min(0.27 * scene.geometry.room(cell) * viewport.scale, 24.0) / curve.length());
    };
    const double start = clearance(curve.link->from);
    const double end = 1 - clearance(curve.link->to);
    const int pieces = curve.link->directed ? 8 : 1;
    QPolygonF points;
    for (int piece = 0; piece <= pieces; ++piece)
        points << curve.at(start + (end - start) * piece / pieces);
    const QColor colour = curve.link->colour;
    painter.setPen(QPen(colour, curve.link->directed ? 1.2 : 2, curve.link->style));
    painter.drawPolyline(points);
    if (!curve.link->directed)
        return;
    const double backwards = QLineF(points.back(), points[pieces - 1]).angle();
    const auto barb = [&](double turn) {
        return points.back() + QLineF::fromPolar(6.5, backwards + turn).p2();
    };
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF({points.back(), barb(22), barb(-22)}));
}

/// The point near the middle of the curve that is furthest from the cells' labels and from those `taken`.
QPointF labelPlace(const MapScene& scene, const Viewport& viewport, const LinkCurve& curve,
                   const QPolygonF& taken) {
    const auto clearance = [&](double share) {
        const QPointF point = curve.at(share);
        double least = 0.5 * scene.geometry.spacing() * viewport.scale;
        if (const std::optional<int> cell = scene.geometry.cellAt(viewport.toMap(point)))
            least = std::min(least, QLineF(point, viewport.toScreen(scene.geometry.centre(*cell))).length());
        for (const QPointF other : taken)
            least = std::min(least, 1.5 * QLineF(point, other).length());
        return least;
    };
    constexpr std::array shares = {0.5, 0.43, 0.57, 0.36, 0.64, 0.29, 0.71, 0.24};
    return curve.at(std::ranges::max(shares, {}, clearance));
}

int strideFor(const std::vector<LinkCurve>& curves) {
    return 1 + sizeOf(curves) / mostPlainLinks;
}

} // namespace

void paintLinks(QPainter& painter, const MapScene& scene, const Viewport& viewport) {
    const std::vector<LinkCurve> curves = visibleCurves(scene, viewport);
    painter.save();
    if (areDetailed(scene, viewport, sizeOf(curves))) {
        for (const LinkCurve& curve : curves)
            paintCurve(painter, scene, viewport, curve);
        LabelWriter writer(painter, false);
        QPolygonF taken;
        for (const LinkCurve& curve : curves) {
            if (curve.link->label.isEmpty() || curve.length() < 44)
                continue;
            taken << labelPlace(scene, viewport, curve, taken);
            writer.writeOnPlate(curve.link->label, taken.back(), {9}, curve.link->colour);
        }
        writer.flush();
    } else {
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.setOpacity(0.45);
        // Arrows without their heads would say nothing.
        for (int index = 0; index < sizeOf(curves); index += strideFor(curves)) {
            if (curves[index].link->directed && sizeOf(curves) > 4 * mostDetailedLinks)
                continue;
            painter.setPen(QPen(QColor(curves[index].link->colour), 0, curves[index].link->style));
            painter.drawLine(curves[index].at(0.2), curves[index].at(0.8));
        }
    }
    painter.restore();
}

void paintTravellingLabels(QPainter& painter, const MapScene& scene, const Viewport& viewport,
                           double progress) {
    std::vector<LinkCurve> curves = visibleCurves(scene, viewport);
    std::erase_if(curves, [](const LinkCurve& curve) { return !curve.link->directed; });
    const bool detailed = areDetailed(scene, viewport, sizeOf(curves));
    LabelWriter writer(painter, false);
    for (int index = 0; index < sizeOf(curves); index += strideFor(curves)) {
        const LinkCurve& curve = curves[index];
        if (detailed)
            writer.writeOnPlate(curve.link->label, curve.at(progress), {12, true}, scene.theme.accent.rgb());
        else
            painter.fillRect(QRect(curve.at(progress).toPoint() - QPoint(1, 1), QSize(3, 3)),
                             QColor(curve.link->colour));
    }
    writer.flush();
}

} // namespace retune::ui
