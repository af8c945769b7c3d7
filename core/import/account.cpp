#include "core/import/account.h"

#include "core/io/text.h"

#include <fmt/format.h>

#include <array>

namespace retune {

std::vector<std::string> warningsIn(const Account& account) {
    std::vector<std::string> warnings;
    for (const Remark& remark : account)
        if (remark.kind == Remark::Kind::Warning)
            warnings.push_back(remark.text);
    return warnings;
}

std::string_view nameOf(Remark::Kind kind) {
    constexpr std::array names = {"read", "guessed", "skipped", "missing", "estimated", "warning"};
    return names[static_cast<int>(kind)];
}

std::string labelOf(Remark::Kind kind) {
    const std::array labels = {phrase("Read"),    phrase("Guessed"),   phrase("Skipped"),
                               phrase("Missing"), phrase("Estimated"), phrase("Warning")};
    return labels[static_cast<int>(kind)];
}

void Examples::addLine(int line) {
    add([&] { return phrase("row {}", line); });
}

void Examples::addValue(std::string_view value, int line) {
    add([&] { return phrase("\"{}\" (row {})", excerpt(value), line); });
}

std::string Examples::text(std::string_view separator) const {
    const std::string list = fmt::to_string(fmt::join(examples_, separator));
    return count_ > kept ? phrase("{} and {} more", list, count_ - kept) : list;
}

} // namespace retune
