#include "ui/document/demand_edits.h"

#include "core/base/limits.h"
#include "core/base/random.h"
#include "core/model/erlang.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace retune::ui {
namespace {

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

std::string freeZoneName(const Project& project, const QString& wanted) {
    QString name = wanted;
    for (int number = 2; std::ranges::count(project.zones, name.toStdString(), &Zone::name) > 0; ++number)
        name = QString("%1 %2").arg(wanted).arg(number);
    return name.toStdString();
}

} // namespace retune::ui
