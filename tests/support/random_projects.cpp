#include "tests/support/random_projects.h"

#include "core/analysis/violations.h"
#include "core/model/layouts.h"

namespace retune::test {
namespace {

Band randomBand(Random& random, int channels, double holeChance) {
    std::vector<int> kept = {random.between(1, channels)};
    for (int channel = 1; channel <= channels; ++channel)
        if (!random.chance(holeChance))
            kept.push_back(channel);
    return Band::of(kept);
}

void addRandomPairRules(Random& random, const Recipe& recipe, Rules& rules) {
    for (int a = 0; a < recipe.cells; ++a) {
        rules.pairs.push_back({a, a, random.between(1, recipe.widestGap)});
        for (int b = a + 1; b < recipe.cells; ++b) {
            if (random.chance(recipe.ci || recipe.interference ? 0.25 : 0.6))
                rules.pairs.push_back({a, b, random.between(1, recipe.widestGap)});
            if (recipe.carrierRoles && random.chance(0.4))
                rules.handovers.push_back(random.chance(0.5) ? Handover{a, b} : Handover{b, a});
            if (recipe.interference && random.chance(0.8))
                rules.interference.push_back({a, b, random.unit(), 0.2 * random.unit()});
        }
    }
}

void addRandomLocks(Random& random, int channels, Project& project) {
    Plan locks(project.cells.size());
    for (int cell = 0; cell < project.cellCount(); ++cell) {
        if (!random.chance(0.4))
            continue;
        locks[cell] = {random.between(1, channels)};
        if (findViolations(Network(project), locks).count > 0)
            locks[cell].clear();
        project.cells[cell].locked = locks[cell];
    }
}

} // namespace

Project randomProject(Random& random, const Recipe& recipe) {
    const int channels = recipe.channels > 0 ? recipe.channels : 6;
    Project project = layouts::squareGrid(recipe.cells, 1);
    project.rules.reuseSteps = 0;
    if (recipe.channels > 0)
        project.spectrum.band = randomBand(random, channels, recipe.holes ? 0.2 : 0);
    addRandomPairRules(random, recipe, project.rules);
    if (recipe.carrierRoles) {
        project.rules.handoverGaps = {2, 1, 2, 1};
        if (recipe.channels > 0 && random.chance(0.5))
            project.spectrum.controlChannels = randomBand(random, channels, 0.3);
    }
    // A cell can share with one two steps away, but not with one on each side.
    if (recipe.ci)
        project.rules.ci = CiRule{.threshold = 5, .pathLossExponent = 3, .servingDistance = 1};
    for (Cell& cell : project.cells)
        if (recipe.blocked && random.chance(0.5))
            cell.blocked = {random.between(1, channels)};
    if (recipe.locks)
        addRandomLocks(random, channels, project);
    project.spectrum.callsPerChannel = recipe.erlangs ? 4 : 1;
    for (int index = 0; index < recipe.zones; ++index) {
        Zone& zone = addZone(project, std::to_string(index),
                             recipe.erlangs ? DemandUnit::Erlangs : DemandUnit::Channels);
        for (double& demand : zone.demand)
            demand =
                recipe.erlangs ? 4 * recipe.mostDemand * random.unit() : random.between(0, recipe.mostDemand);
    }
    return project;
}

} // namespace retune::test
