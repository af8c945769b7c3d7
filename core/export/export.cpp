#include "core/export/export.h"

#include "core/export/format_table.h"
#include "core/io/disk.h"

namespace retune {

std::vector<std::filesystem::path> exportReport(const std::filesystem::path& path, const Report& report,
                                                const ExportOptions& options) {
    const ExportFormat format = exportFormatOf(path);
    if (!format.contents)
        reject("{}: there is no export to \"{}\" files", path.string(), format.extension);
    std::vector<std::filesystem::path> written;
    for (const auto& [file, bytes] : format.contents(path, report, options)) {
        writeBytes(file, bytes);
        written.push_back(file);
    }
    return written;
}

} // namespace retune
