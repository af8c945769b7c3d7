#include "core/import/cells/identity_table.h"

#include "core/import/columns/column_matching.h"
#include "core/import/columns/row_radios.h"
#include "core/import/columns/row_selection.h"
#include "core/io/bytes/disk.h"
#include "core/io/files.h"
#include "core/model/radio_frequencies.h"
#include "core/vocabulary/values.h"

#include <fmt/format.h>

#include <set>

namespace retune {
namespace {

/// A row with a channel and no PCI is a GSM cell, unless cells with PCIs have that channel too.
bool hasGsmCell(const Sheet& sheet, const std::vector<int>& rows, RadioOfRow& radioOf) {
    const int channel = firstColumn(radioOf.columns(), Field::Channel);
    std::set<std::string_view> ofOtherRadios;
    for (const int row : rows)
        if (radioOf.likely(row) != Label::Gsm)
            ofOtherRadios.insert(sheet.at(row, channel));
    return std::ranges::any_of(rows, [&](int row) {
        const bool hasOwnChannel =
            !isMissing(sheet.at(row, channel)) && !ofOtherRadios.contains(sheet.at(row, channel));
        const bool hasCarriers = !isMissing(sheet.at(row, firstColumn(radioOf.columns(), Field::Tch))) ||
                                 !isMissing(sheet.at(row, firstColumn(radioOf.columns(), Field::Carriers)));
        return radioOf.likely(row) == Label::Gsm && (radioOf.proven(row) || hasOwnChannel || hasCarriers);
    });
}

void settleFrequencies(const std::vector<CellRow>& rows, const Sheet& sheet, const ImportOptions& options,
                       Project& project, Account& account) {
    const std::map<int, int> frequencies = cellsByFrequency(project);
    Examples lacking;
    for (const CellRow& row : rows)
        if (!row.cell.frequency)
            lacking.addValue(row.cell.id, row.line);
    if (options.radio == PlannedRadio::LteAndNr && !lacking.empty())
        throw ImportQuestion(
            phrase("{} has both LTE and NR cells, and without their frequencies they cannot be "
                   "kept apart in one project: {}",
                   sheet.name(), lacking.text()),
            ImportSetting::Radio);
    if (frequencies.empty()) {
        account.push_back(
            {Remark::Kind::Missing,
             phrase("{}: no EARFCN or NR-ARFCN is given, so all cells are taken to share one frequency",
                    sheet.name()),
             ImportSetting::Columns});
        return;
    }
    if (frequencies.size() > 1 && !lacking.empty())
        throw ImportQuestion(
            phrase("{} has several frequencies, and gives none for these cells, so their rules "
                   "cannot be known: {}",
                   sheet.name(), lacking.text()),
            ImportSetting::Filter);
    if (!lacking.empty())
        account.push_back(
            {Remark::Kind::Guessed, phrase("{}: cells without a frequency are on {}, as all others are: {}",
                                           sheet.name(), frequencies.begin()->first, lacking.text())});
    for (Cell& cell : project.cells)
        cell.frequency = cell.frequency.value_or(frequencies.begin()->first);
    Examples listed;
    for (const auto& entry : cellsByFrequency(project))
        listed.add([&] {
            return fmt::format("{} ({})", entry.first, counted(entry.second, "{} cell", "{} cells"));
        });
    account.push_back({Remark::Kind::Read, phrase("{}: the frequencies {}", sheet.name(), listed.text())});
}

void narrowRange(Cell& cell, const Band& pcis) {
    std::vector<int> both = cell.allowed.value_or(pcis).channels();
    std::erase_if(both, [&](int pci) { return !pcis.contains(pci); });
    if (both.empty())
        reject("cell \"{}\" is limited both to the PCIs {} and to {}, which leaves it none", cell.id,
               cell.allowed->toString(), pcis.toString());
    cell.allowed = Band::of(std::move(both));
}

void applyRanges(const std::vector<CellRow>& rows, const Sheet& sheet, const ImportOptions& options,
                 Project& project, Account& account) {
    for (const PciRange& range : options.ranges) {
        const int column = sheet.columnNamed(range.rows.column);
        int limited = 0;
        for (int cell = 0; cell < sizeOf(rows); ++cell) {
            if (keepsValue(range.rows, sheet.at(rows[cell].row, column))) {
                narrowRange(project.cells[cell], range.pcis);
                ++limited;
            }
        }
        account.push_back({limited > 0 ? Remark::Kind::Read : Remark::Kind::Warning,
                           phrase("the PCIs {} are the range of {}, those with {}", range.pcis.toString(),
                                  counted(limited, "{} cell", "{} cells"), range.rows.text())});
    }
    if (options.radio == PlannedRadio::LteAndNr)
        for (Cell& cell : project.cells)
            if (cell.frequency <= highestEarfcn)
                narrowRange(cell, Band::range(0, highestPci(IdentityRadio::Lte)));
}

} // namespace

PciRange PciRange::parse(std::string_view text) {
    const std::size_t colon = text.rfind(':');
    if (colon == std::string_view::npos)
        reject("\"{}\" is not a range of PCIs; write COLUMN=VALUE:PCIS, as in Type=indoor:480-503", text);
    return {RowFilter::parse(text.substr(0, colon)),
            namingPlace(text, [&] { return Band::parse(text.substr(colon + 1)); })};
}

std::string PciRange::text() const {
    return fmt::format("{}:{}", rows.text(), pcis.toString());
}

PlannedRadio recogniseRadio(const Sheet& sheet, const ImportOptions& options, Account& account) {
    if (options.radio)
        return *options.radio;
    const auto chosen = options.cells.columns.find(Field::Pci);
    const bool hasPcis = chosen == options.cells.columns.end() ? !sheet.candidates(Field::Pci).empty()
                                                               : !chosen->second.empty();
    if (!hasPcis || !options.band.empty() || options.firstMegahertz)
        return PlannedRadio::Gsm;
    RadioOfRow radioOf = RadioOfRow::in(sheet, options);
    const std::vector<int> rows = filteredRows(sheet, options.filters);
    if (rows.empty() || hasGsmCell(sheet, rows, radioOf))
        return PlannedRadio::Gsm;
    std::map<std::optional<Label>, int> counts;
    for (const int row : rows)
        ++counts[radioOf.proven(row)];
    const int lte = counts[Label::Lte];
    const int nr = counts[Label::Nr];
    if (lte > 0 && nr > 0) {
        account.push_back(
            {Remark::Kind::Guessed,
             phrase("{} has cells of both LTE and NR ({} LTE, {} NR), and the PCIs of both are planned",
                    sheet.name(), lte, nr),
             ImportSetting::Radio});
        return PlannedRadio::LteAndNr;
    }
    const int column = chosen == options.cells.columns.end() ? sheet.candidates(Field::Pci).front()
                                                             : sheet.columnNamed(chosen->second.front());
    const auto isBeyondLte = [&](int row) {
        const int pci = parseWholeNumber(sheet.at(row, column)).value_or(0);
        return pci > highestPci(IdentityRadio::Lte) && pci <= highestPci(IdentityRadio::Nr);
    };
    const bool isNr = nr > 0 || (lte == 0 && std::ranges::any_of(rows, isBeyondLte));
    account.push_back(
        {Remark::Kind::Guessed,
         phrase("{} is a table of {} cells, so their PCIs are planned", sheet.name(), isNr ? "NR" : "LTE"),
         ImportSetting::Radio});
    return isNr ? PlannedRadio::Nr : PlannedRadio::Lte;
}

void makeIdentityProject(const std::vector<CellRow>& rows, const Sheet& sheet, const ImportOptions& options,
                         Project& project, Account& account) {
    const IdentityRadio radio = options.radio == PlannedRadio::Lte ? IdentityRadio::Lte : IdentityRadio::Nr;
    project.rules = {.identities = IdentityRules{.radio = radio,
                                                 .modulus = options.modulus,
                                                 .oneGroupPerSite = options.oneGroupPerSite}};
    project.spectrum = {.band = options.channels.value_or(Band::range(0, highestPci(radio)))};
    settleFrequencies(rows, sheet, options, project, account);
    applyRanges(rows, sheet, options, project, account);
    addZone(project, std::string(onlyZoneName)).demand.assign(project.cells.size(), 1);
    Examples added;
    for (const CellRow& row : rows)
        if (row.onAir.empty())
            added.addValue(row.cell.id, row.line);
    if (!added.empty())
        account.push_back(
            {Remark::Kind::Read, phrase("{}: cells without a PCI are new, and will be given one: {}",
                                        sheet.name(), added.text())});
    if (!options.traffic.path.empty())
        account.push_back({Remark::Kind::Skipped, phrase("{}: traffic plays no part in planning identities",
                                                         options.traffic.path.filename().string())});
}

} // namespace retune
