#include "core/import/import.h"

#include "core/import/cells/antenna_columns.h"
#include "core/import/cells/cell_columns.h"
#include "core/import/cells/cell_table.h"
#include "core/import/cells/identity_table.h"
#include "core/import/cells/installed_trxs.h"
#include "core/import/cells/sites.h"
#include "core/import/import_demand.h"
#include "core/import/relations/border.h"
#include "core/import/relations/identity_relations.h"
#include "core/import/relations/listed_neighbours.h"
#include "core/import/relations/relations.h"
#include "core/import/spectrum/cell_bands.h"
#include "core/model/gsm.h"

#include <algorithm>
#include <set>

namespace retune {
namespace {

constexpr int previewedRows = 30;

TablePreview previewOf(const Sheet& sheet, Account& account) {
    account.insert(account.end(), sheet.account().begin(), sheet.account().end());
    TablePreview preview{.sheets = sheet.sheetNames(), .headings = sheet.headings()};
    for (int row = 0; row < std::min(sheet.rowCount(), previewedRows); ++row) {
        std::vector<std::string>& fields = preview.rows.emplace_back();
        for (int column = 0; column < sheet.columnCount(); ++column)
            fields.emplace_back(sheet.at(row, column));
    }
    return preview;
}

void accountForColumns(const Sheet& sheet, const Columns& columns, ImportSetting setting, Account& account) {
    account.push_back(
        {Remark::Kind::Guessed, fmt::format("{}: {}", sheet.name(), sheet.describe(columns)), setting});
    std::set<int> used;
    for (const auto& entry : columns)
        used.insert(entry.second.begin(), entry.second.end());
    std::vector<int> unused;
    for (int column = 0; column < sheet.columnCount(); ++column)
        if (!used.contains(column) && sheet.isHeaded(column))
            unused.push_back(column);
    if (!unused.empty())
        account.push_back({Remark::Kind::Skipped,
                           phrase("{}: the columns {}", sheet.name(), sheet.quotedHeadings(unused))});
}

void addCells(const std::vector<CellRow>& rows, Project& project) {
    Plan live;
    for (const CellRow& row : rows) {
        project.cells.push_back(row.cell);
        Channels& channels = live.emplace_back();
        for (const CellRow::ListedCarrier& carrier : row.onAir)
            channels.push_back(carrier.channel);
        if (row.lac)
            project.properties[propertyKeyOf(row.cell, CellCode::Lac)] = std::to_string(*row.lac);
        if (row.ci)
            project.properties[propertyKeyOf(row.cell, CellCode::Ci)] = std::to_string(*row.ci);
    }
    if (std::ranges::any_of(live, [](const Channels& channels) { return !channels.empty(); }))
        project.livePlan = std::move(live);
}

DayProfile readProfile(const ImportOptions& options, const CellLookup& cells, Import& result) {
    std::optional<Sheet> sheet = openTrafficSheet(options.traffic);
    result.trafficTable = previewOf(*sheet, result.account);
    result.trafficTable.columns = sheet->match(trafficFields(), options.traffic.columns);
    result.trafficTable.columns.erase(Field::Erlangs);
    const TrafficShape shape = guessTrafficShape(*sheet, options.traffic.columns, cells);
    result.trafficTable.columns = shape.columns;
    accountForColumns(*sheet, shape.columns, ImportSetting::TrafficColumns, result.account);
    Traffic traffic = readTraffic(*sheet, shape, cells, options, result.account);
    const std::string name = sheet->name();
    sheet.reset();
    return profileOf(std::move(traffic), result.project.cells, name, options, result.account);
}

void addRelations(const ImportOptions& options, const CellLookup& cells, bool listsNeighbours, Border& border,
                  Import& result, const std::stop_token& stop) {
    Rules& rules = result.project.rules;
    const bool hasNeighbours = listsNeighbours || !options.neighbours.path.empty();
    const bool hasInterference = !options.interference.path.empty();
    if (!listsNeighbours && hasNeighbours)
        readNeighbours(options, cells, rules, result.account, &border);
    if (hasNeighbours)
        rules.handoverSource = RelationSource::Imported;
    if (hasInterference) {
        readInterference(options, cells, rules, result.account);
        rules.interferenceSource = RelationSource::Imported;
    }
    if (!options.estimate || (hasNeighbours && hasInterference))
        return;
    EstimatedRelations estimate = estimateWithinBands(result.project, options.pathLossExponent, stop);
    if (!hasNeighbours) {
        rules.handovers = std::move(estimate.handovers);
        accountForEstimatedNeighbours(rules, result.account);
    }
    if (!hasInterference && !estimate.interference.empty()) {
        rules.interference = std::move(estimate.interference);
        rules.interferenceSource = RelationSource::Estimated;
        rules.estimated = true;
        result.account.push_back(
            {Remark::Kind::Estimated,
             phrase("{} of interference, for flat ground and a path-loss exponent of {}",
                    counted(sizeOf(rules.interference), "{} value", "{} values"), options.pathLossExponent)});
    }
}

} // namespace

void importNetwork(const ImportOptions& given, Import& result, const std::stop_token& stop) {
    ImportOptions options = given;
    result = {.project = {.name = options.cells.path.stem().string(),
                          .layout = LayoutKind::Free,
                          .rules = {.coCell = options.coCell,
                                    .coSite = options.coSite,
                                    .handoverGaps = options.neighbourGaps}}};
    Project& project = result.project;
    std::optional<Sheet> sheet = openCellSheet(options.cells);
    result.cellTable = previewOf(*sheet, result.account);
    options.radio = recogniseRadio(*sheet, options, result.account);
    result.radio = *options.radio;
    Columns& columns = result.cellTable.columns;
    guessCellColumns(*sheet, options, columns, result.account);
    // A table of neighbours overrules those in the cell table.
    if (!options.neighbours.path.empty())
        std::erase_if(columns, [](const auto& entry) {
            return entry.first == Field::Neighbour || entry.first == Field::NeighbourLac;
        });
    if (options.patterns.empty())
        columns.erase(Field::Pattern);
    accountForColumns(*sheet, columns, ImportSetting::Columns, result.account);
    const std::vector<CellRow> rows = readCellTable(*sheet, columns, options, result.account);
    addCells(rows, project);
    placeCellsAndSites(rows, *sheet, columns, project.cells, result.account);
    if (plansIdentities(options)) {
        makeIdentityProject(rows, *sheet, options, project, result.account);
    } else {
        chooseBands(rows, *sheet, columns, options, project, result.account);
        recordInstalledTrxs(rows, *sheet, columns, options, project, result.account);
    }
    readAntennas(rows, *sheet, columns, options, project, result.account);
    validate(project);

    std::vector<std::string> idHeadings;
    for (const int column : result.cellTable.columns.at(Field::Id))
        idHeadings.push_back(result.cellTable.headings[column]);
    const CellLookup cells(project.cells, rows, std::move(idHeadings));
    // A BSC's configuration has all its neighbours, even when that is none.
    const bool listsNeighbours =
        columns.contains(Field::Neighbour) ||
        (sheet->kind() == TableFile::Kind::OsmoBsc && options.neighbours.path.empty());
    Border border(*sheet, columns, options, rows, cells);
    if (columns.contains(Field::Neighbour))
        project.rules.handovers = listedNeighbours(*sheet, columns, rows, cells, border, result.account);
    sheet.reset();
    if (plansIdentities(options)) {
        addIdentityRelations(options, cells, listsNeighbours, border, project, result.account, stop);
    } else {
        const bool hasTraffic = !options.traffic.path.empty() && !stop.stop_requested();
        addDemand(rows, hasTraffic ? std::optional(readProfile(options, cells, result)) : std::nullopt,
                  options, result);
        addRelations(options, cells, listsNeighbours, border, result, stop);
    }
    border.recordIn(project, result.account);
    warnIfNoNeighbours(project, result.account);
    if (stop.stop_requested())
        reject("the import was stopped");
    // The audit doubts the band by itself, until the licence is entered.
    Account lasting = result.account;
    std::erase_if(lasting, [](const Remark& remark) { return remark.setting == ImportSetting::Channels; });
    project.warnings = warningsIn(lasting);
    validate(project);
}

} // namespace retune
