#include "tests/benchmarks/engine/zero_one_model.h"

#include "core/bounds/cliques.h"

#include <fmt/core.h>

#include <cmath>
#include <map>

namespace retune::bench {
namespace {

/// The table of one pair of carriers; empty when they do not affect each other.
std::string pairTuples(const std::vector<int>& channels, int gap, const Interferer& price,
                       std::int64_t forbidden, int& count) {
    std::string tuples;
    for (int ours = 0; ours < sizeOf(channels); ++ours) {
        for (int theirs = std::max(0, ours - gap - 1); theirs < std::min(sizeOf(channels), ours + gap + 2);
             ++theirs) {
            const int distance = std::abs(channels[ours] - channels[theirs]);
            const double soft =
                distance == 0 ? price.coChannel : price.adjacentChannel * (distance == 1 ? 1 : 0);
            if (const std::int64_t cost = distance < gap ? forbidden : std::llround(soft * 1e6); cost > 0) {
                tuples += fmt::format("{} {} {}\n", ours, theirs, cost);
                ++count;
            }
        }
    }
    return tuples;
}

} // namespace

ZeroOneModel::ZeroOneModel(const Case& given) : cells_(given.problem.network->cellCount()) {
    const Band& band = given.problem.network->band();
    // For span the solver is told that RES's span will do, and is to empty the top of it.
    const int enough = band.endless() ? solve(given.problem, {.method = "cres"}).score.span : 0;
    for (const Demand& demand : given.problem.zones)
        addZone(given, demand, (band.endless() ? Band::range(1, enough) : band).channels());
    if (zones_.size() > 1)
        rewardKeptChannels();
}

void ZeroOneModel::addZone(const Case& given, const Demand& demand, const std::vector<int>& channels) {
    const Network& network = *given.problem.network;
    ChannelModel& zone =
        zones_.emplace_back(network, channels, [](int, int) { return ChannelModel::Use::Maybe; });
    LinearModel& own = zone.model();
    if (network.band().endless()) {
        const int first = own.variableCount();
        zone.countChannels();
        for (int used = first + 1; used < own.variableCount(); ++used)
            own.atMost(std::vector<Term>{{used, 1}, {used - 1, -1}}, 0);
    }
    if (given.request.previous)
        zone.price(*given.request.previous, -1);
    if (given.request.goal == Goal::Outage)
        zone.price(Plan(cells_, channels), -1);
    for (int cell = 0; cell < cells_; ++cell) {
        if (given.request.goal == Goal::Outage)
            own.atMost(zone.carriersOf(cell), demand.carriers[cell]);
        else
            own.exactly(zone.carriersOf(cell), demand.carriers[cell]);
    }
    zone.keepCoChannelRule(maximalCliques(network).list);
    zone.keepWiderGaps();

    offsets_.push_back(model_.variableCount());
    for (int variable = 0; variable < own.variableCount(); ++variable)
        model_.add(own.variable(variable));
    for (int row = 0; row < own.rowCount(); ++row) {
        std::vector<Term> terms(own.terms(row).begin(), own.terms(row).end());
        for (Term& term : terms)
            term.variable += offsets_.back();
        if (const auto [lowest, highest] = own.row(row); lowest == highest)
            model_.exactly(terms, lowest);
        else if (std::isfinite(highest))
            model_.atMost(terms, highest);
        else
            model_.atLeast(terms, lowest);
    }
}

void ZeroOneModel::rewardKeptChannels() {
    for (int zone = 0; zone < sizeOf(zones_); ++zone) {
        for (int choice = 0; choice < offsets_[1]; ++choice) {
            const int kept = model_.add({.cost = -1, .integer = true});
            for (const int side : {zone, (zone + 1) % sizeOf(zones_)})
                model_.atMost(std::vector<Term>{{kept, 1}, {offsets_[side] + choice, -1}}, 0);
        }
    }
}

std::vector<Plan> ZeroOneModel::plansOf(std::span<const double> values) const {
    std::vector<Plan> plans(zones_.size());
    for (int zone = 0; zone < sizeOf(zones_); ++zone)
        plans[zone] = zones_[zone].planOf(values.subspan(offsets_[zone]));
    return plans;
}

std::string asOpb(const LinearModel& model) {
    std::string text =
        fmt::format("* #variable= {} #constraint= {}\nmin:", model.variableCount(), model.rowCount());
    for (int variable = 0; variable < model.variableCount(); ++variable)
        text += fmt::format(" {:+.0f} x{}", model.variable(variable).cost, variable + 1);
    text += " ;\n";
    for (int row = 0; row < model.rowCount(); ++row) {
        const auto [lowest, highest] = model.row(row);
        const double sign = std::isfinite(lowest) ? 1 : -1;
        for (const Term& term : model.terms(row))
            text += fmt::format("{:+.0f} x{} ", sign * term.coefficient, term.variable + 1);
        text += fmt::format("{} {} ;\n",
                            lowest == highest ? "=" : ">=", std::lround(sign > 0 ? lowest : -highest));
    }
    return text;
}

std::string asLp(const LinearModel& model) {
    std::string text = "Minimize\n";
    std::string binaries = "Binary\n";
    for (int variable = 0; variable < model.variableCount(); ++variable) {
        text += fmt::format(" {:+} x{}\n", model.variable(variable).cost, variable);
        binaries += fmt::format(" x{}\n", variable);
    }
    text += "Subject To\n";
    for (int row = 0; row < model.rowCount(); ++row) {
        const auto [lowest, highest] = model.row(row);
        for (const Term& term : model.terms(row))
            text += fmt::format(" {:+} x{}", term.coefficient, term.variable);
        if (std::isfinite(lowest))
            text += fmt::format(" {} {}\n", lowest == highest ? "=" : ">=", lowest);
        else
            text += fmt::format(" <= {}\n", highest);
    }
    return text + binaries + "End\n";
}

std::string asWcsp(const Problem& problem) {
    constexpr std::int64_t forbidden = 1'000'000'000'000;
    const Network& network = *problem.network;
    const std::vector<int>& channels = network.band().channels();
    std::vector<std::pair<int, int>> carriers;
    for (int cell = 0; cell < network.cellCount(); ++cell)
        for (int carrier = 0; carrier < problem.zones.front().carriers[cell]; ++carrier)
            carriers.emplace_back(cell, carrier);
    std::map<std::pair<int, int>, Interferer> prices;
    for (int cell = 0; cell < network.cellCount(); ++cell)
        for (const Interferer& other : network.interferers(cell))
            prices[{cell, other.cell}] = other;
    const auto handsOver = [&](int from, int to) {
        return std::ranges::count(network.handovers(), Handover{from, to}) > 0;
    };

    std::string domains;
    std::string tables;
    int functions = 0;
    for (int first = 0; first < sizeOf(carriers); ++first) {
        domains += fmt::format("{} ", channels.size());
        for (int second = first + 1; second < sizeOf(carriers); ++second) {
            const auto [a, ofA] = carriers[first];
            const auto [b, ofB] = carriers[second];
            int gap = network.gap(a, b);
            if (gap > 0)
                gap = std::max({gap, handsOver(a, b) ? network.handoverGap(ofA, ofB) : 0,
                                handsOver(b, a) ? network.handoverGap(ofB, ofA) : 0});
            int count = 0;
            const std::string tuples = pairTuples(channels, gap, prices[{a, b}], forbidden, count);
            if (count > 0) {
                tables += fmt::format("2 {} {} 0 {}\n{}", first, second, count, tuples);
                ++functions;
            }
        }
    }
    return fmt::format("plan {} {} {} {}\n{}\n{}", carriers.size(), channels.size(), functions, forbidden,
                       domains, tables);
}

} // namespace retune::bench
