#include "core/import/sheet/sheet.h"
#include "core/io/bytes/text.h"
#include "core/vocabulary/heading.h"
#include "core/vocabulary/values.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

namespace retune {

Sheet::HeaderScore Sheet::headingsAmong(std::span<const Field> fields, const ColumnChoices& choices) {
    std::vector<std::string> chosen;
    for (const auto& choice : choices)
        for (const std::string& name : choice.second)
            if (!parseInt(name))
                chosen.push_back(lowered(name));
    return [fields, chosen](const Table& table, int row) {
        // Each field counts once, so that a row of names such as "Erlangen" cannot outdo the header.
        std::vector<std::string_view> texts;
        for (int column = 0; column < std::min(table.width(row), 1000); ++column)
            if (!table.at(row, column).empty())
                texts.push_back(table.at(row, column));
        // Beside numbers, words such as "GSM cell" are likelier to be data.
        const bool hasNumbers =
            std::ranges::any_of(texts, [](std::string_view text) { return parseDecimal(text).has_value(); });
        std::vector<Heading> headings;
        for (const std::string_view text : texts)
            if (!parseDecimal(text))
                headings.emplace_back(text);
        const auto known = std::ranges::count_if(fields, [&](Field field) {
            return std::ranges::any_of(headings, [&](const Heading& heading) {
                const auto rank = heading.rank(field);
                if (!rank || rank->match == Heading::Match::Hint)
                    return false;
                return rank->match == Heading::Match::Whole ||
                       (rank->match == Heading::Match::Words ? !hasNumbers : !heading.number());
            });
        });
        const auto named = std::ranges::count_if(
            chosen, [&](const std::string& name) { return std::ranges::count(texts, name, lowered) > 0; });
        return static_cast<int>(std::min<std::int64_t>(known + named, table.filled(row)));
    };
}

const Heading& Sheet::heading(int column) const {
    return (*meanings_)[column];
}

std::vector<int> Sheet::allRows() const {
    std::vector<int> all(rows_.size());
    std::iota(all.begin(), all.end(), 0);
    return all;
}

std::string Sheet::joined(int row, const std::vector<int>& columns) const {
    std::string text;
    for (bool first = true; const int column : columns) {
        std::string_view part = at(row, column);
        if (columns.size() > 1 && part.ends_with(".0") && parseWholeNumber(part))
            part.remove_suffix(2);
        text.append(std::exchange(first, false) ? "" : "-").append(part);
    }
    return text;
}

int Sheet::columnNamed(std::string_view name) const {
    auto found = std::ranges::find(headings_, name);
    if (found == headings_.end())
        found = std::ranges::find(headings_, lowered(stripped(name)), lowered);
    if (found != headings_.end())
        return static_cast<int>(found - headings_.begin());
    if (const auto number = parseInt(name); number && *number >= 1 && *number <= columnCount())
        return *number - 1;
    reject("{} has no column \"{}\"; its columns are: {}", name_, name, quotedHeadings());
}

std::vector<int> Sheet::candidates(Field field) const {
    std::vector<std::pair<Heading::Rank, int>> ranked;
    for (int column = 0; column < columnCount(); ++column)
        if (const auto rank = heading(column).rank(field); rank && rank->match != Heading::Match::Hint)
            ranked.emplace_back(*rank, column);
    std::ranges::sort(ranked);
    std::vector<int> columns(ranked.size());
    std::ranges::transform(ranked, columns.begin(), &std::pair<Heading::Rank, int>::second);
    return columns;
}

Columns Sheet::match(std::span<const Field> fields, const ColumnChoices& choices) const {
    Columns columns;
    std::vector<bool> taken(headings_.size());
    for (const auto& [field, names] : choices) {
        for (const std::string& name : names) {
            columns[field].push_back(columnNamed(name));
            // The parts of an id keep their own meaning as well.
            if (field != Field::Id)
                taken[columns[field].back()] = true;
        }
    }
    for (const Field field : fields) {
        std::vector<int> free = choices.contains(field) ? std::vector<int>() : candidates(field);
        // A usual heading of one field is not read word by word for another.
        std::erase_if(free, [&](int column) {
            const auto isUsualFor = [&](Field each) {
                const auto rank = heading(column).rank(each);
                return rank && rank->match == Heading::Match::Whole;
            };
            return taken[column] || (heading(column).rank(field) < Heading::Rank{Heading::Match::Pattern} &&
                                     !isUsualFor(field) && std::ranges::any_of(fields, isUsualFor));
        });
        if (free.empty())
            continue;
        if (field == Field::Channel)
            std::erase_if(free, [&, best = heading(free[0]).rank(field)](int column) {
                return heading(column).rank(field) != best;
            });
        else if (takesSeveralColumns(field))
            std::ranges::sort(free);
        else
            free.erase(free.begin() + 1, free.end());
        for (const int column : free)
            taken[column] = true;
        columns[field] = std::move(free);
    }
    return columns;
}

std::string Sheet::quotedHeadings(const std::vector<int>& columns) const {
    constexpr int most = 40;
    std::vector<std::string> quoted;
    quoted.reserve(most);
    for (int index = 0; index < std::min(sizeOf(columns), most); ++index)
        quoted.push_back(fmt::format("\"{}\"", excerpt(headings_[columns[index]])));
    return fmt::format("{}{}", fmt::join(quoted, ", "), sizeOf(columns) > most ? ", …" : "");
}

std::string Sheet::quotedHeadings() const {
    std::vector<int> all(headings_.size());
    std::iota(all.begin(), all.end(), 0);
    return quotedHeadings(all);
}

std::string Sheet::describe(const Columns& columns) const {
    std::vector<std::string> parts;
    for (const auto& [field, list] : columns)
        parts.push_back(fmt::format("{} = {}", nameOf(field), quotedHeadings(list)));
    return fmt::to_string(fmt::join(parts, "; "));
}

char Sheet::decimalMark(const std::vector<int>& columns, const ImportOptions& options,
                        Account& account) const {
    if (options.decimalMark)
        return *options.decimalMark;
    if (file_.kind != TableFile::Kind::Text)
        return '.';
    std::optional<std::pair<int, int>> open;
    for (int row = 0; row < rowCount(); ++row) {
        for (const int column : columns) {
            const std::string_view text = at(row, column);
            if (text.find_first_of(".,") == std::string_view::npos || !parseNumber(text, '.'))
                continue;
            if (const auto mark = provenDecimalMark(text))
                return *mark;
            open = open.value_or(std::pair(row, column));
        }
    }
    if (!open)
        return '.';
    const std::string_view text = at(open->first, open->second);
    const char mark = text[text.find_first_of(".,")];
    if (mark == ',' || file_.format.delimiter == ';')
        account.push_back({Remark::Kind::Guessed,
                           phrase("{}: in numbers such as {} (row {}), \"{}\" is the decimal mark and does "
                                  "not group thousands",
                                  name_, text, line(open->first), mark),
                           ImportSetting::DecimalMark});
    return mark;
}

int firstColumn(const Columns& columns, Field field) {
    const auto found = columns.find(field);
    return found == columns.end() ? -1 : found->second.front();
}

const std::vector<int>& columnsOf(const Columns& columns, Field field) {
    static const std::vector<int> none;
    const auto found = columns.find(field);
    return found == columns.end() ? none : found->second;
}

} // namespace retune
