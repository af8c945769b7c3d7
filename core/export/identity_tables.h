#pragma once

#include "core/export/report_tables.h"

// The tables of a report on identities, where they differ from those on frequencies.
namespace retune {

/// A row for the live plan, if there is one, and a row for the plan.
ReportTable identitySummaryTable(const Report& report);
ReportTable identityChangesTable(const Report& report);
ReportTable identityViolationsTable(const Report& report);
/// In the columns that an import recognises.
ReportTable identityCellsTable(const Report& report);
ReportTable clashesTable(const Report& report);

/// What a map says about one cell: names, and values that may be empty.
std::vector<std::pair<std::string, ReportValue>> identityFactsOf(const Report& report, int cell);

} // namespace retune
