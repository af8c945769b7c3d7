#include "ui/map/cell_painter.h"

#include "ui/base/words.h"
#include "ui/map/legend_painter.h"
#include "ui/map/shape_stamp.h"

#include <QHash>
#include <QPaintEngine>
#include <QPainter>
#include <QStaticText>

#include <cmath>
#include <numbers>

namespace retune::ui {
namespace {

// The least room, in pixels, in which a cell shows each detail.
constexpr double roomForStrip = 14;
constexpr double roomForLabel = 24;
constexpr double roomForName = 64;
constexpr double roomForChannelNumbers = 92;
// What the screen can draw smoothly within one frame. Files are always drawn in full.
constexpr int mostSmoothCells = 150;
constexpr int mostStrips = 1600;
constexpr int mostRingSegments = 600;

class CellPainter {
public:
    CellPainter(QPainter& painter, const MapScene& scene, const Viewport& viewport)
        : painter_(painter), scene_(scene), viewport_(viewport),
          cells_(scene.geometry.cellsNear(viewport.visible())),
          inPixels_(painter.paintEngine()->type() == QPaintEngine::Raster), font_(painter.font()) {}

    void paint() {
        painter_.save();
        painter_.setClipRect(viewport_.area, Qt::IntersectClip);
        painter_.setPen(Qt::NoPen);
        const std::optional<QPolygonF> shape = scene_.geometry.commonShape();
        if (shape && inPixels_ && sizeOf(cells_) > mostSmoothCells)
            stampFills(*shape);
        else
            paintFills();
        painter_.setRenderHint(QPainter::Antialiasing);
        painter_.save();
        scene_.geometry.decorate(painter_, viewport_, scene_.theme);
        painter_.restore();
        if (!scene_.layer.channels.empty())
            paintChannels();
        for (const int cell : cells_)
            if (room(cell) >= roomForLabel)
                paintLabel(cell);
        paintBadges();
        painter_.restore();
    }

private:
    QPointF centre(int cell) const { return viewport_.toScreen(scene_.geometry.centre(cell)); }
    double room(int cell) const { return scene_.geometry.room(cell) * viewport_.scale; }
    bool hasChannels(int cell) const {
        return !scene_.layer.channels.empty() && !scene_.layer.channels[cell].empty();
    }

    bool tooSmallForChannels(int cell) const {
        return room(cell) < (inPixels_ && sizeOf(cells_) > mostStrips ? roomForLabel : roomForStrip);
    }

    /// A cell too small to show its channels takes the colour of the first.
    QRgb fill(int cell) const {
        return hasChannels(cell) && tooSmallForChannels(cell)
                   ? channelColour(scene_.layer.channels[cell].front())
                   : scene_.layer.fills[cell];
    }

    /// The share of its outline that a cell fills, which leaves a thin line between neighbours.
    double shrinkage() const {
        const double size = scene_.geometry.spacing() * viewport_.scale;
        return size < 5 ? 1 + 0.7 / size : 1 - std::clamp(size / 28, 0.5, 2.5) / size;
    }

    void paintFills() {
        painter_.setRenderHint(QPainter::Antialiasing, !inPixels_ || sizeOf(cells_) <= 8 * mostSmoothCells);
        // Cells of many sizes are parted by a stroke instead.
        const bool alike = scene_.geometry.commonShape().has_value();
        const double share = alike ? std::min(shrinkage(), 1.5) : 1;
        const QPen line(scene_.theme.canvas, 1);
        for (const int cell : cells_) {
            QPolygonF outline = viewport_.toScreen(scene_.geometry.outline(cell));
            const QPointF middle = centre(cell);
            for (QPointF& corner : outline)
                corner = middle + (corner - middle) * share;
            painter_.setPen(!alike && room(cell) >= 4 ? line : QPen(Qt::NoPen));
            painter_.setBrush(QColor(fill(cell)));
            painter_.drawPolygon(outline);
        }
    }

