#include "core/export/export.h"

#include "core/export/format_table.h"
#include "core/io/bytes/disk.h"

#include <algorithm>
#include <fstream>

namespace retune {
namespace {

/// The user did not name this file, so it may replace only an earlier export of the same kind.
void requireOwnKind(const FileContents& file) {
    const auto& [path, bytes] = file;
    std::error_code absent;
    if (!std::filesystem::is_regular_file(path, absent))
        return;
    const std::string_view heading = std::string_view(bytes).substr(0, bytes.find_first_of("\r\n0123456789"));
    std::string start(heading.size(), '\0');
    std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
    if (start != heading)
        reject("Nothing was written, because this export would also replace {}, which holds something else. "
               "Choose another name",
               path.string());
}

} // namespace

std::vector<std::filesystem::path> exportReport(const std::filesystem::path& path, const Report& report,
                                                const ExportOptions& options) {
    const ExportFormat format = exportFormatOf(path);
    if (!format.contents)
        reject("{}: there is no export to \"{}\" files", path.string(), format.extension);
    const std::vector<FileContents> files = format.contents(path, report, options);
    for (const FileContents& file : files)
        if (file.first != path)
            requireOwnKind(file);
    writeFiles(files);
    std::vector<std::filesystem::path> written(files.size());
    std::ranges::transform(files, written.begin(), &FileContents::first);
    return written;
}

} // namespace retune
