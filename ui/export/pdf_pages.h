#pragma once

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace retune::ui {

/// Lays text, tables and charts down A4 pages, starting a new one when the last is full.
class PdfPages {
public:
    struct StackedBars {
        QString name;
        QList<double> values;
    };

    /// The title stands at the foot of each page.
    explicit PdfPages(const QString& title);

    void newPage();
    /// Stays on one page with so much room below it.
    void heading(const QString& text, double roomBelow = 80, int pixels = 17);
    void paragraph(const QString& text);
    /// The first row is the heading, which each page repeats.
    void table(const QList<QStringList>& rows);
    /// The series are stacked.
    void barChart(const QString& title, const QStringList& categories, const QList<StackedBars>& series);
    /// Takes so much height for the caller to paint.
    QRectF take(double height);
    QPainter& painter() { return painter_; }

    std::string finish();

private:
    void useFont(int pixels, bool bold = false);
    void needRoom(double height);
    void paintFoot();
    void paintRow(const QStringList& row, const QList<double>& widths, bool isHeading);
    void paintKey(const QRectF& area, const QList<StackedBars>& series);

    QString title_;
    QBuffer bytes_;
    QPdfWriter writer_;
    QPainter painter_;
    QRectF body_;
    double top_ = 0;
    int page_ = 1;
};

} // namespace retune::ui
