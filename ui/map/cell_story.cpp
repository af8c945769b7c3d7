#include "ui/map/cell_story.h"

#include "core/model/erlang.h"
#include "ui/base/words.h"

#include <algorithm>

namespace retune::ui {
namespace {

QStringList planLines(const Document& document, int cell) {
    const Plan* plan = document.plan(document.zoneIndex());
    if (!plan)
        return {Words::tr("Not planned yet")};
    const Channels& channels = (*plan)[cell];
    QStringList lines = {channels.empty() ? Words::tr("No channels")
                                          : Words::tr("Channels: %1").arg(channelsText(channels, 16))};
    const Zone& zone = document.zone();
    if (zone.unit == DemandUnit::Erlangs && zone.demand[cell] > 0) {
        const int servers = serversOf(document.project().spectrum, sizeOf(channels));
        lines << Words::tr("Calls blocked: %1").arg(percentText(erlangB(zone.demand[cell], servers)));
    }
    if (const Plan* before = document.planBefore(document.zoneIndex())) {
        lines << changesText(changesBetween((*before)[cell], channels));
    }
    return lines;
}

} // namespace

CellChanges::CellChanges(const Channels& before, const Channels& after) : removed(before) {
    for (const int channel : after) {
        const auto old = std::ranges::find(removed, channel);
        (old == removed.end() ? added : kept).push_back(channel);
        if (old != removed.end())
            removed.erase(old);
    }
    const int retunes = std::min(sizeOf(added), sizeOf(removed));
    for (int index = 0; index < retunes; ++index)
        retuned.emplace_back(removed[index], added[index]);
    removed.erase(removed.begin(), removed.begin() + retunes);
    added.erase(added.begin(), added.begin() + retunes);
}

QString CellChanges::retunedText() const {
    QStringList moves;
    for (const auto& [from, to] : retuned)
        moves << QString("%1 → %2").arg(from).arg(to);
    return moves.join(", ");
}

std::vector<Violation> violationsOf(const Document& document, int cell) {
    std::vector<Violation> violations;
    if (const Audit* audit = document.audit(); audit && audit->zones[document.zoneIndex()].score)
        for (const Violation& violation : audit->zones[document.zoneIndex()].score->broken)
            if (violation.cell == cell || violation.otherCell == cell)
                violations.push_back(violation);
    return violations;
}

QString cellStory(const Document& document, int cell) {
    const Cell& facts = document.project().cells[cell];
    const Zone& zone = document.zone();
    QStringList lines = {
        Words::tr("Demand in %1: %2").arg(toQt(zone.name), demandText(zone.demand[cell], zone.unit))};
    lines << planLines(document, cell);
    if (!facts.locked.empty())
        lines << Words::tr("Locked: %1").arg(channelsText(facts.locked));
    if (!facts.blocked.empty())
        lines << Words::tr("Blocked: %1").arg(channelsText(facts.blocked));
    if (const Audit* audit = document.audit()) {
        lines << Words::tr("Kept apart from %Ln cell(s)", nullptr, sizeOf(audit->network().conflicts(cell)));
        const std::vector<Violation> violations = violationsOf(document, cell);
        for (int index = 0; index < std::min(3, sizeOf(violations)); ++index)
            lines << "⚠ " + sentence(toQt(describe(audit->network(), violations[index])));
    }
    const QString title = facts.site.empty()
                              ? Words::tr("Cell %1").arg(toQt(facts.id))
                              : Words::tr("Cell %1, site %2").arg(toQt(facts.id), toQt(facts.site));
    return "<p style='white-space:pre'><b>" + title.toHtmlEscaped() + "</b>\n" +
           lines.join('\n').toHtmlEscaped() + "</p>";
}

} // namespace retune::ui