    void stampFills(const QPolygonF& shape) {
        const double ratio = painter_.deviceTransform().m11();
        const double size = viewport_.scale * ratio * shrinkage();
        const ShapeStamp stamp(QTransform::fromScale(size, size).map(shape));
        QImage image((viewport_.area.size() * ratio).toSize(), QImage::Format_ARGB32_Premultiplied);
        image.fill(0);
        for (const int cell : cells_)
            stamp.stamp(image, (centre(cell) - viewport_.area.topLeft()) * ratio, fill(cell));
        image.setDevicePixelRatio(ratio);
        painter_.drawImage(viewport_.area.topLeft(), image);
    }

    void paintChannels() {
        int segments = 0;
        for (const int cell : cells_)
            segments += sizeOf(scene_.layer.channels[cell]);
        const bool rings = !inPixels_ || segments <= mostRingSegments;
        painter_.setRenderHint(QPainter::Antialiasing, rings);
        for (const int cell : cells_) {
            if (!hasChannels(cell) || tooSmallForChannels(cell))
                continue;
            if (rings)
                paintRing(cell);
            else
                paintStrip(cell);
        }
        painter_.setRenderHint(QPainter::Antialiasing);
    }

    void paintRing(int cell) {
        const Channels& channels = scene_.layer.channels[cell];
        const QPointF middle = centre(cell);
        const double size = room(cell);
        const double sweep = 2 * std::numbers::pi / sizeOf(channels);
        const double gap = channels.size() == 1 ? 0 : std::min(sweep / 10, 1.5 / size);
        const int steps = 1 + static_cast<int>(sweep * std::sqrt(size) / 2);
        const auto at = [&](double angle, double radius) {
            return middle + radius * size * QPointF(std::sin(angle), -std::cos(angle));
        };
        const bool numbered = size >= roomForChannelNumbers && sweep * 0.34 * size >= 15;
        QPolygonF segment(2 * steps + 2);
        for (int carrier = 0; carrier < sizeOf(channels); ++carrier) {
            for (int step = 0; step <= steps; ++step) {
                const double angle = carrier * sweep + gap + (sweep - 2 * gap) * step / steps;
                segment[step] = at(angle, 0.43);
                segment[2 * steps + 1 - step] = at(angle, size >= roomForChannelNumbers ? 0.25 : 0.31);
            }
            const QColor colour = channelColour(channels[carrier]);
            painter_.setPen(Qt::NoPen);
            painter_.setBrush(colour);
            painter_.drawPolygon(segment);
            if (numbered)
                write(QString::number(channels[carrier]), at((carrier + 0.5) * sweep, 0.34),
                      size * std::min(0.1, sweep * 0.2), inkOn(colour));
        }
    }

    void paintStrip(int cell) {
        const Channels& channels = scene_.layer.channels[cell];
        const double size = room(cell);
        const bool labelled = size >= roomForLabel;
        const QRect strip = QRectF(centre(cell) + size * QPointF(-0.4, labelled ? 0.12 : -0.22),
                                   size * QSizeF(0.8, labelled ? 0.2 : 0.44))
                                .toRect();
        const int count = std::min(sizeOf(channels), strip.width() / 2);
        for (int carrier = 0; carrier < count; ++carrier) {
            const int left = strip.width() * carrier / count;
            painter_.fillRect(strip.left() + left, strip.top(), strip.width() * (carrier + 1) / count - left,
                              strip.height(), QColor(channelColour(channels[carrier])));
        }
        stripped_ = true;
    }

