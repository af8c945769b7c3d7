#pragma once

#include "core/base/phrase.h"

#include <stdexcept>
#include <utility>

namespace retune {

/// Something the user can put right: a file, a flag, or a method that does not fit the problem.
/// The message names the place and the cause.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Throws an InputError with a translatable message.
template <typename... Args>
[[noreturn]] void reject(fmt::format_string<Args...> english, Args&&... arguments) {
    throw InputError(phrase(english, std::forward<Args>(arguments)...));
}

} // namespace retune
