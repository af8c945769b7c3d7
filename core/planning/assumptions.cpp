#include "core/planning/assumptions.h"

#include "core/base/phrase.h"
#include "core/io/bytes/text.h"
#include "core/model/gsm.h"
#include "core/model/gsm_bands.h"
#include "core/model/live/known_neighbours.h"
#include "core/model/live/licence.h"
#include "core/model/places/relation_sources.h"

namespace retune {
namespace {

using AssumptionKind = Assumption::Kind;

/// Release 0.2.0 recorded only that something was estimated.
std::optional<RelationSource> sourceOf(const Rules& rules, std::optional<RelationSource> recorded) {
    return hasUnrecordedSources(rules) ? RelationSource::Estimated : recorded;
}

void addNeighbours(const Project& project, std::vector<Assumption>& all) {
    if (knowsNoNeighbours(project)) {
        all.push_back({AssumptionKind::Neighbours, phrase("no neighbours known"),
                       phrase("No neighbours are known, so no rule between two sites was checked.")});
        return;
    }
    const Rules& rules = project.rules;
    const auto source = rules.handovers.empty() ? std::nullopt : sourceOf(rules, rules.handoverSource);
    if (source == RelationSource::Estimated)
        all.push_back(
            {AssumptionKind::Neighbours, phrase("neighbours estimated"),
             phrase("The neighbours are only estimated, from positions and azimuths. A real neighbour "
                    "that the estimate misses was not checked.")});
    if (source == RelationSource::Predicted)
        all.push_back(
            {AssumptionKind::Neighbours, phrase("neighbours predicted"),
             phrase("The neighbours are predicted from coverage, not measured. A real neighbour that "
                    "the prediction misses was not checked.")});
    if (std::vector<int> lonely = cellsWithoutNeighbours(project); !lonely.empty())
        all.push_back(
            {AssumptionKind::Neighbours,
             counted(sizeOf(lonely), "{} cell without neighbours", "{} cells without neighbours"),
             phrase(
                 "No neighbour on another site is known for {}, so no rule between sites was checked there.",
                 countAndExamples(project, lonely)),
             lonely});
}

void addInterference(const Project& project, std::vector<Assumption>& all) {
    const Rules& rules = project.rules;
    const auto source = rules.interference.empty() ? std::nullopt : sourceOf(rules, rules.interferenceSource);
    if (source == RelationSource::Estimated)
        all.push_back({AssumptionKind::Interference, phrase("interference estimated"),
                       phrase("The interference is estimated for flat ground, not measured.")});
    if (source == RelationSource::Predicted)
        all.push_back({AssumptionKind::Interference, phrase("interference predicted"),
                       phrase("The interference is predicted from coverage, not measured.")});
}

/// Older releases did not record where a band came from.
bool takesWholeBand(const Project& project) {
    const Spectrum& spectrum = project.spectrum;
    if (spectrum.bandSource)
        return spectrum.bandSource == BandSource::WholeBand;
    const auto named = gsmBandNamed(spectrum.name);
    return project.livePlan && named && spectrum.band == Band::parse(named->channels);
}

void addBand(const Project& project, std::vector<Assumption>& all) {
    const Band& band = project.spectrum.band;
    if (project.spectrum.bandSource == BandSource::OnAir) {
        all.push_back({AssumptionKind::Band, phrase("band guessed"),
                       phrase("The licensed channels are not known, so plans use only the blocks that were "
                              "in use on air: {}.",
                              band.toString())});
    } else if (takesWholeBand(project)) {
        const std::string whole = band.endless() ? phrase("1 upwards") : band.toString();
        if (const auto used = partOfBandInUse(project))
            all.push_back(
                {AssumptionKind::Band, phrase("whole band taken as licensed"),
                 phrase(
                     "The whole band ({}) is taken as licensed, but the live plan uses only the channels {}.",
                     whole, used->toString())});
        else if (!project.livePlan)
            all.push_back(
                {AssumptionKind::Band, phrase("whole band taken as licensed"),
                 phrase("The licensed channels are not known, so the whole band ({}) is taken as licensed.",
                        whole)});
    }
}

void addBorder(const Rules& rules, std::vector<Assumption>& all) {
    if (rules.rowsFilteredOut > 0)
        all.push_back({AssumptionKind::Border, phrase("border cells filtered out"),
                       phrase("The import filtered out {} of the cell table. Those cells count only as "
                              "listed neighbours or on a shared site, and their interference does not count.",
                              counted(rules.rowsFilteredOut, "{} row", "{} rows"))});
    if (rules.relationsLeftOut > 0)
        all.push_back(
            {AssumptionKind::Border, phrase("outside neighbours unknown"),
             phrase("{} to cells outside the project could not be checked, because the channels of those "
                    "cells are not known.",
                    counted(rules.relationsLeftOut, "{} relation", "{} relations"))});
}

void addBsics(const Project& project, std::vector<Assumption>& all) {
    std::vector<int> unknown;
    for (int cell = 0; project.livePlan && isGsm(project.spectrum) && cell < project.cellCount(); ++cell)
        if (!project.cells[cell].bsic && !(*project.livePlan)[cell].empty())
            unknown.push_back(cell);
    if (!unknown.empty())
        all.push_back({AssumptionKind::Bsics, phrase("BSICs unknown"),
                       phrase("The BSIC on air is not known for {}, so BSIC clashes were not checked there.",
                              countAndExamples(project, unknown)),
                       unknown});
}

} // namespace

std::vector<Assumption> assumptionsOf(const Project& project) {
    std::vector<Assumption> all;
    addNeighbours(project, all);
    addBand(project, all);
    addBorder(project.rules, all);
    addBsics(project, all);
    addInterference(project, all);
    return all;
}

std::string summaryOf(const std::vector<Assumption>& assumptions) {
    constexpr int mostLabels = 3;
    std::string line;
    for (int index = 0; index < std::min(mostLabels, sizeOf(assumptions)); ++index)
        line += (index > 0 ? ", " : "") + assumptions[index].label;
    return sizeOf(assumptions) > mostLabels ? phrase("{} and {} more", line, sizeOf(assumptions) - mostLabels)
                                            : line;
}

std::vector<std::string> sentencesOn(const std::vector<Assumption>& assumptions) {
    std::vector<std::string> sentences(assumptions.size());
    std::ranges::transform(assumptions, sentences.begin(), &Assumption::sentence);
    return sentences;
}

std::string countAndExamples(const Project& project, const std::vector<int>& cells) {
    const auto name = [&](int place) { return excerpt(project.cells[cells[place]].id); };
    if (cells.size() == 1)
        return phrase("cell {}", name(0));
    if (cells.size() == 2)
        return phrase("cells {} and {}", name(0), name(1));
    return phrase("{} cells, such as {} and {}", cells.size(), name(0), name(1));
}

} // namespace retune
