#pragma once

#include "core/model/project.h"

#include <QStringList>

#include <cstdint>

namespace retune::ui {

double mostDemand(DemandUnit unit);

/// Keeps the value within the limits, and rounds it to whole channels or hundredths of an Erlang.
void setDemand(Zone& zone, int cell, double value);

/// Changes the unit and converts the demand at the spectrum's grade of service.
void convertDemand(Zone& zone, DemandUnit unit, const Spectrum& spectrum);

/// Uniform between the two values. The same seed gives the same demand.
void randomiseDemand(Zone& zone, const std::vector<int>& cells, double low, double high, std::uint64_t seed);

/// The selection, or every cell when it is empty.
std::vector<int> selectedOrAll(const Project& project, const std::vector<int>& selection);

// Spreadsheets exchange rows of text with tabs between the fields.
QList<QStringList> splitSheet(const QString& text);
QString demandField(double demand);
/// A number in the user's locale, or with a decimal point. Throws an InputError, which names the row if
/// there is one.
double parseDemand(const QString& field, std::optional<int> row = {});
/// A row of id and demand for each cell.
QString demandSheet(const Project& project, int zone, const std::vector<int>& cells);

/// Reads rows that start with a cell's id. Under a row of headings each column goes to the zone that it
/// names; without one, the second column goes to `zone`. Throws an InputError that names the row.
void pasteDemandById(Project& project, int zone, const QList<QStringList>& rows);

/// `wanted`, with a number after it if a zone already has that name.
std::string freeZoneName(const Project& project, const QString& wanted);

} // namespace retune::ui
