// A stranger's program, written against release 0.2.0. Later releases must build and run it unchanged.
// It runs in a folder with the inputs and the saved projects, and saves each project named again in again/.
#include "headers.h"

#include <cmath>
#include <iostream>

using namespace retune;

namespace {

int failures = 0;

void expect(bool holds, const char* claim, int line) {
    if (holds)
        return;
    std::cerr << "main.cpp:" << line << ": expected " << claim << '\n';
    ++failures;
}
#define EXPECT(...) expect(static_cast<bool>(__VA_ARGS__), #__VA_ARGS__, __LINE__)

bool near(double one, double other) {
    return std::abs(one - other) < 1e-6;
}

template <typename Work>
bool refuses(Work work) {
    try {
        work();
    } catch (const InputError&) {
        return true;
    }
    return false;
}

/// Three cells in a row, each in conflict with the next. The least span is 5 at noon and 6 in the evening.
Project row() {
    Project project{.name = "Row", .layout = LayoutKind::Free};
    for (const char* id : {"A", "B", "C"})
        addCell(project, Cell{.id = id});
    project.spectrum.band = Band::parse("1-8");
    project.rules.pairs = {PairGap{0, 1, 1}, PairGap{1, 2, 1}};
    addZone(project, "noon").demand = {3, 2, 1};
    addZone(project, "evening", DemandUnit::Channels).demand = {1, 2, 4};
    return project;
}

const Plan noon = {{1, 2, 3}, {4, 5}, {1}};
const Plan evening = {{1}, {4, 5}, {1, 2, 3, 6}};

Request briefly(Goal goal) {
    return {.goal = goal, .seed = 3, .threads = 1, .iterations = 20'000};
}

void useModel() {
    Project project = row();
    validate(project);
    EXPECT(project.cellCount() == 3 && zoneNamed(project, "evening") == 1);
    const Problem problem = makeProblem(project);
    const Network& network = *problem.network;
    EXPECT(network.gap(0, 1) == 1 && network.gap(0, 2) == 0 && network.id(2) == "C");
    EXPECT(network.allows(0, 8) && !network.allows(0, 9) && network.separations(1).size() == 2);
    EXPECT(peakDemand(problem).carriers == std::vector{3, 2, 4});
    EXPECT(problem.withBand(Band::range(1, 4)).network->band().toString() == "1-4");
    EXPECT(separationsOf(project).size() == 2);
    eraseCells(project, {0});
    EXPECT(project.rules.pairs == std::vector{PairGap{0, 1, 1}});
    EXPECT(refuses([] { Band::parse("nine"); }));

    EXPECT(layouts::hexRings(1).cellCount() == 7 && layouts::squareGrid(2, 3).cellCount() == 6);
    EXPECT(layouts::philadelphia(1).cellCount() == 21 && layoutNamed("streets") == LayoutKind::Streets);
    EXPECT(reuseDistance(LayoutKind::Hex, GridPoint{2, 1}) == 7);
    EXPECT(near(erlangB(1, 2), 0.2) && goalNamed("span") == Goal::Span);
    static_assert(stepOf(Numbering::GsmWrapped, 0) == 1024 && limits::cells >= 200'000);

    // Lists of values without names fill the fields in their order.
    const Cell cell{"X", {1, 2}, {5}, {7}, "Hill", 3, Point{4, 6}, GeoPoint{47, 8}, 120.0, 43, true};
    EXPECT(cell.at.y == 2 && cell.blocked[0] == 5 && cell.locked[0] == 7 && cell.sector == 3);
    EXPECT(cell.location->longitude == 8 && cell.azimuth == 120 && cell.bsic == 43 && cell.bursty);
    const Zone zone{"night", DemandUnit::Erlangs, {1.5}, 360, Plan{{1}}};
    EXPECT(zone.start == 360 && zone.plan->size() == 1);
    const Interference entry{0, 1, 0.5, 0.25};
    EXPECT(entry.to == 1 && entry.adjacentChannel == 0.25);
}

void useEvaluatorAndBounds() {
    const Problem problem = makeProblem(row());
    const Network& network = *problem.network;
    const Score score = evaluate(network, problem.zones[0], noon);
    EXPECT(score.valid(Goal::Span) && score.span == 5 && score.channels == 5 && score.demanded == 6);
    const DayScore day = evaluate(problem, std::vector{noon, evening});
    EXPECT(day.zones.size() == 2 && day.span == 6 && day.changes.retunes == 0);
    EXPECT(changesBetween(Channels{1, 2}, Channels{1, 3, 4}) == Changes{1, 1, 1, 0});
    const Violations broken = findViolations(network, Plan{{1}, {1}, {2}});
    EXPECT(broken.count == 1 && broken.listed[0].rule == RuleKind::Separation);
    EXPECT(nameOf(RuleKind::CoCell) == "co_cell" && !describe(network, broken.listed[0]).empty());

    EXPECT(lowerBound(problem.only(0), Goal::Span)->value == 5);
    EXPECT(channelsBound(problem, Deadline()).value == 6);
    EXPECT(retuneBound(network, problem.zones[1], noon).value == 0);
    EXPECT(maximalCliques(network).list.size() == 2);
    const std::vector weights = {1, 2, 4};
    EXPECT(weightOf(heaviestClique(network, weights), weights) == 6);
}

void useSolvers() {
    const Problem problem = makeProblem(row());
    std::stop_source stop;
    const Result one = solve(problem.only(0), briefly(Goal::Span), stop.get_token(), [](const Progress&) {});
    EXPECT(one.status == Status::Optimal && one.value() == 5 && one.bound->value == 5 && one.seed == 3);

    Request request = briefly(Goal::Span);
    request.previous = noon;
    const Result next = solve(problem.only(1), request);
    EXPECT(next.succeeded() && next.aim == Aim::RetunesInBand && next.score.changes.retunes == 0);

    const Result day = solve(problem, briefly(Goal::Span));
    EXPECT(day.succeeded() && day.plans.size() == 2 && day.staticPlan);
    const Result tight = solve(problem.only(1).withBand(Band::range(1, 4)), briefly(Goal::Span));
    EXPECT(tight.status == Status::Infeasible && tight.obstacle && nameOf(tight.status) == "infeasible");

    request = briefly(Goal::Channels);
    request.method = "sequential";
    EXPECT(solve(problem.only(0), request).succeeded());
    EXPECT(methodNamed("auto").plansWholeDay && allMethods().size() > 5);

    LinearModel model;
    const int x = model.add({.cost = 2, .highest = 9, .integer = true});
    const int y = model.add({.cost = 3, .highest = 9, .integer = true});
    model.atLeast(std::vector{Term{x, 2}, Term{y, 4}}, 5);
    const IntegerSolution solution = solveInteger(model, {.solver = SolverKind::Glpk});
    EXPECT(solution.proven && near(model.costOf(*solution.values), 5));
}

void useEngine() {
    const Problem problem = makeProblem(row());
    const engine::Workbench bench(problem, std::nullopt);
    EXPECT(bench.zones() == 2 && engine::carriersIn(bench.needs[1]) == 7 && bench.model.size() == 3);
    const engine::Palette palette(bench.model, bench.band);
    EXPECT(palette.channelAt(palette.slotOf(4)) == 4);

    Random random(1);
    engine::Packer packer(bench.model, bench.gains, palette, bench.needs[1], engine::Assignment(3),
                          engine::Packer::Temper::Insistent, random);
    packer.run(1'000, 0);
    EXPECT(packer.fewestUnserved() == 0);
    EXPECT(evaluate(*problem.network, problem.zones[1], bench.model.planOf(packer.best())).valid(Goal::Span));

    const engine::DayProblem day{
        .model = bench.model, .gains = bench.gains, .palette = palette, .needs = bench.needs};
    engine::DayState state(day);
    state.move(0, engine::Run{0, 1}, engine::offAir, palette.slotOf(1));
    EXPECT(state.count(0, 0) == 1 && state.count(1, 0) == 0);

    const Request request = briefly(Goal::Span);
    const engine::Effort effort(request, Deadline());
    const engine::AnnealOrder order{.seek = engine::AnnealOrder::Seek::FewestRetunes,
                                    .preference = {.aim = Aim::RetunesInBand},
                                    .start = bench.dayOf({noon, Plan{{8}, {4, 5}, {1, 2, 3, 6}}}),
                                    .announce = [](const Standing&) {}};
    const std::vector<engine::Day> days = engine::anneal(day, order, effort);
    EXPECT(!days.empty() && evaluate(problem, bench.plansOf(days[0])).valid(Goal::Span));

    const Job job{.problem = problem,
                  .request = request,
                  .deadline = Deadline(),
                  .report = [](double, std::optional<int>) {}};
    engine::Archive archive(job);
    EXPECT(archive.offer({noon, evening})->value == 6 && archive.best().plans.size() == 2);
}

void useFiles() {
    const Project project = row();
    EXPECT(parseProject(formatProject(project), "row") == project);
    saveProject("row.retune", project);
    EXPECT(loadProject("row.retune") == project);
    savePlans("row.csv", project, {ZonePlan{"noon", noon}, ZonePlan{"evening", evening, {}}});
    EXPECT(loadPlans("row.csv", project)[1].plan == evening);
    EXPECT(parseAssignment(formatAssignment(project, {"noon", noon}), "row", project).plan == noon);
    EXPECT(parseDimacs("p edge 2 1\ne 1 2 3\n", "graph").rules.pairs == std::vector{PairGap{0, 1, 3}});
    EXPECT(parseScenario(readText("pair.scen"), "pair").rules.handovers == std::vector{Handover{0, 1}});

    const Table table = parseCsv("a;b\n1; 2\n", guessDelimiter("a;b\n1; 2\n"), "table");
    EXPECT(table.rowCount() == 2 && table.at(1, 1) == "2" && csvField("a,b") == "\"a,b\"");
    writeBytes("note.txt", "caf\xE9");
    EXPECT(decodeText(readBytes("note.txt"), "Windows-1252").text == "café");
    EXPECT(readTable("cells.csv").kind == TableFile::Kind::Text && extensionOf("A.CSV") == ".csv");
    EXPECT(refuses([] { loadProject("absent.retune"); }));
}

void useImportAndExport() {
    const Import result = importNetwork({.cells = {.path = "cells.csv"},
                                         .traffic = {.path = "traffic.csv"},
                                         .bsicFormat = BsicFormat::Decimal,
                                         .zones = 2,
                                         .band = "gsm900"});
    const Project& town = result.project;
    EXPECT(town.cellCount() == 6 && town.zoneCount() == 2 && result.hours.size() == 24);
    EXPECT(town.livePlan->front() == Channels{1, 31} && town.cells[1].azimuth == 120);
    EXPECT(!result.account.empty() && result.cellTable.columns.contains(Field::Bcch));
    EXPECT(near(*megahertzOf(spectrumOf(*gsmBandNamed("gsm900")), 1), 935.2));
    EXPECT(!estimateRelations(town.cells, 3.5).handovers.empty() && serviceAreas(town.cells).size() == 6);
    EXPECT(Masts(town.cells).all().size() == 2 && travelled({0, 0}, 0, 1000).latitude > 0);
    EXPECT(RowFilter::parse("radio!=LTE").exclude && hasRealPlaces(town) && placesOf(town)[0]);

    const Report live = makeReport(town);
    EXPECT(osmoBscParts(live, 0) == 1 && formatOsmoBsc(live, 0).find("arfcn 31") != std::string::npos);
    EXPECT(parseGeoJson(formatGeoJson(live)).rowCount() == 7 && formatKml(live).starts_with("<?xml"));
    EXPECT(parseWorkbook(formatWorkbook(live), "Plan").table.rowCount() == 13);

    const Report report = makeReport(row(), {{"noon", noon}, {"evening", evening}});
    EXPECT(report.transitions.size() == 2 && report.transitions[0].changes.added == 3);
    EXPECT(makeTable(report, TableKind::Plan).rows.size() == 13);
    EXPECT(exportReport("row.xlsx", report, {.zone = 1}).size() == 1);
    const CarrierRules rules(report.network());
    Transceivers onAir = transceiversOf(noon);
    const std::vector<WorkStep> steps = workOrder(rules, onAir, {{1, 2, 7}, {4, 5}, {1}});
    EXPECT(steps.size() == 1 && steps[0].action == WorkStep::Action::Retune && steps[0].newChannel == 7);
    EXPECT(assignBsics(rules, report.project.cells, report.plans).codes.size() == 3);
}

void useStudies() {
    Project project = row();
    project.zones.clear();
    addZone(project, "busy", DemandUnit::Erlangs).demand = {1, 1, 1};
    const Problem problem = makeProblem(project);
    const StudyRun run{.seed = 1, .threads = 1, .iterations = 5'000};
    const Plan plan = {{1, 2}, {3, 4}, {1, 2}};
    const CallStudy calls = studyCalls(
        problem, {.policy = CallPolicy::Fixed, .model = {.dwell = 0}, .plans = {plan}, .calls = 50'000}, run);
    EXPECT(near(*calls.erlangBlocking, 0.2) && std::abs(calls.blocking.value - 0.2) < 0.03);
    const OutageStudy outage = studyOutage(problem, {.draws = 200, .channels = 8, .compared = 1}, run);
    EXPECT(outage.networkDemand.total() == 200 && outage.probability.value < 0.5);
    const Dimensioning sizes = dimension(problem, 0.02, run);
    EXPECT(sizes.bound > 0 && sizes.reconfigured->channels >= sizes.bound);
    const double bandwidth = effectiveBandwidth(onOffSources(1, 0.1, 0.2, 0, 1), 1, 1e-3);
    EXPECT(bandwidth > 1.0 / 3 && bandwidth <= 1 && shareOf(5, 10).covers(0.5));
}

/// A key that a release no longer understood would be saved again, but only as an unknown one.
void expectUnderstood(const UnknownKeys& unknown) {
    for (const auto& entry : unknown)
        expect(entry.first.starts_with("x_"), ("a meaning for " + entry.first).c_str(), __LINE__);
}

void saveAgain(const std::filesystem::path& file) {
    const Project project = loadProject(file);
    for (const UnknownKeys& unknown : {project.unknown, project.unknownInLayout, project.spectrum.unknown,
                                       project.rules.unknown, project.rules.ci.value_or(CiRule()).unknown})
        expectUnderstood(unknown);
    for (const Cell& cell : project.cells)
        expectUnderstood(cell.unknown);
    for (const Zone& zone : project.zones)
        expectUnderstood(zone.unknown);
    std::filesystem::create_directory("again");
    saveProject("again" / file.filename(), project);
}

} // namespace

int main(int count, char** words) {
    useModel();
    useEvaluatorAndBounds();
    useSolvers();
    useEngine();
    useFiles();
    useImportAndExport();
    useStudies();
    for (int word = 1; word < count; ++word)
        saveAgain(words[word]);
    return failures == 0 ? 0 : 1;
}
