#include "core/planning/audit_findings.h"

#include "core/analysis/bsic_clashes.h"
#include "core/base/phrase.h"
#include "core/base/sorting.h"
#include "core/model/gsm.h"
#include "core/model/parameter.h"

#include <set>

namespace retune {
namespace {

using FindingKind = Finding::Kind;
using Severity = Finding::Severity;

auto keyOf(const Violation& violation) {
    return std::tuple(violation.rule, violation.cell, violation.channel, violation.otherCell,
                      violation.otherChannel);
}

bool haveSameBcchs(const Plan& one, const Plan& other) {
    return std::ranges::equal(one, other, [](const Channels& a, const Channels& b) {
        return a.empty() || b.empty() ? a.empty() == b.empty() : a.front() == b.front();
    });
}

class FindingList {
public:
    FindingList(const Project& project, const AuditOrder& order, const Audit& audit)
        : project_(project), order_(order), audit_(audit), network_(audit.network()) {}

    std::vector<Finding> collect() && {
        for (int zone = 0; zone < sizeOf(order_.plans); ++zone) {
            // The live plan breaks the same rules in every zone.
            if (!order_.isLive || zone == 0)
                addBrokenRules(zone);
            addShortCells(zone);
            for (const auto& [cell, carrier] : order_.plans[zone].unassigned)
                add({.kind = FindingKind::UnassignedCarrier,
                     .severity = Severity::Advice,
                     .zone = zone,
                     .violation = {.cell = cell},
                     .has = carrier});
            if (!order_.isLive)
                addBsicClashes(zone);
        }
        for (int cell = 0; cell < project_.cellCount(); ++cell)
            addNeedForTrxs(cell);
        return std::move(findings_);
    }

private:
    void add(Finding finding) {
        if (++counts_[finding.kind] <= Violations::mostListed)
            findings_.push_back(std::move(finding));
    }

    bool isInLivePlan(const Violation& violation) {
        if (order_.isLive || !project_.livePlan)
            return order_.isLive;
        if (!liveFaults_) {
            liveFaults_.emplace();
            for (const Violations& found : {findViolations(network_, *project_.livePlan),
                                            findBsicClashes(network_, project_.cells, *project_.livePlan)})
                for (const Violation& each : found.listed)
                    liveFaults_->insert(keyOf(each));
        }
        return liveFaults_->contains(keyOf(violation));
    }

    void addBrokenRules(int zone) {
        const std::optional<int> when = order_.isLive ? std::nullopt : std::optional(zone);
        for (const std::string& id : order_.plans[zone].unknownCells)
            add({.kind = FindingKind::UnknownCell, .zone = when, .name = id});
        for (const Violation& violation : audit_.score.zones[zone].broken)
            add({.kind = FindingKind::BrokenRule,
                 .zone = when,
                 .violation = violation,
                 .wasLive = isInLivePlan(violation)});
    }

    void addShortCells(int zone) {
        const Demand& demand = audit_.problem.zones[zone];
        const bool hasBcchs = isGsm(network_.spectrum());
        for (int cell = 0; cell < network_.cellCount(); ++cell) {
            const int held = sizeOf(order_.plans[zone].plan[cell]);
            const bool isDark = hasBcchs && held == 0;
            if (held >= demand.carriers[cell] || (demand.inErlangs() && !isDark))
                continue;
            add({.kind = isDark ? FindingKind::DarkCell : FindingKind::ShortCell,
                 .severity = audit_.goal == Goal::Outage ? Severity::Advice : Severity::Fault,
                 .zone = zone,
                 .violation = {.cell = cell},
                 .has = held,
                 .needs = demand.carriers[cell],
                 .wasLive = project_.livePlan && sizeOf((*project_.livePlan)[cell]) <= held});
        }
    }

    void addBsicClashes(int zone) {
        const ZonePlan& plan = order_.plans[zone];
        if (!plan.bsics.empty()) {
            std::vector<Cell> cells = project_.cells;
            takeBsics(cells, plan);
            bsicClashes_ = findBsicClashes(network_, cells, plan.plan);
        } else if (zone == 0 || !haveSameBcchs(order_.plans[zone - 1].plan, plan.plan)) {
            bsicClashes_ = findBsicClashes(network_, project_.cells, plan.plan);
        }
        for (const Violation& clash : bsicClashes_.listed)
            add({.kind = FindingKind::BsicToChange,
                 .severity = Severity::Advice,
                 .zone = zone,
                 .violation = clash,
                 .wasLive = isInLivePlan(clash)});
    }

    void addNeedForTrxs(int index) {
        const Cell& cell = project_.cells[index];
        if (!cell.installedTrxs || !network_.parameter().followsDemand)
            return;
        int needed = cell.neededTrxs.value_or(0);
        for (const int zone : audit_.zones)
            needed = std::max(needed, carriersDemanded(project_.spectrum, project_.zones[zone], index));
        if (needed > *cell.installedTrxs)
            add({.kind = FindingKind::NeedsTrxs,
                 .severity = Severity::Advice,
                 .violation = {.cell = index},
                 .has = *cell.installedTrxs,
                 .needs = needed,
                 .wasLive = true});
    }

    const Project& project_;
    const AuditOrder& order_;
    const Audit& audit_;
    const Network& network_;
    std::vector<Finding> findings_;
    std::map<FindingKind, std::int64_t> counts_;
    std::optional<std::set<decltype(keyOf({}))>> liveFaults_;
    /// Of the last zone.
    Violations bsicClashes_;
};

template <typename Test>
std::vector<int> cellsWhere(const Audit& audit, FindingKind kind, Test test) {
    std::vector<int> cells;
    for (const Finding& finding : audit.findings)
        if (finding.kind == kind && std::invoke(test, finding))
            cells.push_back(finding.cell());
    sortWithoutRepeats(cells);
    return cells;
}

} // namespace

std::vector<Finding> findingsOf(const Project& project, const AuditOrder& order, const Audit& audit) {
    return FindingList(project, order, audit).collect();
}

std::vector<std::string> remarksOn(const Project& project, const Audit& audit) {
    std::vector<std::string> remarks;
    const auto goesOffAir = [&](const Finding& finding) { return project.livePlan && !finding.wasLive; };
    if (const auto cells = cellsWhere(audit, FindingKind::DarkCell, goesOffAir); !cells.empty())
        remarks.push_back(
            phrase("The plan switches off {} altogether, BCCH included.", countAndExamples(project, cells)));
    if (const auto cells = cellsWhere(audit, FindingKind::DarkCell, std::not_fn(goesOffAir)); !cells.empty())
        remarks.push_back(phrase("There is no BCCH for {}.", countAndExamples(project, cells)));
    if (const auto cells = cellsWhere(audit, FindingKind::NeedsTrxs, &Finding::needs); !cells.empty())
        remarks.push_back(phrase("The traffic needs more TRXs in {}.", countAndExamples(project, cells)));
    return remarks;
}

} // namespace retune
