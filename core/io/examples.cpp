#include "core/io/examples.h"

#include "core/base/phrase.h"
#include "core/io/bytes/text.h"

#include <fmt/format.h>

namespace retune {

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
