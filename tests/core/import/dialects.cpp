#include "tests/core/import/dialects.h"

#include "core/io/bytes/text.h"
#include "core/io/syntax/csv.h"

#include <fmt/format.h>
#include <iconv.h>

#include <algorithm>
#include <functional>
#include <numeric>

namespace retune::test {
namespace {

/// Headings to choose from, parted by bars.
struct Dialect {
    std::string_view name, site, latitude, longitude, azimuth, bcch, tch, count, ncc, bcc, neighbour, radio,
        height;
    std::string_view encodings;
};

constexpr std::array<Dialect, 4> dialects = {{
    {"Cell Name|CELL|GSM Cell|userLabel", "Site|BTS Name|SITE_ID|RSITE",
     "Latitude|LAT|WGS84_LAT_DEC|Site Lat", "Longitude|LON|WGS84_LON_DEC|Site Long",
     "Azimuth|ANT_DIRECTION|Antenna Bearing|DIR", "BCCH|BCCH Frequency|bcchNo|BCCH_ARFCN",
     "TCH|No BCCH Freq list|dchno|TCH_ARFCN|Traffic Frequencies", "TRX count|Number of GSM TRX|NbTRX",
     "NCC|Network color code", "BCC|BTS color code", "Neighbours|NCELL|Adjacent Cell", "Tech|SYSTEM|RAT",
     "Height|ANT_HEIGHT", "UTF-8|UTF-16"},
    {"Zelle|Zellenname", "Standort", "Breite|Breitengrad", "Länge|Längengrad", "Azimut|Antennenrichtung",
     "BCCH-Kanal", "TCH-Kanäle", "Anzahl TRX", "NCC", "BCC", "Nachbarn", "Technologie", "Höhe",
     "UTF-8|CP1252"},
    {"小区名|小区名称|小区中文名", "基站名称|站名|所属站点", "纬度", "经度", "方位角|天线方向角",
     "BCCH频点|主频", "TCH频点|非BCCH频点", "载频数|配置载频数", "网络色码", "基站色码", "邻区|相邻小区列表",
     "网络制式", "天线挂高", "UTF-8|GBK"},
    {"Имя соты|Название сектора|Сота", "Площадка|Имя БС", "Широта", "Долгота", "Азимут|Азимут, град",
     "Частота BCCH|BCCH", "Частоты TCH|Каналы TCH", "Количество TRX|Число передатчиков", "NCC", "BCC",
     "Соседи|Соседние соты", "Стандарт", "Высота подвеса", "UTF-8|CP1251|KOI8-R"},
}};

class DialectWriter {
public:
    DialectWriter(const std::vector<KnownCell>& cells, Random& random, double unknown)
        : cells_(cells), random_(random), unknown_(unknown), dialect_(random.pick(dialects)),
          delimiter_(random.pick(std::array{',', ';', '\t'})),
          hasDecimalComma_(delimiter_ == ';' && random.chance(0.5)) {}

    WrittenTable write() {
        add(Fact::Name, dialect_.name, [](const KnownCell& cell) { return cell.name; });
        addPlace();
        addChannels();
        addNeighbours();
        add(Fact::Bsic, dialect_.ncc, [](const KnownCell& cell) { return std::to_string(cell.bsic / 8); });
        add(Fact::Bsic, dialect_.bcc, [](const KnownCell& cell) { return std::to_string(cell.bsic % 8); });
        add(Fact::Other, dialect_.height,
            [&](const KnownCell&) { return std::to_string(random_.between(15, 60)); });
        if (random_.chance(0.3))
            add(Fact::Other, "Cell ID",
                [](const KnownCell& cell) { return cell.name.substr(cell.name.size() - 1); });
        const bool hasLte = random_.chance(0.3);
        if (hasLte)
            add(Fact::Other, dialect_.radio, [](const KnownCell&) { return "GSM"; });
        random_.shuffle(groups_);
        std::string text = random_.chance(0.3) ? "Network report\n\n" : "";
        for (int row = 0; row <= sizeOf(cells_); ++row)
            text += line([&](const Column& column) { return column[row]; });
        if (hasLte)
            text += line([](const Column& column) { return column[1] == "GSM" ? "LTE" : ""; });
        table_.bytes = encoded(text, oneOf(dialect_.encodings));
        return table_;
    }

private:
    /// The heading, and a value for each cell.
    using Column = std::vector<std::string>;
    using Value = std::function<std::string(const KnownCell&)>;

    std::string oneOf(std::string_view choices) { return std::string(random_.pick(splitAt(choices, "|"))); }

    std::string line(const std::function<std::string(const Column&)>& field) const {
        std::vector<std::string> fields;
        for (const std::vector<Column>& group : groups_)
            for (const Column& column : group)
                fields.push_back(csvField(field(column)));
        return fmt::format("{}\r\n", fmt::join(fields, std::string(1, delimiter_)));
    }

    void addNumbered(Fact fact, std::string_view headings, const std::vector<Value>& values) {
        const bool isUnknown = fact != Fact::Other && fact != Fact::Bsic && random_.chance(unknown_);
        const std::string stem = isUnknown ? fmt::format("Qw{:c}z", 'a' + sizeOf(groups_)) : oneOf(headings);
        std::vector<Column>& group = groups_.emplace_back();
        for (const Value& value : values) {
            Column& column = group.emplace_back(
                1, values.size() > 1 ? fmt::format("{}_{}", stem, group.size() + 1) : stem);
            std::ranges::transform(cells_, std::back_inserter(column), value);
            table_.headings[fact].push_back(column[0]);
            if (isUnknown)
                table_.unknownHeadings.push_back(column[0]);
        }
    }

