#include "ui/studies/estimate_views.h"

#include "ui/base/widgets.h"
#include "ui/base/words.h"

#include <QDoubleSpinBox>

namespace retune::ui {
namespace {

QString withEnds(const QString& value, double low, double high, int decimals) {
    const auto end = [decimals](double at) {
        return std::isfinite(at) ? numberText(at, decimals) : QString("?");
    };
    constexpr QChar wordJoiner(0x2060);
    return UiText::tr("%1 (%2–%3)").arg(value, end(low), wordJoiner + end(high));
}

} // namespace

QString shareText(const Estimate& estimate) {
    return withEnds(percentText(estimate.value), 100 * estimate.low, 100 * estimate.high,
                    estimate.high < 0.001 ? 4 : 2);
}

QString estimateText(const Estimate& estimate, int decimals) {
    return withEnds(numberText(estimate.value, decimals), estimate.low, estimate.high, decimals);
}

void addShare(XySeries& series, double x, const Estimate& share) {
    series.add(x, 100 * share.value);
    series.low << 100 * share.low;
    series.high << 100 * std::min(1.0, share.high);
}

QDoubleSpinBox* makePercentBox(const char* name, double lowest, double highest, double value) {
    QDoubleSpinBox* box = makeNumberBox(name, lowest, highest, 2, value);
    box->setSuffix(UiText::tr(" %"));
    return box;
}

double shareIn(const QDoubleSpinBox* box) {
    return box->value() / 100;
}

} // namespace retune::ui
