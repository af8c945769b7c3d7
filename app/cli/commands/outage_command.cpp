#include "app/cli/commands.h"
#include "app/cli/figures.h"
#include "app/cli/studies.h"
#include "core/base/limits.h"
#include "core/base/phrase.h"
#include "core/simulation/outage_study.h"

#include <numeric>

namespace retune::cli {
namespace {

OutageRequest outageRequestOf(const Arguments& arguments) {
    arguments.forbidTogether("--uniform", "--normal");
    arguments.forbidTogether("--uniform", "--poisson");
    arguments.forbidTogether("--normal", "--poisson");
    arguments.forbidTogether("--channels", "--probability");
    OutageRequest request;
    if (const auto range = arguments.range("--uniform", 0, limits::carriersPerCell))
        request.spread = {DemandSpread::Kind::Uniform, range->first, range->second};
    if (const auto deviation = arguments.share("--normal"))
        request.spread = {.kind = DemandSpread::Kind::Normal, .deviation = *deviation};
    request.draws = arguments.integer("--draws", 1, OutageRequest::mostDraws).value_or(request.draws);
    request.probability = arguments.share("--probability");
    request.target = arguments.share("--target").value_or(request.target);
    request.compared =
        arguments.integer("--compare", 0, OutageRequest::mostCompared).value_or(request.compared);
    return request;
}

void setAmount(JsonReply& json, const OutageAmount& amount) {
    setEstimate(json, "unserved", amount.unserved);
    setEstimate(json, "outage_share", amount.share).set("worst_share", amount.worstShare);
    std::vector<JsonReply> points;
    for (const auto& [share, probability] : distributionOf(amount))
        points.emplace_back().set("outage_share", share).set("probability", probability);
    json.set("outage_distribution", points);
}

std::string spreadOfAmount(const OutageAmount& amount) {
    const auto exceededBy = [&](double draws) {
        return percent(amount.shares.exceededBy(draws).value * OutageAmount::shareStep);
    };
    return fmt::format("median {}, 95 % of draws within {}, worst draw {}", exceededBy(0.5), exceededBy(0.05),
                       percent(amount.worstShare));
}

void reportDemand(Console& console, const OutageStudy& study) {
    const Histogram& demand = study.networkDemand;
    std::vector<JsonReply> bars;
    for (const auto& [channels, draws] : demand.counts())
        bars.emplace_back().set("channels", channels).set("draws", draws);
    setEstimate(console.json().set("draws", demand.total()), "network_demand", demand.mean());
    console.json().set("distribution", bars);
    console.line(fmt::format("Network demand, that of the heaviest clique, over {}:",
                             counted(demand.total(), "{} draw", "{} draws")));
    console.fact("mean", shownNumber(demand.mean(), 1));
    console.fact("spread",
                 fmt::format("least {}, 5 % {}, median {}, 95 % {}, most {}", demand.exceededBy(1).value,
                             demand.exceededBy(0.95).value, demand.exceededBy(0.5).value,
                             demand.exceededBy(0.05).value, demand.exceededBy(0).value));
}

void reportOutageInBand(Console& console, const Network& network, const OutageStudy& study) {
    JsonReply& json = console.json().set("outage_probability", study.probability.value);
    json.set("interval", std::vector{study.probability.low, study.probability.high});
    setAmount(json, study.amount);
    if (!study.channels) {
        console.note(
            "The band is endless, so there is no outage; choose one with --channels or --probability");
        return;
    }
    json.set("channels", *study.channels);
    std::vector<JsonReply> cells;
    for (int cell = 0; cell < network.cellCount(); ++cell)
        setEstimate(cells.emplace_back().set("cell", network.id(cell)), "unserved", study.cells[cell]);
    json.set("cells", cells);

    console.line(fmt::format("Outage in {}:", counted(*study.channels, "{} channel", "{} channels")));
    console.fact("probability", shownShare(study.probability));
    console.fact("amount", shownShare(study.amount.share) + " of demand, by the paper's estimate");
    console.fact("spread", spreadOfAmount(study.amount));
    console.fact("unserved", shownNumber(study.amount.unserved, 1) + " channels a draw");
    std::vector<int> worst(network.cellCount());
    std::iota(worst.begin(), worst.end(), 0);
    std::erase_if(worst, [&](int cell) { return study.cells[cell].value == 0; });
    std::ranges::sort(worst, {}, [&](int cell) { return std::pair(-study.cells[cell].value, cell); });
    if (!worst.empty())
        console.fact("falls most on", listed(idsOf(network, worst), 8));
}

void reportOutageCurve(Console& console, const OutageStudy& study, double target) {
    JsonReply& json = console.json().set("target", target);
    setEstimate(json, "channels_for_probability", study.channelsForProbability);
    console.line(fmt::format("Channels for at most {} outage:", percent(target)));
    console.fact("as probability", shownNumber(study.channelsForProbability, 0));
    if (study.channelsForShare) {
        setEstimate(json, "channels_for_share", *study.channelsForShare);
        console.fact("as amount", shownNumber(*study.channelsForShare, 0));
    }
    std::vector<JsonReply> points;
    std::vector<Console::Row> rows = {{"channels", "probability", "amount"}};
    for (const OutageStudy::CurvePoint& point : study.curve) {
        JsonReply& entry = points.emplace_back().set("channels", point.channels);
        setEstimate(setEstimate(entry, "outage_probability", point.probability), "outage_share", point.share);
        rows.push_back(
            {std::to_string(point.channels), percent(point.probability.value), percent(point.share.value)});
    }
    json.set("curve", points);
    if (!points.empty())
        console.table(rows, 0);
}

void reportVerdicts(Console& console, const OutageStudy& study) {
    constexpr std::array<std::string_view, 3> kinds = {"bound", "estimate", "plan"};
    constexpr std::array<std::string_view, 3> meanings = {
        "lower bound: no plan does better", "the paper's estimate: not a bound", "real plans by "};
    std::vector<JsonReply> verdicts;
    std::vector<Console::Row> rows = {{counted(study.compared, "on {} draw", "on the same {} draws"),
                                       "unserved", "of demand", "worst draw"}};
    for (const auto& [kind, method, amount] : study.verdicts) {
        const auto index = static_cast<std::size_t>(kind);
        JsonReply& json = verdicts.emplace_back().set("name", method.empty() ? kinds[index] : method);
        setAmount(json.set("kind", kinds[index]), amount);
        rows.push_back({std::string(meanings[index]) + method, shownNumber(amount.unserved, 1),
                        percent(amount.share.value), percent(amount.worstShare)});
    }
    console.json().set("compared", study.compared).set("comparison", verdicts);
    if (!verdicts.empty())
        console.table(rows);
}

Exit runOutage(const Arguments& arguments, Console& console) {
    const OutageRequest request = outageRequestOf(arguments);
    const StudyRun run = studyRunOf(arguments, console);
    const Project project = loadFrequencyInput(arguments);
    const Problem problem = makeProblem(withoutTrxLimits(project)).only(chosenZone(arguments, project));
    const OutageStudy study = studyOutage(problem, request, run);

    console.line(heading(*arguments.text("INPUT"), problem));
    console.line(fmt::format("Seed {}; 95 % intervals are in brackets.\n", run.seed));
    reportDemand(console, study);
    reportOutageInBand(console, *problem.network, study);
    reportOutageCurve(console, study, request.target);
    reportVerdicts(console, study);
    closeStudy(console, run, study.notes);
    return Exit::Success;
}

} // namespace

Command outageCommand() {
    return {
        "outage",
        "Draw random demand, and see how often and how far the band falls short",
        Options{inputOption(),
                zoneOption(),
                {"--uniform", "LOW-HIGH", "Draw each cell's channels uniformly from this range"},
                {"--poisson", "", "Draw from a Poisson distribution round the zone's values (default)"},
                {"--normal", "SHARE", "Draw from a normal one, whose deviation is this share of each value"},
                {"--draws", "N", "How many draws (default 10000)"},
                channelsOption(),
                {"--probability", "SHARE", "Study the band that has this outage probability"},
                {"--target", "SHARE", "Find the channels for at most this much outage (default 1%)"},
                {"--compare", "N", "Bound and plan so many of the draws (default 10)"}} +
            studyOptions(),
        {"town.retune --zone noon --channels 1-40", "town.retune --uniform 50-150 --probability 95%"},
        runOutage};
}

} // namespace retune::cli
