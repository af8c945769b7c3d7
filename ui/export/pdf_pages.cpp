#include "ui/export/pdf_pages.h"

#include "core/io/bytes/output_guard.h"
#include "ui/base/theme.h"
#include "ui/base/words.h"

#include <cmath>
#include <numeric>

namespace retune::ui {
namespace {

constexpr int bodyPixels = 11;
constexpr double tableRowHeight = 17;
constexpr double barChartHeight = 160;

/// A round step that reaches `most` in four or fewer.
double axisStep(double most) {
    const double power = std::pow(10, std::floor(std::log10(std::max(most, 4.0) / 4)));
    for (const double step : {power, 2 * power, 5 * power})
        if (4 * step >= most)
            return step;
    return 10 * power;
}

} // namespace

PdfPages::PdfPages(const QString& title) : title_(title.simplified()), writer_(&bytes_) {
    bytes_.open(QIODevice::WriteOnly);
    writer_.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, QMarginsF(15, 15, 15, 12),
                           QPageLayout::Millimeter});
    writer_.setResolution(96);
    writer_.setTitle(title_);
    writer_.setCreator("Retune");
    painter_.begin(&writer_);
    body_ = QRectF(0, 0, writer_.width(), writer_.height() - 24);
    paintFoot();
}

void PdfPages::newPage() {
    OutputGuard::throwIfStopped();
    writer_.newPage();
    top_ = 0;
    ++page_;
    paintFoot();
}

void PdfPages::heading(const QString& text, double roomBelow, int pixels) {
    needRoom(2.4 * pixels + roomBelow);
    top_ += top_ > 0 ? 0.8 * pixels : 0;
    useFont(pixels, true);
    painter_.drawText(take(1.6 * pixels), painter_.fontMetrics().elidedText(text.simplified(), Qt::ElideRight,
                                                                            qRound(body_.width())));
}

void PdfPages::paragraph(const QString& text) {
    useFont(bodyPixels);
    const QString shown = text.left(3000);
    const QRectF area = take(painter_.boundingRect(body_, Qt::TextWordWrap, shown).height() + 4);
    useFont(bodyPixels);
    painter_.drawText(area, Qt::TextWordWrap, shown);
}

void PdfPages::table(const QList<QStringList>& rows) {
    useFont(bodyPixels, true);
    QList<double> widths(rows.front().size());
    for (const QStringList& row : rows)
        for (int column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column],
                                      painter_.fontMetrics().horizontalAdvance(row[column].left(200)) + 10.0);
    // The widest column gives way first.
    while (std::reduce(widths.begin(), widths.end()) > body_.width())
        *std::ranges::max_element(widths) -= 4;
    const double spare =
        (body_.width() - std::reduce(widths.begin(), widths.end())) / static_cast<double>(widths.size());
    for (double& width : widths)
        width += spare;
    for (int index = 1; index < rows.size(); ++index) {
        const int page = page_;
        needRoom(tableRowHeight * (index == 1 ? 2 : 1));
        if (index == 1 || page != page_)
            paintRow(rows.front(), widths, true);
        paintRow(rows[index], widths, false);
    }
    top_ += 6;
}

void PdfPages::barChart(const QString& title, const QStringList& categories,
                        const QList<StackedBars>& series) {
    heading(title, barChartHeight, 13);
    const QRectF area = take(barChartHeight);
    const QRectF plot = area.adjusted(48, 20, 0, -20);
    QList<double> totals(categories.size());
    for (const StackedBars& one : series)
        std::ranges::transform(totals, one.values, totals.begin(), std::plus());
    const double most = totals.empty() ? 0 : std::ranges::max(totals);
    const double step = axisStep(most);
    const int steps = std::max(1, static_cast<int>(std::ceil(most / step)));
    const auto heightOf = [&](double value) { return plot.height() * value / (step * steps); };
    useFont(10);
    for (int line = 0; line <= steps; ++line) {
        const double y = plot.bottom() - heightOf(line * step);
        painter_.fillRect(QRectF(plot.left(), y, plot.width(), 0.5), Theme::light().line);
        painter_.drawText(QRectF(area.left(), y - 8, 42, 16), Qt::AlignRight | Qt::AlignVCenter,
                          numberText(line * step));
    }
    const double slot = plot.width() / std::max(1, sizeOf(categories));
    const int labelEvery = static_cast<int>(std::ceil(36 / slot));
    for (int index = 0; index < categories.size(); ++index) {
        const double middle = plot.left() + (index + 0.5) * slot;
        const double width = std::min(0.75 * slot, 70.0);
        double base = plot.bottom();
        for (int colour = 0; const StackedBars& one : series) {
            base -= heightOf(one.values[index]);
            painter_.fillRect(QRectF(middle - width / 2, base, width, heightOf(one.values[index])),
                              seriesColour(colour++));
        }
        if (const double room = slot * labelEvery; index % labelEvery == 0)
            painter_.drawText(QRectF(middle - room / 2, plot.bottom() + 3, room, 16), Qt::AlignHCenter,
                              painter_.fontMetrics().elidedText(categories[index].simplified(),
                                                                Qt::ElideRight, qRound(room)));
    }
    if (series.size() > 1)
        paintKey(plot.translated(0, -20), series);
}

QRectF PdfPages::take(double height) {
    needRoom(height);
    top_ += height;
    return {0, top_ - height, body_.width(), height};
}

std::string PdfPages::finish() {
    painter_.end();
    return bytes_.data().toStdString();
}

void PdfPages::useFont(int pixels, bool bold) {
    QFont font;
    font.setPixelSize(pixels);
    font.setBold(bold);
    painter_.setFont(font);
    painter_.setPen(Theme::light().text);
}

void PdfPages::needRoom(double height) {
    if (top_ > 0 && top_ + height > body_.height())
        newPage();
}

void PdfPages::paintFoot() {
    useFont(9);
    painter_.setPen(Theme::light().mutedText);
    const QRectF foot(0, body_.height() + 8, body_.width(), 16);
    painter_.drawText(foot, Qt::AlignLeft, title_.left(80));
    painter_.drawText(foot, Qt::AlignRight, UiText::tr("Page %1").arg(numberText(page_)));
}

void PdfPages::paintRow(const QStringList& row, const QList<double>& widths, bool isHeading) {
    QRectF box = take(tableRowHeight);
    painter_.fillRect(QRectF(0, box.bottom(), box.width(), isHeading ? 1 : 0.4),
                      isHeading ? Theme::light().text : Theme::light().line);
    useFont(bodyPixels, isHeading);
    for (int column = 0; column < row.size(); box.translate(widths[column++], 0))
        painter_.drawText(box, Qt::AlignVCenter,
                          painter_.fontMetrics().elidedText(row[column].simplified(), Qt::ElideMiddle,
                                                            qRound(widths[column]) - 4));
}

void PdfPages::paintKey(const QRectF& area, const QList<StackedBars>& series) {
    double left = area.left();
    for (int colour = 0; const StackedBars& one : series) {
        painter_.fillRect(QRectF(left, area.top() + 2, 9, 9), seriesColour(colour++));
        painter_.drawText(QRectF(left + 13, area.top(), 200, 14), one.name);
        left += painter_.fontMetrics().horizontalAdvance(one.name) + 30;
    }
}

} // namespace retune::ui
