#include "core/io/syntax/csv.h"

#include "core/base/limits.h"
#include "core/io/bytes/disk.h"
#include "core/io/bytes/text.h"

#include <algorithm>
#include <map>

namespace retune {
namespace {

class CsvScanner {
public:
    CsvScanner(std::string_view text, char delimiter) : text_(text), delimiter_(delimiter) {}

    bool atEnd() const { return at_ >= text_.size(); }
    int line() const { return line_; }
    bool quoteLeftOpen() const { return quoteLeftOpen_; }

    /// Reads the next row into the first entries of `fields`, and returns their number.
    int readRow(std::vector<std::string>& fields) {
        for (int count = 1;; ++count) {
            if (count > sizeOf(fields))
                fields.emplace_back();
            readField(fields[count - 1]);
            if (atEnd())
                return count;
            const char end = text_[at_++];
            if (end == delimiter_)
                continue;
            if (end == '\r' && !atEnd() && text_[at_] == '\n')
                ++at_;
            ++line_;
            return count;
        }
    }

private:
    void readField(std::string& field) {
        field.clear();
        const std::size_t first = text_.find_first_not_of(' ', at_);
        if (first != std::string_view::npos && text_[first] == '"') {
            at_ = first + 1;
            readQuoted(field);
        }
        const std::size_t from = at_;
        while (!atEnd() && text_[at_] != delimiter_ && text_[at_] != '\n' && text_[at_] != '\r')
            ++at_;
        field += text_.substr(from, at_ - from);
    }

    void readQuoted(std::string& field) {
        while (!atEnd()) {
            const char letter = text_[at_++];
            if (letter == '"') {
                if (atEnd() || text_[at_] != '"')
                    return;
                ++at_;
            }
            line_ += letter == '\n' ? 1 : 0;
            field += letter;
        }
        quoteLeftOpen_ = true;
    }

    std::string_view text_;
    char delimiter_;
    std::size_t at_ = 0;
    int line_ = 1;
    bool quoteLeftOpen_ = false;
};

/// How many of the first rows share the likeliest width, and that width.
std::pair<int, int> regularity(std::string_view text, char delimiter) {
    CsvScanner scanner(text.substr(0, 1 << 18), delimiter);
    std::vector<std::string> fields;
    std::map<int, int> rowsOfWidth;
    for (int row = 0; row < 200 && !scanner.atEnd(); ++row)
        if (const int width = scanner.readRow(fields); width > 1)
            ++rowsOfWidth[width];
    std::pair<int, int> best;
    for (const auto& [width, rows] : rowsOfWidth)
        best = std::max(best, std::pair(rows, width));
    return best;
}

} // namespace

char guessDelimiter(std::string_view text) {
    // Excel's own hint, alone on the first line.
    if (text.starts_with("sep=") && text.find_first_of("\r\n") == 5)
        return text[4];
    char best = ',';
    std::pair<int, int> bestRegularity;
    for (const char delimiter : {'\t', ';', ',', '|'}) {
        if (const auto found = regularity(text, delimiter); found > bestRegularity) {
            best = delimiter;
            bestRegularity = found;
        }
    }
    return best;
}

Table parseCsv(std::string_view text, char delimiter, std::string_view origin) {
    Table table;
    std::vector<std::string> fields;
    for (CsvScanner scanner(text, delimiter); !scanner.atEnd();) {
        const int line = scanner.line();
        const int count = scanner.readRow(fields);
        if (scanner.quoteLeftOpen())
            failAtLine(origin, line, phrase("a quotation mark is opened and never closed"));
        if (count > limits::tableColumns)
            failAtLine(origin, line, phrase("the row has {} columns, far more than a table can have", count));
        if (std::all_of(fields.begin(), fields.begin() + count,
                        [](const std::string& field) { return stripped(field).empty(); }))
            continue;
        for (int column = 0; column < count; ++column)
            table.addField(fields[column]);
        table.endRow(line);
    }
    return table;
}

std::string csvField(std::string_view text) {
    if (text.find_first_of(",;\t|\"\r\n") == std::string_view::npos && text == stripped(text))
        return std::string(text);
    std::string field = "\"";
    for (const char letter : text)
        field.append(letter == '"' ? 2 : 1, letter);
    return field + '"';
}

} // namespace retune
