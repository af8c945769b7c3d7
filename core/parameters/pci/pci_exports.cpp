#include "core/parameters/pci/pci_exports.h"

#include "core/analysis/residue_clashes.h"
#include "core/export/report_values.h"
#include "core/model/radio_frequencies.h"

namespace retune {
namespace {

std::optional<int> pciIn(const Plan& plan, int cell) {
    return plan[cell].empty() ? std::nullopt : std::optional(plan[cell].front());
}

std::optional<int> livePciOf(const Report& report, int cell) {
    return report.project.livePlan ? pciIn(*report.project.livePlan, cell) : std::nullopt;
}

std::vector<ReportValue> identityFigures(std::string name, const Figures& figures) {
    return {std::move(name),
            asValue(figures.violations),
            asValue(figures.collisions),
            asValue(figures.confusions),
            asValue(figures.topClashes),
            roundedValue(figures.interference),
            asValue(figures.unserved)};
}

/// A row for the live plan, if there is one, and a row for the plan.
ReportTable identitySummaryTable(const Report& report) {
    ReportTable table{{"zone", "violations", "collisions", "confusions", "top_clashes", "clashes", "unserved",
                       "retunes", "added", "off_air"}};
    if (const auto& live = report.project.livePlan)
        table.rows.push_back(identityFigures(std::string(livePlanName),
                                             evaluate(report.network(), report.problem.zones[0], *live)));
    std::vector<ReportValue>& planned =
        table.rows.emplace_back(identityFigures(report.project.zones[0].name, report.score));
    for (const Transition& transition : report.transitions)
        planned.insert(planned.end(), {asValue(transition.changes.retunes), asValue(transition.changes.added),
                                       asValue(transition.offAir)});
    for (std::vector<ReportValue>& row : table.rows)
        row.resize(table.headings.size());
    return table;
}

std::string pciChangeOf(WorkStep::Action action) {
    switch (action) {
    case WorkStep::Action::Retune:
        return "change PCI";
    case WorkStep::Action::SwitchOn:
        return "set first PCI";
    case WorkStep::Action::BackOnAir:
        return "change PCI and go back on air";
    default:
        return std::string(nameOf(action));
    }
}

/// Programs read the columns that speak of channels, so those for PCIs stand after them.
ReportTable identityChangesTable(const Report& report) {
    ReportTable table{{"from", "to", "step", "action", "cell", "carrier", "old_channel", "new_channel",
                       "counted_in", "site", "frequency", "change", "old_pci", "new_pci"}};
    for (const Transition& transition : report.transitions) {
        for (int number = 0; const WorkStep& step : transition.steps) {
            const Cell& cell = report.project.cells[step.cell];
            table.rows.push_back({transition.from, transition.to, asValue(++number),
                                  std::string(nameOf(step.action)), cell.id, asValue(step.carrier),
                                  asValue(step.oldChannel), asValue(step.newChannel), figureCounting(step),
                                  cell.site, asValue(cell.frequency), pciChangeOf(step.action),
                                  asValue(step.oldChannel), asValue(step.newChannel)});
        }
    }
    return table;
}

ReportTable identityViolationsTable(const Report& report) {
    ReportTable table{{"zone", "rule", "cell", "channel", "other_cell", "other_channel", "common_neighbour",
                       "frequency", "description"}};
    const Network& network = report.network();
    const auto idOf = [&](std::optional<int> cell) {
        return cell ? ReportValue(network.id(*cell)) : ReportValue();
    };
    for (const Violation& broken : report.score.zones[0].broken)
        table.rows.push_back({report.project.zones[0].name, std::string(nameOf(broken.rule)),
                              network.id(broken.cell), asValue(broken.channel), idOf(broken.otherCell),
                              broken.otherCell ? asValue(broken.otherChannel) : ReportValue(),
                              idOf(broken.cellBetween), asValue(network.frequency(broken.cell)),
                              describe(network, broken)});
    return table;
}

/// In the columns that an import recognises.
ReportTable identityCellsTable(const Report& report) {
    ReportTable table{
        {"cell", "site", "latitude", "longitude", "azimuth", "earfcn", "pci", "pci_before", "mhz"}};
    for (int index = 0; index < report.project.cellCount(); ++index) {
        const Cell& cell = report.project.cells[index];
        table.rows.push_back({cell.id, cell.site,
                              cell.location ? asValue(cell.location->latitude) : ReportValue(),
                              cell.location ? asValue(cell.location->longitude) : ReportValue(),
                              asValue(cell.azimuth), asValue(cell.frequency),
                              asValue(pciIn(report.plans[0], index)), asValue(livePciOf(report, index)),
                              cell.frequency ? asValue(megahertzOfArfcn(*cell.frequency)) : ReportValue()});
    }
    return table;
}

ReportTable clashesTable(const Report& report) {
    ReportTable table{{"cell", "pci", "other_cell", "other_pci", "frequency", "weight"}};
    const Network& network = report.network();
    const Plan& plan = report.plans[0];
    for (const auto& [cell, other, weight] : findResidueClashes(network, plan))
        table.rows.push_back({network.id(cell), asValue(pciIn(plan, cell)), network.id(other),
                              asValue(pciIn(plan, other)), asValue(network.frequency(cell)),
                              roundedValue(weight)});
    return table;
}

ParameterExports::Facts identityFactsOf(const Report& report, int cell) {
    const std::optional<int> pci = pciIn(report.plans[0], cell);
    const std::optional<int> live = livePciOf(report, cell);
    std::string change = pci == live ? "kept" : "changed";
    if (!live || !pci)
        change = pci ? "new" : "unassigned";
    return {{"earfcn", asValue(report.network().frequency(cell))},
            {"pci", asValue(pci)},
            {"residue", pci ? asValue(*pci % report.network().modulus()) : ReportValue()},
            {"pci_before", asValue(live)},
            {"change", std::move(change)}};
}

} // namespace

const ParameterExports& pciExports() {
    static const ParameterExports exports = {.tables = {{TableKind::Summary, identitySummaryTable},
                                                        {TableKind::Changes, identityChangesTable},
                                                        {TableKind::Violations, identityViolationsTable},
                                                        {TableKind::Cells, identityCellsTable}},
                                             .sheets = {{"Clashes", clashesTable}},
                                             .factsOf = identityFactsOf};
    return exports;
}

} // namespace retune
