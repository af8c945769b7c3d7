#include "ui/map/cell_labels.h"

#include "ui/base/words.h"
#include "ui/map/label_writer.h"

#include <QHash>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace retune::ui {
namespace {

// The least room, in pixels, in which a cell shows each detail.
constexpr double roomAlongSector = 7;
constexpr double roomForNumber = 17;
constexpr double roomForTicks = 25;
constexpr double roomForSecondLine = 34;
constexpr double roomForName = 44;
// What the screen can draw within one frame. A file has every name and label.
constexpr int mostRoundPlates = 150;
constexpr int mostNames = 320;
constexpr int mostLabels = 2000;

constexpr QRgb whitePlate = 0xffffffff;
constexpr double lineSpacing = 1.22;

LabelFont fontFor(double room, double share, int least, int most, bool bold = false) {
    return {std::clamp(qRound(room * share), least, most), bold};
}

LabelFont otherChannelsFont(double room) {
    return fontFor(room, 0.17, 9, 13);
}

/// None when the whole name does not fit. Part of a name could be mistaken for another cell's.
std::optional<LabelFont> nameFont(const std::string& id, double room) {
    for (LabelFont font = fontFor(room, 0.15, 8, 13); font.pixels >= 8 && room >= roomForName; --font.pixels)
        if (LabelWriter::widthOf(sizeOf(id), font) <= 0.86 * room)
            return font;
    return std::nullopt;
}

/// How the channels after the first are set in rows.
struct NumberRows {
    int perRow = 0;
    int count = 0;
    double pitch = 0;
};

/// None when they do not all fit.
std::optional<NumberRows> numberRows(const Channels& channels, double room) {
    const int others = sizeOf(channels) - 1;
    if (others <= 0)
        return NumberRows();
    const LabelFont font = otherChannelsFont(room);
    const int highest = std::ranges::max(channels);
    const double pitch =
        LabelWriter::widthOf(highest < 100 ? 2 : (highest < 1000 ? 3 : 5), font) + 0.4 * font.pixels;
    const int mostInRow = static_cast<int>(0.92 * room / pitch);
    const int mostRows =
        room < roomForSecondLine
            ? 0
            : std::max(1, static_cast<int>((0.72 * room - 24) / (lineSpacing * font.pixels)));
    if (others > mostInRow * mostRows)
        return std::nullopt;
    const int count = (others + mostInRow - 1) / mostInRow;
    return NumberRows{(others + count - 1) / count, count, pitch};
}

class CellLabeller {
public:
    CellLabeller(QPainter& painter, const MapScene& scene, const Viewport& viewport, int cells)
        : painter_(painter), scene_(scene), layer_(scene.layer), viewport_(viewport),
          writer_(painter, cells > mostRoundPlates), names_(cells <= mostNames || !scene.isOnScreen),
          leastRoom_(cells <= mostLabels || !scene.isOnScreen ? roomForNumber : roomForTicks) {}

    void paint(const std::vector<int>& cells) {
        std::vector<int> narrow;
        for (const int cell : cells) {
            if (room(cell) >= leastRoom_)
                paintUpright(cell);
            else if (room(cell) >= roomAlongSector && names_ && scene_.geometry.mast(cell))
                narrow.push_back(cell);
        }
        writer_.flush();
        for (const int cell : narrow)
            paintAlongSector(cell);
        for (const int cell : cells)
            if (!layer_.bcchMoves.empty() && layer_.bcchMoves[cell] && room(cell) >= roomAlongSector)
                paintBcchMove(cell);
        writer_.flush();
    }

private:
    QPointF centre(int cell) const { return viewport_.toScreen(scene_.geometry.centre(cell)); }
    double room(int cell) const { return scene_.geometry.room(cell) * viewport_.scale; }
    bool hasChannels(int cell) const { return !layer_.channels.empty() && !layer_.channels[cell].empty(); }

    void paintUpright(int cell) {
        const std::string& id = scene_.project.cells[cell].id;
        const std::optional<LabelFont> name =
            names_ || room(cell) >= 72 ? nameFont(id, room(cell)) : std::nullopt;
        const double nameHeight = name ? lineSpacing * name->pixels : 0;
        const QPointF middle = centre(cell) + QPointF(0, nameHeight / 2);
        const double height = hasChannels(cell) ? paintChannels(cell, middle) : paintLines(cell, middle);
        if (name)
            writeOnCell(cell, toQt(id), middle - QPointF(0, (height + nameHeight) / 2), *name, 0.2);
    }

    /// Hatching and lines are cleared from behind the text.
    void writeOnCell(int cell, const QString& text, QPointF middle, LabelFont font, double fading = 0) {
        const auto [colour, hatch] = layer_.looks[cell];
        if (hatch != Hatch::None || (!layer_.links.empty() && names_)) {
            const QPointF half(LabelWriter::widthOf(text.size(), font) / 2 + 0.2 * font.pixels,
                               0.58 * font.pixels);
            painter_.fillRect(QRectF(middle - half, middle + half).toRect(), QColor(colour));
        }
        writer_.write(text, middle, font, blend(inkOn(colour), colour, fading).rgb());
    }

