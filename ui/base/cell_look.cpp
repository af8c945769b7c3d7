#include "ui/base/cell_look.h"

#include "ui/base/theme.h"

#include <QImage>
#include <QPainter>
#include <QtMath>

#include <algorithm>
#include <array>

namespace retune::ui {
namespace {

constexpr double hatchPeriod = 8;

/// The lines of one direction are the points whose dot product with this is a multiple of the period.
QList<QPointF> hatchNormals(Hatch hatch) {
    const QPointF rising(1, 1);
    const QPointF falling(1, -1);
    const QPointF rows(0, 1);
    const QPointF columns(1, 0);
    const std::array<QList<QPointF>, 8> normals = {
        {{}, {rising}, {}, {falling}, {rows}, {columns}, {rising, falling}, {rows, columns}}};
    return normals[static_cast<std::size_t>(hatch)];
}

void addLinesAcross(const QPolygonF& area, QPointF normal, QList<QLineF>& lines) {
    const auto level = [normal](QPointF point) { return QPointF::dotProduct(point, normal) / hatchPeriod; };
    const auto [low, high] = std::ranges::minmax(area, {}, level);
    for (int line = qCeil(level(low)); line <= level(high); ++line) {
        QList<QPointF> crossings;
        for (int corner = 0; corner < area.size(); ++corner) {
            const QPointF from = area[corner];
            const QPointF to = area[(corner + 1) % area.size()];
            if ((level(from) < line) != (level(to) < line))
                crossings << from + (to - from) * (line - level(from)) / (level(to) - level(from));
        }
        std::sort(crossings.begin(), crossings.end(), [normal](QPointF a, QPointF b) {
            return QPointF::dotProduct(a - b, {normal.y(), -normal.x()}) < 0;
        });
        for (int entry = 0; entry + 1 < crossings.size(); entry += 2)
            lines << QLineF(crossings[entry], crossings[entry + 1]);
    }
}

/// Each is a very short line with round ends.
void addDots(const QPolygonF& area, QList<QLineF>& lines) {
    const QRectF box = area.boundingRect();
    for (int row = qCeil(box.top() / hatchPeriod); row * hatchPeriod <= box.bottom(); ++row)
        for (int column = qCeil(box.left() / hatchPeriod); column * hatchPeriod <= box.right(); ++column)
            if (const QPointF dot = hatchPeriod * QPointF(column, row);
                area.containsPoint(dot, Qt::OddEvenFill))
                lines << QLineF(dot, dot + QPointF(0.05, 0));
}

void drawHatch(QPainter& painter, const QPolygonF& area, QPointF origin, Hatch hatch, const QColor& ink) {
    const QPolygonF local = area.translated(-origin);
    QList<QLineF> lines;
    for (const QPointF normal : hatchNormals(hatch))
        addLinesAcross(local, normal, lines);
    if (hatch == Hatch::Dots)
        addDots(local, lines);
    for (QLineF& line : lines)
        line.translate(origin);
    painter.setPen(hatch == Hatch::Dots ? QPen(ink, 3.6, Qt::SolidLine, Qt::RoundCap)
                                        : QPen(ink, 1.5, Qt::SolidLine, Qt::FlatCap));
    painter.drawLines(lines);
}

} // namespace

CellLook lookNumber(int number) {
    // Searched for the widest least distance in CIELAB, under normal vision and the three dichromacies.
    constexpr std::array<QRgb, lookColours> colours = {0x8aaae8, 0xed9c56, 0x5bc88f, 0xfaee77, 0xd394b6,
                                                       0xbdf9d1, 0xc35c3b, 0x6060be, 0x368067, 0x8b5c94};
    return {0xff000000 | colours[number % lookColours], static_cast<Hatch>(number / lookColours)};
}

QColor hatchInk(QRgb ground) {
    return blend(ground, inkOn(ground), 0.36);
}

QBrush hatchBrush(Hatch hatch, const QColor& ink, double pixelRatio) {
    const int side = std::max(2, qRound(hatchPeriod * pixelRatio));
    QImage tile(side, side, QImage::Format_ARGB32_Premultiplied);
    tile.fill(0);
    QPainter painter(&tile);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(side / hatchPeriod, side / hatchPeriod);
    drawHatch(painter, QRectF(-2, -2, hatchPeriod + 4, hatchPeriod + 4), {}, hatch, ink);
    painter.end();
    return tile;
}

void paintHatchLines(QPainter& painter, const QPolygonF& area, QPointF origin, CellLook look) {
    if (look.hatch != Hatch::None && !area.isEmpty())
        drawHatch(painter, area, origin, look.hatch, hatchInk(look.colour));
}

void paintSwatch(QPainter& painter, const QRectF& box, CellLook look) {
    painter.fillRect(box, QColor(look.colour));
    paintHatchLines(painter, box, box.center(), look);
}

} // namespace retune::ui
