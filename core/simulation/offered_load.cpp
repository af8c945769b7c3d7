#include "core/simulation/offered_load.h"

#include <numeric>

namespace retune {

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
