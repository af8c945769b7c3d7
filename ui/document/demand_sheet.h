#pragma once

#include "core/model/project.h"

#include <QStringList>

// Demand as spreadsheets exchange it through the clipboard: rows of text with tabs between the fields.
// Whatever cannot be read throws an InputError, which names the row.
namespace retune::ui {

using PastedRows = QList<QStringList>;

PastedRows splitSheet(const QString& text);
/// Whether the rows may be a block of numbers, without names and headings.
bool startsWithNumber(const PastedRows& rows);

QString demandField(double demand);
/// A number in the user's locale, or with a decimal point.
double parseDemand(const QString& field, std::optional<int> row = {});

/// Headings, and a row of id and demand for each cell.
QString demandSheet(const Project& project, int zone, const std::vector<int>& cells);

/// Reads rows that start with a cell's id. Under a row of headings each column goes to the zone that it
/// names. A single column that names none goes to `zone`. Returns a sentence on what was read and left out.
QString pasteDemandById(Project& project, int zone, const PastedRows& rows);

/// Gives each row to the next of `cells`, and each column to the next zone from `firstZone` on.
void pasteDemandBlock(Project& project, const std::vector<int>& cells, int firstZone, const PastedRows& rows);

} // namespace retune::ui
