#include "core/simulation/bursty_demand.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/random.h"

#include <algorithm>
#include <numeric>

namespace retune {

std::vector<Setting> BurstModel::settings() {
    using enum Setting::Kind;
    const BurstModel usual;
    const auto text = [](double value) { return fmt::format("{}", value); };
    return {
        {"burst", phrase("Mean steps that a burst lasts"), Number, text(usual.burst), 1, 1000},
        {"quiet", phrase("Mean steps between bursts"), Number, text(usual.quiet), 1, 1000},
        {"extra", phrase("Channels that a burst adds each step"), Integer, text(usual.extra), 1, 100},
        {"growth", phrase("Steps for which a burst grows"), Integer, text(usual.growth), 1, 50},
        {"buffer", phrase("Requests that may wait"), Number, text(usual.buffer), 0.01, 1000},
        {"overflow", phrase("Probability that more requests wait"), Number, text(usual.overflow), 1e-9, 0.5}};
}

BurstModel BurstModel::from(const Settings& settings) {
    return {*settings.number("burst"),   *settings.number("quiet"),  *settings.integer("extra"),
            *settings.integer("growth"), *settings.number("buffer"), *settings.number("overflow")};
}

MarkovSource BurstModel::source() const {
    MarkovSource source;
    source.moves.assign(growth + 1, std::vector<double>(growth + 1));
    source.moves[0][1] = 1 / quiet;
    source.demand.push_back(0);
    for (int grown = 1; grown <= growth; ++grown) {
        source.moves[grown][0] = 1 / burst;
        if (grown < growth)
            source.moves[grown][grown + 1] = 1 - 1 / burst;
        source.demand.push_back(grown * extra);
    }
    return source;
}

double BurstModel::bandwidth() const {
    return effectiveBandwidth(source(), buffer, overflow);
}

std::vector<int> burstyCells(const Project& project) {
    std::vector<int> cells;
    for (int cell = 0; cell < project.cellCount(); ++cell)
        if (project.cells[cell].bursty)
            cells.push_back(cell);
    return cells;
}

std::vector<Zone> burstyZones(const Demand& base, const std::vector<int>& cells, const BurstModel& model,
                              int steps, std::uint64_t seed) {
    if (cells.empty())
        reject("no cell is marked as bursty");
    const double peak = std::accumulate(base.carriers.begin(), base.carriers.end(), 0.0) +
                        1.0 * sizeOf(cells) * model.extra * model.growth;
    if (steps < 1 || steps > limits::zones || peak * steps > limits::carriers)
        reject("bursty demand takes 1 to {} steps, with at most {} carriers in all", limits::zones,
               limits::carriers);

    std::vector<Zone> zones;
    zones.reserve(steps);
    for (int step = 0; step < steps; ++step)
        zones.push_back(
            {.name = fmt::format("t{}", step), .demand = {base.carriers.begin(), base.carriers.end()}});
    for (const int cell : cells) {
        Random random(seed, cell);
        int grown = 0;
        for (int step = 1; step < steps; ++step) {
            const bool bursting =
                grown > 0 ? !random.chance(1 / model.burst) : random.chance(1 / model.quiet);
            grown = bursting ? std::min(grown + 1, model.growth) : 0;
            zones[step].demand[cell] =
                std::min(base.carriers[cell] + grown * model.extra, limits::carriersPerCell);
        }
    }
    return zones;
}

} // namespace retune
