#include "core/simulation/offered_load.h"

#include "core/model/erlang.h"

#include <numeric>

namespace retune {

double loadWithinGrade(const Spectrum& spectrum, int carriers) {
    const int servers = serversOf(spectrum, carriers);
    // The servers carry less than one Erlang each, so this much load is past the grade.
    double high = servers / (1 - std::min(spectrum.gradeOfService, 0.99));
    double low = 0;
    for (int halving = 0; halving < 40; ++halving) {
        const double middle = (low + high) / 2;
        (erlangB(middle, servers) <= spectrum.gradeOfService ? low : high) = middle;
    }
    return low;
}

Problem inErlangs(Problem problem) {
    std::map<int, double> loads;
    for (Demand& zone : problem.zones) {
        zone.unit = DemandUnit::Erlangs;
        if (!zone.erlangs.empty())
            continue;
        for (const int carriers : zone.carriers) {
            if (!loads.contains(carriers))
                loads[carriers] = loadWithinGrade(problem.network->spectrum(), carriers);
            zone.erlangs.push_back(loads[carriers]);
        }
    }
    return problem;
}

double lostUnder(const Spectrum& spectrum, const Load& load, const Plan& plan) {
    double lost = 0;
    for (int cell = 0; cell < sizeOf(load); ++cell)
        lost += lostErlangs(spectrum, load[cell], sizeOf(plan[cell]));
    return lost;
}

double totalOf(const Load& load) {
    return std::accumulate(load.begin(), load.end(), 0.0);
}

} // namespace retune
