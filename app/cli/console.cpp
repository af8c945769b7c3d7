#include "app/cli/console.h"

#include "core/base/numbers.h"

#include <fmt/format.h>

#include <ostream>

namespace retune::cli {
namespace {

int charactersIn(const std::string& utf8) {
    return static_cast<int>(std::ranges::count_if(utf8, [](char byte) { return (byte & 0xC0) != 0x80; }));
}

} // namespace

Console::Console(std::ostream& out, std::ostream& err, std::stop_token stop, Format format, bool quiet)
    : out_(out), err_(err), clock_(std::move(stop)), format_(format), quiet_(quiet) {}

void Console::line(const std::string& text) {
    if (format_ == Format::Text)
        out_ << text << '\n';
}

void Console::fact(const std::string& label, const std::string& value) {
    line(fmt::format("  {:<14} {}", label, value));
}

void Console::table(const std::vector<Row>& rows, int textColumns) {
    std::vector<int> widths;
    for (const Row& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (int column = 0; column < sizeOf(row); ++column)
            widths[column] = std::max(widths[column], charactersIn(row[column]));
    }
    line();
    for (const Row& row : rows) {
        std::string text;
        for (int column = 0; column < sizeOf(row); ++column) {
            const std::string padding(widths[column] - charactersIn(row[column]), ' ');
            text += "  ";
            text += column < textColumns ? row[column] + padding : padding + row[column];
        }
        line(text.erase(text.find_last_not_of(' ') + 1));
    }
}

void Console::note(std::string sentence) {
    notes_.push_back(std::move(sentence));
}

void Console::wrote(const std::filesystem::path& file) {
    json_.set("output", file.string());
    line("\nWrote " + file.string());
}

void Console::warn(const std::string& sentence) {
    err_ << sentence << '\n' << std::flush;
}

void Console::progress(const std::string& text) {
    const std::scoped_lock lock(progressMutex_);
    if (quiet_ || seconds() < lastProgress_ + 1)
        return;
    lastProgress_ = seconds();
    err_ << fmt::format("{:5.1f} s  {}\n", lastProgress_, text) << std::flush;
}

void Console::finish() {
    if (format_ == Format::Json) {
        out_ << json_.set("notes", notes_).text() << '\n';
    } else if (!notes_.empty()) {
        line();
        for (const std::string& sentence : notes_)
            line(sentence.ends_with('.') ? sentence : sentence + '.');
    }
    out_.flush();
}

std::string percent(double share) {
    return fmt::format("{:.{}f} %", 100 * share, share > 0 && share < 0.001 ? 4 : 2);
}

std::string listed(const std::vector<std::string>& names, int most) {
    const int shown = std::min(most, sizeOf(names));
    const std::string first = fmt::format("{}", fmt::join(names.begin(), names.begin() + shown, ", "));
    return shown < sizeOf(names) ? fmt::format("{} and {} more", first, sizeOf(names) - shown) : first;
}

} // namespace retune::cli
