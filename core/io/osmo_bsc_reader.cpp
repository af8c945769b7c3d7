#include "core/io/osmo_bsc_reader.h"

#include "core/base/error.h"
#include "core/io/bytes/text.h"
#include "core/io/cell_index.h"
#include "core/io/osmo_bsc_config.h"
#include "core/model/gsm.h"
#include "core/model/separations.h"

#include <fmt/format.h>

#include <algorithm>

namespace retune {
namespace {

using osmo::Bts;

/// A BTS whose BCCH is locked serves nobody.
Channels channelsOnAir(const Bts& bts) {
    Channels channels;
    for (const osmo::Trx& trx : bts.trxs)
        if (!bts.trxs[0].locked && !trx.locked && trx.arfcn)
            channels.push_back(*trx.arfcn);
    return channels;
}

std::string bandNameOf(const Bts& bts) {
    const Channels channels = channelsOnAir(bts);
    const auto uses = [&](int low, int high) {
        return std::ranges::any_of(channels, [&](int channel) { return channel >= low && channel <= high; });
    };
    switch (bts.megahertz.value_or(0)) {
    case 850:
        return "gsm850";
    case 900:
        if (uses(955, 974))
            return "rgsm900";
        return uses(0, 0) || uses(975, 1023) ? "egsm900" : "gsm900";
    case 1800:
        return "dcs1800";
    case 1900:
        return "pcs1900";
    default:
        return {};
    }
}

/// The description where it tells the BTS from all others, and otherwise its number too.
std::vector<std::string> namesOfStations(const std::vector<Bts>& stations) {
    std::vector<std::string> names;
    std::map<std::string, int> uses;
    for (const Bts& bts : stations) {
        // Somebody may have changed the description since the comment was written.
        const bool isExact = !bts.exactName.empty() && osmo::descriptionOf(bts.exactName) == bts.description;
        ++uses[names.emplace_back(isExact ? bts.exactName : bts.description)];
    }
    std::map<std::string, int> repeats;
    for (int index = 0; index < sizeOf(stations); ++index) {
        std::string& name = names[index];
        if (!name.empty() && uses[name] == 1)
            continue;
        const std::string number = fmt::format("bts{}", stations[index].number);
        const std::string numbered = name.empty() ? number : fmt::format("{} ({})", name, number);
        // A description may look like a number, and the parts of a network repeat the numbers.
        name = numbered;
        while (uses.contains(name))
            name = fmt::format("{} ({})", numbered, ++repeats[numbered] + 1);
        uses[name] = 1;
    }
    return names;
}

class ConfiguredNetwork {
public:
    ConfiguredNetwork(std::string_view text, const std::string& origin)
        : configuration_(osmo::parseConfiguration(text, origin)), stations_(configuration_.stations),
          names_(namesOfStations(stations_)) {
        for (int index = 0; index < sizeOf(stations_); ++index) {
            const Bts& bts = stations_[index];
            numbered_[bts.part][bts.number] = index;
            bcchs_.insert(bts.trxs[0].arfcn.value_or(-1));
            if (bts.lac) {
                identified_.try_emplace({*bts.lac, bts.ci.value_or(0)}, index);
                inArea_.try_emplace({bts.part, *bts.lac}, index);
            }
        }
        warnOfChannels();
    }

    TableFile table() {
        const std::vector<std::vector<int>> neighbours = allNeighbours();
        const std::vector<std::string> sites = siteNames();
        const auto text = [](std::optional<int> value) { return value ? std::to_string(*value) : ""; };
        std::vector<std::pair<std::string, std::vector<std::string>>> columns;
        const auto addColumn = [&](std::string heading, const auto& valueOf) {
            std::vector<std::string> values(stations_.size());
            for (int index = 0; index < sizeOf(stations_); ++index)
                values[index] = valueOf(stations_[index], index);
            if (std::ranges::any_of(values, [](const std::string& value) { return !value.empty(); }))
                columns.emplace_back(std::move(heading), std::move(values));
        };
        const auto carriers = [](const Bts& bts, int first, int count) {
            const Channels channels = channelsOnAir(bts);
            const auto at = [&](int place) { return channels.begin() + std::min(place, sizeOf(channels)); };
            return fmt::to_string(fmt::join(at(first), at(first + count), ";"));
        };
        addColumn("cell", [&](const Bts&, int index) { return names_[index]; });
        addColumn("site", [&](const Bts&, int index) { return sites[index]; });
        addColumn("band", [](const Bts& bts, int) { return bandNameOf(bts); });
        addColumn("carriers", [&](const Bts& bts, int) { return text(sizeOf(channelsOnAir(bts))); });
        addColumn("bcch", [&](const Bts& bts, int) { return carriers(bts, 0, 1); });
        addColumn("tch", [&](const Bts& bts, int) { return carriers(bts, 1, sizeOf(bts.trxs)); });
        addColumn("ncc", [&](const Bts& bts, int) { return bts.bsic ? text(nccOf(*bts.bsic)) : ""; });
        addColumn("bcc", [&](const Bts& bts, int) { return bts.bsic ? text(bccOf(*bts.bsic)) : ""; });
        addColumn("lac", [&](const Bts& bts, int) { return text(bts.lac); });
        addColumn("ci", [&](const Bts& bts, int) { return text(bts.ci); });
        // A column for each neighbour, because a name may hold any character that could part a list.
        const int most = sizeOf(std::ranges::max(neighbours, {}, &std::vector<int>::size));
        requireFewPairs(stations_.size() * most);
        for (int place = 0; place < most; ++place)
            addColumn(fmt::format("neighbour {}", place + 1), [&](const Bts&, int index) {
                return place < sizeOf(neighbours[index]) ? names_[neighbours[index][place]] : "";
            });

        TableFile file{.kind = TableFile::Kind::OsmoBsc, .warnings = warnings_};
        for (const Bts& bts : stations_)
            for (OutsideNeighbour& neighbour : outsideNeighboursOf(bts))
                file.outsideNeighbours.emplace(bts.line, std::move(neighbour));
        for (int row = -1; row < sizeOf(stations_); ++row) {
            for (const auto& [heading, values] : columns)
                file.table.addField(row < 0 ? heading : values[row]);
            file.table.endRow(row < 0 ? 0 : stations_[row].line);
        }
        return file;
    }

