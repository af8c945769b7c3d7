#pragma once

#include "core/export/parameter_exports.h"

namespace retune {

const ParameterExports& pciExports();

} // namespace retune
