#include "core/import/import_demand.h"

#include "core/import/cells/installed_trxs.h"
#include "core/import/traffic/zoning.h"
#include "core/io/files.h"
#include "core/model/erlang.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace retune {
namespace {

/// More than any real cell has, and a sign that the traffic is not in Erlangs.
constexpr double implausibleErlangs = 250;

/// The carriers that the cell table gives or shows on air.
std::optional<int> carriersIn(const CellRow& row) {
    return row.carriers || row.onAir.empty() ? row.carriers : sizeOf(row.onAir);
}

/// The most Erlangs, to two places, that so many carriers serve at the grade of service.
double capacityOf(const Spectrum& spectrum, int carriers) {
    constexpr int mostServers = 50'000;
    return std::floor(100 *
                      loadWithinGrade(spectrum, std::min(carriers, mostServers / spectrum.callsPerChannel))) /
           100;
}

void addCarrierZone(const std::vector<CellRow>& rows, const ImportOptions& options, Import& result) {
    Zone& zone = addZone(result.project, std::string(onlyZoneName));
    Examples defaulted;
    for (int cell = 0; cell < sizeOf(rows); ++cell) {
        zone.demand[cell] = carriersIn(rows[cell]).value_or(options.defaultCarriers);
        if (!carriersIn(rows[cell]))
            defaulted.addValue(rows[cell].cell.id, rows[cell].line);
    }
    const std::string carriers = counted(options.defaultCarriers, "{} carrier", "{} carriers");
    if (defaulted.count() == sizeOf(rows))
        result.account.push_back({Remark::Kind::Missing,
                                  phrase("no demand is given, so every cell gets {}", carriers),
                                  ImportSetting::Carriers});
    else if (!defaulted.empty())
        result.account.push_back({Remark::Kind::Missing,
                                  phrase("cells without a demand get {}: {}", carriers, defaulted.text()),
                                  ImportSetting::Carriers});
}

void fillCellsWithoutTraffic(const std::vector<CellRow>& rows, DayProfile& profile,
                             const ImportOptions& options, Import& result) {
    Examples silent;
    std::map<int, double> capacities;
    for (int cell = 0; cell < sizeOf(rows); ++cell) {
        if (!profile.erlangs[cell].empty())
            continue;
        const int carriers = carriersIn(rows[cell]).value_or(options.defaultCarriers);
        if (!capacities.contains(carriers))
            capacities[carriers] = capacityOf(result.project.spectrum, carriers);
        profile.erlangs[cell].assign(profile.hours.size(), rows[cell].erlangs.value_or(capacities[carriers]));
        silent.addValue(rows[cell].cell.id, rows[cell].line);
    }
    if (!silent.empty())
        result.account.push_back(
            {Remark::Kind::Missing,
             phrase("cells without traffic keep the demand in the cell table, or get {}: {}",
                    counted(options.defaultCarriers, "{} carrier", "{} carriers"), silent.text()),
             ImportSetting::Carriers});
}

void addErlangZones(const DayProfile& profile, const ImportOptions& options, Import& result) {
    Project& project = result.project;
    const int hours = sizeOf(profile.hours);
    const Zoning zoning = groupHours(profile, options.zones);
    for (const HourGroup group : zoning.groups) {
        const int first = profile.hours[group.first];
        const int end = profile.hours[(group.first + group.count - 1) % hours] + 1;
        // A spreadsheet would take "06-10" for a date, and "06:00" for a time.
        Zone& zone = addZone(project,
                             zoning.groups.size() == 1 ? std::string(onlyZoneName)
                                                       : fmt::format("{:02}h-{:02}h", first, end),
                             DemandUnit::Erlangs);
        if (zoning.groups.size() > 1)
            zone.start = first * 60;
        for (int cell = 0; cell < project.cellCount(); ++cell)
            zone.demand[cell] = std::round(peakIn(profile.erlangs[cell], group) * 1e4) / 1e4;
        for (int index = group.first; hours > 1 && index < group.first + group.count; ++index) {
            ImportedHour& hour = result.hours.emplace_back(
                ImportedHour{profile.hours[index % hours], project.zoneCount() - 1});
            for (const std::vector<double>& erlangs : profile.erlangs)
                hour.erlangs += erlangs[index % hours];
        }
    }
    std::ranges::sort(result.hours, {}, &ImportedHour::hour);
    if (zoning.groups.size() > 1)
        result.account.push_back(
            {Remark::Kind::Read,
             phrase(
                 "{} zones provide {:.0f} Erlang-hours beyond the load; a single zone would provide {:.0f}",
                 zoning.groups.size(), zoning.loss, groupHours(profile, 1).loss)});
}

void warnOfImplausibleLoad(Import& result) {
    double peak = 0;
    for (const Zone& zone : result.project.zones)
        peak = std::max(peak, std::ranges::max(zone.demand));
    if (peak > implausibleErlangs)
        result.account.push_back(
            {Remark::Kind::Warning,
             phrase("the busiest cell carries {:.0f} Erlangs, so the traffic may be in another unit", peak),
             ImportSetting::Scale});
}

void dimension(Project& project) {
    for (Zone& zone : project.zones) {
        zone.unit = DemandUnit::Channels;
        for (double& demand : zone.demand)
            demand = carriersFor(project.spectrum, demand);
    }
}

} // namespace

void addDemand(const std::vector<CellRow>& rows, std::optional<DayProfile> profile,
               const ImportOptions& options, Import& result) {
    if (!profile && std::ranges::any_of(rows, [](const CellRow& row) { return row.erlangs.has_value(); })) {
        profile = DayProfile{.hours = {0}};
        for (const CellRow& row : rows)
            profile->erlangs.push_back(row.erlangs ? std::vector{*row.erlangs} : std::vector<double>());
    }
    if (!profile) {
        addCarrierZone(rows, options, result);
        return;
    }
    fillCellsWithoutTraffic(rows, *profile, options, result);
    addErlangZones(*profile, options, result);
    warnOfImplausibleLoad(result);
    for (const Zone& zone : result.project.zones)
        result.zoneErlangs.push_back(std::reduce(zone.demand.begin(), zone.demand.end()));
    validate(result.project);
    if (!options.keepErlangs) {
        dimension(result.project);
        result.account.push_back(
            {Remark::Kind::Read,
             phrase("each cell demands the carriers that keep its blocking within {:.6g} %",
                    100 * options.gradeOfService),
             ImportSetting::KeepErlangs});
    }
    fitDemandToTrxs(rows, result.project, result.account);
}

} // namespace retune
