#include "core/import/cells/installed_trxs.h"

#include "core/io/bytes/text.h"
#include "core/model/problem.h"
#include "core/vocabulary/heading.h"

namespace retune {
namespace {

/// A synthesised hopping list is longer than its cell has TRXs.
int carriersOnAir(const CellRow& row) {
    return std::min(sizeOf(row.onAir), row.carriers.value_or(sizeOf(row.onAir)));
}

} // namespace

void recordInstalledTrxs(const std::vector<CellRow>& rows, const Sheet& sheet, const Columns& columns,
                         const ImportOptions& options, Project& project, Account& account) {
    const bool hasTraffic = !options.traffic.path.empty() || columns.contains(Field::Erlangs);
    const int countColumn = firstColumn(columns, Field::Carriers);
    // A demand is what the cell should have, and a table of BCCHs alone does not show the other carriers.
    const bool countsTrxs = countColumn >= 0 && !sheet.heading(countColumn).has(Meaning::Demand);
    const bool listsCarriers = columns.contains(Field::Tch) || columns.contains(Field::Channel) ||
                               columns.contains(Field::CarrierNumber);
    const bool goesByChannels = countColumn < 0 && listsCarriers && hasTraffic;
    if (options.expand || (!countsTrxs && !goesByChannels))
        return;
    for (int cell = 0; cell < sizeOf(rows); ++cell)
        if (const int installed = std::max(rows[cell].carriers.value_or(0), sizeOf(rows[cell].onAir));
            installed > 0 && (rows[cell].carriers || listsCarriers))
            project.cells[cell].installedTrxs = installed;
    if (!countsTrxs)
        account.push_back({Remark::Kind::Guessed,
                           phrase("each cell has as many TRXs installed as it has channels on air"),
                           ImportSetting::Expand});
}

void fitDemandToTrxs(const std::vector<CellRow>& rows, Project& project, Account& account) {
    Examples lacking;
    for (int index = 0; index < project.cellCount(); ++index) {
        Cell& cell = project.cells[index];
        const int installed = cell.installedTrxs.value_or(std::numeric_limits<int>::max());
        const int least = project.zoneCount() == 1 ? carriersOnAir(rows[index]) : 0;
        int needed = 0;
        for (Zone& zone : project.zones) {
            const int wanted = carriersDemanded(project.spectrum, zone, index);
            needed = std::max(needed, wanted);
            if (zone.unit == DemandUnit::Channels)
                zone.demand[index] = std::min(std::max(wanted, least), installed);
        }
        if (needed <= installed)
            continue;
        if (project.zones.front().unit == DemandUnit::Channels)
            cell.neededTrxs = needed;
        lacking.add(
            [&] { return phrase("\"{}\" needs {} and has {}", excerpt(cell.id), needed, installed); });
    }
    if (!lacking.empty())
        account.push_back(
            {Remark::Kind::Missing,
             phrase("the traffic of {} needs more TRXs than are installed, and plans keep to those "
                    "installed: {}",
                    counted(lacking.count(), "{} cell", "{} cells"), lacking.text()),
             ImportSetting::Expand});
}

} // namespace retune
