#include "core/import/cells/sites.h"

#include "core/io/bytes/text.h"
#include "core/model/places/geography.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <unordered_map>

namespace retune {
namespace {

constexpr double strayMetres = 2'000'000;

void placeCells(const std::vector<CellRow>& rows, std::vector<Cell>& cells, Account& account) {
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
        account.push_back(
            {Remark::Kind::Missing,
             phrase("nothing can be estimated for cells without a position: {}", unplaced.text()),
             ImportSetting::Columns});
    if (!strays.empty())
        account.push_back(
            {Remark::Kind::Warning, phrase("cells lie over {} km from the middle of the network: {}",
                                           strayMetres / 1000, strays.text())});
}

void nameSharedSites(const Masts& masts, std::vector<Cell>& cells, Account& account) {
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
        account.push_back(
            {Remark::Kind::Guessed, phrase("cells at one position share a site: {}", shared.text())});
}

/// What stays of a site's name in any case and with any punctuation, or with zeros before its number.
std::string siteKey(const std::string& site) {
    if (const auto number = parseInt(site))
        return std::to_string(*number);
    // Punctuation between digits tells "1-12" from "11-2".
    std::string key;
    bool endsInDigit = false;
    for (const std::string_view part : splitAt(site, " -_./")) {
        const std::string plain = plainHeading(part);
        key += (endsInDigit && part[0] >= '0' && part[0] <= '9' ? " " : "") +
               (plain.empty() ? std::string(part) : plain);
        endsInDigit = part.back() >= '0' && part.back() <= '9';
    }
    return key;
}

bool standTogether(const Cell& one, const Cell& other) {
    return !one.position || !other.position ||
           std::hypot(one.position->x - other.position->x, one.position->y - other.position->y) <=
               sameGroundMetres;
}

std::string bothSites(const CellRow& one, const CellRow& other) {
    return phrase("\"{}\" (row {}) and \"{}\" (row {})", excerpt(one.cell.site), one.line,
                  excerpt(other.cell.site), other.line);
}

void uniteSpellings(const std::vector<CellRow>& rows, const std::string& place, std::vector<Cell>& cells,
                    Account& account) {
    std::unordered_map<std::string, int> firstCell;
    std::set<std::string_view> told;
    Examples united;
    for (int cell = 0; cell < sizeOf(cells); ++cell) {
        const int first = firstCell.try_emplace(siteKey(cells[cell].site), cell).first->second;
        if (cells[cell].site.empty() || cells[first].site.empty() || cells[cell].site == cells[first].site ||
            !standTogether(cells[cell], cells[first]))
            continue;
        cells[cell].site = cells[first].site;
        if (told.insert(rows[cell].cell.site).second)
            united.add([&] { return bothSites(rows[first], rows[cell]); });
    }
    if (!united.empty())
        account.push_back({Remark::Kind::Warning,
                           phrase("{} spells some sites in two ways, and each pair was taken as one site: {}",
                                  place, united.text("; "))});
}

void warnOfSitesAtOnePosition(const Masts& masts, const std::vector<CellRow>& rows, const std::string& place,
                              const std::vector<Cell>& cells, Account& account) {
    Examples names;
    Examples numbers;
    for (const Mast& mast : masts.all()) {
        const auto first =
            std::ranges::find_if(mast.cells, [&](int cell) { return !cells[cell].site.empty(); });
        const auto other = std::find_if(first, mast.cells.end(), [&](int cell) {
            return !cells[cell].site.empty() && cells[cell].site != cells[*first].site;
        });
        // Two numbers are no spellings of one name, but two stations that share a mast.
        if (other != mast.cells.end())
            (parseDouble(cells[*first].site) && parseDouble(cells[*other].site) ? numbers : names).add([&] {
                return bothSites(rows[*first], rows[*other]);
            });
    }
    for (const Examples* found : {&names, &numbers})
        if (!found->empty())
            account.push_back({found == &names ? Remark::Kind::Warning : Remark::Kind::Read,
                               phrase("{} has different sites at one position, and the gap on a site does "
                                      "not hold between them: {}",
                                      place, found->text("; "))});
}

void warnOfTinyNetwork(const Masts& masts, const std::vector<Cell>& cells, const Sheet& sheet,
                       const Columns& columns, Account& account) {
    if (masts.all().size() < 2)
        return;
    const auto extent = [&](double Point::*axis) {
        const auto along = [&](const Mast& mast) { return mast.position.*axis; };
        const auto [least, most] = std::ranges::minmax_element(masts.all(), {}, along);
        return along(*most) - along(*least);
    };
    const double width = std::max(extent(&Point::x), extent(&Point::y));
    // The antennas of one site may have positions of their own.
    const bool isOneSite =
        !cells[0].site.empty() && std::ranges::count(cells, cells[0].site, &Cell::site) == sizeOf(cells);
    if (width >= sameGroundMetres || isOneSite)
        return;
    const bool isPlane = !columns.contains(Field::Latitude) && !columns.contains(Field::Position);
    std::vector<int> read;
    for (const Field field : isPlane ? std::vector{Field::East, Field::North}
                                     : std::vector{Field::Latitude, Field::Longitude, Field::Position})
        if (columns.contains(field))
            read.push_back(firstColumn(columns, field));
    account.push_back({Remark::Kind::Warning,
                       phrase("{}: the whole network is only {:.3g} metres wide, so the positions in {} may "
                              "be in another unit",
                              sheet.name(), width, sheet.quotedHeadings(read)),
                       ImportSetting::Columns});
}

} // namespace

void placeCellsAndSites(const std::vector<CellRow>& rows, const Sheet& sheet, const Columns& columns,
                        std::vector<Cell>& cells, Account& account) {
    placeCells(rows, cells, account);
    const Masts masts(cells);
    const std::string place =
        phrase("{}: the column {}", sheet.name(), sheet.quotedHeadings(columnsOf(columns, Field::Site)));
    uniteSpellings(rows, place, cells, account);
    warnOfSitesAtOnePosition(masts, rows, place, cells, account);
    warnOfTinyNetwork(masts, cells, sheet, columns, account);
    nameSharedSites(masts, cells, account);
}

} // namespace retune