    ZonePlan planFor(const Project& project) const {
        ZonePlan result{
            .zone = std::string(onlyZoneName), .plan = Plan(project.cells.size()), .warnings = warnings_};
        result.bsics.resize(project.cells.size());
        const CellIndex cells(project.cells);
        std::vector<std::optional<int>> cellOf(stations_.size());
        std::ranges::transform(names_, cellOf.begin(),
                               [&](const std::string& name) { return cells.exactly(name); });
        const std::set<std::optional<int>> named(cellOf.begin(), cellOf.end());
        for (int cell = 0; cell < project.cellCount(); ++cell)
            if (const auto index = stationOf(project, cell);
                index && !cellOf[*index] && !named.contains(cell))
                cellOf[*index] = cell;
        for (int index = 0; index < sizeOf(stations_); ++index) {
            if (const auto cell = cellOf[index]) {
                result.plan[*cell] = channelsOnAir(stations_[index]);
                result.bsics[*cell] = stations_[index].bsic;
            } else if (!channelsOnAir(stations_[index]).empty()) {
                result.unknownCells.push_back(names_[index]);
            }
        }
        return result;
    }

private:
    template <typename Map>
    static std::optional<int> lookUp(const Map& map, const typename Map::key_type& key) {
        const auto found = map.find(key);
        return found == map.end() ? std::nullopt : std::optional(found->second);
    }

    std::optional<int> stationOf(const Project& project, int cell) const {
        return lookUp(identified_, {importedCodeOf(project, cell, CellCode::Lac).value_or(-1),
                                    importedCodeOf(project, cell, CellCode::Ci).value_or(-1)});
    }

    /// Such as `3 cells, starting with "Mill-1"`. Empty when the test holds for none.
    template <typename Test>
    std::string stationsWhere(Test test) const {
        const auto first = std::ranges::find_if(stations_, test);
        if (first == stations_.end())
            return {};
        return phrase("{}, starting with \"{}\" in line {}",
                      counted(std::ranges::count_if(stations_, test), "{} cell", "{} cells"),
                      excerpt(names_[first - stations_.begin()]), first->line);
    }

    void warnOfChannels() {
        const auto withTrx = [&](bool osmo::Trx::*flag) {
            return stationsWhere(
                [&](const Bts& bts) { return !bts.trxs[0].locked && std::ranges::any_of(bts.trxs, flag); });
        };
        if (const auto cells = withTrx(&osmo::Trx::hops); !cells.empty())
            warnings_.push_back(phrase("frequency hopping is enabled in {}; Retune does not model it, and "
                                       "takes each TRX as fixed on its own ARFCN",
                                       cells));
        if (const auto cells = withTrx(&osmo::Trx::locked); !cells.empty())
            warnings_.push_back(
                phrase("a locked TRX (rf_locked 1) is off air, and was left out of {}", cells));
        if (const auto cells = stationsWhere([](const Bts& bts) { return bts.trxs[0].locked; });
            !cells.empty())
            warnings_.push_back(phrase("a cell whose BCCH TRX is locked (rf_locked 1) is off air and has no "
                                       "channels; this applies to {}",
                                       cells));
        if (configuration_.partsRead < configuration_.partsWritten)
            warnings_.push_back(phrase("the file holds only {} of the {} parts of this network; join the "
                                       "parts into one file to read all its cells",
                                       configuration_.partsRead, configuration_.partsWritten));
    }

