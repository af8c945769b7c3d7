#pragma once

#include "core/export/report_tables.h"

#include <map>

namespace retune {

/// Where the exports of a planned parameter differ from the general ones.
struct ParameterExports {
    using TableMaker = ReportTable (*)(const Report&);
    /// Names, and values that may be empty.
    using Facts = std::vector<std::pair<std::string, ReportValue>>;

    /// Instead of the general tables of these kinds.
    std::map<TableKind, TableMaker> tables;
    /// More sheets for a workbook, with their names.
    std::vector<std::pair<std::string, TableMaker>> sheets;
    /// What a map says about one cell, instead of its channels.
    Facts (*factsOf)(const Report&, int cell) = nullptr;
};

} // namespace retune
