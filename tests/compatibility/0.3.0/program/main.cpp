// A stranger's program that uses what release 0.3.0 added. Later releases must build and run it unchanged.
// It runs in a folder with the inputs and the saved projects, and saves each project named again in again/.
#include "headers.h"

#include <cmath>
#include <iostream>

using namespace retune;

namespace {

void require(bool holds, const std::string& claim) {
    if (!holds)
        throw std::logic_error("not so: " + claim);
}

/// Three cells in a row, each a neighbour of the next.
Project rowOfNeighbours(std::string_view band) {
    Project project{.layout = LayoutKind::Free};
    for (const char* id : {"A", "B", "C"})
        addCell(project, Cell{.id = id});
    project.spectrum.band = Band::parse(band);
    addZone(project, "all-day").demand = {1, 1, 1};
    return project;
}

void repairIdentities() {
    Project project = rowOfNeighbours("0-8");
    project.rules.identities = IdentityRules{.radio = IdentityRadio::Nr, .topNeighbours = {CellPair{0, 1}}};
    project.rules.handovers = {{0, 1}, {1, 2}};
    const Problem problem = makeProblem(project);
    const Plan confused = {{0}, {1}, {0}};
    const Score score = evaluate(*problem.network, problem.zones[0], confused);
    require(score.confusions == 1 && score.collisions == 0 && score.topClashes == 0, "A and C confuse B");
    require(score.broken.at(0).rule == RuleKind::Confusion, "the violation names its rule");

    const Result result = solve(problem, {.goal = Goal::Clashes,
                                          .previous = confused,
                                          .threads = 1,
                                          .iterations = 20'000,
                                          .prefer = Prefer::Changes});
    require(result.succeeded() && result.score.changes.retunes == 1, "one new PCI repairs the plan");
    require(highestPci(IdentityRadio::Lte) == 503, "LTE has 504 PCIs");
}

void askTheRules() {
    Project project = rowOfNeighbours("1-8");
    project.rules.pairs = {PairGap{0, 1, 2}};
    project.cells[2].blocked = {5};
    const Problem problem = makeProblem(project);
    const Network& network = *problem.network;
    require(network.ruleAgainst({.cell = 2, .channel = 5}) == RuleKind::Blocked, "channel 5 is blocked in C");
    require(std::ranges::any_of(network.ties(0),
                                [](const Tie& tie) { return tie.cell == 1 && tie.between(0, 0).gap == 2; }),
            "A keeps a gap of 2 to B");
    const CarrierRules rules(network);
    require(rules.clash({0, 0, 1}, {1, 0, 2}) && !rules.clash({0, 0, 1}, {1, 0, 3}),
            "the gap decides a clash");
}

void useBandsAndGeography() {
    const Spectrum gsm900 = spectrumOf(gsmBandNamed("gsm900").value());
    require(std::abs(megahertzOf(gsm900, 1).value() - 935.2) < 1e-6, "ARFCN 1 is at 935.2 MHz");
    const GeoPoint start{48.2, 11.1};
    require(std::abs(courseBetween(start, travelled(start, 90, 1000)).metres - 1000) < 1e-3,
            "a kilometre travelled is a kilometre away");
    require(lowered(stripped(" BCCH ")) == "bcch" && parseWholeNumber("17.0") == 17,
            "text is read as before");
}

void useGround() {
    const Project project = loadProject("projects/every-key-2.retune");
    require(project.ground.model.environment == Environment::Suburban && project.ground.terrain.size() == 1 &&
                project.ground.baseMap.kind == BaseMap::Kind::File,
            "the project keeps its ground");
    require(project.cells[0].antenna.height == 25 &&
                project.ground.patterns.at("Sloped").horizontal.size() == AntennaPattern::angles,
            "the project keeps its antennas");
}

/// A key that a release no longer understood would be saved again, but only as an unknown one.
void saveAgain(const std::filesystem::path& file) {
    const Project project = loadProject(file);
    std::vector<UnknownKeys> parts = {project.unknown, project.rules.unknown, project.ground.unknown,
                                      project.rules.identities.value_or(IdentityRules()).unknown};
    for (const Cell& cell : project.cells)
        parts.push_back(cell.unknown);
    for (const UnknownKeys& unknown : parts)
        for (const auto& [key, value] : unknown)
            require(key.starts_with("x_"), key + " has a meaning");
    std::filesystem::create_directory("again");
    saveProject("again" / file.filename(), project);
}

} // namespace

int main(int count, char** words) try {
    repairIdentities();
    askTheRules();
    useBandsAndGeography();
    useGround();
    for (int word = 1; word < count; ++word)
        saveAgain(words[word]);
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
