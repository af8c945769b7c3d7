#pragma once

#include <QColor>
#include <QPointF>
#include <QRectF>

#include <map>
#include <vector>

class QPainter;

namespace retune::ui {

struct LabelFont {
    int pixels = 10;
    bool bold = false;

    auto operator<=>(const LabelFont&) const = default;
};

/// Writes thousands of short labels quickly. It lays each text out once, and holds the texts back until
/// `flush`, so that the font changes only a few times.
class LabelWriter {
public:
    /// Plates have round corners unless there is a `crowd` of them.
    LabelWriter(QPainter& painter, bool crowd);

    /// About as wide as so many digits are. Measuring would take longer than writing.
    static double widthOf(qsizetype letters, LabelFont font);

    void write(const QString& text, QPointF middle, LabelFont font, QRgb ink);
    /// On a plate of this colour, which is painted at once.
    void writeOnPlate(const QString& text, QPointF middle, LabelFont font, QRgb plate);
    void paintPlate(const QRectF& box, QRgb colour);
    void flush();

private:
    struct WaitingLabel {
        QString text;
        QPointF middle;
        QRgb ink;
    };

    QPainter& painter_;
    bool crowd_;
    std::map<LabelFont, std::vector<WaitingLabel>> waiting_;
};

} // namespace retune::ui
