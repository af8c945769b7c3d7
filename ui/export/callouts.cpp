#include "ui/export/callouts.h"

#include "ui/base/words.h"

#include <QPainter>

#include <algorithm>

namespace retune::ui {
namespace {

struct Callout {
    QPointF anchor;
    QString text;
    QRectF box;
};

QString calloutText(const std::string& id, const Channels& channels) {
    constexpr int channelsInRow = 5;
    constexpr int mostChannels = 40;
    QString text = toQt(id).simplified().left(60);
    for (int carrier = 0; carrier < std::min(sizeOf(channels), mostChannels); ++carrier)
        text += (carrier % channelsInRow == 0 ? '\n' : ' ') + QString::number(channels[carrier]);
    return sizeOf(channels) > mostChannels ? text + " …" : text;
}

/// The nearest free place on ever wider rings round the anchor.
QRectF freePlace(const std::vector<Callout>& callouts, const Callout& own, QSizeF size, const QRectF& page) {
    const QRectF centred(own.anchor - QPointF(size.width(), size.height()) / 2, size);
    for (int ring = 0; ring < 60; ++ring) {
        const int directions = ring == 0 ? 1 : 16;
        for (int direction = 0; direction < directions; ++direction) {
            const QRectF box =
                centred.translated(QLineF::fromPolar(10.0 * ring, 360.0 * direction / directions).p2());
            const QRectF roomy = box.adjusted(-3, -3, 3, 3);
            const auto isInTheWay = [&](const Callout& other) {
                return &other != &own && (roomy.intersects(other.box) || roomy.contains(other.anchor));
            };
            if (page.contains(box) && std::ranges::none_of(callouts, isInTheWay))
                return box;
        }
    }
    return centred;
}

} // namespace

void paintCallouts(QPainter& painter, const MapScene& scene, const Viewport& viewport,
                   const std::vector<int>& cells) {
    std::vector<Callout> callouts;
    callouts.reserve(cells.size());
    for (const int cell : cells)
        callouts.push_back({viewport.toScreen(scene.geometry.centre(cell)),
                            calloutText(scene.project.cells[cell].id, scene.layer.channels[cell])});
    painter.save();
    QFont font = painter.font();
    font.setPixelSize(12);
    painter.setFont(font);
    painter.setPen(QPen(scene.theme.text, 1));
    painter.setBrush(scene.theme.text);
    for (Callout& callout : callouts) {
        const QSizeF size =
            painter.boundingRect(QRectF(), Qt::AlignCenter, callout.text).size() + QSizeF(8, 4);
        callout.box = freePlace(callouts, callout, size, viewport.area);
        painter.drawLine(callout.anchor, callout.box.center());
        painter.drawEllipse(callout.anchor, 2, 2);
    }
    painter.setBrush(scene.theme.surface);
    for (const Callout& callout : callouts) {
        painter.drawRoundedRect(callout.box, 3, 3);
        painter.drawText(callout.box, Qt::AlignCenter, callout.text);
    }
    painter.restore();
}

} // namespace retune::ui
