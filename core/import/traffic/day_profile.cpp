#include "core/import/traffic/day_profile.h"

#include "core/base/limits.h"
#include "core/io/bytes/text.h"

#include <algorithm>
#include <set>

namespace retune {
namespace {

constexpr int hoursPerDay = 24;

DateOrder dateOrderOf(const Traffic& traffic, const std::string& origin, const ImportOptions& options,
                      Account& account) {
    const auto firstWhere = [&](const auto& holds) {
        const auto found = std::ranges::find_if(traffic.times, [&](const Traffic::Time& time) {
            return time.moment.date && holds(*time.moment.date);
        });
        return found == traffic.times.end() ? nullptr : &*found;
    };
    const auto* notDayFirst =
        firstWhere([](const Moment::Date& date) { return !date.dayNumber(DateOrder::DayFirst); });
    const auto* notMonthFirst =
        firstWhere([](const Moment::Date& date) { return !date.dayNumber(DateOrder::MonthFirst); });
    const DateOrder order =
        options.dateOrder.value_or(notDayFirst != nullptr ? DateOrder::MonthFirst : DateOrder::DayFirst);
    if (const auto* misfit = order == DateOrder::DayFirst ? notDayFirst : notMonthFirst)
        throw ImportQuestion(
            phrase("{}: the date \"{}\" (row {}) does not fit the order of day and month in the rest", origin,
                   excerpt(misfit->text), misfit->line),
            ImportSetting::DateOrder);
    const auto* open = firstWhere([](const Moment::Date& date) { return date.orderIsOpen; });
    if (open == nullptr || options.dateOrder)
        return order;
    if (notDayFirst != nullptr || notMonthFirst != nullptr) {
        account.push_back({Remark::Kind::Read, order == DateOrder::DayFirst
                                                   ? phrase("{}: dates are day-first", origin)
                                                   : phrase("{}: dates are month-first", origin)});
        return order;
    }
    const std::string doubt =
        phrase("{}: dates such as \"{}\" (row {}) are ambiguous: day-first or month-first", origin,
               excerpt(open->text), open->line);
    if (options.days != DaysUsed::All)
        throw ImportQuestion(doubt, ImportSetting::DateOrder);
    account.push_back(
        {Remark::Kind::Guessed, phrase("{}. Either gives the same loads", doubt), ImportSetting::DateOrder});
    return order;
}

struct Instant {
    int day = 0;
    int second = 0;
    bool isUsed = true;

    int hour() const { return second / 3600; }
    auto operator<=>(const Instant&) const = default;
};

std::vector<Instant> instantsOf(const Traffic& traffic, const std::string& origin,
                                const ImportOptions& options, Account& account) {
    const DateOrder order = dateOrderOf(traffic, origin, options, account);
    // Hours counted from 1 to 24 name the hour by its end.
    const auto isAt = [](int hour) {
        return [hour](const Traffic::Time& time) { return time.moment.second == hour * 3600; };
    };
    const bool countsFromOne =
        std::ranges::any_of(traffic.times, isAt(24)) && std::ranges::none_of(traffic.times, isAt(0));
    if (countsFromOne)
        account.push_back({Remark::Kind::Guessed,
                           phrase("{}: hours run from 1 to 24, so hour 1 starts at midnight", origin)});
    std::vector<Instant> instants;
    for (const Traffic::Time& time : traffic.times) {
        if (!time.moment.date && options.days != DaysUsed::All)
            reject("{}: weekdays and weekends cannot be told apart without dates", origin);
        const int day = time.moment.date ? *time.moment.date->dayNumber(order) : 0;
        const int second = std::max(0, time.moment.second.value_or(0) - (countsFromOne ? 3600 : 0));
        instants.push_back(
            {day + second / 86'400, second % 86'400,
             options.days == DaysUsed::All || isWeekend(day) == (options.days == DaysUsed::Weekends)});
    }
    return instants;
}

struct RunningMean {
    double sum = 0;
    double peak = 0;
    int count = 0;

