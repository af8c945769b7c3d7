#pragma once

#include "core/base/error.h"

namespace retune::test {

/// The message of the InputError that `work` throws, or "accepted".
template <typename Work>
std::string refusalOf(Work work) {
    try {
        work();
    } catch (const InputError& error) {
        return error.what();
    }
    return "accepted";
}

} // namespace retune::test
