#pragma once

#include <cstdint>
#include <vector>

namespace retune {

/// What happened in a cell, in a stretch of the day, or in all.
struct CallCounts {
    /// New calls, and those that found no room.
    std::int64_t offered = 0;
    std::int64_t blocked = 0;
    /// Calls that moved in from a neighbour, and those that found no room.
    std::int64_t handovers = 0;
    std::int64_t failedHandovers = 0;
    /// Calls for which a new plan had no room.
    std::int64_t cut = 0;
    /// Calls that went on, but whose carrier was retuned or switched off under them.
    std::int64_t disturbed = 0;
    std::int64_t retunes = 0;
    std::int64_t added = 0;
    std::int64_t removed = 0;

    std::int64_t dropped() const { return failedHandovers + cut; }

    CallCounts& operator+=(const CallCounts& other) {
        for (const auto field : {&CallCounts::offered, &CallCounts::blocked, &CallCounts::handovers,
                                 &CallCounts::failedHandovers, &CallCounts::cut, &CallCounts::disturbed,
                                 &CallCounts::retunes, &CallCounts::added, &CallCounts::removed})
            this->*field += other.*field;
        return *this;
    }
    bool operator==(const CallCounts&) const = default;
};

/// The counts of one independent run, by cell and by period of the day.
struct CallLedger {
    std::vector<CallCounts> cells;
    std::vector<CallCounts> periods;
    int period = 0;
    double seconds = 0;
    std::int64_t events = 0;
    int switches = 0;

    CallLedger() = default;
    CallLedger(int cellCount, int periodCount) : cells(cellCount), periods(periodCount) {}

    void count(int cell, std::int64_t CallCounts::*field, std::int64_t amount = 1) {
        cells[cell].*field += amount;
        periods[period].*field += amount;
    }
};

} // namespace retune
