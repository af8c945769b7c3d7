#pragma once

#include "core/export/report.h"

#include <variant>

namespace retune {

/// Nothing, a number or text. Names are always text, whatever they look like.
using ReportValue = std::variant<std::monostate, double, std::string>;

/// Headings and keywords stay in English, because programs read them.
struct ReportTable {
    std::vector<std::string> headings;
    std::vector<std::vector<ReportValue>> rows;
};

enum class TableKind { Summary, Plan, Changes, Violations, Cells };

inline constexpr std::array allTableKinds = {TableKind::Summary, TableKind::Plan, TableKind::Changes,
                                             TableKind::Violations, TableKind::Cells};

/// The name on the command line.
std::string_view nameOf(TableKind kind);
/// Throws an InputError that lists the tables.
TableKind tableNamed(std::string_view name);

ReportTable makeTable(const Report& report, TableKind kind);

/// The word in the changes table.
std::string_view nameOf(WorkStep::Action action);

/// A number in its shortest form.
std::string textOf(const ReportValue& value);

} // namespace retune