    std::vector<std::string> siteNames() const {
        std::map<std::optional<int>, int> sharers;
        for (const Bts& bts : stations_)
            ++sharers[bts.siteNumber];
        std::vector<std::string> sites;
        for (const Bts& bts : stations_) {
            const bool isShared = bts.site.empty() && bts.siteNumber && sharers[bts.siteNumber] > 1;
            sites.push_back(isShared ? fmt::format("unit-id {}", *bts.siteNumber) : bts.site);
        }
        return sites;
    }

    std::optional<int> stationNamed(const osmo::NeighbourName& name, int part) const {
        if (name.bts)
            return lookUp(numbered_.at(part), *name.bts);
        return name.ci ? lookUp(identified_, {*name.lac, *name.ci}) : lookUp(inArea_, {part, *name.lac});
    }

    /// Without a `neighbor` line, OsmoBSC hands over to any of its cells that handsets measure.
    std::vector<int> neighboursOf(const Bts& bts) const {
        std::vector<int> found;
        for (const osmo::NeighbourName& name : bts.neighbours)
            if (const auto other = stationNamed(name, bts.part);
                other && std::ranges::count(found, *other) == 0)
                found.push_back(*other);
        if (bts.neighbours.empty())
            for (const auto& [number, other] : numbered_.at(bts.part))
                if (!bts.listsChannels ||
                    bts.listedChannels.contains(stations_[other].trxs[0].arfcn.value_or(-1)))
                    found.push_back(other);
        std::erase_if(found, [&](int other) { return &stations_[other] == &bts; });
        return found;
    }

    /// Those that its `neighbor` lines name, and those that only its list of measured channels shows.
    std::vector<OutsideNeighbour> outsideNeighboursOf(const Bts& bts) const {
        std::vector<OutsideNeighbour> outside;
        std::set<int> unexplained = bts.listsChannels ? bts.listedChannels : std::set<int>();
        for (const osmo::NeighbourName& name : bts.neighbours) {
            if (stationNamed(name, bts.part))
                continue;
            outside.push_back({.name = name.bts ? fmt::format("bts{}", *name.bts)
                                                : fmt::format("LAC {}{}", *name.lac,
                                                              name.ci ? fmt::format(" CI {}", *name.ci) : ""),
                               .channels = name.arfcn ? Channels{*name.arfcn} : Channels(),
                               .bsic = name.bsic,
                               .lac = name.lac,
                               .ci = name.ci});
            unexplained.erase(name.arfcn.value_or(-1));
        }
        for (const int channel : unexplained)
            if (!bcchs_.contains(channel))
                outside.push_back({.name = fmt::format("ARFCN {}", channel), .channels = {channel}});
        return outside;
    }

    std::vector<std::vector<int>> allNeighbours() {
        std::vector<std::vector<int>> neighbours(stations_.size());
        std::ranges::transform(stations_, neighbours.begin(),
                               [&](const Bts& bts) { return neighboursOf(bts); });
        const auto namesStranger = [&](const Bts& bts) {
            return std::ranges::any_of(bts.neighbours, [&](const auto& name) {
                return !name.arfcn && !stationNamed(name, bts.part);
            });
        };
        if (const auto cells = stationsWhere(namesStranger); !cells.empty())
            warnings_.push_back(phrase("neighbours that are not in this file, and whose channels it does not "
                                       "give, were left out of {}",
                                       cells));
        // In a handful of cells, each is near enough to the others for that to be meant.
        constexpr int handful = 6;
        const auto takesAll = [&](const Bts& bts) {
            return bts.neighbours.empty() && !bts.listsChannels && sizeOf(numbered_.at(bts.part)) > handful;
        };
        if (const auto cells = stationsWhere(takesAll); !cells.empty())
            warnings_.push_back(phrase("there is no \"neighbor\" line in {}; like OsmoBSC, Retune then takes "
                                       "every other cell as a neighbour, so their channels cannot be reused",
                                       cells));
        return neighbours;
    }

    osmo::Configuration configuration_;
    const std::vector<Bts>& stations_;
    std::vector<std::string> names_;
    // Places in `stations_`: by part and BTS number, by LAC and CI, and the first by part and LAC.
    std::map<int, std::map<int, int>> numbered_;
    std::map<std::pair<int, int>, int> identified_;
    std::map<std::pair<int, int>, int> inArea_;
    std::set<int> bcchs_;
    std::vector<std::string> warnings_;
};

} // namespace

TableFile parseOsmoBsc(std::string_view text, const std::string& origin) {
    return ConfiguredNetwork(text, origin).table();
}

ZonePlan parseOsmoBscPlan(std::string_view text, const std::string& origin, const Project& project) {
    return ConfiguredNetwork(text, origin).planFor(project);
}

} // namespace retune
