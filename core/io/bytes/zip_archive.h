#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

struct zip;

namespace retune {

/// The members of a workbook. Every function throws InputError when it is damaged or unpacks to too much.
class ZipArchive {
public:
    /// `bytes` must outlive the archive.
    explicit ZipArchive(std::string_view bytes);

    /// Empty when there is no such member.
    std::string read(const std::string& name) const;

    /// For whatever is made of the members, which shared strings can blow up as compression does.
    void requireAffordable(std::uint64_t bytes) const;

private:
    std::unique_ptr<zip, void (*)(zip*)> archive_;
    std::uint64_t mostBytes_;
};

[[noreturn]] void rejectDamagedWorkbook();

} // namespace retune
