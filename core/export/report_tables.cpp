#include "core/export/report_tables.h"

#include "core/base/error.h"
#include "core/export/parameter_exports.h"
#include "core/export/report_values.h"
#include "core/model/gsm.h"
#include "core/model/gsm_bands.h"
#include "core/model/parameter.h"

#include <fmt/format.h>

#include <algorithm>

namespace retune {
namespace {

std::int64_t carriersOf(const Plan& plan) {
    std::int64_t carriers = 0;
    for (const Channels& channels : plan)
        carriers += sizeOf(channels);
    return carriers;
}

/// A row for each zone, with the changes that lead into it, then one for the day and one for the live plan.
ReportTable summaryTable(const Report& report) {
    ReportTable table{{"zone", "carriers", "span", "channels", "violations", "unserved", "blocking",
                       "interference", "from", "retunes", "added", "removed", "bcch_moves", "off_air",
                       "bsic_changes"}};
    const auto addRow = [&](const std::string& name, ReportValue carriers, const Figures& figures,
                            const Transition* into) {
        table.rows.push_back(
            {name, std::move(carriers), asValue(figures.span), asValue(figures.channels),
             asValue(figures.violations), asValue(figures.unserved),
             figures.offeredErlangs > 0 ? roundedValue(figures.blocking()) : ReportValue(),
             report.network().hasInterference() ? roundedValue(figures.interference) : ReportValue()});
        if (into != nullptr)
            table.rows.back().insert(table.rows.back().end(),
                                     {into->from, asValue(into->changes.retunes),
                                      asValue(into->changes.added), asValue(into->changes.removed),
                                      asValue(into->changes.bcchMoves), asValue(into->offAir),
                                      asValue(into->bsicChanges)});
        table.rows.back().resize(table.headings.size());
    };
    const bool hasLive = !report.transitions.empty() && report.transitions.front().leavesLivePlan;
    const auto withinDay = std::span(report.transitions).subspan(hasLive ? 1 : 0);
    for (int zone = 0; zone < sizeOf(report.plans); ++zone) {
        const std::string& name = report.project.zones[zone].name;
        const auto into = std::ranges::find(withinDay, name, &Transition::to);
        const auto addZone = [&](const Transition* transition) {
            addRow(name, asValue(carriersOf(report.plans[zone])), report.score.zones[zone], transition);
        };
        if (zone == 0 && hasLive)
            addZone(&report.transitions.front());
        if (into != withinDay.end() || zone > 0 || !hasLive)
            addZone(into != withinDay.end() ? &*into : nullptr);
    }
    if (report.plans.size() > 1) {
        Transition day;
        for (const Transition& transition : withinDay) {
            day.changes += transition.changes;
            day.offAir += transition.offAir;
        }
        addRow("all zones", {}, report.score, &day);
    }
    return table;
}

ReportTable planTable(const Report& report) {
    ReportTable table{{"zone", "cell", "carrier", "channel"}};
    for (const Zone& zone : report.project.zones)
        for (int cell = 0; cell < report.project.cellCount(); ++cell)
            for (int carrier = 0; const int channel : (*zone.plan)[cell])
                table.rows.push_back(
                    {zone.name, report.network().id(cell), asValue(carrier++), asValue(channel)});
    return table;
}

ReportTable changesTable(const Report& report) {
    ReportTable table{{"from", "to", "step", "action", "cell", "carrier", "old_channel", "new_channel",
                       "bcch_move", "counted_in", "old_ncc", "old_bcc", "new_ncc", "new_bcc"}};
    const auto part = [](std::optional<int> bsic, int (*partOf)(int)) {
        return bsic ? asValue(partOf(*bsic)) : ReportValue();
    };
    for (const Transition& transition : report.transitions)
        for (int number = 0; const WorkStep& step : transition.steps)
            table.rows.push_back({transition.from, transition.to, asValue(++number),
                                  std::string(nameOf(step.action)), report.network().id(step.cell),
                                  asValue(step.carrier), asValue(step.oldChannel), asValue(step.newChannel),
                                  step.movesBcch() ? ReportValue("yes") : ReportValue(), figureCounting(step),
                                  part(step.oldBsic, nccOf), part(step.oldBsic, bccOf),
                                  part(step.newBsic, nccOf), part(step.newBsic, bccOf)});
    return table;
}

ReportTable violationsTable(const Report& report) {
    ReportTable table{
        {"zone", "rule", "cell", "channel", "other_cell", "other_channel", "gap", "description"}};
    const Network& network = report.network();
    for (int zone = 0; zone < sizeOf(report.plans); ++zone) {
        for (const Violation& broken : report.score.zones[zone].broken) {
            const auto ofPair = [&](const ReportValue& value) {
                return broken.otherCell ? value : ReportValue();
            };
            table.rows.push_back({report.project.zones[zone].name, std::string(nameOf(broken.rule)),
                                  network.id(broken.cell), asValue(broken.channel),
                                  ofPair(network.id(broken.otherCell.value_or(0))),
                                  ofPair(asValue(broken.otherChannel)), ofPair(asValue(broken.gap)),
                                  describe(network, broken)});
        }
    }
    return table;
}

/// A row for each zone and cell, in the columns that an import recognises.
ReportTable cellsTable(const Report& report) {
    ReportTable table{{"zone", "cell", "site", "latitude", "longitude", "azimuth", "erlangs", "carriers",
                       "bcch", "tch", "ncc", "bcc", "mhz"}};
    for (const Zone& zone : report.project.zones) {
        for (int index = 0; index < report.project.cellCount(); ++index) {
            const Cell& cell = report.project.cells[index];
            const Channels& channels = (*zone.plan)[index];
            const auto when = [](bool present, const auto& value) {
                return present ? asValue(value()) : ReportValue();
            };
            table.rows.push_back(
                {zone.name, cell.id, cell.site,
                 when(cell.location.has_value(), [&] { return cell.location->latitude; }),
                 when(cell.location.has_value(), [&] { return cell.location->longitude; }),
                 asValue(cell.azimuth),
                 when(zone.unit == DemandUnit::Erlangs, [&] { return zone.demand[index]; }),
                 asValue(channels.size()), when(!channels.empty(), [&] { return channels[0]; }),
                 fmt::to_string(fmt::join(std::span(channels).subspan(channels.empty() ? 0 : 1), ";")),
                 when(cell.bsic.has_value(), [&] { return nccOf(*cell.bsic); }),
                 when(cell.bsic.has_value(), [&] { return bccOf(*cell.bsic); }),
                 when(!channels.empty(), [&] { return megahertzOf(report.project.spectrum, channels[0]); })});
        }
    }
    return table;
}

} // namespace

ReportValue figureCounting(const WorkStep& step) {
    switch (step.action) {
    case WorkStep::Action::SwitchOff:
        return "removed";
    case WorkStep::Action::SwitchOn:
        return "added";
    case WorkStep::Action::OffAir:
        return "off_air";
    case WorkStep::Action::ChangeBsic:
        return "bsic_changes";
    case WorkStep::Action::Retune:
    case WorkStep::Action::BackOnAir:
        break;
    }
    return step.isExchange ? ReportValue() : "retunes";
}

std::string_view nameOf(TableKind kind) {
    constexpr std::array names = {"summary", "plan", "changes", "violations", "cells"};
    return names[static_cast<int>(kind)];
}

TableKind tableNamed(std::string_view name) {
    for (const TableKind kind : allTableKinds)
        if (nameOf(kind) == name)
            return kind;
    reject("there is no table \"{}\"; the tables are: summary, plan, changes, violations, cells", name);
}

ReportTable makeTable(const Report& report, TableKind kind) {
    constexpr std::array makers = {summaryTable, planTable, changesTable, violationsTable, cellsTable};
    const ParameterExports* own = report.network().parameter().exports;
    return own && own->tables.contains(kind) ? own->tables.at(kind)(report)
                                             : makers[static_cast<int>(kind)](report);
}

std::string_view nameOf(WorkStep::Action action) {
    constexpr std::array names = {"switch off",  "retune",    "off air first",
                                  "back on air", "switch on", "change BSIC"};
    return names[static_cast<int>(action)];
}

std::string textOf(const ReportValue& value) {
    if (const auto* number = std::get_if<double>(&value))
        return fmt::to_string(*number);
    const auto* text = std::get_if<std::string>(&value);
    return text != nullptr ? *text : "";
}

} // namespace retune
