#include "core/base/phrase.h"

#include "core/base/error.h"

#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <mutex>
#include <type_traits>
#include <utility>
#include <vector>

namespace retune {
namespace {

struct MarkedDecimal {
    double value;
    std::string_view mark;
};

} // namespace
} // namespace retune

/// Formats as a double would, and then exchanges the point.
template <>
struct fmt::formatter<retune::MarkedDecimal> {
    std::string field;

    auto parse(format_parse_context& context) {
        const auto* end = std::find(context.begin(), context.end(), '}');
        field = "{:" + std::string(context.begin(), end) + "}";
        return end;
    }

    auto format(const retune::MarkedDecimal& number, format_context& context) const {
        std::string text = fmt::format(fmt::runtime(field), number.value);
        if (const std::size_t point = text.find('.'); point != std::string::npos)
            text.replace(point, 1, number.mark);
        return std::copy(text.begin(), text.end(), context.out());
    }
};

namespace retune {
namespace {

std::mutex languageMutex;
Translator installedTranslator;
std::string installedMark = ".";

thread_local bool keepsPoint = false;
thread_local bool speaksEnglish = false;
/// While this thread speaks English: its latest phrase, and the same for the user.
thread_local std::string latestEnglish;
thread_local std::string latestLocal;

class RaisedFlag {
public:
    explicit RaisedFlag(bool& flag) : flag_(flag), before_(std::exchange(flag, true)) {}
    ~RaisedFlag() { flag_ = before_; }
    RaisedFlag(const RaisedFlag&) = delete;
    RaisedFlag& operator=(const RaisedFlag&) = delete;

private:
    bool& flag_;
    bool before_;
};

std::string formatWithMark(fmt::string_view text, fmt::format_args arguments, std::string_view mark) {
    if (mark == ".")
        return fmt::vformat(text, arguments);
    // An argument only points to its value, so the values must not move.
    std::deque<MarkedDecimal> decimals;
    std::vector<fmt::format_args::format_arg> marked;
    for (int index = 0; const auto argument = arguments.get(index); ++index) {
        const auto withMark = [&](auto value) {
            if constexpr (std::is_same_v<decltype(value), double>) {
                decimals.push_back({value, mark});
                return fmt::format_args(fmt::make_format_args(decimals.back())).get(0);
            } else {
                return argument;
            }
        };
        marked.push_back(fmt::visit_format_arg(withMark, argument));
    }
    return fmt::vformat(text, fmt::format_args(marked.data(), static_cast<int>(marked.size())));
}

std::string formatForUser(fmt::string_view english, fmt::format_args arguments) {
    std::string local;
    std::string mark;
    {
        const std::scoped_lock lock(languageMutex);
        if (installedTranslator)
            local = installedTranslator({english.data(), english.size()});
        mark = keepsPoint ? "." : installedMark;
    }
    try {
        return formatWithMark(local.empty() ? english : fmt::string_view(local), arguments, mark);
    } catch (const fmt::format_error&) {
        // A faulty translation must not cost the user the message.
        return fmt::vformat(english, arguments);
    }
}

} // namespace

void setTranslator(Translator translator) {
    const std::scoped_lock lock(languageMutex);
    installedTranslator = std::move(translator);
}

void setDecimalMark(std::string mark) {
    const std::scoped_lock lock(languageMutex);
    installedMark = std::move(mark);
}

void withDecimalPoint(const std::function<void()>& work) {
    const RaisedFlag flag(keepsPoint);
    work();
}

void inEnglish(const std::function<void()>& work) {
    try {
        const RaisedFlag flag(speaksEnglish);
        work();
    } catch (const InputError& error) {
        if (error.what() == latestEnglish && latestLocal != latestEnglish)
            throw InputError(latestLocal);
        throw;
    }
}

std::string formatPhrase(fmt::string_view english, fmt::format_args arguments) {
    if (!speaksEnglish)
        return formatForUser(english, arguments);
    latestLocal = formatForUser(english, arguments);
    latestEnglish = fmt::vformat(english, arguments);
    return latestEnglish;
}

std::string counted(std::int64_t count, const char* one, const char* many) {
    return formatPhrase(count == 1 ? one : many, fmt::make_format_args(count));
}

} // namespace retune
