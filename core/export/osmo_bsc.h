#pragma once

#include "core/export/report.h"

namespace retune {

/// What `formatOsmoBsc` gives for each part, but with the network worked out only once.
std::vector<std::string> formatOsmoBscParts(const Report& report, int zone);

} // namespace retune
