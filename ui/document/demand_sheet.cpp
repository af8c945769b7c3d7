#include "ui/document/demand_sheet.h"

#include "core/base/limits.h"
#include "ui/base/words.h"

#include <QHash>
#include <QLocale>

#include <algorithm>
#include <cmath>

namespace retune::ui {
namespace {

/// Of a field that a message repeats.
constexpr int quotedCharacters = 40;

QLocale sheetLocale() {
    // Or "1.5" would pass as fifteen where the point separates thousands.
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator | QLocale::RejectGroupSeparator);
    return locale;
}

std::optional<double> numberIn(const QString& field) {
    bool isNumber = false;
    double value = sheetLocale().toDouble(field, &isNumber);
    if (!isNumber)
        value = field.toDouble(&isNumber);
    return isNumber && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

/// Where the fields of a sheet go.
struct SheetColumns {
    int firstRow = 0;
    /// A value beyond so many fields has no heading to say what it is.
    qsizetype width = 2;
    std::map<int, int> columnOfZone;
    QStringList leftOut;
};

SheetColumns columnsUnder(const QStringList& headings, const Project& project, int zone) {
    SheetColumns columns{.firstRow = 1, .width = headings.size()};
    for (int column = 1; column < headings.size(); ++column) {
        const auto named = std::ranges::find(project.zones, headings[column].toStdString(), &Zone::name);
        if (named == project.zones.end())
            columns.leftOut << headings[column].left(quotedCharacters);
        else if (!columns.columnOfZone.emplace(named - project.zones.begin(), column).second)
            refuse(UiText::tr("Two pasted columns have the heading \"%1\"").arg(headings[column]));
    }
    columns.leftOut.removeAll("");
    if (!columns.columnOfZone.empty())
        return columns;
    return {.firstRow = headings[1] == UiText::tr("Demand") ? 1 : 0, .columnOfZone = {{zone, 1}}};
}

} // namespace

PastedRows splitSheet(const QString& text) {
    if (text.size() > limits::pastedCharacters)
        refuse(UiText::tr("The clipboard holds more than %L1 characters. Paste it in parts")
                   .arg(limits::pastedCharacters));
    PastedRows rows;
    for (const QString& line : QString(text).replace("\r\n", "\n").replace('\r', '\n').split('\n')) {
        rows.push_back(line.split('\t'));
        for (QString& field : rows.back())
            field = field.trimmed();
    }
    while (!rows.isEmpty() && rows.back().join("").isEmpty())
        rows.pop_back();
    return rows;
}

bool startsWithNumber(const PastedRows& rows) {
    return !rows.isEmpty() && numberIn(QString(rows.front().front()).replace(',', '.'));
}

QString demandField(double demand) {
    return sheetLocale().toString(demand, 'f', QLocale::FloatingPointShortest);
}

double parseDemand(const QString& field, std::optional<int> row) {
    if (const std::optional<double> number = numberIn(field))
        return *number;
    const QString message = row ? UiText::tr("Pasted row %1: \"%2\" is not a number").arg(*row + 1)
                                : UiText::tr("\"%1\" is not a number");
    refuse(message.arg(field.left(quotedCharacters)));
}

QString demandSheet(const Project& project, int zone, const std::vector<int>& cells) {
    // Without headings, the table of cells would take ids that are numbers for demand.
    QString text = UiText::tr("Cell") + '\t' + UiText::tr("Demand") + '\n';
    for (const int cell : cells)
        text += toQt(project.cells[cell].id) + '\t' + demandField(project.zones[zone].demand[cell]) + '\n';
    return text;
}

QString pasteDemandById(Project& project, int zone, const PastedRows& rows) {
    if (rows.isEmpty() || rows.front().size() < 2)
        refuse(UiText::tr("There is no demand to paste: copy rows of a cell and a number"));
    QHash<QString, int> cellNamed;
    for (int cell = 0; cell < project.cellCount(); ++cell)
        cellNamed.insert(toQt(project.cells[cell].id), cell);
    const SheetColumns columns = cellNamed.contains(rows.front().front())
                                     ? SheetColumns{.columnOfZone = {{zone, 1}}}
                                     : columnsUnder(rows.front(), project, zone);

    QHash<QString, int> rowOfCell;
    for (int row = columns.firstRow; row < rows.size(); ++row) {
        const QString& id = rows[row].front();
        if (!cellNamed.contains(id))
            refuse(UiText::tr("Pasted row %1: there is no cell \"%2\"")
                       .arg(row + 1)
                       .arg(id.left(quotedCharacters)));
        if (rowOfCell.contains(id))
            refuse(UiText::tr("Pasted rows %1 and %2 both name the cell \"%3\"")
                       .arg(rowOfCell[id] + 1)
                       .arg(row + 1)
                       .arg(id));
        if (!rows[row].mid(columns.width).join("").isEmpty())
            refuse(
                UiText::tr(
                    "Pasted row %1 has a value without a heading. Put the name of its zone above each column")
                    .arg(row + 1));
        rowOfCell.insert(id, row);
        for (const auto& [target, column] : columns.columnOfZone)
            project.zones[target].demand[cellNamed[id]] = parseDemand(rows[row].value(column), row);
    }
    QString account = UiText::tr("Pasted the demand of %Ln cell(s).", nullptr, sizeOf(rowOfCell));
    if (!columns.leftOut.isEmpty())
        account +=
            ' ' +
            UiText::tr("These columns name no zone, and were left out: %1.").arg(columns.leftOut.join(", "));
    return account;
}

void pasteDemandBlock(Project& project, const std::vector<int>& cells, int firstZone,
                      const PastedRows& rows) {
    for (int row = 0; row < rows.size(); ++row) {
        if (row >= sizeOf(cells) || firstZone + rows[row].size() > project.zoneCount())
            refuse(UiText::tr("Pasted row %1 does not fit in the table here").arg(row + 1));
        for (int column = 0; column < rows[row].size(); ++column)
            project.zones[firstZone + column].demand[cells[row]] = parseDemand(rows[row][column], row);
    }
}

} // namespace retune::ui
