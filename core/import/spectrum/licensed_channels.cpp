#include "core/import/spectrum/licensed_channels.h"

#include "core/base/sorting.h"
#include "core/model/gsm_bands.h"
#include "core/model/live/licence.h"

namespace retune {
namespace {

/// The blocks on air and the lists that the planner gave. A single band with nothing on air stays whole,
/// because only new cells are in it.
Band likelyLicence(const Project& project, const GsmBand& band) {
    const Spectrum& spectrum = project.spectrum;
    std::vector<int> channels = blocksInUse(spectrum, *project.livePlan);
    for (const std::optional<Band>& list : {spectrum.controlChannels, spectrum.trafficChannels})
        if (list)
            channels.insert(channels.end(), list->channels().begin(), list->channels().end());
    for (const GsmBand& part : partsOf(band)) {
        const Band whole = Band::parse(part.channels);
        if (std::ranges::none_of(channels, [&](int channel) { return whole.contains(channel); }))
            channels.insert(channels.end(), whole.channels().begin(), whole.channels().end());
    }
    sortWithoutRepeats(channels);
    return Band::of(std::move(channels));
}

} // namespace

void settleLicence(const ImportOptions& options, Project& project, Account& account) {
    Spectrum& spectrum = project.spectrum;
    spectrum.bandSource = options.channels ? BandSource::Licence : BandSource::WholeBand;
    const auto band = gsmBandOf(project);
    if (options.channels || !band || !project.livePlan)
        return;
    if (options.band.empty()) {
        spectrum.band = likelyLicence(project, *band);
        spectrum.bandSource = BandSource::OnAir;
        account.push_back(
            {Remark::Kind::Guessed,
             phrase("plans use only the channels {}, which are the blocks in use on air. If your "
                    "licence is wider, list its channels",
                    spectrum.band.toString()),
             ImportSetting::Channels});
    } else if (const auto used = partOfBandInUse(project)) {
        account.push_back(
            {Remark::Kind::Warning,
             phrase("plans may use all of {}, but the live plan uses only the channels {}. List the "
                    "channels of your licence",
                    band->title, used->toString()),
             ImportSetting::Channels});
    }
}

} // namespace retune