    void paintLabel(int cell) {
        const double size = room(cell);
        const double value = scene_.layer.labels.values[cell];
        const QColor ink = inkOn(fill(cell));
        const bool named = size >= roomForName;
        const QPointF middle = centre(cell) - QPointF(0, stripped_ ? 0.12 * size : 0);
        const double height = std::min(size * (hasChannels(cell) ? 0.27 : 0.33), 12 + size / 14);
        if (named) {
            const double nameHeight = std::min(size * 0.135, 14.0);
            const QString id = toQt(scene_.project.cells[cell].id);
            const auto letters = static_cast<int>(size * (hasChannels(cell) ? 0.7 : 1.3) / nameHeight);
            write(id.size() > letters ? "…" + id.right(letters - 1) : id,
                  middle - QPointF(0, std::isnan(value) ? 0 : 0.6 * height), nameHeight,
                  blend(ink, fill(cell), 0.25));
        }
        if (std::isnan(value))
            return;
        QString& text = valueTexts_[value];
        if (text.isEmpty())
            text = scene_.layer.labels.text(value);
        write(text, middle + QPointF(0, named ? 0.3 * height : 0),
              std::min(height, 1.25 * size / text.size()), ink);
    }

    void paintBadges() {
        const LayerContent& layer = scene_.layer;
        if (layer.badges.empty() && layer.bcchMoves.empty())
            return;
        const Legend::Badge bcchMove = bcchMoveBadge(scene_.theme);
        for (const int cell : cells_) {
            if (tooSmallForChannels(cell))
                continue;
            if (!layer.badges.empty() && layer.badges[cell] > 0)
                stampBadge(cell, {0.29, -0.29}, {QString::number(layer.badges[cell]), scene_.theme.text});
            if (!layer.bcchMoves.empty() && layer.bcchMoves[cell])
                stampBadge(cell, {0.29, 0.29}, bcchMove);
        }
    }

    void stampBadge(int cell, QPointF offset, const Legend::Badge& badge) {
        const QPointF corner = centre(cell) + room(cell) * offset;
        const int radius = qRound(std::min(room(cell) * 0.18, 12.0));
        if (!inPixels_) {
            paintBadge(painter_, corner, radius, badge, scene_.theme);
            return;
        }
        const QPointF middle(radius + 2, radius + 2);
        QImage& picture = badgePictures_[{badge.sign, radius}];
        if (picture.isNull()) {
            const double ratio = painter_.deviceTransform().m11();
            picture = QImage(QSize(2, 2) * (radius + 2) * ratio, QImage::Format_ARGB32_Premultiplied);
            picture.setDevicePixelRatio(ratio);
            picture.fill(0);
            QPainter stamp(&picture);
            stamp.setRenderHint(QPainter::Antialiasing);
            paintBadge(stamp, middle, radius, badge, scene_.theme);
        }
        painter_.drawImage((corner - middle).toPoint(), picture);
    }

    /// Most labels repeat, so each is laid out once.
    void write(const QString& text, QPointF middle, double height, const QColor& ink) {
        const int pixels = std::max(6, qRound(height));
        if (font_.pixelSize() != pixels) {
            font_.setPixelSize(pixels);
            painter_.setFont(font_);
        }
        painter_.setPen(ink);
        if (!inPixels_) {
            painter_.drawText(QRectF(middle, middle), Qt::AlignCenter | Qt::TextDontClip, text);
            return;
        }
        QStaticText& laidOut = texts_[{text, pixels}];
        if (laidOut.text().isEmpty()) {
            laidOut.setTextFormat(Qt::PlainText);
            laidOut.setText(text);
            laidOut.prepare(painter_.transform(), font_);
        }
        painter_.drawStaticText(middle - QPointF(laidOut.size().width(), laidOut.size().height()) / 2,
                                laidOut);
    }

    QPainter& painter_;
    const MapScene& scene_;
    const Viewport& viewport_;
    std::vector<int> cells_;
    bool inPixels_;
    bool stripped_ = false;
    QFont font_;
    QHash<double, QString> valueTexts_;
    QHash<std::pair<QString, int>, QStaticText> texts_;
    QHash<std::pair<QString, int>, QImage> badgePictures_;
};

} // namespace

void paintCells(QPainter& painter, const MapScene& scene, const Viewport& viewport) {
    CellPainter(painter, scene, viewport).paint();
}

} // namespace retune::ui
