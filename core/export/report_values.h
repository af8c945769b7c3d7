#pragma once

#include "core/export/report_tables.h"

#include <cmath>

namespace retune {

template <typename Number>
ReportValue asValue(Number number) {
    return static_cast<double>(number);
}

template <typename Number>
ReportValue asValue(const std::optional<Number>& number) {
    return number ? asValue(*number) : ReportValue();
}

/// To six places.
inline ReportValue roundedValue(double value) {
    return std::round(value * 1e6) / 1e6;
}

/// The figure of the summary that counts the step. A carrier that makes way is counted when it comes back.
ReportValue figureCounting(const WorkStep& step);

} // namespace retune
