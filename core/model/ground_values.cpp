#include "core/model/ground_values.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/model/value_ranges.h"

namespace retune {
namespace {

void validatePattern(const std::string& name, const AntennaPattern& pattern) {
    const std::string place = phrase("the antenna pattern \"{}\"", name);
    requireWithin(pattern.gain, antennaGain.least, antennaGain.most, place + ": gain_dbi");
    for (const std::vector<double>* losses : {&pattern.horizontal, &pattern.vertical}) {
        if (sizeOf(*losses) != AntennaPattern::angles)
            reject("{} needs a loss for each of 360 degrees, but has {}", place, losses->size());
        for (const double loss : *losses)
            requireWithin(loss, -limits::patternLoss, limits::patternLoss, place);
    }
}

void validateAntenna(const Ground& ground, const Cell& cell) {
    for (const AntennaValue& value : antennaValues)
        if (const auto number = cell.antenna.*value.member; number && !value.allows(*number))
            requireWithin(*number, value.least, value.most,
                          phrase("the antenna of cell \"{}\": {}", cell.id, value.key));
    if (!cell.antenna.pattern.empty() && !ground.patterns.contains(cell.antenna.pattern))
        reject("cell \"{}\" has the antenna pattern \"{}\", which the project lacks", cell.id,
               cell.antenna.pattern);
}

} // namespace

Antenna defaultAntenna(bool isSector) {
    if (isSector)
        return {.height = 30, .power = 43, .gain = 15, .tilt = 3, .beamWidth = 65};
    return {.height = 30, .power = 43, .gain = 10, .tilt = 0, .beamWidth = 360};
}

Antenna antennaOf(const Ground& ground, const Cell& cell) {
    Antenna usual = defaultAntenna(cell.azimuth.has_value());
    if (const auto pattern = ground.patterns.find(cell.antenna.pattern); pattern != ground.patterns.end()) {
        usual.gain = pattern->second.gain;
        // A pattern holds its own electrical tilt.
        usual.tilt = 0;
    }
    Antenna antenna = cell.antenna;
    for (const AntennaValue& value : antennaValues)
        if (!(antenna.*value.member))
            antenna.*value.member = usual.*value.member;
    return antenna;
}

std::string_view nameOf(Environment environment) {
    constexpr std::array names = {"open", "suburban", "city", "large-city", "metropolitan"};
    return names[static_cast<std::size_t>(environment)];
}

Environment environmentNamed(std::string_view name) {
    for (const Environment environment : allEnvironments)
        if (nameOf(environment) == name)
            return environment;
    reject("there is no environment \"{}\"; choose open, suburban, city, large-city or metropolitan", name);
}

void validateGround(const Project& project) {
    const Ground& ground = project.ground;
    requireWithin(ground.model.offset, modelOffsetRange, "ground.offset_db");
    requireWithin(ground.model.slope, modelSlopeRange, "ground.slope_db");
    requireWithin(ground.model.diffractionShare, diffractionShareRange, "ground.diffraction_share");
    requireWithin(ground.model.kFactor, kFactorRange, "ground.k_factor");
    requireWithin(ground.model.mobileHeight, mobileHeightRange, "ground.mobile_height_m");
    requireWithin(ground.megahertz.value_or(megahertzRange.least), megahertzRange, "ground.mhz");
    requireWithin(ground.resolution, resolutionRange, "ground.resolution_m");
    requireWithin(ground.radius, radiusRange, "ground.radius_m");
    requireWithin(sizeOf(ground.patterns), 0, limits::antennaPatterns,
                  phrase("the number of antenna patterns"));
    for (const auto& [name, pattern] : ground.patterns)
        validatePattern(name, pattern);
    for (const Cell& cell : project.cells)
        validateAntenna(ground, cell);
}

} // namespace retune
