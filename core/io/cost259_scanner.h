#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace retune {

/// Walks the syntax that COST 259 scenarios and assignments share: nested `HEAD { … }` blocks of
/// statements that end in semicolons, with `#` comments and `|quoted text|`.
class Cost259Scanner {
public:
    using Words = std::vector<std::string_view>;

    Cost259Scanner(std::string_view text, std::string_view origin) : text_(text), origin_(origin) {}

    bool atEnd();
    /// The `count` words before an opening brace.
    Words openBlock(int count);
    /// Passes the closing brace when it comes next.
    bool closeBlock();
    /// The words before the next semicolon. Brackets and commas only part them.
    Words statement();
    /// Reads the rest of a FORMAT block, whose TYPE must be `type`.
    void requireFormat(std::string_view type);

    int integer(std::string_view word, int low, int high) const;
    double number(std::string_view word, double low, double high) const;
    void requireLength(const Words& words, int least, int most) const;
    /// Throws an InputError that names the file and the current line.
    [[noreturn]] void fail(std::string_view cause) const;

private:
    void skipBlanks();
    Words wordsUntil(char end);

    std::string_view text_;
    std::string_view origin_;
    std::size_t at_ = 0;
};

} // namespace retune