    void add(double value) {
        sum += value;
        peak = std::max(peak, value);
        ++count;
    }
    double mean() const { return sum / count; }
};

using HourlyLoads = std::array<RunningMean, hoursPerDay>;

double nearestKnownLoad(const HourlyLoads& loads, int hour, int direction, DailyLoad daily) {
    while (loads[hour].count == 0)
        hour = (hour + direction + hoursPerDay) % hoursPerDay;
    return daily == DailyLoad::Mean ? loads[hour].mean() : loads[hour].peak;
}

/// The mean of each cell, day and hour, gathered by cell and hour.
std::vector<HourlyLoads> gatherLoads(Traffic& traffic, const std::vector<Instant>& instants,
                                     const std::vector<Cell>& cells, Examples& repeats) {
    auto& samples = traffic.samples;
    std::ranges::sort(samples, {}, [&](const TrafficSample& sample) {
        const Instant& instant = instants[sample.time];
        return std::pair(sample.cell, std::int64_t{instant.day} * 86'400 + instant.second);
    });
    std::vector<HourlyLoads> loads(cells.size());
    RunningMean withinHour;
    for (std::size_t index = 0; index < samples.size(); ++index) {
        const TrafficSample& sample = samples[index];
        const Instant& now = instants[sample.time];
        withinHour.add(sample.erlangs);
        const bool cellGoesOn = index + 1 < samples.size() && samples[index + 1].cell == sample.cell;
        const Instant* next = cellGoesOn ? &instants[samples[index + 1].time] : nullptr;
        if (next != nullptr && *next == now)
            repeats.add([&] {
                return fmt::format("\"{}\" {}", excerpt(cells[sample.cell].id),
                                   excerpt(traffic.times[sample.time].text));
            });
        // Without dates, each value for an hour stands for another day.
        if (next == nullptr || next->day != now.day || next->hour() != now.hour() ||
            (*next == now && now.day == 0))
            loads[sample.cell][now.hour()].add(std::exchange(withinHour, {}).mean());
    }
    return loads;
}

/// Such as "14:00 to 23:00", for each run of hours that is not among `hours`.
std::string hoursWithout(const std::vector<int>& hours) {
    const auto lacks = [&](int hour) { return !std::ranges::binary_search(hours, hour); };
    std::string text;
    for (int first = 0; first < hoursPerDay; ++first) {
        if (!lacks(first) || (first > 0 && lacks(first - 1)))
            continue;
        int last = first;
        while (last + 1 < hoursPerDay && lacks(last + 1))
            ++last;
        text += text.empty() ? "" : ", ";
        text += last > first ? phrase("{:02}:00 to {:02}:00", first, last) : fmt::format("{:02}:00", first);
    }
    return text;
}

void warnOfMissingHours(const std::vector<HourlyLoads>& loads, const std::vector<int>& hours,
                        const std::vector<Cell>& cells, const std::string& origin, Account& account) {
    // Traffic without times of day stands for the busy hour.
    if (sizeOf(hours) < hoursPerDay && hours != std::vector{0})
        account.push_back(
            {Remark::Kind::Warning,
             phrase("{} has no traffic for the hours {}, so the demand may be too low at those times", origin,
                    hoursWithout(hours))});
    // A shorter gap is bridged well by the hours round it.
    constexpr int longGap = 4;
    Examples patchy;
    Examples silent;
    for (int cell = 0; cell < sizeOf(cells); ++cell) {
        const auto known =
            std::ranges::count_if(loads[cell], [](const RunningMean& hour) { return hour.count > 0; });
        if (known == 0 || sizeOf(hours) - known >= longGap)
            (known == 0 ? silent : patchy).add([&] {
                return fmt::format("\"{}\"", excerpt(cells[cell].id));
            });
    }
    if (!patchy.empty())
        account.push_back(
            {Remark::Kind::Warning,
             phrase("{}: some cells have no traffic for {} or more hours of the day, so their demand "
                    "may be too low: {}",
                    origin, longGap, patchy.text())});
    if (2 * silent.count() > sizeOf(cells))
        account.push_back({Remark::Kind::Warning,
                           phrase("{} has no traffic for most of the cells: {}", origin, silent.text()),
                           ImportSetting::TrafficColumns});
}

} // namespace

DayProfile profileOf(Traffic traffic, const std::vector<Cell>& cells, const std::string& origin,
                     const ImportOptions& options, Account& account) {
    const std::vector<Instant> instants = instantsOf(traffic, origin, options, account);
    if (const auto dropped = std::erase_if(
            traffic.samples, [&](const TrafficSample& sample) { return !instants[sample.time].isUsed; }))
        account.push_back({Remark::Kind::Skipped,
                           phrase("{}: {} of the other days of the week", origin,
                                  counted(static_cast<std::int64_t>(dropped), "{} value", "{} values"))});
    if (traffic.samples.empty())
        reject("{} has no traffic on the chosen days", origin);
    Examples repeats;
    const std::vector<HourlyLoads> loads = gatherLoads(traffic, instants, cells, repeats);

    DayProfile profile{.erlangs = std::vector<std::vector<double>>(cells.size())};
    for (int hour = 0; hour < hoursPerDay; ++hour)
        if (std::ranges::any_of(loads, [&](const HourlyLoads& cell) { return cell[hour].count > 0; }))
            profile.hours.push_back(hour);
    Examples filled;
    for (int cell = 0; cell < sizeOf(cells); ++cell) {
        if (std::ranges::all_of(loads[cell], [](const RunningMean& hour) { return hour.count == 0; }))
            continue;
        for (const int hour : profile.hours) {
            if (loads[cell][hour].count == 0)
                filled.add([&] { return fmt::format("\"{}\" {:02}:00", excerpt(cells[cell].id), hour); });
            const double load = std::max(nearestKnownLoad(loads[cell], hour, -1, options.dailyLoad),
                                         nearestKnownLoad(loads[cell], hour, 1, options.dailyLoad));
            if (!(load <= limits::erlangsPerCell))
                throw ImportQuestion(
                    phrase(
                        "{}: cell \"{}\" would carry {:.6g} Erlangs, so the traffic must be in another unit",
                        origin, excerpt(cells[cell].id), load),
                    ImportSetting::Scale);
            profile.erlangs[cell].push_back(load);
        }
    }

    std::set<int> days;
    for (const Instant& instant : instants)
        if (instant.isUsed)
            days.insert(instant.day);
    account.push_back({Remark::Kind::Read, phrase("{}: {} in {} of {}", origin,
                                                  counted(sizeOf(traffic.samples), "{} value", "{} values"),
                                                  counted(sizeOf(profile.hours), "{} hour", "{} hours"),
                                                  counted(sizeOf(days), "{} day", "{} days"))});
    warnOfMissingHours(loads, profile.hours, cells, origin, account);
    if (!repeats.empty())
        account.push_back(
            {Remark::Kind::Warning,
             phrase("{}: values for the same cell and time were averaged: {}", origin, repeats.text())});
    if (!filled.empty())
        account.push_back({Remark::Kind::Missing,
                           phrase("{}: hours without a value take the greater of the hours round them: {}",
                                  origin, filled.text())});
    return profile;
}

} // namespace retune
