#include "tests/support/workbooks.h"

#include "tests/support/paths.h"

#include <zip.h>

#include <array>

namespace retune::test {

std::string workbookOf(std::vector<std::string> parts, bool compressed) {
    constexpr std::array names = {"xl/sheet.xml", "xl/sharedStrings.xml", "xl/styles.xml", "xl/workbook.xml",
                                  "xl/_rels/workbook.xml.rels"};
    parts.resize(names.size());
    if (parts[3].empty())
        parts[3] = R"(<sheet name="Cells" r:id="one"/>)";
    if (parts[4].empty())
        parts[4] = R"(<Relationship Id="one" Target="sheet.xml"/>)";

    static const ScratchFolder folder;
    const std::filesystem::path file = folder / "workbook.xlsx";
    zip_t* archive = zip_open(file.c_str(), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
    for (std::size_t part = 0; part < names.size(); ++part) {
        zip_file_add(archive, names[part],
                     zip_source_buffer(archive, parts[part].data(), parts[part].size(), 0), 0);
        zip_set_file_compression(archive, part, compressed ? ZIP_CM_DEFLATE : ZIP_CM_STORE,
                                 compressed ? 9 : 0);
    }
    if (zip_close(archive) != 0)
        throw std::runtime_error(zip_strerror(archive));
    return contentOf(file);
}

} // namespace retune::test
