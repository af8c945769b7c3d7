#include "core/import/sheet/moments.h"

#include "core/io/bytes/text.h"

#include <algorithm>
#include <chrono>
#include <cmath>

namespace retune {
namespace {

constexpr int secondsPerDay = 86'400;

struct WrittenNumber {
    std::int64_t value = 0;
    int digits = 0;
    /// The character that follows it, or 0.
    char next = 0;
};

/// The numbers of a text, and what its words say.
struct WrittenMoment {
    std::vector<WrittenNumber> numbers;
    int month = 0;
    std::optional<bool> afternoon;
};

bool readTimeWord(std::string_view word, WrittenMoment& written) {
    constexpr std::array<std::string_view, 12> months = {"january",   "february", "march",    "april",
                                                         "may",       "june",     "july",     "august",
                                                         "september", "october",  "november", "december"};
    constexpr std::array<std::string_view, 7> weekdays = {"monday", "tuesday",  "wednesday", "thursday",
                                                          "friday", "saturday", "sunday"};
    constexpr std::array<std::string_view, 15> fillers = {
        "h", "hr", "hour", "t", "z", "utc", "gmt", "uhr", "at", "st", "nd", "rd", "th", "erl", "traffic"};
    const auto isShortFor = [&](std::string_view name) { return word.size() >= 3 && name.starts_with(word); };
    if (const auto* month = std::ranges::find_if(months, isShortFor); month != months.end())
        written.month = static_cast<int>(month - months.begin()) + 1;
    else if (word == "am" || word == "pm")
        written.afternoon = word == "pm";
    else
        return std::ranges::any_of(weekdays, isShortFor) || std::ranges::count(fillers, word) > 0;
    return true;
}

std::optional<WrittenMoment> scanMoment(std::string_view original) {
    const std::string text = lowered(original);
    WrittenMoment written;
    for (std::size_t at = 0, end = 0; at < text.size(); at = std::max(end, at + 1)) {
        if (text[at] >= '0' && text[at] <= '9') {
            WrittenNumber number;
            for (end = at; end < text.size() && text[end] >= '0' && text[end] <= '9'; ++end)
                if (++number.digits <= 15)
                    number.value = number.value * 10 + text[end] - '0';
            number.next = end < text.size() ? text[end] : '\0';
            written.numbers.push_back(number);
        } else if (text[at] >= 'a' && text[at] <= 'z') {
            end = std::min(text.find_first_not_of("abcdefghijklmnopqrstuvwxyz", at), text.size());
            if (!readTimeWord(std::string_view(text).substr(at, end - at), written))
                return std::nullopt;
        }
    }
    return written;
}

Moment momentSince1970(std::int64_t seconds) {
    const std::chrono::year_month_day date{std::chrono::sys_days(std::chrono::days(seconds / secondsPerDay))};
    return {Moment::Date{int(date.year()), int(unsigned(date.month())), int(unsigned(date.day()))},
            static_cast<int>(seconds % secondsPerDay)};
}

/// Splits 2024030106 and its like into year, month, day and the time.
void unpackCompactDate(std::vector<WrittenNumber>& numbers) {
    const std::string digits = std::to_string(numbers.front().value);
    if (digits.size() < 8 || digits.size() > 14 || digits.size() % 2 != 0 || !digits.starts_with("20"))
        return;
    std::vector<WrittenNumber> parts = {{*parseInt(digits.substr(0, 4)), 4, '-'}};
    for (std::size_t at = 4; at < digits.size(); at += 2)
        parts.push_back({*parseInt(digits.substr(at, 2)), 2, at < 8 ? '-' : ':'});
    numbers.erase(numbers.begin());
    numbers.insert(numbers.begin(), parts.begin(), parts.end());
}

/// Takes the date from the front of the numbers, if they start with one.
std::optional<Moment::Date> takeDate(WrittenMoment& written) {
    auto& numbers = written.numbers;
    const int count = written.month > 0 ? 2 : 3;
    if (sizeOf(numbers) < count || numbers[0].next == ':' || numbers[1].next == ':' || numbers[0].next == 'h')
        return std::nullopt;
    const auto at = [&](int index) {
        return static_cast<int>(std::min<std::int64_t>(numbers[index].value, 9999));
    };
    const bool yearFirst = numbers[0].digits == 4;
    const int year = yearFirst ? at(0) : at(count - 1);
    const int rest = yearFirst ? 1 : 0;
    const Moment::Date date = {year < 100 ? year + 2000 : year, written.month > 0 ? written.month : at(rest),
                               at(rest + count - 2), written.month == 0 && !yearFirst};
    numbers.erase(numbers.begin(), numbers.begin() + count);
    return date;
}

std::optional<int> timeOfDay(const WrittenMoment& written) {
    const auto& numbers = written.numbers;
    std::int64_t hour = numbers[0].value;
    std::int64_t minute = 0;
    std::int64_t second = 0;
    if (numbers[0].digits == 3 || numbers[0].digits == 4) {
        minute = hour % 100;
        hour /= 100;
    } else if (numbers.size() > 1 && (numbers[0].next == ':' || numbers[0].next == '.')) {
        minute = numbers[1].value;
        second = numbers.size() > 2 && numbers[1].next == ':' ? numbers[2].value : 0;
    }
    if (hour > (written.afternoon ? 12 : 24) || minute > 59 || second > 60)
        return std::nullopt;
    if (written.afternoon)
        hour = hour % 12 + (*written.afternoon ? 12 : 0);
    return static_cast<int>(hour * 3600 + minute * 60 + second);
}

/// Unix time in seconds or milliseconds, or a spreadsheet's days since 1899.
std::optional<Moment> countedMoment(std::string_view text) {
    const double number = parseDecimal(text).value_or(0);
    if (number > 3e4 && number < 8e4)
        return momentSince1970(std::llround((number - 25'569) * 1440) * 60);
    if (number > 6e8 && number < 2e9)
        return momentSince1970(std::llround(number));
    if (number > 6e11 && number < 2e12 && text.find_first_of("eE") == std::string::npos)
        return momentSince1970(std::llround(number / 1000));
    return std::nullopt;
}

} // namespace

std::optional<int> Moment::Date::dayNumber(DateOrder order) const {
    const bool dayFirst = orderIsOpen && order == DateOrder::DayFirst;
    if (first > 31 || second > 31)
        return std::nullopt;
    const auto date = std::chrono::year(year) / (dayFirst ? second : first) / (dayFirst ? first : second);
    if (!date.ok())
        return std::nullopt;
    return static_cast<int>(std::chrono::sys_days(date).time_since_epoch().count());
}

std::optional<Moment> parseMoment(std::string_view text) {
    if (text.size() > 80)
        return std::nullopt;
    if (const auto moment = countedMoment(text))
        return moment;
    auto written = scanMoment(text);
    if (!written || written->numbers.empty() || text.starts_with('-'))
        return std::nullopt;
    unpackCompactDate(written->numbers);
    Moment moment{.date = takeDate(*written)};
    if (moment.date && !moment.date->dayNumber(DateOrder::DayFirst) &&
        !moment.date->dayNumber(DateOrder::MonthFirst))
        return std::nullopt;
    if (written->numbers.empty())
        return moment;
    moment.second = timeOfDay(*written);
    return moment.second ? std::optional(moment) : std::nullopt;
}

bool isWeekend(int dayNumber) {
    return std::chrono::weekday(std::chrono::sys_days(std::chrono::days(dayNumber))).iso_encoding() >= 6;
}

} // namespace retune
