#include "core/methods/published.h"

namespace retune {

std::vector<Method> publishedMethods() {
    return {};
}

} // namespace retune
