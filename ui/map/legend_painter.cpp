#include "ui/map/legend_painter.h"

#include "ui/map/label_writer.h"

#include <QPainter>

namespace retune::ui {
namespace {

constexpr double legendMargin = 8;

/// Sets boxes in a row, and goes on in the next when one does not fit.
class LegendFlow {
public:
    LegendFlow(const QFont& font, double width) : font_(font), width_(width - 2 * legendMargin) {}

    double line() const { return QFontMetricsF(font_).height(); }
    double bottom() const { return top_ + rowHeight_ + legendMargin / 2; }

    /// Room for the words, which wrap if they must, after a mark of this width.
    QRectF place(const QString& words, double markWidth = 0, bool bold = false) {
        QFont font = font_;
        font.setBold(bold);
        const QSizeF size = QFontMetricsF(font)
                                .boundingRect(QRectF(0, 0, width_ - markWidth, 0), Qt::TextWordWrap, words)
                                .size() +
                            QSizeF(markWidth + 1, 0);
        if (left_ + size.width() > width_)
            endRow();
        const QRectF box({legendMargin + left_, top_}, size);
        left_ += size.width() + line();
        rowHeight_ = std::max(rowHeight_, size.height() + 3);
        return box;
    }

    void endRow() {
        top_ += std::exchange(rowHeight_, 0);
        left_ = 0;
    }

private:
    QFont font_;
    double width_;
    double left_ = 0;
    double top_ = legendMargin / 2;
    double rowHeight_ = 0;
};

struct LegendBoxes {
    QRectF title;
    QRectF subject;
    QRectF note;
    QRectF scale;
    std::vector<QRectF> items;
    double markWidth = 0;
    double height = 0;
};

LegendBoxes layOutLegend(const QFont& font, double width, const Legend& legend) {
    LegendFlow flow(font, width);
    LegendBoxes boxes{.title = flow.place(legend.title, 0, true), .markWidth = 2 * flow.line()};
    boxes.subject = flow.place(legend.subject.line());
    flow.endRow();
    if (!legend.note.isEmpty()) {
        boxes.note = flow.place(legend.note);
        flow.endRow();
    }
    if (!legend.high.isEmpty())
        boxes.scale = flow.place(legend.low + legend.high, 10 * flow.line());
    for (const LegendItem& item : legend.items)
        boxes.items.push_back(flow.place(item.meaning, boxes.markWidth));
    boxes.height = flow.bottom();
    return boxes;
}

void paintScale(QPainter& painter, const QRectF& box, const Legend& legend) {
    const auto widthOf = [&](const QString& text) {
        return painter.fontMetrics().horizontalAdvance(text) + 5;
    };
    const QRectF bar = box.adjusted(widthOf(legend.low), 2, -widthOf(legend.high), -2);
    QLinearGradient gradient(bar.topLeft(), bar.topRight());
    for (int stop = 0; stop <= 8; ++stop)
        gradient.setColorAt(stop / 8.0, viridis(stop / 8.0));
    painter.fillRect(bar, gradient);
    painter.drawText(box, Qt::AlignLeft, legend.low);
    painter.drawText(box, Qt::AlignRight, legend.high);
}

void paintLegendMark(QPainter& painter, const QRectF& box, const LegendItem& item, const Theme& theme) {
    const QColor colour = item.look.colour;
    const QPointF tip(box.right(), box.center().y());
    painter.setBrush(Qt::NoBrush);
    switch (item.mark) {
    case LegendMark::Fill:
    case LegendMark::Badge:
        paintSwatch(painter, box, item.look);
        break;
    case LegendMark::Outline:
    case LegendMark::DottedOutline:
        painter.setPen(item.mark == LegendMark::Outline ? QPen(colour, 1.5) : QPen(colour, 1, Qt::DotLine));
        painter.drawRect(box.adjusted(1, 1, -1, -1));
        break;
    case LegendMark::Plate:
    case LegendMark::Ticks:
        painter.setPen(theme.mutedText);
        painter.setBrush(Qt::white);
        painter.drawRoundedRect(box, 2, 2);
        for (const double place : {0.15, 0.27, 0.55, 0.8})
            if (item.mark == LegendMark::Ticks)
                painter.fillRect(
                    QRectF(box.left() + place * box.width(), box.top() + 2, 1.2, box.height() - 4),
                    Qt::black);
        break;
    case LegendMark::DashedLine:
    case LegendMark::DottedLine:
        painter.setPen(QPen(colour, 2, item.mark == LegendMark::DashedLine ? Qt::DashLine : Qt::DotLine));
        painter.drawLine(tip - QPointF(box.width(), 0), tip);
        break;
    case LegendMark::Arrow:
    case LegendMark::Line:
        painter.setPen(QPen(colour, 1.5));
        painter.drawLine(tip - QPointF(box.width(), 0), tip);
        if (item.mark == LegendMark::Arrow)
            painter.drawPolyline(QPolygonF({tip - QPointF(5, 3), tip, tip - QPointF(5, -3)}));
        break;
    }
    LabelWriter writer(painter, false);
    writer.write(item.sign, box.center(), {qRound(0.8 * box.height()), true},
                 inkOn(item.mark == LegendMark::Plate ? QColor(Qt::white) : colour).rgb());
    if (!item.sign.isEmpty())
        writer.flush();
}

} // namespace

double legendHeight(const QFont& font, double width, const Legend& legend) {
    return layOutLegend(font, width, legend).height;
}

void paintLegend(QPainter& painter, const QRectF& area, const Legend& legend, const Theme& theme) {
    const QFont font = painter.font();
    const LegendBoxes boxes = layOutLegend(font, area.width(), legend);
    const auto write = [&](const QRectF& box, const QString& words, const QColor& ink) {
        painter.setPen(ink);
        painter.drawText(box, Qt::TextWordWrap | Qt::TextDontClip, words);
    };
    painter.save();
    painter.translate(area.topLeft());
    painter.fillRect(QRectF(0, 0, area.width(), boxes.height).toRect(), theme.canvas);
    painter.setRenderHint(QPainter::Antialiasing);
    write(boxes.subject, legend.subject.line(), legend.subject.outOfDate ? theme.warning : theme.mutedText);
    write(boxes.note, legend.note, theme.text);
    if (!legend.high.isEmpty())
        paintScale(painter, boxes.scale, legend);
    for (int index = 0; index < sizeOf(legend.items); ++index) {
        const QRectF& box = boxes.items[index];
        paintLegendMark(painter, {box.topLeft(), QSizeF(0.8 * boxes.markWidth, boxes.markWidth / 2)},
                        legend.items[index], theme);
        write(box.adjusted(boxes.markWidth, 0, 0, 0), legend.items[index].meaning, theme.text);
    }
    QFont bold = font;
    bold.setBold(true);
    painter.setFont(bold);
    write(boxes.title, legend.title, theme.text);
    painter.restore();
}

} // namespace retune::ui
