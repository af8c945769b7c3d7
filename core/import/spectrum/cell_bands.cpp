#include "core/import/spectrum/cell_bands.h"

#include "core/base/limits.h"
#include "core/base/sorting.h"
#include "core/import/columns/radio_values.h"
#include "core/import/spectrum/import_spectrum.h"
#include "core/import/spectrum/licensed_channels.h"
#include "core/io/bytes/text.h"
#include "core/model/gsm.h"

#include <algorithm>

namespace retune {
namespace {

/// Bands that share channel numbers are one family, and a project has one band of each at most.
enum class BandFamily : std::uint8_t { Gsm900, Gsm850, High };

BandFamily familyOf(int channel) {
    if (gsmBandMegahertzOf(channel) == 850)
        return BandFamily::Gsm850;
    return gsmBandMegahertzOf(channel) == 1800 ? BandFamily::High : BandFamily::Gsm900;
}

BandFamily familyOf(const GsmBand& single) {
    return familyOf(single.lowestChannel);
}

/// The single bands that a row names.
std::vector<GsmBand> bandsOfRow(const Sheet& sheet, const Columns& columns, const CellRow& row) {
    static const std::map<Label, std::string_view> names = {{Label::Band850, "gsm850"},
                                                            {Label::Band900, "gsm900"},
                                                            {Label::Band1800, "dcs1800"},
                                                            {Label::Band1900, "pcs1900"}};
    const std::string_view text = sheet.at(row.row, firstColumn(columns, Field::Band));
    std::vector<GsmBand> bands;
    for (const Label label : text.empty() ? std::vector<Label>() : bandsNamed(text))
        bands.push_back(gsmBandNamed(names.at(label)).value_or(GsmBand()));
    return bands;
}

void requireGsmChannels(const std::vector<CellRow>& rows, const Sheet& sheet, const Columns& columns) {
    Examples strays;
    for (const CellRow& row : rows)
        for (const CellRow::ListedCarrier& carrier : row.onAir)
            if (!isGsmChannel(carrier.channel))
                strays.addValue(std::to_string(carrier.channel), row.line);
    if (strays.empty())
        return;
    std::vector<int> read;
    for (const Field field : {Field::Bcch, Field::Tch, Field::Channel})
        read.insert(read.end(), columnsOf(columns, field).begin(), columnsOf(columns, field).end());
    throw ImportQuestion(phrase("{}: some channels in {} lie in no GSM band: {}. Correct them, or name the "
                                "band to import them as they are",
                                sheet.name(), sheet.quotedHeadings(read), strays.text()),
                         ImportSetting::Band);
}

GsmBand bandOfTable(const std::vector<CellRow>& rows, const Sheet& sheet, const Columns& columns,
                    const ImportOptions& options, Account& account) {
    std::vector<int> channels;
    std::set<std::string_view> named;
    for (const CellRow& row : rows) {
        for (const CellRow::ListedCarrier& carrier : row.onAir)
            channels.push_back(carrier.channel);
        for (const GsmBand& band : bandsOfRow(sheet, columns, row))
            if (row.onAir.empty() || std::ranges::any_of(row.onAir, [&](const auto& carrier) {
                    return familyOf(carrier.channel) == familyOf(band);
                }))
                named.insert(band.name);
    }
    if (!options.channels) {
        requireGsmChannels(rows, sheet, columns);
        return likelyGsmBand(channels, named, account);
    }
    // A cell stays in the band of its BCCH, even if the planner's list has no channel of that band.
    std::set<BandFamily> listed;
    for (const int channel : options.channels->channels())
        listed.insert(familyOf(channel));
    channels = options.channels->channels();
    std::set<BandFamily> planned = listed;
    for (const CellRow& row : rows) {
        const int bcch = row.onAir.empty() ? -1 : row.onAir.front().channel;
        if (isGsmChannel(bcch) && !listed.contains(familyOf(bcch))) {
            channels.push_back(bcch);
            planned.insert(familyOf(bcch));
        }
    }
    std::erase_if(named, [&](std::string_view name) {
        return !planned.contains(familyOf(gsmBandNamed(name).value_or(GsmBand())));
    });
    return likelyGsmBand(channels, named, account);
}

/// Keeps each cell of a combined band to its own part.
class BandKeeper {
public:
    BandKeeper(const GsmBand& band, Project& project)
        : project_(project), wholeBand_(Band::parse(band.channels)) {
        for (const GsmBand& part : partsOf(band))
            parts_.emplace(familyOf(part), Part{part});
        first_ = familyOf(band);
    }

    void keep(int index, const CellRow& row, std::vector<GsmBand> named) {
        std::erase_if(named, [&](const GsmBand& band) { return !parts_.contains(familyOf(band)); });
        const bool isOnAir = !row.onAir.empty() && parts_.contains(familyOf(row.onAir.front().channel));
        BandFamily own = named.empty() ? first_ : familyOf(named.front());
        if (isOnAir)
            own = familyOf(row.onAir.front().channel);
        else if (named.empty())
            unknown_.addValue(row.cell.id, row.line);
        ++parts_.at(own).cells;

        Cell& cell = project_.cells[index];
        const int locks = sizeOf(cell.locked);
        for (const CellRow::ListedCarrier& carrier : row.onAir)
            if (familyOf(carrier.channel) != own && project_.spectrum.band.contains(carrier.channel))
                cell.locked.push_back(carrier.channel);
        if (sizeOf(cell.locked) > locks)
            mixed_.addValue(cell.id, row.line);
        sortWithoutRepeats(cell.locked);
        for (const int channel : wholeBand_.channels())
            if (familyOf(channel) != own && !std::ranges::binary_search(cell.locked, channel))
                cell.blocked.push_back(channel);
        sortWithoutRepeats(cell.blocked);
    }

