// What a reader accepts goes on to the solvers, the studies and the exports. This looks for the tiny
// projects, such as those with no cells, no demand or locks that contradict each other, that break one of
// them.
#include "core/base/error.h"
#include "core/export/formats.h"
#include "core/job/standing.h"
#include "core/simulation/bursty_study.h"
#include "core/simulation/calls/call_study.h"
#include "core/simulation/calls/study_plans.h"
#include "core/simulation/dimensioning.h"
#include "core/simulation/outage_study.h"
#include "core/simulation/transition.h"
#include "core/solver/solve.h"
#include "tests/fuzz/targets/targets.h"

#include <cmath>

namespace retune::fuzz {
namespace {

/// Each choice takes one byte. Past the end, each is the first.
class Choices {
public:
    explicit Choices(std::string_view bytes) : bytes_(bytes) {}

    int below(int limit) {
        return next_ < bytes_.size() ? static_cast<unsigned char>(bytes_[next_++]) % limit : 0;
    }
    bool oneIn(int times) { return below(times) == times - 1; }

    template <typename Items>
    auto among(const Items& items) {
        return items[below(sizeOf(items))];
    }

    Channels channels(int most) {
        Channels channels(below(most + 1));
        std::ranges::generate(channels, [this] { return below(10); });
        return channels;
    }

