#include "core/methods/published.h"
#include "core/base/registered.h"

namespace retune {

std::vector<Method> publishedMethods() {
    return {resMethod(),   fesMethod(),       swappMethod(),      cresMethod(),
            cfesMethod(),  mappingMethod(),   afaMethod(),        afaPatternsMethod(),
            trfaMethod(),  trfaExactMethod(), sequentialMethod(), neighbourhoodIpMethod(),
            policyMethod()};
}

} // namespace retune
