#include "ui/document/demand_edits.h"

#include "core/base/limits.h"
#include "core/base/random.h"
#include "core/model/erlang.h"
#include "ui/base/words.h"

#include <QHash>
#include <QLocale>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace retune::ui {
namespace {

QLocale sheetLocale() {
    // Or "1.5" would pass as fifteen where the point separates thousands.
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator | QLocale::RejectGroupSeparator);
    return locale;
}

/// The most load, in hundredths of an Erlang, that so many carriers serve at the grade of service.
double loadServedBy(const Spectrum& spectrum, int carriers) {
    int low = 0;
    auto high = static_cast<int>(100 * limits::erlangsPerCell);
    while (low < high) {
        const int middle = (low + high + 1) / 2;
        if (erlangB(middle / 100.0, serversOf(spectrum, carriers)) <= spectrum.gradeOfService)
            low = middle;
        else
            high = middle - 1;
    }
    return low / 100.0;
}

std::optional<int> zoneWithName(const Project& project, const QString& name) {
    const auto zone = std::ranges::find(project.zones, name.toStdString(), &Zone::name);
    return zone == project.zones.end() ? std::nullopt : std::optional<int>(zone - project.zones.begin());
}

} // namespace

double mostDemand(DemandUnit unit) {
    return unit == DemandUnit::Channels ? limits::carriersPerCell : limits::erlangsPerCell;
}

void setDemand(Zone& zone, int cell, double value) {
    const double steps = zone.unit == DemandUnit::Channels ? 1 : 100;
    zone.demand[cell] = std::round(std::clamp(value, 0.0, mostDemand(zone.unit)) * steps) / steps;
}

void convertDemand(Zone& zone, DemandUnit unit, const Spectrum& spectrum) {
    if (std::exchange(zone.unit, unit) == unit)
        return;
    std::map<double, double> converted = {{0, 0}};
    for (int cell = 0; cell < sizeOf(zone.demand); ++cell) {
        const double demand = zone.demand[cell];
        if (!converted.contains(demand))
            converted[demand] = unit == DemandUnit::Channels
                                    ? carriersFor(spectrum, demand)
                                    : loadServedBy(spectrum, static_cast<int>(demand));
        setDemand(zone, cell, converted[demand]);
    }
}

void randomiseDemand(Zone& zone, const std::vector<int>& cells, double low, double high, std::uint64_t seed) {
    if (low > high)
        std::swap(low, high);
    Random random(seed);
    for (const int cell : cells)
        setDemand(zone, cell,
                  zone.unit == DemandUnit::Channels ? random.between(qRound(low), qRound(high))
                                                    : low + (high - low) * random.unit());
}

std::vector<int> selectedOrAll(const Project& project, const std::vector<int>& selection) {
    if (!selection.empty())
        return selection;
    std::vector<int> all(project.cells.size());
    std::iota(all.begin(), all.end(), 0);
    return all;
}

QList<QStringList> splitSheet(const QString& text) {
    QList<QStringList> rows;
    for (const QString& line : text.split('\n')) {
        rows.push_back(line.split('\t'));
        for (QString& field : rows.back())
            field = field.trimmed();
    }
    while (!rows.isEmpty() && rows.back().join("").isEmpty())
        rows.pop_back();
    return rows;
}

QString demandField(double demand) {
    return sheetLocale().toString(demand, 'f', QLocale::FloatingPointShortest);
}

double parseDemand(const QString& field, std::optional<int> row) {
    bool isNumber = false;
    double value = sheetLocale().toDouble(field, &isNumber);
    if (!isNumber)
        value = field.toDouble(&isNumber);
    if (isNumber && std::isfinite(value))
        return value;
    const QString message = row ? UiText::tr("Pasted row %1: \"%2\" is not a number").arg(*row + 1)
                                : UiText::tr("\"%1\" is not a number");
    refuse(message.arg(field.left(40)));
}

QString demandSheet(const Project& project, int zone, const std::vector<int>& cells) {
    QString text;
    for (const int cell : cells)
        text += toQt(project.cells[cell].id) + '\t' + demandField(project.zones[zone].demand[cell]) + '\n';
    return text;
}

void pasteDemandById(Project& project, int zone, const QList<QStringList>& rows) {
    if (rows.isEmpty() || rows.front().size() < 2)
        refuse(UiText::tr("There is no demand to paste: copy rows of a cell and a number"));
    QHash<QString, int> cellNamed;
    for (int cell = 0; cell < project.cellCount(); ++cell)
        cellNamed.insert(toQt(project.cells[cell].id), cell);

    std::map<int, int> zoneOfColumn;
    if (!cellNamed.contains(rows.front().front()))
        for (int column = 1; column < rows.front().size(); ++column)
            if (const auto named = zoneWithName(project, rows.front()[column]))
                zoneOfColumn[column] = *named;
    const int firstRow = zoneOfColumn.empty() ? 0 : 1;
    if (zoneOfColumn.empty())
        zoneOfColumn[1] = zone;

    for (int row = firstRow; row < rows.size(); ++row) {
        const QString& id = rows[row].front();
        if (!cellNamed.contains(id))
            refuse(UiText::tr("Pasted row %1: there is no cell \"%2\"").arg(row + 1).arg(id.left(40)));
        for (const auto& [column, target] : zoneOfColumn)
            project.zones[target].demand[cellNamed[id]] = parseDemand(rows[row].value(column), row);
    }
}

std::string freeZoneName(const Project& project, const QString& wanted) {
    QString name = wanted;
    for (int number = 2; zoneWithName(project, name); ++number)
        name = QString("%1 %2").arg(wanted).arg(number);
    return name.toStdString();
}

} // namespace retune::ui
