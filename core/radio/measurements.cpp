#include "core/radio/measurements.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/io/bytes/text.h"
#include "core/io/cell_index.h"
#include "core/model/places/geography.h"
#include "core/radio/antenna_gain.h"
#include "core/radio/cell_radio.h"
#include "core/radio/number_table.h"

#include <cmath>
#include <numbers>

namespace retune {
namespace {

constexpr std::string_view lossHeadings = "pathloss pathlossdb lossdb loss pl measuredloss measureddb";
constexpr std::string_view levelHeadings =
    "leveldbm level rxlevdbm rxlev rxlevel rssi rssidbm signaldbm signal dbm";
constexpr double shortestKm = 0.001;
constexpr double longestKm = 500;

class MeasurementReader {
public:
    MeasurementReader(const NumberTable& table, const Project* project, const MeasurementDefaults& defaults)
        : table_(table), project_(project), defaults_(defaults) {}

    Measurements read() {
        const bool isDriveTest = !loss_;
        requireColumns(isDriveTest);
        const CellIndex cells(isDriveTest ? project_->cells : std::vector<Cell>());
        const std::vector<CellRadio> radios =
            isDriveTest ? cellRadiosOf(*project_) : std::vector<CellRadio>();
        Measurements read;
        for (int row = 0; row < table_.rowCount(); ++row)
            if (table_.isFilled(row, isDriveTest ? level_ : loss_))
                read.list.push_back(isDriveTest ? fromLevel(row, cells, radios) : fromLoss(row));
        if (const int empty = table_.rowCount() - sizeOf(read.list); empty > 0)
            read.notes.push_back(
                phrase("Left out for having no measurement: {}.", counted(empty, "{} row", "{} rows")));
        if (!rxHeight_ && !defaults_.rxHeight)
            read.notes.push_back(phrase(
                "The table does not give the receiver's height, so {:g} m is assumed.", usualRxHeight()));
        return read;
    }

private:
    void requireColumns(bool isDriveTest) const {
        const std::string& origin = table_.origin();
        if (!loss_ && !level_)
            reject("{}: no column holds the measurements. Head it \"pathloss\" for a loss in dB, or "
                   "\"level\" for a level in dBm",
                   origin);
        if (isDriveTest && (project_ == nullptr || !cell_ || !latitude_ || !longitude_))
            reject("{}: levels need the project whose cells were measured, and the columns cell, latitude "
                   "and longitude",
                   origin);
        if (isDriveTest)
            return;
        if (!km_ && !metres_ && !hasEnds())
            reject("{}: the table needs a column \"distance\" in km, or the latitudes and longitudes of both "
                   "ends",
                   origin);
        if (!megahertz_ && !defaults_.megahertz)
            reject("{}: the table needs a column \"frequency\" in MHz, or one frequency must be given for "
                   "all rows",
                   origin);
        if (!txHeight_ && !defaults_.txHeight)
            reject("{}: the table needs a column \"tx_height\" in metres, or one height must be given for "
                   "all rows",
                   origin);
    }

    bool hasEnds() const { return latitude_ && longitude_ && txLatitude_ && txLongitude_; }
    double usualRxHeight() const {
        return project_ != nullptr ? project_->ground.model.mobileHeight : PathLossModel().mobileHeight;
    }

    GeoPoint placeIn(int row, int latitude, int longitude) const {
        return {table_.number(row, latitude, -90, 90), table_.number(row, longitude, -180, 180)};
    }

    double rxHeightIn(int row) const {
        return rxHeight_ ? table_.number(row, *rxHeight_, 0.1, 100)
                         : defaults_.rxHeight.value_or(usualRxHeight());
    }

    double kmBetween(int row, GeoPoint from, GeoPoint to) const {
        const double km = courseBetween(from, to).metres / 1000;
        if (km > longestKm)
            table_.fail(row, phrase("the two ends are {:.0f} km apart, so a position must be wrong", km));
        return std::max(km, shortestKm);
    }

    Measurement fromLoss(int row) const {
        Measurement measured{
            .megahertz = megahertz_ ? table_.number(row, *megahertz_, limits::lowestMegahertz,
                                                    limits::highestMegahertz)
                                    : *defaults_.megahertz,
            .txHeight = txHeight_ ? table_.number(row, *txHeight_, 0.5, 1'000) : *defaults_.txHeight,
            .rxHeight = rxHeightIn(row),
            .loss = table_.number(row, *loss_, 10, 300)};
        if (hasEnds())
            measured.ends = {placeIn(row, *txLatitude_, *txLongitude_),
                             placeIn(row, *latitude_, *longitude_)};
        if (metres_)
            measured.km = table_.number(row, *metres_, 1000 * shortestKm, 1000 * longestKm) / 1000;
        else
            measured.km = km_ ? table_.number(row, *km_, shortestKm, longestKm)
                              : kmBetween(row, measured.ends->first, measured.ends->second);
        return measured;
    }

    Measurement fromLevel(int row, const CellIndex& cells, const std::vector<CellRadio>& radios) const {
        const auto index = cells.find(table_.text(row, *cell_));
        if (!index || !project_->cells[*index].location)
            table_.fail(row, phrase("the project has no cell \"{}\" with a latitude and longitude",
                                    excerpt(table_.text(row, *cell_))));
        const Cell& cell = project_->cells[*index];
        const Radiator radiator(project_->ground, cell);
        const GeoPoint place = placeIn(row, *latitude_, *longitude_);
        Measurement measured{radios[*index].megahertz,
                             kmBetween(row, *cell.location, place),
                             radiator.height(),
                             rxHeightIn(row),
                             0,
                             std::pair(*cell.location, place)};
        const double depression = std::atan((measured.txHeight - measured.rxHeight) / (1000 * measured.km)) *
                                  180 / std::numbers::pi;
        measured.loss = radiator.eirpTowards(courseBetween(*cell.location, place).bearing, depression) -
                        table_.number(row, *level_, -160, -1);
        return measured;
    }

    const NumberTable& table_;
    const Project* project_;
    const MeasurementDefaults& defaults_;
    std::optional<int> loss_ = table_.column(lossHeadings);
    std::optional<int> level_ = table_.column(levelHeadings);
    std::optional<int> cell_ = table_.column("cell cellid cellname server servingcell");
    std::optional<int> km_ = table_.column("distancekm km distance dist d");
    std::optional<int> metres_ = table_.column("distancem metres meters");
    std::optional<int> megahertz_ = table_.column("mhz frequencymhz frequency freq f");
    std::optional<int> txHeight_ = table_.column("txheightm txheight ht hb mastheight antennaheight");
    std::optional<int> rxHeight_ = table_.column("rxheightm rxheight hr hm mobileheight");
    std::optional<int> latitude_ = table_.column("rxlatitude rxlat latitude lat");
    std::optional<int> longitude_ = table_.column("rxlongitude rxlon longitude lon long lng");
    std::optional<int> txLatitude_ = table_.column("txlatitude txlat tlatitude sitelatitude");
    std::optional<int> txLongitude_ = table_.column("txlongitude txlon tlongitude sitelongitude");
};

} // namespace

Measurements readMeasurements(Table table, const std::string& origin, const Project* project,
                              const MeasurementDefaults& defaults) {
    const NumberTable numbers(std::move(table), origin, fmt::format("{} {}", lossHeadings, levelHeadings),
                              limits::measurements);
    return MeasurementReader(numbers, project, defaults).read();
}

} // namespace retune
