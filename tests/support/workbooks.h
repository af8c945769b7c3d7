#pragma once

#include <string>
#include <vector>

namespace retune::test {

/// The bytes of an XLSX file with these parts: the sheet, the shared strings, the styles, the workbook and
/// its relationships. The last two have defaults.
std::string workbookOf(std::vector<std::string> parts, bool compressed);

} // namespace retune::test
