#include "core/io/bytes/zip_archive.h"

#include "core/base/error.h"
#include "core/base/limits.h"

#include <zip.h>

#include <algorithm>
#include <array>

namespace retune {

ZipArchive::ZipArchive(std::string_view bytes)
    : archive_(nullptr, zip_discard),
      mostBytes_(std::clamp<std::int64_t>(std::ssize(bytes) * limits::unpackingRatio,
                                          limits::smallWorkbookBytes, limits::fileBytes)) {
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    archive_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!archive_) {
        zip_source_free(source);
        rejectDamagedWorkbook();
    }
}

std::string ZipArchive::read(const std::string& name) const {
    zip_stat_t declared;
    if (zip_stat(archive_.get(), name.c_str(), ZIP_FL_NOCASE, &declared) != 0)
        return {};
    requireAffordable(declared.size);
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen_index(archive_.get(), declared.index, 0), zip_fclose);
    if (!file)
        rejectDamagedWorkbook();
    std::string bytes;
    bytes.reserve(declared.size);
    std::array<char, 1 << 16> block{};
    while (const zip_int64_t count = zip_fread(file.get(), block.data(), block.size())) {
        if (count < 0 || bytes.size() + count > declared.size)
            rejectDamagedWorkbook();
        bytes.append(block.data(), count);
    }
    return bytes;
}

void ZipArchive::requireAffordable(std::uint64_t bytes) const {
    if (bytes > mostBytes_)
        reject("the workbook unpacks to more than {} MB, the limit for a file of its size; save the sheet as "
               ".csv",
               mostBytes_ >> 20);
}

void rejectDamagedWorkbook() {
    reject("the workbook is damaged or is not XLSX; save as .xlsx or .csv");
}

} // namespace retune
