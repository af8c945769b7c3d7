#include "core/model/live/licence.h"

#include "core/base/error.h"
#include "core/base/sorting.h"
#include "core/model/gsm_bands.h"
#include "core/model/parameter.h"

namespace retune {
namespace {

/// In GSM this is less than 1 MHz, which is narrower than any licence and any LTE carrier.
constexpr int widestHoleInBlock = 4;

} // namespace

std::vector<int> blocksInUse(const Spectrum& spectrum, const Plan& plan) {
    std::vector<int> steps;
    for (const Channels& channels : plan)
        for (const int channel : channels)
            if (spectrum.band.contains(channel))
                steps.push_back(stepOf(spectrum.numbering, channel));
    sortWithoutRepeats(steps);
    std::vector<int> blocks;
    for (int index = 0; index < sizeOf(steps); ++index) {
        const bool joinsLast = index > 0 && steps[index] - steps[index - 1] <= widestHoleInBlock + 1;
        for (int step = joinsLast ? steps[index - 1] + 1 : steps[index]; step <= steps[index]; ++step)
            if (const int channel = channelAt(spectrum.numbering, step); spectrum.band.contains(channel))
                blocks.push_back(channel);
    }
    std::ranges::sort(blocks);
    return blocks;
}

std::optional<Band> partOfBandInUse(const Project& project) {
    if (!project.livePlan)
        return std::nullopt;
    const Band& band = project.spectrum.band;
    std::vector<int> used = blocksInUse(project.spectrum, *project.livePlan);
    // Guard channels stay unused at both edges.
    if (used.empty() || (!band.endless() && band.size() - sizeOf(used) <= widestHoleInBlock))
        return std::nullopt;
    return Band::of(std::move(used));
}

void requireInGsmBand(const Project& project, const Band& band) {
    const auto gsm = gsmBandNamed(project.spectrum.name);
    if (!gsm || !project.livePlan || band.endless())
        return;
    std::vector<int> strays;
    std::ranges::set_difference(band.channels(), Band::parse(gsm->channels).channels(),
                                std::back_inserter(strays));
    if (!strays.empty())
        reject("the channels {} are not in {}, which has the channels {}. To plan in another band, name it "
               "when you import the network",
               Band::of(std::move(strays)).toString(), gsm->title, gsm->channels);
}

Project withBand(Project project, Band band) {
    Spectrum& spectrum = project.spectrum;
    if (spectrum.firstMegahertz && spectrum.spacingMegahertz)
        *spectrum.firstMegahertz += (band.first() - spectrum.band.first()) * *spectrum.spacingMegahertz;
    spectrum.band = std::move(band);
    return project;
}

Project withLicence(Project project, Band band) {
    requireInGsmBand(project, band);
    if (project.spectrum.bandSource || (project.livePlan && parameterOf(project).isSpectrum))
        project.spectrum.bandSource = band.endless() ? BandSource::WholeBand : BandSource::Licence;
    return withBand(std::move(project), std::move(band));
}

} // namespace retune
