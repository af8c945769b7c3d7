#include "ui/map/legend_painter.h"

#include <QPainter>

namespace retune::ui {
namespace {

void paintScale(QPainter& painter, const QRectF& row, const Legend& legend) {
    QLinearGradient gradient(row.topLeft(), row.topRight());
    for (int stop = 0; stop <= 8; ++stop)
        gradient.setColorAt(stop / 8.0, viridis(stop / 8.0));
    painter.fillRect(row.adjusted(0, row.height() / 4, 0, -row.height() / 8), gradient);
    const QRectF ends = row.translated(0, row.height());
    painter.drawText(ends, Qt::AlignLeft, legend.low);
    painter.drawText(ends, Qt::AlignRight, legend.high);
}

void paintDigits(QPainter& painter, const QRectF& row) {
    for (int digit = 0; digit < 10; ++digit) {
        const QRectF box(row.left() + digit * row.width() / 10, row.top(), row.width() / 10,
                         row.height() * 0.9);
        painter.fillRect(box, QColor(channelColour(digit)));
        painter.setPen(inkOn(channelColour(digit)));
        painter.drawText(box, Qt::AlignCenter, QString::number(digit));
    }
}

} // namespace

void paintBadge(QPainter& painter, QPointF centre, double radius, const Legend::Badge& badge,
                const Theme& theme) {
    painter.save();
    painter.setPen(QPen(theme.canvas, radius / 5));
    painter.setBrush(badge.colour);
    painter.drawEllipse(centre, radius, radius);
    if (radius >= 6) {
        QFont font = painter.font();
        font.setPixelSize(qRound(radius * 1.2));
        font.setBold(true);
        painter.setFont(font);
        painter.setPen(theme.canvas);
        painter.drawText(QRectF(centre, centre), Qt::AlignCenter | Qt::TextDontClip, badge.sign);
    }
    painter.restore();
}

void paintLegend(QPainter& painter, const QRectF& area, const Legend& legend, const Theme& theme) {
    const double text = painter.fontMetrics().height();
    const double margin = 0.55 * text;
    const double line = 1.25 * text;
    const double width = legendWidth(text) - 3 * margin;
    const auto heightOf = [&](const QString& words, double indent = 0) {
        return words.isEmpty()
                   ? 0
                   : painter.boundingRect(QRectF(0, 0, width - indent, 0), Qt::TextWordWrap, words).height();
    };
    const auto rowFor = [&](const QString& meaning) { return heightOf(meaning, line) + line - text; };
    const double titleHeight = heightOf(legend.title) + line - text;
    const int rows = (legend.high.isEmpty() ? 0 : 2) + (legend.channelColours ? 1 : 0);
    double height = titleHeight + rows * line + heightOf(legend.note);
    for (const Legend::Badge& badge : legend.badges)
        height += rowFor(badge.meaning);
    for (const Legend::Swatch& swatch : legend.swatches)
        height += rowFor(swatch.meaning);
    QRectF row(area.left() + 2 * margin, area.bottom() - 2 * margin - height, width, height);

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme.line);
    painter.setBrush(theme.surface);
    painter.drawRoundedRect(row.adjusted(-margin, -margin, margin, margin), 6, 6);
    painter.setPen(theme.text);
    painter.drawText(row, Qt::TextWordWrap, legend.title);
    row = QRectF(row.left(), row.top() + titleHeight, width, line);

    const auto explain = [&](const QString& meaning) {
        painter.setPen(theme.mutedText);
        const double needed = rowFor(meaning);
        painter.drawText(row.adjusted(line, 0, 0, needed - line), Qt::AlignVCenter | Qt::TextWordWrap,
                         meaning);
        row.translate(0, needed);
    };
    if (!legend.high.isEmpty()) {
        painter.setPen(theme.mutedText);
        paintScale(painter, row, legend);
        row.translate(0, 2 * line);
    }
    if (legend.channelColours) {
        paintDigits(painter, row);
        row.translate(0, line);
    }
    for (const Legend::Swatch& swatch : legend.swatches) {
        painter.setPen(QPen(swatch.colour, text / 8));
        painter.setBrush(swatch.outlineOnly ? theme.surface : swatch.colour);
        painter.drawRect(
            QRectF(row.left() + 0.1 * text, row.center().y() - 0.35 * text, 0.7 * text, 0.7 * text));
        explain(swatch.meaning);
    }
    for (const Legend::Badge& badge : legend.badges) {
        paintBadge(painter, {row.left() + text / 2, row.center().y()}, text / 2, badge, theme);
        explain(badge.meaning);
    }
    painter.setPen(theme.mutedText);
    painter.drawText(row, Qt::TextWordWrap | Qt::TextDontClip, legend.note);
    painter.restore();
}

} // namespace retune::ui
