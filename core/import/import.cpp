#include "core/import/import.h"

#include "core/import/cell_columns.h"
#include "core/import/cell_table.h"
#include "core/import/estimate.h"
#include "core/import/geography.h"
#include "core/import/import_demand.h"
#include "core/import/import_spectrum.h"
#include "core/import/relations.h"
#include "core/io/text.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace retune {
namespace {

constexpr int previewedRows = 30;
constexpr double strayMetres = 2'000'000;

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

std::vector<CellRow> readCells(const ImportOptions& options, Import& result) {
    const Sheet sheet = openCellSheet(options.cells);
    result.cellTable = previewOf(sheet, result.account);
    const Columns& columns = result.cellTable.columns =
        guessCellColumns(sheet, options.cells.columns, result.account);
    accountForColumns(sheet, columns, ImportSetting::Columns, result.account);
    return readCellTable(sheet, columns, options, result.account);
}

void addCells(const std::vector<CellRow>& rows, Project& project) {
    Plan live;
    for (const CellRow& row : rows) {
        project.cells.push_back(row.cell);
        Channels& channels = live.emplace_back();
        for (const CellRow::Carrier& carrier : row.onAir)
            channels.push_back(carrier.channel);
        if (row.lac)
            project.properties[fmt::format("cell {} LAC", row.cell.id)] = std::to_string(*row.lac);
    }
    if (std::ranges::any_of(live, [](const Channels& channels) { return !channels.empty(); }))
        project.livePlan = std::move(live);
}

void placeCells(const std::vector<CellRow>& rows, Import& result) {
    std::vector<Cell>& cells = result.project.cells;
    placeOnPlane(cells);
    Examples unplaced;
    Examples strays;
    for (int index = 0; index < sizeOf(cells); ++index) {
        const Cell& cell = cells[index];
        if (!cell.position)
            unplaced.addValue(cell.id, rows[index].line);
        else if (cell.location && std::hypot(cell.position->x, cell.position->y) > strayMetres)
            strays.addValue(cell.id, rows[index].line);
    }
    if (!unplaced.empty())
        result.account.push_back(
            {Remark::Kind::Missing,
             phrase("nothing can be estimated for cells without a position: {}", unplaced.text()),
             ImportSetting::Columns});
    if (!strays.empty())
        result.account.push_back(
            {Remark::Kind::Warning, phrase("cells lie over {} km from the middle of the network: {}",
                                           strayMetres / 1000, strays.text())});
}

void nameSharedSites(Import& result) {
    std::vector<Cell>& cells = result.project.cells;
    const Masts masts(cells);
    Examples shared;
    for (const Mast& mast : masts.all()) {
        const auto lacksSite = [&](int cell) { return cells[cell].site.empty(); };
        if (mast.cells.size() < 2 || std::ranges::none_of(mast.cells, lacksSite))
            continue;
        const auto named = std::ranges::find_if_not(mast.cells, lacksSite);
        const std::string site =
            named != mast.cells.end() ? cells[*named].site : "@" + cells[mast.cells.front()].id;
        for (const int cell : mast.cells)
            if (lacksSite(cell))
                cells[cell].site = site;
        shared.add([&] { return fmt::format("\"{}\"", excerpt(site)); });
    }
    if (!shared.empty())
        result.account.push_back(
            {Remark::Kind::Guessed, phrase("cells at one position share a site: {}", shared.text())});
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

void addRelations(const ImportOptions& options, const CellLookup& cells, Import& result,
                  const std::stop_token& stop) {
    Rules& rules = result.project.rules;
    const bool hasNeighbours = !options.neighbours.path.empty();
    const bool hasInterference = !options.interference.path.empty();
    if (hasNeighbours)
        readNeighbours(options, cells, rules, result.account);
    if (hasInterference)
        readInterference(options, cells, rules, result.account);
    if (!options.estimate || (hasNeighbours && hasInterference))
        return;
    EstimatedRelations estimate = estimateRelations(result.project.cells, options.pathLossExponent, stop);
    if (!hasNeighbours && !estimate.handovers.empty()) {
        rules.handovers = std::move(estimate.handovers);
        rules.estimated = true;
        result.account.push_back(
            {Remark::Kind::Estimated,
             phrase("{} of neighbours, from positions and azimuths; this is an estimate, not a measurement",
                    counted(sizeOf(rules.handovers) / 2, "{} pair", "{} pairs"))});
    }
    if (!hasInterference && !estimate.interference.empty()) {
        rules.interference = std::move(estimate.interference);
        rules.estimated = true;
        result.account.push_back(
            {Remark::Kind::Estimated,
             phrase("{} of interference, for flat ground and a path-loss exponent of {}",
                    counted(sizeOf(rules.interference), "{} value", "{} values"), options.pathLossExponent)});
    }
}

} // namespace

void importNetwork(const ImportOptions& options, Import& result, const std::stop_token& stop) {
    result = {.project = {.name = options.cells.path.stem().string(),
                          .layout = LayoutKind::Free,
                          .rules = {.coCell = options.coCell,
                                    .coSite = options.coSite,
                                    .handoverGaps = options.neighbourGaps}}};
    Project& project = result.project;
    const std::vector<CellRow> rows = readCells(options, result);
    addCells(rows, project);
    placeCells(rows, result);
    nameSharedSites(result);
    project.spectrum = chooseSpectrum(options, project.livePlan, result.account);
    validate(project);

    std::vector<std::string> idHeadings;
    for (const int column : result.cellTable.columns.at(Field::Id))
        idHeadings.push_back(result.cellTable.headings[column]);
    const CellLookup cells(project.cells, rows, std::move(idHeadings));
    const bool hasTraffic = !options.traffic.path.empty() && !stop.stop_requested();
    addDemand(rows, hasTraffic ? std::optional(readProfile(options, cells, result)) : std::nullopt, options,
              result);
    addRelations(options, cells, result, stop);
    if (stop.stop_requested())
        reject("the import was stopped");
    validate(project);
}

} // namespace retune
