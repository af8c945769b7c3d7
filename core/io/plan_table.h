#pragma once

#include "core/io/files.h"
#include "core/io/syntax/table.h"

namespace retune {

/// The sheet of an exported workbook that holds the plan.
constexpr std::string_view planSheetName = "Plan";

/// Reads rows of zone, cell, carrier and channel. The columns may come in any order and among others;
/// without `zone` there is one zone, and without `carrier` the rows are in carrier order.
std::vector<ZonePlan> readPlanTable(const Table& table, const std::string& origin, const Project& project);

/// Names are written exactly, for programs to read.
std::string formatPlanCsv(const Project& project, const std::vector<ZonePlan>& plans);

} // namespace retune
