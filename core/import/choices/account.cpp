#include "core/import/choices/account.h"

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

} // namespace retune
