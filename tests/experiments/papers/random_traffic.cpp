// The experiments that rest on random traffic: outage, simulated calls and effective bandwidth.
#include "core/model/layouts.h"
#include "core/simulation/bursty_study.h"
#include "core/simulation/calls/call_study.h"
#include "core/simulation/outage_study.h"
#include "tests/experiments/papers/experiments.h"

#include <fmt/core.h>

namespace retune::experiments {
namespace {

std::string inPercent(double share) {
    return fmt::format("{:.2f} %", 100 * share);
}

std::string inPercent(const Estimate& share) {
    return fmt::format("{:.2f} ± {:.2f} %", 100 * share.value, 50 * (share.high - share.low));
}

void printCallsByZone(const std::string& name, const Problem& day, const Plan& fixed,
                      const std::vector<Plan>& byZone) {
    for (int zone = 0; zone < sizeOf(day.zones); ++zone) {
        const auto refused = [&](CallPolicy policy, const Plan& plan) {
            return inPercent(
                studyCalls(day.only(zone), {.policy = policy, .plans = {plan}}, {}).requestBlocking);
        };
        printRow({name, day.zones[zone].zone, refused(CallPolicy::Fixed, fixed),
                  refused(CallPolicy::Fixed, byZone[zone]), refused(CallPolicy::Lcar, byZone[zone])});
    }
}

void printCallsByPolicy(const std::string& name, const Problem& day, const Plan& fixed,
                        const std::vector<Plan>& byZone) {
    for (const CallPolicy policy : allCallPolicies) {
        const std::vector<Plan> plans = switchesPlans(policy) ? byZone : std::vector<Plan>(1, fixed);
        const CallStudy study = studyCalls(day, {.policy = policy, .plans = plans, .days = 5}, {});
        printRow({name, std::string(nameOf(policy)), inPercent(study.blocking), inPercent(study.dropping),
                  fmt::format("{:.0f}", 24 * study.disturbedPerHour.value),
                  fmt::format("{:.0f}", 24 * study.retunesPerHour.value),
                  fmt::format("{}", study.counts.added / study.days)});
    }
}

void printForErlangScenarios(decltype(printCallsByZone) print) {
    for (const std::string name : {"erlang-4x4", "erlang-7x7"}) {
        if (!canRead(name))
            continue;
        const Problem day = test::scenario(name);
        const Result fixed = validResult({day.network, {peakDemand(day)}}, {.method = "afa"});
        print(name, day, fixed.plans.front(), validResult(day, {.method = "trfa"}).plans);
    }
}

} // namespace

void randomDemand() {
    struct Block {
        int groupSize;
        int columns;
        int rows;
    };
    printHeader("Outage at 95 % outage probability: 10,000 draws, then the first 10 bounded and planned",
                {"Group", "Cells", "Band", "Probability", "Estimate, mean", "Median", "95 % of draws",
                 "Worst draw", "Bound", "Estimate", "policy", "auto"});
    for (const auto& [groupSize, columns, rows] :
         {Block{3, 8, 6}, {3, 15, 5}, {4, 8, 8}, {4, 10, 10}, {7, 16, 7}, {7, 25, 7}}) {
        Project project = layouts::hexBlock(columns, rows);
        project.rules.clusterSize = groupSize;
        addZone(project, "draw");
        const OutageStudy study =
            studyOutage(makeProblem(project),
                        {.spread = {DemandSpread::Kind::Uniform, 50, 150}, .probability = 0.95}, {});
        Row row = {std::to_string(groupSize), std::to_string(columns * rows), std::to_string(*study.channels),
                   inPercent(study.probability.value), inPercent(study.amount.share)};
        for (const double exceeding : {0.5, 0.05})
            row.push_back(
                inPercent(study.amount.shares.exceededBy(exceeding).value * OutageAmount::shareStep));
        row.push_back(inPercent(study.amount.worstShare));
        for (const OutageVerdict& verdict : study.verdicts)
            row.push_back(inPercent(verdict.amount.share.value));
        printRow(row);
    }
}

void callPolicies() {
    printHeader("New calls and handovers refused, a million calls a zone",
                {"Network", "Zone", "Static (afa at the peak)", "trfa", "trfa and LCAR"});
    printForErlangScenarios(printCallsByZone);
    printHeader("Five days with load that ramps between zones",
                {"Network", "Policy", "Blocked", "Dropped", "Disturbed a day", "Retunes a day",
                 "Carriers switched on a day"});
    printForErlangScenarios(printCallsByPolicy);
}

void burstyCellsAgainstBandwidth() {
    printHeader("Mean channels over 30 steps, and what each saves of the fixed allocation",
                {"Network", "Burst", "Fixed", "sequential", "neighbourhood-ip", "auto", "Retunes a step"});
    for (const std::string name : {"bursty-apart", "bursty-together", "bursty-mixed"}) {
        if (!canRead(name))
            continue;
        const Problem day = test::scenario(name);
        for (int length = 2; length <= 5; length += 3) {
            const BurstyRequest request{.cells = growingCells(day),
                                        .model = {.burst = 1.0 * length, .growth = length},
                                        .exactSeconds = 0.2};
            const BurstyStudy study = studyBursts(withBursts(day, request, 30, 1), request, {});
            Row row = {name, std::to_string(length), std::to_string(study.fixedChannels)};
            std::string retunes;
            for (const BurstyCourse& course : study.courses) {
                row.push_back(
                    fmt::format("{:.1f} ({:.0f} %)", course.meanChannels.value, 100 * course.gain.value));
                retunes += fmt::format("{}{:.1f}", retunes.empty() ? "" : " / ", course.meanRetunes.value);
            }
            row.push_back(retunes);
            printRow(row);
        }
    }
}

} // namespace retune::experiments