    Plan plan(int cells) {
        Plan plan(cells);
        std::ranges::generate(plan, [this] { return channels(3); });
        return plan;
    }

private:
    std::string_view bytes_;
    std::size_t next_ = 0;
};

Spectrum tinySpectrum(Choices& choose) {
    Spectrum spectrum{.callsPerChannel = choose.among(std::array{1, 8}),
                      .signalling = choose.among(std::array{0, 0, 2})};
    const std::string_view band =
        choose.among(std::array{"", "1-8", "1", "0-3,7-9", "0-3,1021-1023", "99998-100000"});
    if (!band.empty())
        spectrum.band = Band::parse(band);
    if (band.ends_with("1023"))
        spectrum.numbering = Numbering::GsmWrapped;
    if (choose.oneIn(8))
        spectrum.controlChannels = Band::range(1, 1 + choose.below(4));
    if (choose.oneIn(8))
        spectrum.trafficChannels = Band::range(1 + choose.below(8), 8);
    return spectrum;
}

void addPairRules(Choices& choose, Project& project) {
    Rules& rules = project.rules;
    for (int left = project.cells.empty() ? 0 : choose.below(5); left > 0; --left) {
        const int a = choose.below(project.cellCount());
        const int b = choose.below(project.cellCount());
        if (a == b || choose.oneIn(3))
            rules.pairs.push_back({a, b, choose.below(4)});
        else if (choose.oneIn(2))
            rules.handovers.push_back({a, b});
        else
            rules.interference.push_back({a, b, choose.below(4) / 2.0, choose.below(3) / 8.0});
    }
}

Project tinyProject(Choices& choose) {
    Project project{.layout = static_cast<LayoutKind>(choose.below(4)), .spectrum = tinySpectrum(choose)};
    project.rules = {.clusterSize = choose.below(8),
                     .reuseSteps = choose.below(4),
                     .adjacent = choose.among(std::array{1, 1, 2, 0}),
                     .coCell = choose.among(std::array{1, 1, 3, 0})};
    if (choose.oneIn(6))
        project.rules.handoverGaps = {2, choose.below(3), 2, 1};
    if (project.layout != LayoutKind::Free && choose.oneIn(6))
        project.rules.ci =
            CiRule{.threshold = 1.0 + choose.below(9), .pathLossExponent = 3, .servingDistance = 1};
    for (int cell = 0, cells = choose.below(6); cell < cells; ++cell)
        addCell(project, {.id = std::to_string(cell),
                          .at = {cell % 3 + (choose.oneIn(6) ? 30 : 0), cell / 3},
                          .blocked = choose.channels(choose.oneIn(6) ? 4 : 0),
                          .locked = choose.channels(choose.oneIn(6) ? 2 : 0)});
    addPairRules(choose, project);
    const bool inErlangs = choose.oneIn(3);
    for (int zone = 0, zones = 1 + choose.below(3); zone < zones; ++zone) {
        const DemandUnit unit = inErlangs != choose.oneIn(16) ? DemandUnit::Erlangs : DemandUnit::Channels;
        std::ranges::generate(addZone(project, std::to_string(zone), unit).demand,
                              [&] { return choose.below(4); });
    }
    return project;
}

void planAndExport(Choices& choose, Project project) {
    const Problem problem = makeProblem(project);
    const Method method = choose.oneIn(2) ? choose.among(allMethods()) : methodNamed("auto");
    Request request{.method = method.name,
                    .front = choose.oneIn(6),
                    .threads = 1,
                    .iterations = choose.among(std::array{300, 20, 0})};
    if (std::ranges::count(method.settings, "solver", &Setting::key) > 0)
        request.settings["solver"] = "glpk";
    if (choose.oneIn(2))
        request.goal = choose.among(method.goals);
    if (project.zoneCount() == 1 && choose.oneIn(2))
        request.previous = project.livePlan = choose.plan(project.cellCount());
    if (choose.oneIn(4))
        request.maxRetunes = choose.below(3);
    else if (choose.oneIn(4))
        request.target = choose.below(8);

    const Result result = solve(problem, request);
    require(result.succeeded() || !result.notes.empty() || result.status == Status::Infeasible,
            "a failure is explained");
    if (!result.hasPlans())
        return;
    require(result.score.violations == 0, "no method breaks a rule");
    require(std::isfinite(result.value()), "the value is a number");
    if (result.succeeded()) {
        require(!result.obstacle, "what was done is not called impossible");
        require(!result.bound || atMost(result.bound->value, result.value()), "no plan beats the bound");
        require(!result.retuneBound || result.retuneBound->value <= result.score.changes.retunes,
                "no plan beats the bound on retunes");
    }

    for (int zone = 0; zone < project.zoneCount(); ++zone)
        project.zones[zone].plan = result.plans[zone];
    const Report report = makeReport(project, BsicOptions{.always = true});
    require(report.score.violations == 0, "an export breaks no rule that the plan keeps");
    for (const TableKind kind : allTableKinds)
        formatSpreadsheetCsv(report, kind);
    formatGeoJson(report);
    formatKml(report);
    formatOsmoBsc(report, 0);
}

void simulate(Choices& choose, const Problem& problem, const StudyRun& run) {
    const CallPolicy policy = choose.among(allCallPolicies);
    StudyPlans plans;
    completePlans(problem, std::array{policy}, run, plans);
    studyTransitions(problem, plans.byZone);
    const auto audit = [&](const Airwaves& airwaves) {
        require(findViolations(*problem.network, airwaves.plan()).count == 0, "no policy breaks a rule");
    };
    const CallStudy study = studyCalls(problem,
                                       {.policy = policy,
                                        .model = {.holding = 7200, .dwell = 7200},
                                        .plans = plans.forPolicy(policy),
                                        .calls = 3,
                                        .days = 1,
                                        .audit = audit},
                                       run);
    require(study.blocking.value >= 0 && study.blocking.value <= 1, "blocking is a share");
}

} // namespace

void planTinyProject(const std::string& bytes) {
    Choices choose(bytes);
    const int task = choose.below(16);
    const Project project = tinyProject(choose);
    const Problem problem = makeProblem(project);
    const StudyRun run{.threads = 1, .iterations = 50};
    if (task == 12) {
        const double probability = studyOutage(problem, {.draws = 4, .compared = 1}, run).probability.value;
        require(probability >= 0 && probability <= 1, "a probability is a share");
    } else if (task == 13) {
        simulate(choose, problem, run);
    } else if (task == 14 && problem.zones.size() < 3) {
        const Dimensioning found = dimension(problem, 0.3, run);
        require(!found.reconfigured || found.reconfigured->channels >= found.bound,
                "no band beats the bound");
    } else if (task == 15 && !project.cells.empty()) {
        const BurstyRequest request{.cells = {0}, .model = {.quiet = 1}, .methods = {"sequential", "auto"}};
        studyBursts(withBursts(problem, request, 3, 1), request, run);
    } else {
        planAndExport(choose, project);
    }
}

} // namespace retune::fuzz
