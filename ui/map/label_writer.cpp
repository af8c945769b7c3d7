#include "ui/map/label_writer.h"

#include "ui/map/map_scene.h"

#include <QHash>
#include <QPainter>
#include <QStaticText>

namespace retune::ui {

LabelWriter::LabelWriter(QPainter& painter, bool crowd)
    : painter_(painter), crowd_(crowd && paintsPixels(painter)) {}

double LabelWriter::widthOf(qsizetype letters, LabelFont font) {
    return static_cast<double>(letters) * font.pixels * (font.bold ? 0.7 : 0.63);
}

void LabelWriter::write(const QString& text, QPointF middle, LabelFont font, QRgb ink) {
    waiting_[font].push_back({text, middle, ink});
}

void LabelWriter::writeOnPlate(const QString& text, QPointF middle, LabelFont font, QRgb plate) {
    const QPointF half(widthOf(text.size(), font) / 2 + 0.22 * font.pixels, 0.6 * font.pixels);
    paintPlate({middle - half, middle + half}, plate);
    write(text, middle, font, inkOn(plate).rgb());
}

void LabelWriter::paintPlate(const QRectF& box, QRgb colour) {
    if (crowd_ && !painter_.transform().isRotating()) {
        painter_.fillRect(box.toRect(), QColor(colour));
        return;
    }
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(QColor(colour));
    painter_.drawRoundedRect(box, 3, 3);
}

void LabelWriter::flush() {
    const QFont usual = painter_.font();
    const bool inPixels = paintsPixels(painter_);
    for (const auto& [style, labels] : std::exchange(waiting_, {})) {
        QFont font = usual;
        font.setPixelSize(style.pixels);
        font.setBold(style.bold);
        painter_.setFont(font);
        QHash<QString, QStaticText> laidOut;
        for (const auto& [text, middle, ink] : labels) {
            painter_.setPen(QColor(ink));
            if (!inPixels) {
                painter_.drawText(QRectF(middle, middle), Qt::AlignCenter | Qt::TextDontClip, text);
                continue;
            }
            QStaticText& ready = laidOut[text];
            if (ready.text().isEmpty()) {
                ready.setTextFormat(Qt::PlainText);
                ready.setText(text);
                ready.prepare(painter_.transform(), font);
            }
            painter_.drawStaticText(middle - QPointF(ready.size().width(), ready.size().height()) / 2, ready);
        }
    }
    painter_.setFont(usual);
}

} // namespace retune::ui
