#include "core/raster/gdal_files.h"

#include "core/base/error.h"
#include "core/raster/gdal.h"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>

namespace retune {
namespace {

constexpr std::string_view lendingPrefix = "/vsiretune/";

thread_local const LentFile* fileOnLoan = nullptr;

/// GDAL may open the file several times, each with a position of its own.
struct LoanReader {
    int descriptor = -1;
    vsi_l_offset position = 0;
    bool isAtEnd = false;
};

LoanReader& readerOf(void* handle) {
    return *static_cast<LoanReader*>(handle);
}

/// GDAL has cut the prefix off `name`.
bool isOnLoan(std::string_view name) {
    errno = ENOENT;
    return fileOnLoan != nullptr && name == std::string_view(fileOnLoan->name()).substr(lendingPrefix.size());
}

int statLent(void* /*unused*/, const char* name, VSIStatBufL* facts, int /*flags*/) {
    return isOnLoan(name) ? fstat64(fileOnLoan->descriptor(), facts) : -1;
}

void* openLent(void* /*unused*/, const char* name, const char* mode) {
    const bool writes = std::string_view(mode).find_first_of("wa+") != std::string_view::npos;
    return isOnLoan(name) && !writes ? new LoanReader{fileOnLoan->descriptor()} : nullptr;
}

int seekLent(void* handle, vsi_l_offset offset, int whence) {
    LoanReader& reader = readerOf(handle);
    const off64_t size = whence == SEEK_END ? lseek64(reader.descriptor, 0, SEEK_END) : 0;
    if (size < 0)
        return -1;
    reader.position = offset + (whence == SEEK_CUR ? reader.position : size);
    reader.isAtEnd = false;
    return 0;
}

std::size_t readLent(void* handle, void* buffer, std::size_t size, std::size_t count) {
    LoanReader& reader = readerOf(handle);
    std::size_t done = 0;
    while (done < size * count) {
        const ssize_t got = pread64(reader.descriptor, static_cast<char*>(buffer) + done, size * count - done,
                                    static_cast<off64_t>(reader.position + done));
        if (got < 0 && errno == EINTR)
            continue;
        if (got <= 0)
            break;
        done += got;
    }
    reader.position += done;
    reader.isAtEnd = done < size * count;
    return size == 0 ? 0 : done / size;
}

/// These reach a file only through another of GDAL's file systems. Its drivers use them for zipped SRTM
/// files, and for the parts of a JPEG in a GeoTIFF.
bool staysInside(std::string_view prefix) {
    constexpr std::array<std::string_view, 4> kept = {"/vsimem/", "/vsizip/", "/vsisubfile/", "/vsisparse/"};
    return std::ranges::find(kept, prefix) != kept.end();
}

} // namespace

void replaceFileSystems(const GdalFunctions& functions) {
    // GDAL copies the callbacks, but keeps only a pointer to each prefix.
    static char** const prefixes = functions.VSIGetFileSystemsPrefixes();
    VSIFilesystemPluginCallbacksStruct* const calls = functions.VSIAllocFilesystemPluginCallbacksStruct();
    calls->open = [](void*, const char*, const char*) -> void* {
        errno = ENOENT;
        return nullptr;
    };
    for (char** prefix = prefixes; *prefix != nullptr; ++prefix)
        if (!staysInside(*prefix))
            functions.VSIInstallPluginHandler(*prefix, calls);
    // GDAL's list leaves out these two. The empty prefix is the disk.
    for (const char* prefix : {"", "/vsicurl?"})
        functions.VSIInstallPluginHandler(prefix, calls);

    calls->stat = statLent;
    calls->open = openLent;
    calls->seek = seekLent;
    calls->read = readLent;
    calls->tell = [](void* handle) { return readerOf(handle).position; };
    calls->eof = [](void* handle) { return readerOf(handle).isAtEnd ? 1 : 0; };
    calls->close = [](void* handle) {
        delete &readerOf(handle);
        return 0;
    };
    // NOLINTNEXTLINE(bugprone-suspicious-stringview-data-usage): it views a whole literal.
    functions.VSIInstallPluginHandler(lendingPrefix.data(), calls);
    functions.VSIFreeFilesystemPluginCallbacksStruct(calls);
}

LentFile::LentFile(const std::filesystem::path& path)
    : file_(nullptr, [](std::FILE* file) { return std::fclose(file); }) {
    std::error_code error;
    if (!std::filesystem::is_regular_file(path, error))
        reject("{} is missing; it may have been moved or renamed", path.string());
    name_ = std::string(lendingPrefix) + std::filesystem::absolute(path).relative_path().string();
    file_.reset(std::fopen(path.c_str(), "rbe"));
    if (!file_)
        reject("{} cannot be opened; check that you have permission to read it", path.string());
}

FileLoan::FileLoan(const LentFile& file) {
    fileOnLoan = &file;
}

FileLoan::~FileLoan() {
    fileOnLoan = nullptr;
}

std::string withRealPaths(std::string message) {
    for (std::size_t at = 0; (at = message.find(lendingPrefix, at)) != std::string::npos; ++at)
        message.replace(at, lendingPrefix.size(), "/");
    return message;
}

} // namespace retune
