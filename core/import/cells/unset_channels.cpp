#include "core/import/cells/unset_channels.h"

#include "core/import/columns/radio_values.h"
#include "core/model/gsm_bands.h"
#include "core/vocabulary/values.h"

#include <algorithm>

namespace retune {
namespace {

/// What a table shows about the meaning of its zeros.
struct ZeroEvidence {
    Examples trafficZeros;
    Examples controlZeros;
    bool hasExtendedChannels = false;
    bool hasOther900Channels = false;
    bool repeatsInRow = false;
    /// A zero stands before another channel or within a list, or other rows leave such a column empty.
    bool doesNotFill = false;
    int countsWithZeros = 0;
    int countsWithoutZeros = 0;

    void add(const CellRow& row, const Sheet& sheet, const std::vector<int>& columns) {
        int zeros = 0;
        for (int index = 0; index < sizeOf(row.onAir); ++index) {
            const int channel = row.onAir[index].channel;
            hasExtendedChannels = hasExtendedChannels || (channel >= 955 && channel <= 1023);
            hasOther900Channels = hasOther900Channels || (channel >= 1 && channel <= 124);
            doesNotFill = doesNotFill || (zeros > 0 && channel != 0);
            if (channel == 0 && index == 0)
                controlZeros.addValue(row.cell.id, row.line);
            zeros += channel == 0 && index > 0 ? 1 : 0;
        }
        for (const int column : columns) {
            const std::string_view text = sheet.at(row.row, column);
            doesNotFill = doesNotFill || isMissing(text) || standsForNone(text);
        }
        if (zeros == 0)
            return;
        doesNotFill = doesNotFill || std::ranges::none_of(columns, [&](int column) {
                          return parseWholeNumber(sheet.at(row.row, column)) == 0;
                      });
        trafficZeros.addValue(row.cell.id, row.line);
        repeatsInRow = repeatsInRow || zeros > 1;
        countsWithZeros += row.carriers == sizeOf(row.onAir) ? 1 : 0;
        countsWithoutZeros += row.carriers == sizeOf(row.onAir) - zeros ? 1 : 0;
    }
};

enum class ZeroMeaning : std::uint8_t { Channel, DoubtfulChannel, DoubtfulFilling, Filling };

ZeroMeaning meaningOfZeros(const ZeroEvidence& seen, const std::optional<GsmBand>& band) {
    const bool bandLacksZero =
        band ? !partHolding(*band, 0) : !seen.hasOther900Channels && !seen.hasExtendedChannels;
    if (seen.repeatsInRow || seen.countsWithoutZeros > seen.countsWithZeros)
        return ZeroMeaning::Filling;
    if (seen.countsWithZeros > 0)
        return ZeroMeaning::Channel;
    if (bandLacksZero)
        return ZeroMeaning::Filling;
    if (band)
        return ZeroMeaning::Channel;
    if (seen.hasExtendedChannels)
        return seen.doesNotFill ? ZeroMeaning::Channel : ZeroMeaning::DoubtfulChannel;
    if (seen.doesNotFill)
        return ZeroMeaning::DoubtfulChannel;
    return seen.trafficZeros.count() > 1 ? ZeroMeaning::Filling : ZeroMeaning::DoubtfulFilling;
}

void accountForNoneNumbers(const std::vector<CellRow>& rows, const Sheet& sheet,
                           const std::vector<int>& columns, Account& account) {
    Examples unset;
    for (const CellRow& row : rows)
        for (const int column : columns)
            if (standsForNone(sheet.at(row.row, column)))
                unset.addValue(sheet.at(row.row, column), row.line);
    if (!unset.empty())
        account.push_back(
            {Remark::Kind::Missing,
             phrase("{}: numbers that are no GSM channel and stand for none were taken as missing: {}",
                    sheet.name(), unset.text())});
}

} // namespace

void settleUnsetChannels(std::vector<CellRow>& rows, const Sheet& sheet, const Columns& columns,
                         const ImportOptions& options, Account& account) {
    std::vector<int> lists = columnsOf(columns, Field::Channel);
    lists.insert(lists.end(), columnsOf(columns, Field::Tch).begin(), columnsOf(columns, Field::Tch).end());
    std::vector<int> all = columnsOf(columns, Field::Bcch);
    all.insert(all.end(), lists.begin(), lists.end());
    accountForNoneNumbers(rows, sheet, all, account);

    ZeroEvidence seen;
    for (const CellRow& row : rows)
        seen.add(row, sheet, lists);
    const auto band = gsmBandNamed(options.band);
    const auto warnOfDoubt = [&](const std::vector<int>& doubtful, const Examples& zeros) {
        account.push_back(
            {Remark::Kind::Warning,
             phrase(
                 "{}: 0 in {} was read as channel 0 of E-GSM, but it may mean that there is no channel: {}",
                 sheet.name(), sheet.quotedHeadings(doubtful), zeros.text()),
             ImportSetting::Band});
    };
    if (!band && !seen.hasExtendedChannels && !seen.controlZeros.empty())
        warnOfDoubt({all.front()}, seen.controlZeros);
    const ZeroMeaning meaning = meaningOfZeros(seen, band);
    if (seen.trafficZeros.empty() || meaning == ZeroMeaning::Channel)
        return;
    if (meaning == ZeroMeaning::DoubtfulChannel) {
        warnOfDoubt(lists, seen.trafficZeros);
        return;
    }
    account.push_back({meaning == ZeroMeaning::Filling ? Remark::Kind::Guessed : Remark::Kind::Warning,
                       phrase("{}: 0 in {} was read as no channel, and not as channel 0 of E-GSM: {}",
                              sheet.name(), sheet.quotedHeadings(lists), seen.trafficZeros.text()),
                       ImportSetting::Band});
    for (CellRow& row : rows)
        if (!row.onAir.empty())
            row.onAir.erase(
                std::remove_if(row.onAir.begin() + 1, row.onAir.end(),
                               [](const CellRow::ListedCarrier& carrier) { return carrier.channel == 0; }),
                row.onAir.end());
}

} // namespace retune
