#include "core/io/cost259_scanner.h"

#include "core/base/numbers.h"
#include "core/io/bytes/disk.h"
#include "core/io/bytes/text.h"

#include <algorithm>

namespace retune {

void Cost259Scanner::skipBlanks() {
    while (true) {
        at_ = std::min(text_.find_first_not_of(" \t\r\n(),", at_), text_.size());
        if (at_ == text_.size() || text_[at_] != '#')
            return;
        at_ = text_.find_first_of("\r\n", at_);
    }
}

bool Cost259Scanner::atEnd() {
    skipBlanks();
    return at_ == text_.size();
}

Cost259Scanner::Words Cost259Scanner::wordsUntil(char end) {
    Words words;
    while (!atEnd()) {
        const char first = text_[at_];
        if (first == end) {
            ++at_;
            return words;
        }
        if (first == '{' || first == '}' || first == ';')
            fail(phrase("expected \"{}\", but found \"{}\"", end, first));
        const bool isQuoted = first == '|';
        const std::size_t from = at_ + (isQuoted ? 1 : 0);
        const std::size_t to = text_.find_first_of(isQuoted ? "|" : " \t\r\n(),{};#|", from);
        if (to == std::string_view::npos)
            break;
        words.push_back(text_.substr(from, to - from));
        at_ = to + (isQuoted ? 1 : 0);
    }
    fail(phrase("expected \"{}\" before the end of the file; it may be cut short", end));
}

Cost259Scanner::Words Cost259Scanner::openBlock(int count) {
    Words words = wordsUntil('{');
    if (sizeOf(words) != count)
        fail(phrase("expected {} before the opening brace, but found {}",
                    counted(count, "{} name", "{} names"), words.size()));
    return words;
}

bool Cost259Scanner::closeBlock() {
    if (atEnd())
        fail(phrase("expected \"{}\" before the end of the file; it may be cut short", '}'));
    const bool closes = text_[at_] == '}';
    at_ += closes ? 1 : 0;
    return closes;
}

Cost259Scanner::Words Cost259Scanner::statement() {
    return wordsUntil(';');
}

void Cost259Scanner::requireFormat(std::string_view type) {
    while (!closeBlock())
        if (const Words words = statement(); words.size() > 1 && words[0] == "TYPE" && words[1] != type)
            fail(phrase("the file's TYPE is {}, but {} is needed here", excerpt(words[1]), type));
}

int Cost259Scanner::integer(std::string_view word, int low, int high) const {
    const auto value = parseInt(word);
    if (!value || *value < low || *value > high)
        fail(phrase("\"{}\" is not a whole number from {} to {}", excerpt(word), low, high));
    return *value;
}

double Cost259Scanner::number(std::string_view word, double low, double high) const {
    const auto value = parseDouble(word);
    if (!value || *value < low || *value > high)
        fail(phrase("\"{}\" is not a number from {} to {}", excerpt(word), low, high));
    return *value;
}

void Cost259Scanner::requireLength(const Words& words, int least, int most) const {
    if (sizeOf(words) < least)
        fail(phrase("a value is missing"));
    if (sizeOf(words) > most)
        fail(phrase("\"{}\" is one value too many", excerpt(words[most])));
}

void Cost259Scanner::fail(std::string_view cause) const {
    failAtLine(origin_, 1 + static_cast<int>(std::ranges::count(text_.substr(0, at_), '\n')), cause);
}

} // namespace retune
