#include "core/base/registered.h"
#include "core/model/parameter.h"

#include <algorithm>

namespace retune {

std::span<const Parameter> allParameters() {
    static const std::vector<Parameter> parameters = {
        RETUNE_REGISTERED(Parameter, channelsParameter),
        RETUNE_REGISTERED(Parameter, pciParameter),
    };
    return parameters;
}

const Parameter& parameterOf(const Project& project) {
    const std::span<const Parameter> all = allParameters();
    return *std::find_if(all.rbegin(), all.rend(),
                         [&](const Parameter& each) { return each.appliesTo(project); });
}

} // namespace retune
