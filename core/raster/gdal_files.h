#pragma once

#include <cstdio>
#include <filesystem>
#include <memory>
#include <string>

// The files that GDAL can see: those in its memory, and the one that is lent to it.
namespace retune {

struct GdalFunctions;

/// Takes the disk and the network out of GDAL's file systems, for good.
void replaceFileSystems(const GdalFunctions& functions);

/// A file that Retune opens, so that GDAL can read it without reaching the disk.
class LentFile {
public:
    /// Throws InputError.
    explicit LentFile(const std::filesystem::path& path);

    /// GDAL's name for it. It ends in the real path, because drivers go by a file's name.
    const std::string& name() const { return name_; }
    int descriptor() const { return fileno(file_.get()); }

private:
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
    std::string name_;
};

/// While it lives, GDAL finds the file on this thread.
class FileLoan {
public:
    explicit FileLoan(const LentFile& file);
    ~FileLoan();
    FileLoan(const FileLoan&) = delete;
    FileLoan& operator=(const FileLoan&) = delete;
};

/// A message of GDAL's, with the real path in place of the name of a lent file.
std::string withRealPaths(std::string message);

} // namespace retune
