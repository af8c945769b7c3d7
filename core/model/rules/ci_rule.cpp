// Cumulative C/I on a grid: on each channel, a cell's own signal must outweigh the sum of all other users'.
#include "core/base/limits.h"
#include "core/base/phrase.h"
#include "core/model/rule.h"
#include "core/model/separations.h"

#include <cmath>

namespace retune {
namespace {

void imposeCi(const Project& project, Constraints& constraints) {
    if (!project.rules.ci)
        return;
    const double exponent = project.rules.ci->pathLossExponent;
    const double allowance =
        std::pow(project.rules.ci->servingDistance, -exponent) / project.rules.ci->threshold;
    std::vector<GridPoint> places(project.cells.size());
    std::ranges::transform(project.cells, places.begin(), &Cell::at);
    const auto load = [places, layout = project.layout, exponent, allowance](int a, int b) {
        const Point offset = centreOf(layout, places[b] - places[a]);
        return std::pow(offset.x * offset.x + offset.y * offset.y, -exponent / 2) / allowance;
    };
    constraints.limitLoad(load);
    // Axial coordinates reach 2/√3 times as far as distances do.
    const double reach = 1.16 * std::pow(allowance, -1 / exponent) + 1;
    forEachCoveredPair(
        project, static_cast<int>(std::min<double>(reach, limits::cells)),
        [&](int a, int b) { return a != b && load(a, b) > Network::ciLimit; },
        [&](int a, int b) { constraints.implyGap(a, b); });
}

} // namespace

Rule cumulativeCiRule() {
    return {
        .name = "ci", .impose = imposeCi, .describe = [](const Network& network, const Violation& broken) {
            return phrase("Cell {} falls below the C/I threshold on channel {}", network.id(broken.cell),
                          broken.channel);
        }};
}

} // namespace retune
