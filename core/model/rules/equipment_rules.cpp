// The rules that a cell's equipment sets: it has only so many TRXs, and each works in one band.
#include "core/base/contains.h"
#include "core/base/phrase.h"
#include "core/model/gsm_bands.h"
#include "core/model/rule.h"

#include <set>

namespace retune {
namespace {

/// The single bands of a combined GSM band, by their places in it.
class BandParts {
public:
    BandParts(const GsmBand& band, const Band& planned) {
        for (const GsmBand& part : partsOf(band)) {
            whole_.push_back(Band::parse(part.channels));
            std::ranges::set_intersection(whole_.back().channels(), planned.channels(),
                                          std::back_inserter(planned_.emplace_back()));
        }
    }

    int count() const { return sizeOf(whole_); }
    /// Those of the part's channels that are in the project's band.
    const std::vector<int>& channelsOf(int part) const { return planned_[part]; }

    std::set<int> holding(std::span<const int> channels) const {
        std::set<int> parts;
        for (int part = 0; part < count(); ++part)
            if (std::ranges::any_of(channels, [&](int channel) { return whole_[part].contains(channel); }))
                parts.insert(part);
        return parts;
    }

private:
    std::vector<Band> whole_;
    std::vector<std::vector<int>> planned_;
};

void keepInOwnBand(const Project& project, int index, const BandParts& parts, Constraints& constraints) {
    const Cell& cell = project.cells[index];
    const std::span<const int> live = project.livePlan ? (*project.livePlan)[index] : std::span<const int>();
    std::vector<int> blocked = cell.blocked;
    std::ranges::sort(blocked);
    std::vector<std::vector<int>> open(parts.count());
    std::set<int> withFreeChannels;
    for (int part = 0; part < parts.count(); ++part) {
        std::ranges::set_difference(parts.channelsOf(part), blocked, std::back_inserter(open[part]));
        if (std::ranges::any_of(open[part], [&](int channel) { return !contains(cell.locked, channel); }))
            withFreeChannels.insert(part);
    }
    const std::set<int> ofLiveBcch = parts.holding(live.first(live.empty() ? 0 : 1));
    // A cell that is not on air yet belongs to the bands in which it has a choice.
    const std::set<int>& own = ofLiveBcch.empty() ? withFreeChannels : ofLiveBcch;
    std::set<int> equipped = parts.holding(live);
    equipped.merge(parts.holding(cell.locked));
    for (int part = 0; part < parts.count() && !own.empty(); ++part)
        if (!own.contains(part))
            constraints.bar(index,
                            equipped.contains(part) ? Constraints::Role::Control : Constraints::Role::Any,
                            open[part]);
}

void imposeOwnBands(const Project& project, Constraints& constraints) {
    const auto band = gsmBandNamed(project.spectrum.name);
    if (!band || partsOf(*band).size() < 2)
        return;
    const BandParts parts(*band, project.spectrum.band);
    for (int cell = 0; cell < project.cellCount(); ++cell)
        keepInOwnBand(project, cell, parts, constraints);
}

} // namespace

Rule installedTrxsRule() {
    return {.name = "installed_trxs",
            .impose =
                [](const Project& project, Constraints& constraints) {
                    for (int cell = 0; cell < project.cellCount(); ++cell)
                        if (const auto installed = project.cells[cell].installedTrxs)
                            constraints.limitCarriers(cell, *installed);
                },
            .describe =
                [](const Network& network, const Violation& broken) {
                    return phrase("Cell {} has no TRX for channel {}, because it has only {} installed",
                                  network.id(broken.cell), broken.channel, network.mostCarriers(broken.cell));
                }};
}

Rule ownBandRule() {
    return {.name = "own_band",
            .impose = imposeOwnBands,
            .describe = [](const Network& network, const Violation& broken) {
                return phrase("Cell {} has channel {} on a carrier that works in another band",
                              network.id(broken.cell), broken.channel);
            }};
}

} // namespace retune
