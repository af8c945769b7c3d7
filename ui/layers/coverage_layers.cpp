#include "ui/layers/coverage_layers.h"

#include "core/model/places/interference_shares.h"
#include "ui/base/words.h"

#include <cmath>

namespace retune::ui {
namespace {

// The ends of the scale of levels, in dBm.
constexpr double faintSignal = -110;
constexpr double strongSignal = -50;

/// The values from the limit of the class before up to this one's.
struct ValueClass {
    double below = 0;
    QRgb colour = 0;
};

// From red to blue, which people with the common kinds of colour blindness can tell apart.
constexpr std::array<ValueClass, 5> ciClasses = {{{coChannelLimit, 0xffd7301f},
                                                  {12, 0xfffd9e59},
                                                  {18, 0xfffee9a0},
                                                  {25, 0xffa6cee3},
                                                  {HUGE_VAL, 0xff4f86c0}}};
constexpr std::array<ValueClass, 5> ciChangeClasses = {
    {{-6, 0xffd7301f}, {-1, 0xfffdae6b}, {1, 0xffe4e4e4}, {6, 0xffa6cee3}, {HUGE_VAL, 0xff2c62a8}}};

QRgb colourInClasses(std::span<const ValueClass> classes, float value) {
    return std::ranges::find_if(classes, [&](const ValueClass& each) { return value < each.below; })->colour;
}

std::vector<LegendItem> legendOfClasses(std::span<const ValueClass> classes) {
    std::vector<LegendItem> items;
    for (QString from; const ValueClass& each : classes) {
        const QString to = numberText(each.below);
        QString words = UiText::tr("%1 to %2 dB").arg(from, to);
        if (from.isEmpty())
            words = UiText::tr("Below %1 dB").arg(to);
        else if (std::isinf(each.below))
            words = UiText::tr("%1 dB or more").arg(from);
        items.push_back({LegendMark::Fill, {each.colour}, words});
        from = to;
    }
    return items;
}

/// The golden angle keeps the sectors of a site, which are listed together, far apart in hue.
QRgb serverColour(int cell) {
    return QColor::fromHsv(cell * 137 % 360, 95 + 45 * (cell % 3), 240 - 30 * (cell / 3 % 3)).rgb();
}

template <typename ColourOf>
QImage colouredMap(const CoverageMap& map, ColourOf colourOf) {
    QImage image(map.grid.columns, map.grid.rows, QImage::Format_ARGB32_Premultiplied);
    std::ranges::transform(map.values, reinterpret_cast<QRgb*>(image.bits()),
                           [&](float value) { return std::isnan(value) ? QRgb() : colourOf(value); });
    return image;
}

/// For a scale of whole numbers, whose colours are worked out once.
template <typename ColourOf>
QImage colouredByTable(const CoverageMap& map, int lowest, int highest, ColourOf colourOf) {
    std::vector<QRgb> table;
    for (int value = lowest; value <= highest; ++value)
        table.push_back(colourOf(value));
    return colouredMap(map, [&](float value) {
        return table[std::clamp(static_cast<int>(value), lowest, highest) - lowest];
    });
}

QImage pictureOf(const CoverageMap& map, int cells) {
    if (map.view == CoverageView::Signal)
        return colouredByTable(
            map, static_cast<int>(faintSignal), static_cast<int>(strongSignal),
            [](int level) { return viridis((level - faintSignal) / (strongSignal - faintSignal)); });
    if (map.view == CoverageView::Server)
        return colouredByTable(map, 0, cells, serverColour);
    const auto& classes = map.view == CoverageView::Ci ? ciClasses : ciChangeClasses;
    return colouredMap(map, [&](float value) { return colourInClasses(classes, value); });
}

QString readingOf(const CoverageMap& map, const Project& project, QPointF point) {
    const std::optional<std::size_t> pixel = map.grid.indexAt({point.x(), -point.y()});
    if (!pixel || std::isnan(map.values[*pixel]))
        return {};
    const float value = map.values[*pixel];
    if (map.view != CoverageView::Server)
        return numberText(value, 1) + (map.view == CoverageView::Signal ? " dBm" : " dB");
    const int cell = static_cast<int>(value) - 1;
    return cell < project.cellCount() ? toQt(project.cells[cell].id) : QString();
}

Legend legendOf(const CoverageMap& map) {
    if (map.view == CoverageView::Signal)
        return {.low = numberText(faintSignal) + " dBm", .high = numberText(strongSignal) + " dBm"};
    if (map.view == CoverageView::Server)
        return {.note = UiText::tr("Each colour is the area in which one cell is the strongest.")};
    if (map.view == CoverageView::Ci)
        return {.note = qualityText(*map.quality), .items = legendOfClasses(ciClasses)};
    return {.note =
                qualityText(*map.quality) + " " +
                UiText::tr("With the live plan, these shares are %1 and %2.")
                    .arg(percentText(map.liveQuality->areaBelow), percentText(map.liveQuality->trafficBelow)),
            .items = legendOfClasses(ciChangeClasses)};
}

} // namespace

CoverageQuestion coverageQuestionOf(CoverageView view, const LayerSource& source) {
    CoverageQuestion question{.view = view, .frequency = source.frequency};
    if (source.plan && (view == CoverageView::Ci || view == CoverageView::CiChange)) {
        question.plan = *source.plan;
        question.zone = source.place.zone;
    }
    return question;
}

LayerContent coverageLayer(CoverageView view, const LayerSource& source, const Theme& theme) {
    const Predictor::Answer answer = source.predicted(coverageQuestionOf(view, source));
    LayerContent content = plainLayer(source.cellCount(), theme, answer.excuse);
    if (!answer.map)
        return content;
    const MapGrid& grid = answer.map->grid;
    content.raster = {pictureOf(*answer.map, source.cellCount()),
                      QRectF(grid.left * grid.resolution, grid.top * grid.resolution,
                             grid.columns * grid.resolution, grid.rows * grid.resolution),
                      [map = answer.map, &project = source.project](QPointF point) {
                          return readingOf(*map, project, point);
                      }};
    content.legend = legendOf(*answer.map);
    content.legend.subject = source.subject;
    if (view == CoverageView::Signal || view == CoverageView::Server)
        content.legend.subject = {source.project.ground.terrain.empty()
                                      ? UiText::tr("Predicted on flat ground")
                                      : UiText::tr("Predicted over terrain")};
    content.legend.subject.outOfDate = content.legend.subject.outOfDate || answer.outOfDate;
    return content;
}

QString qualityText(const CiQuality& quality) {
    return UiText::tr("The predicted C/I is below 9 dB in %1 of the served area, and for %2 of the traffic.")
        .arg(percentText(quality.areaBelow), percentText(quality.trafficBelow));
}

} // namespace retune::ui
