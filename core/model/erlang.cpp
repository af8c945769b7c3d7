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

double lostErlangs(const Spectrum& spectrum, double load, int carriers) {
    return load * erlangB(load, serversOf(spectrum, carriers));
}

int carriersFor(const Spectrum& spectrum, double load) {
    if (load <= 0)
        return 0;
    int servers = 0;
    for (double blocking = 1; blocking > spectrum.gradeOfService;)
        blocking = blockingWithOneMoreServer(blocking, load, ++servers);
    return (servers + spectrum.signalling + spectrum.callsPerChannel - 1) / spectrum.callsPerChannel;
}

} // namespace retune
