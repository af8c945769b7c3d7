#pragma once

#include "core/import/choices/account.h"
#include "core/import/choices/options.h"

#include <stop_token>

namespace retune {

/// One hour of the typical day, for showing how hours were grouped.
struct ImportedHour {
    int hour = 0;
    int zone = 0;
    /// Over all cells.
    double erlangs = 0;
};

/// The start of a table, and what its columns were taken for.
struct TablePreview {
    std::vector<std::string> sheets;
    std::vector<std::string> headings;
    std::vector<std::vector<std::string>> rows;
    std::map<Field, std::vector<int>> columns;
};

struct Import {
    Project project;
    Account account;
    /// Empty without hourly traffic.
    std::vector<ImportedHour> hours;
    /// The load that each zone provides for, over all cells. Empty without traffic.
    std::vector<double> zoneErlangs;
    TablePreview cellTable;
    TablePreview trafficTable;
    /// As chosen or recognised.
    PlannedRadio radio = PlannedRadio::Gsm;
};

/// Builds a project from a planner's tables. Throws ImportQuestion when a choice is needed and InputError
/// for other faults; `result` then holds the previews and the account as far as they got.
void importNetwork(const ImportOptions& given, Import& result, const std::stop_token& stop = {});

inline Import importNetwork(const ImportOptions& options) {
    Import result;
    importNetwork(options, result);
    return result;
}

} // namespace retune