    void add(Fact fact, std::string_view headings, const Value& value) {
        addNumbered(fact, headings, {value});
    }

    /// In one column, or in a column for each place of the longest list.
    void addList(Fact fact, std::string_view headings, const std::function<Column(const KnownCell&)>& list,
                 const std::string& filling) {
        if (random_.chance(0.5)) {
            add(fact, headings, [&, mark = oneOf(",|;| ")](const KnownCell& cell) {
                return fmt::to_string(fmt::join(list(cell), mark));
            });
            return;
        }
        std::vector<Value> places;
        for (const KnownCell& each : cells_)
            while (places.size() < list(each).size())
                places.emplace_back([&, place = places.size()](const KnownCell& cell) {
                    return place < list(cell).size() ? list(cell)[place] : filling;
                });
        addNumbered(fact, headings, places);
    }

    void addPlace() {
        const auto degrees = [&](double value) {
            std::string text = fmt::format("{:.4f}", value);
            std::ranges::replace(text, '.', hasDecimalComma_ ? ',' : '.');
            return text;
        };
        const int form = random_.below(5);
        if (form == 0 || random_.chance(0.7))
            add(Fact::Site, dialect_.site, [](const KnownCell& cell) { return cell.site; });
        if (form == 1) {
            add(Fact::Position, "Coordinates|Lat/Lon", [](const KnownCell& cell) {
                return fmt::format("{:.4f}, {:.4f}", cell.location.latitude, cell.location.longitude);
            });
        } else if (form > 1) {
            add(Fact::Position, dialect_.latitude,
                [&](const KnownCell& cell) { return degrees(cell.location.latitude); });
            add(Fact::Position, dialect_.longitude,
                [&](const KnownCell& cell) { return degrees(cell.location.longitude); });
        }
        add(Fact::Azimuth, dialect_.azimuth,
            [](const KnownCell& cell) { return std::to_string(cell.azimuth); });
    }

    void addChannels() {
        const int form = random_.below(6);
        if (form < 3)
            add(Fact::Count, dialect_.count,
                [](const KnownCell& cell) { return std::to_string(cell.channels.size()); });
        if (form == 0)
            return;
        add(Fact::Channels, dialect_.bcch,
            [](const KnownCell& cell) { return std::to_string(cell.channels[0]); });
        const auto traffic = [](const KnownCell& cell) {
            Column list(cell.channels.size() - 1);
            std::transform(cell.channels.begin() + 1, cell.channels.end(), list.begin(),
                           [](int channel) { return std::to_string(channel); });
            return list;
        };
        addList(Fact::Channels, dialect_.tch, traffic, random_.pick(std::array{"", "0", "65535", "NIL"}));
    }

    void addNeighbours() {
        const auto names = [&](const KnownCell& cell) {
            Column list(cell.neighbours.size());
            std::ranges::transform(cell.neighbours, list.begin(),
                                   [&](int other) { return cells_[other].name; });
            return list;
        };
        if (random_.chance(0.5))
            addList(Fact::Neighbours, dialect_.neighbour, names, "");
    }

    const std::vector<KnownCell>& cells_;
    Random& random_;
    double unknown_;
    const Dialect& dialect_;
    char delimiter_;
    bool hasDecimalComma_;
    /// Numbered columns stay together when the rest are shuffled.
    std::vector<std::vector<Column>> groups_;
    WrittenTable table_;
};

} // namespace

std::vector<KnownCell> knownNetwork(Random& random) {
    std::vector<KnownCell> cells;
    const bool isDual = random.chance(0.3);
    for (int site = random.between(3, 9); site > 0; --site) {
        const GeoPoint location = {(471'000 + 200 * site + random.below(100)) / 1e4,
                                   (82'000 + random.below(900)) / 1e4};
        const int turn = random.below(110);
        std::vector<int> free(124);
        std::iota(free.begin(), free.end(), isDual && site % 2 == 0 ? 600 : 1);
        random.shuffle(free);
        for (int sector = 0, sectors = random.between(2, 3); sector < sectors; ++sector) {
            const std::string name = fmt::format("Hill{:c}", 'A' + site);
            const int carriers = cells.empty() ? 4 : random.between(1, 4);
            cells.push_back({fmt::format("{}_{}", name, sector + 1), name, location, turn + 120 * sector,
                             Channels(free.end() - carriers, free.end()), random.below(64)});
            free.resize(free.size() - carriers);
        }
    }
    for (int cell = 0; cell < sizeOf(cells); ++cell)
        for (int step = random.between(1, 3); step > 0; --step)
            cells[cell].neighbours.push_back((cell + step) % sizeOf(cells));
    return cells;
}

WrittenTable writeInDialect(const std::vector<KnownCell>& cells, Random& random, double unknown) {
    return DialectWriter(cells, random, unknown).write();
}

std::string encoded(std::string text, const std::string& encoding) {
    std::string bytes(4 * text.size() + 4, '\0');
    char* input = text.data();
    char* output = bytes.data();
    std::size_t left = text.size();
    std::size_t room = bytes.size();
    iconv_t converter = iconv_open(encoding.c_str(), "UTF-8");
    iconv(converter, &input, &left, &output, &room);
    iconv_close(converter);
    bytes.resize(bytes.size() - room);
    return bytes;
}

} // namespace retune::test
