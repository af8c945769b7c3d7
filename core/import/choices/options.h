#pragma once

#include "core/io/table_file.h"
#include "core/model/places/estimate.h"
#include "core/model/project.h"
#include "core/vocabulary/fields.h"

namespace retune {

/// Columns by heading or by number from 1, for the fields whose guess the user overrules.
/// An empty list means that the table has no such column.
using ColumnChoices = std::map<Field, std::vector<std::string>>;

struct TableSource {
    /// Empty when there is no such file.
    std::filesystem::path path;
    TableFormat format;
    ColumnChoices columns;
};

/// Keeps the rows in which the column has one of the values, or with `exclude`, the others.
struct RowFilter {
    std::string column;
    std::vector<std::string> values;
    bool exclude = false;

    /// Reads "net=1,2" or "radio!=LTE". Throws InputError.
    static RowFilter parse(std::string_view text);
    /// What `parse` reads.
    std::string text() const;

    bool operator==(const RowFilter&) const = default;
};

/// The cells of the rows that the filter keeps may use only these PCIs.
struct PciRange {
    RowFilter rows;
    Band pcis;

    /// Reads "Type=indoor:480-503". Throws InputError.
    static PciRange parse(std::string_view text);
    std::string text() const;

    bool operator==(const PciRange&) const = default;
};

/// The cells that a table is imported for.
enum class PlannedRadio { Gsm, Lte, Nr, LteAndNr };
/// Which neighbours must not clash: the sectors of a site, or also each pair of cells on different sites
/// that are each other's strongest relation.
enum class TopNeighbours { Sites, Strongest };

enum class BsicFormat { Octal, Decimal };
enum class DateOrder { DayFirst, MonthFirst };
enum class DaysUsed { All, Weekdays, Weekends };
/// How the same hour of several days becomes one load.
enum class DailyLoad { Mean, Peak };

/// What is left empty is recognised from the files, or asked for when it cannot be.
struct ImportOptions {
    TableSource cells;
    TableSource traffic;
    TableSource neighbours;
    TableSource interference;

    std::vector<RowFilter> filters;
    /// Rows with one id become one cell, with the first value given in each column.
    bool mergeRepeats = false;
    bool skipBadRows = false;
    std::optional<char> decimalMark;
    std::optional<BsicFormat> bsicFormat;
    /// For cells whose demand no file gives.
    int defaultCarriers = 1;

    std::optional<DateOrder> dateOrder;
    DaysUsed days = DaysUsed::All;
    DailyLoad dailyLoad = DailyLoad::Mean;
    /// Erlangs for each unit of the traffic column.
    double scale = 1;
    int zones = 4;
    double gradeOfService = 0.02;
    /// Store the Erlangs, not the carriers that they need. Planning then seeks the least blocking.
    bool keepErlangs = false;

    /// A standard band, or `otherBandName`.
    std::string band;
    std::optional<Band> channels;
    std::optional<Band> controlChannels;
    std::optional<Band> trafficChannels;
    std::optional<double> firstMegahertz;
    std::optional<double> spacingMegahertz;
    std::optional<int> callsPerChannel;
    std::optional<int> signalling;

    int coCell = 3;
    int coSite = 2;
    HandoverGaps neighbourGaps = {1, 1, 1, 1};
    /// Estimate the neighbours and the interference that no file gives.
    bool estimate = true;
    double pathLossExponent = usualPathLossExponent;

    std::optional<PlannedRadio> radio;
    // For identities, whose PCIs `channels` limits.
    int modulus = 3;
    /// None: the strongest where handover counts or a matrix tell them.
    std::optional<TopNeighbours> topNeighbours;
    bool oneGroupPerSite = false;
    std::vector<PciRange> ranges;

    /// A folder of `.msi` files, or one such file for every sector.
    std::filesystem::path patterns;

    /// Traffic may ask for more carriers than the table says are installed.
    bool expand = false;
};

/// Whether the options name LTE or NR.
bool plansIdentities(const ImportOptions& options);
/// False when the options name another band or radio than GSM, or give a band's frequencies.
bool plansGsm(const ImportOptions& options);

} // namespace retune
