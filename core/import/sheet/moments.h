#pragma once

#include "core/import/choices/options.h"

namespace retune {

/// A date, a time of day or both, as a traffic export writes them.
struct Moment {
    struct Date {
        int year = 0;
        /// Month and day; or, when `orderIsOpen`, the two numbers in the order written.
        int first = 0;
        int second = 0;
        bool orderIsOpen = false;

        /// Days since 1970; none for a date that does not exist in that order.
        std::optional<int> dayNumber(DateOrder order) const;
    };

    std::optional<Date> date;
    /// Seconds after midnight, on the clock as written: a time zone is not applied.
    std::optional<int> second;
};

/// Reads ISO and local dates, month names, 12- and 24-hour times, hours such as "7", "H07" and "07-08",
/// Unix time, and a spreadsheet's day numbers.
std::optional<Moment> parseMoment(std::string_view text);

bool isWeekend(int dayNumber);

} // namespace retune
