#pragma once

#include <fmt/core.h>

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

namespace retune {

/// Maps an English format string to the user's language, or to "" when it has none.
using Translator = std::function<std::string(std::string_view english)>;

/// The window installs its translator here; the core itself speaks English.
void setTranslator(Translator translator);

/// What phrases put between the whole and the fraction of a floating-point argument. At first, the point.
void setDecimalMark(std::string mark);

/// Runs `work` with the point as this thread's decimal mark, for messages that quote a file.
void withDecimalPoint(const std::function<void()>& work);

/// Runs `work` with this thread's phrases as the command line has them, for sentences that go into a file.
/// A rejection is for the user, and comes out translated all the same.
void inEnglish(const std::function<void()>& work);

std::string formatPhrase(fmt::string_view english, fmt::format_args arguments);

/// Formats words meant for a person. Pass one whole literal sentence, so that it can be translated.
template <typename... Args>
std::string phrase(fmt::format_string<Args...> english, Args&&... arguments) {
    return formatPhrase(english, fmt::make_format_args(arguments...));
}

/// A count with its noun: `counted(3, "{} cell", "{} cells")`.
std::string counted(std::int64_t count, const char* one, const char* many);

} // namespace retune