    void report(const Sheet& sheet, Account& account) const {
        std::string counts;
        for (const auto& [family, part] : parts_)
            counts += (counts.empty() ? "" : ", ") +
                      phrase("{} in {}", counted(part.cells, "{} cell", "{} cells"), part.band.title);
        account.push_back({Remark::Kind::Read, phrase("each cell is planned in its own band: {}", counts)});
        if (!mixed_.empty())
            account.push_back({Remark::Kind::Read, phrase("cells with carriers in two bands are planned in "
                                                          "the band of their BCCH, and their other "
                                                          "carriers are locked: {}",
                                                          mixed_.text())});
        if (!unknown_.empty())
            account.push_back(
                {Remark::Kind::Warning,
                 phrase("{}: cells that have neither a channel nor a band are planned in {}: {}",
                        sheet.name(), parts_.at(first_).band.title, unknown_.text()),
                 ImportSetting::Columns});
    }

private:
    struct Part {
        GsmBand band;
        int cells = 0;
    };

    Project& project_;
    /// Not only the licensed part, which the planner may widen later.
    Band wholeBand_;
    std::map<BandFamily, Part> parts_;
    BandFamily first_ = BandFamily::Gsm900;
    Examples mixed_;
    Examples unknown_;
};

void warnOfOtherBands(const std::vector<CellRow>& rows, const Sheet& sheet, const Columns& columns,
                      const GsmBand& band, Account& account) {
    const std::vector<GsmBand> parts = partsOf(band);
    Examples differing;
    for (const CellRow& row : rows) {
        const std::vector<GsmBand> named = bandsOfRow(sheet, columns, row);
        const auto isPlanned = [&](const GsmBand& each) {
            const auto isSame = [&](const GsmBand& part) { return familyOf(part) == familyOf(each); };
            return row.onAir.empty() ? std::ranges::any_of(parts, isSame)
                                     : familyOf(row.onAir.front().channel) == familyOf(each);
        };
        if (!named.empty() && std::ranges::none_of(named, isPlanned))
            differing.addValue(row.cell.id, row.line);
    }
    if (!differing.empty())
        account.push_back(
            {Remark::Kind::Warning,
             phrase("{}: some cells are planned in another band than the column {} gives them: {}",
                    sheet.name(), sheet.quotedHeadings(columnsOf(columns, Field::Band)), differing.text()),
             ImportSetting::Band});
}

} // namespace

GsmBand likelyGsmBand(const std::vector<int>& channels, const std::set<std::string_view>& named,
                      Account& account) {
    std::map<BandFamily, std::vector<int>> families;
    for (const int channel : channels)
        families[familyOf(channel)].push_back(channel);
    for (const std::string_view name : named) {
        const GsmBand band = gsmBandNamed(name).value_or(GsmBand());
        families[familyOf(band)].push_back(band.lowestChannel);
    }
    std::string name;
    for (const auto& [family, members] : families) {
        std::vector<GsmBand> bands = gsmBandsHolding(members);
        // DCS 1800 goes with GSM 900, and PCS 1900 with GSM 850.
        const bool isNamed = named.contains("dcs1800") || named.contains("pcs1900");
        const bool isDcs = isNamed ? named.contains("dcs1800") : families.contains(BandFamily::Gsm900);
        const bool isPcs =
            isNamed ? named.contains("pcs1900") : families.contains(BandFamily::Gsm850) && !isDcs;
        if (bands.size() == 2 && isDcs != isPcs)
            bands = {bands[isDcs ? 0 : 1]};
        const auto [lowest, highest] = std::ranges::minmax(members);
        if (bands.size() != 1)
            throw ImportQuestion(
                bands.empty()
                    ? phrase("the channels, from {} to {}, do not lie in one GSM band", lowest, highest)
                    : phrase("the channels, from {} to {}, may be DCS 1800 or PCS 1900", lowest, highest),
                ImportSetting::Band);
        name.append(name.empty() ? "" : "+").append(bands[0].name);
    }
    const GsmBand band = gsmBandNamed(name).value_or(gsmBands().front());
    std::string reason = phrase("the band is {}, going by the channel numbers", band.title);
    if (channels.empty())
        reason = named.empty() ? phrase("the band is {}, as none was named", band.title)
                               : phrase("the band is {}, as the table says", band.title);
    account.push_back({Remark::Kind::Guessed, reason, ImportSetting::Band});
    return band;
}

void chooseBands(const std::vector<CellRow>& rows, const Sheet& sheet, const Columns& columns,
                 const ImportOptions& options, Project& project, Account& account) {
    ImportOptions settled = options;
    if (plansGsm(options) && options.band.empty())
        settled.band = bandOfTable(rows, sheet, columns, options, account).name;
    project.spectrum = chooseSpectrum(settled, project.livePlan, account);
    settleLicence(options, project, account);
    const auto band = gsmBandOf(project);
    if (!band)
        return;
    warnOfOtherBands(rows, sheet, columns, *band, account);
    if (partsOf(*band).size() < 2)
        return;
    if (std::int64_t{project.cellCount()} * Band::parse(band->channels).size() > limits::carriers)
        throw ImportQuestion(
            phrase("{} has too many cells for one project with several bands; import a part of the network",
                   sheet.name()),
            ImportSetting::Filter);
    BandKeeper keeper(*band, project);
    for (int cell = 0; cell < sizeOf(rows); ++cell)
        keeper.keep(cell, rows[cell], bandsOfRow(sheet, columns, rows[cell]));
    keeper.report(sheet, account);
}

} // namespace retune
