#include "core/base/phrase.h"

#include <fmt/format.h>

#include <mutex>
#include <utility>

namespace retune {
namespace {

std::mutex translatorMutex;
Translator installedTranslator;

std::string translated(std::string_view english) {
    const std::scoped_lock lock(translatorMutex);
    return installedTranslator ? installedTranslator(english) : std::string();
}

} // namespace

void setTranslator(Translator translator) {
    const std::scoped_lock lock(translatorMutex);
    installedTranslator = std::move(translator);
}

std::string formatPhrase(fmt::string_view english, fmt::format_args arguments) {
    const std::string local = translated({english.data(), english.size()});
    try {
        return fmt::vformat(local.empty() ? english : fmt::string_view(local), arguments);
    } catch (const fmt::format_error&) {
        // A faulty translation must not cost the user the message.
        return fmt::vformat(english, arguments);
    }
}

std::string counted(std::int64_t count, const char* one, const char* many) {
    return formatPhrase(count == 1 ? one : many, fmt::make_format_args(count));
}

} // namespace retune
