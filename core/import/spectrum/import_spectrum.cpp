#include "core/import/spectrum/import_spectrum.h"

#include "core/import/spectrum/cell_bands.h"
#include "core/model/gsm_bands.h"

#include <algorithm>

namespace retune {
namespace {

GsmBand namedGsmBand(const std::string& name) {
    if (const auto band = gsmBandNamed(name))
        return *band;
    std::string known;
    for (const GsmBand& band : gsmBands())
        known += fmt::format("{}, ", band.name);
    reject("there is no band \"{}\"; the bands are: {}. Two bands are joined by a plus sign, as in "
           "gsm900+dcs1800",
           name, known + std::string(otherBandName));
}

void requireInside(const std::optional<Band>& list, const Band& band, const std::string& name) {
    for (const int channel : list ? list->channels() : std::vector<int>())
        if (!band.contains(channel))
            reject("channel {} of {} lies outside the band {}", channel, name, band.toString());
}

} // namespace

bool plansIdentities(const ImportOptions& options) {
    return options.radio.value_or(PlannedRadio::Gsm) != PlannedRadio::Gsm;
}

bool plansGsm(const ImportOptions& options) {
    return !plansIdentities(options) && options.band != otherBandName &&
           (!options.band.empty() || !options.firstMegahertz);
}

Spectrum chooseSpectrum(const ImportOptions& options, const std::optional<Plan>& livePlan, Account& account) {
    if (options.firstMegahertz.has_value() != options.spacingMegahertz.has_value())
        reject("the first frequency and the spacing must be given together");
    std::vector<int> live;
    for (const Channels& channels : livePlan.value_or(Plan()))
        live.insert(live.end(), channels.begin(), channels.end());

    Spectrum spectrum;
    if (!plansGsm(options)) {
        spectrum.firstMegahertz = options.firstMegahertz;
        spectrum.spacingMegahertz = options.spacingMegahertz;
    } else if (options.firstMegahertz) {
        reject("a GSM band has its own frequencies; the first frequency and the spacing are for other bands");
    } else {
        spectrum = spectrumOf(
            options.band.empty()
                ? likelyGsmBand(options.channels ? options.channels->channels() : live, {}, account)
                : namedGsmBand(options.band));
        requireInside(options.channels, spectrum.band, phrase("the channel list"));
    }
    spectrum.band = options.channels.value_or(spectrum.band);
    requireInside(options.controlChannels, spectrum.band, phrase("the control list"));
    requireInside(options.trafficChannels, spectrum.band, phrase("the traffic list"));
    spectrum.controlChannels = options.controlChannels;
    spectrum.trafficChannels = options.trafficChannels;
    spectrum.callsPerChannel = options.callsPerChannel.value_or(spectrum.callsPerChannel);
    spectrum.signalling = options.signalling.value_or(spectrum.signalling);
    spectrum.gradeOfService = options.gradeOfService;

    if (const auto outside =
            std::ranges::count_if(live, [&](int channel) { return !spectrum.band.contains(channel); }))
        account.push_back(
            {Remark::Kind::Warning,
             phrase("the live plan has {} outside the band", counted(outside, "{} carrier", "{} carriers")),
             ImportSetting::Band});
    return spectrum;
}

} // namespace retune
