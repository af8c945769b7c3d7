#include "ui/layers/layer_content.h"

#include "ui/base/words.h"

#include <QLocale>

#include <cmath>

namespace retune::ui {

QString CellValues::text(double value) const {
    if (shares)
        return UiText::tr("%1%").arg(numberText(100 * value, value < 0.1 ? 1 : 0));
    // Some labels are channel numbers, which are never grouped.
    return numberText(value, value < 1 ? 2 : 1).remove(QLocale().groupSeparator());
}

LayerContent plainLayer(int cells, const Theme& theme, const QString& note) {
    return {.looks = std::vector<CellLook>(cells, {theme.plainCell.rgb()}),
            .labels = {.values = std::vector<double>(cells, noValue)},
            .legend = {.note = note}};
}

LayerContent heatLayer(CellValues values, const Theme& theme) {
    for (const double value : values.values)
        if (value > values.top)
            values.top = value;
    const double top = values.top > 0 ? values.top : 1;
    LayerContent content{.legend = {.title = values.title,
                                    .subject = {values.subject},
                                    .low = values.text(0),
                                    .high = values.text(top)}};
    const QRgb plain = theme.plainCell.rgb();
    content.looks.reserve(values.values.size());
    for (const double value : values.values)
        content.looks.push_back({std::isnan(value) ? plain : viridis(value / top)});
    content.labels = std::move(values);
    return content;
}

LegendItem bcchMoveBadge(const Theme& theme) {
    return {LegendMark::Badge, {theme.danger.rgb()}, UiText::tr("The BCCH moves"), "B"};
}

} // namespace retune::ui