    /// Like `paintLines`, it returns the height that it took round `middle`.
    double paintChannels(int cell, QPointF middle) {
        const Channels& channels = layer_.channels[cell];
        const double size = room(cell);
        const LabelFont first = fontFor(size, channels.size() == 1 ? 0.28 : 0.22, 9, 17, true);
        const LabelFont font = otherChannelsFont(size);
        const std::optional<NumberRows> rows = numberRows(channels, size);
        const bool ticks = !rows && size >= roomForTicks && layer_.channelKey;
        const double rowHeight = lineSpacing * font.pixels;
        const double below =
            ticks ? std::min(0.2 * size, 20.0) + 2 : rows.value_or(NumberRows()).count * rowHeight;
        const double plateHeight = 1.3 * first.pixels;
        const double top = middle.y() - (plateHeight + below) / 2 + plateHeight;
        writer_.writeOnPlate(numberOf(channels.front()), {middle.x(), top - plateHeight / 2}, first,
                             whitePlate);
        if (ticks)
            paintTicks(channels, QRectF(middle.x() - 0.39 * size, top + 1, 0.78 * size, below - 2).toRect());
        for (int other = 0; rows && other + 1 < sizeOf(channels); ++other) {
            const int row = other / rows->perRow;
            const int inRow = std::min(rows->perRow, sizeOf(channels) - 1 - row * rows->perRow);
            const double across = (other % rows->perRow - (inRow - 1) / 2.0) * rows->pitch;
            writeOnCell(cell, numberOf(channels[other + 1]),
                        {middle.x() + across, top + (row + 0.5) * rowHeight}, font);
        }
        return plateHeight + below;
    }

    void paintTicks(const Channels& channels, const QRect& band) {
        const int places = std::max(1, sizeOf(layer_.channelKey->axis()));
        const int width = std::max(1, (band.width() - 2) / places);
        painter_.fillRect(band, QColor(whitePlate));
        for (const int channel : channels)
            if (const int place = layer_.channelKey->placeOf(channel); place != ChannelKey::none)
                painter_.fillRect(band.left() + 1 + place * (band.width() - 2) / places, band.top() + 1,
                                  width, band.height() - 2, Qt::black);
    }

    QStringList linesOf(int cell) {
        const double value = layer_.labels.values[cell];
        if (std::isnan(value))
            return {};
        if (layer_.linesOf)
            return layer_.linesOf(cell);
        QString& text = valueTexts_[value];
        if (text.isEmpty())
            text = layer_.labels.text(value);
        return {text};
    }

    double paintLines(int cell, QPointF middle) {
        const QStringList lines = linesOf(cell);
        const double size = room(cell);
        const QString first = lines.value(0);
        const QString second = size >= roomForSecondLine ? lines.value(1) : QString();
        const auto fitted = [size](const QString& text, double pixels, bool bold) {
            const double widest =
                0.84 * size / LabelWriter::widthOf(std::max<qsizetype>(1, text.size()), {1, bold});
            const int fitting = static_cast<int>(std::min(pixels, widest));
            return LabelFont{text.isEmpty() || fitting < 7 ? 0 : fitting, bold};
        };
        const bool alarm = std::ranges::binary_search(layer_.alarms, cell);
        const LabelFont large =
            fitted(first, std::clamp(size * (second.isEmpty() ? 0.31 : 0.26), 9.0, 19.0), alarm);
        const LabelFont small = fitted(second, std::clamp(size * 0.16, 9.0, 15.0), false);
        const QPointF upper = middle - QPointF(0, lineSpacing * small.pixels / 2);
        if (large.pixels > 0 && alarm)
            writer_.writeOnPlate(first, upper, large, scene_.theme.danger.rgb());
        else if (large.pixels > 0)
            writeOnCell(cell, first, upper, large);
        if (small.pixels > 0)
            writeOnCell(cell, second, middle + QPointF(0, lineSpacing * large.pixels / 2), small);
        return lineSpacing * (large.pixels + small.pixels);
    }

    /// A narrow sector is long enough for its first line.
    void paintAlongSector(int cell) {
        const QLineF spoke(viewport_.toScreen(*scene_.geometry.mast(cell)), centre(cell));
        const QString text =
            hasChannels(cell) ? numberOf(layer_.channels[cell].front()) : linesOf(cell).value(0);
        const LabelFont font = fontFor(room(cell), 0.8, 7, 9, hasChannels(cell));
        const double length = LabelWriter::widthOf(text.size(), font);
        if (text.isEmpty() || spoke.length() < length)
            return;
        painter_.save();
        painter_.translate(spoke.pointAt(1 - std::max(0.0, length - room(cell)) / 2 / spoke.length()));
        painter_.rotate((spoke.dx() < 0 ? 180 : 0) - spoke.angle());
        if (hasChannels(cell))
            writer_.writeOnPlate(text, {}, font, whitePlate);
        else
            writeOnCell(cell, text, {}, font);
        writer_.flush();
        painter_.restore();
    }

    void paintBcchMove(int cell) {
        const double size = room(cell);
        const QPointF corner = centre(cell) + size * QPointF(0.34, -0.2);
        if (size >= leastRoom_ || names_)
            writer_.writeOnPlate(badge_.sign, corner, fontFor(size, 0.19, 7, 13, true), badge_.look.colour);
        else
            painter_.fillRect(QRect(corner.toPoint() - QPoint(2, 2), QSize(4, 4)),
                              QColor(badge_.look.colour));
    }

    const QString& numberOf(int channel) {
        QString& text = numbers_[channel];
        if (text.isEmpty())
            text = QString::number(channel);
        return text;
    }

    QPainter& painter_;
    const MapScene& scene_;
    const LayerContent& layer_;
    const Viewport& viewport_;
    LabelWriter writer_;
    bool names_;
    double leastRoom_;
    LegendItem badge_ = bcchMoveBadge(scene_.theme);
    QHash<int, QString> numbers_;
    QHash<double, QString> valueTexts_;
};

} // namespace

void paintCellLabels(QPainter& painter, const MapScene& scene, const Viewport& viewport,
                     const std::vector<int>& cells) {
    CellLabeller(painter, scene, viewport, sizeOf(cells)).paint(cells);
}

bool labelIsComplete(const std::string& id, const Channels& channels, double room) {
    return nameFont(id, room) && numberRows(channels, room);
}

} // namespace retune::ui
