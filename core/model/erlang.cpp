#include "core/model/erlang.h"

#include <algorithm>

namespace retune {
double erlangB(double load, int servers) {
    double blocking = 1;
    for (int server = 1; server <= servers && blocking > 0; ++server)
        blocking = blockingWithOneMoreServer(blocking, load, server);
    return blocking;
}

int serversOf(const Spectrum& spectrum, int carriers) {
    return std::max(0, carriers * spectrum.callsPerChannel - spectrum.signalling);
}

int carriersHolding(const Spectrum& spectrum, int calls) {
    if (calls == 0)
        return 0;
    return (calls + spectrum.signalling + spectrum.callsPerChannel - 1) / spectrum.callsPerChannel;
}

double lostErlangs(const Spectrum& spectrum, double load, int carriers) {
    return load * erlangB(load, serversOf(spectrum, carriers));
}

int carriersFor(const Spectrum& spectrum, double load) {
    if (load <= 0)
        return 0;
    int servers = 0;
    for (double blocking = 1; blocking > spectrum.gradeOfService;)
        blocking = blockingWithOneMoreServer(blocking, load, ++servers);
    return carriersHolding(spectrum, servers);
}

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

} // namespace retune
