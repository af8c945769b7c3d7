#include "ui/map/cell_story.h"

#include "core/model/erlang.h"
#include "core/model/gsm.h"
#include "ui/base/words.h"

#include <algorithm>

namespace retune::ui {
namespace {

QString demandLine(const Zone& zone, int cell) {
    return UiText::tr("Demand in %1: %2").arg(toQt(zone.name), demandText(zone.demand[cell], zone.unit));
}

QStringList planLines(const Document& document, int cell) {
    const Plan* plan = document.shownPlan();
    if (!plan)
        return {UiText::tr("Not planned yet")};
    const Channels& channels = (*plan)[cell];
    QStringList lines = {channels.empty() ? UiText::tr("No channels")
                                          : UiText::tr("Channels: %1").arg(channelsText(channels, 16))};
    if (const Project& project = document.project(); isGsm(project.spectrum) && !channels.empty()) {
        const std::optional<int> bsic = project.cells[cell].bsic;
        lines << (bsic ? UiText::tr("BCCH %1, BSIC %2").arg(channels.front()).arg(toQt(bsicText(*bsic)))
                       : UiText::tr("BCCH %1").arg(channels.front()));
    }
    const Zone& zone = document.zone();
    if (zone.unit == DemandUnit::Erlangs && zone.demand[cell] > 0) {
        const int servers = serversOf(document.project().spectrum, sizeOf(channels));
        lines << UiText::tr("Calls blocked: %1").arg(percentText(erlangB(zone.demand[cell], servers)));
    }
    if (const Plan* before = document.comparedPlan()) {
        lines << changesText(changesBetween((*before)[cell], channels));
    }
    return lines;
}

QStringList identityLines(const Document& document, int cell) {
    const Cell& facts = document.project().cells[cell];
    const Plan* plan = document.shownPlan();
    const Plan* before = document.comparedPlan();
    const int modulus = document.project().rules.identities->modulus;
    QStringList lines;
    if (facts.frequency)
        lines << frequencyText(*facts.frequency);
    if (!plan || (*plan)[cell].empty())
        return lines << UiText::tr("No PCI yet");
    const int pci = (*plan)[cell].front();
    lines << UiText::tr("PCI %1, which is %2 mod %3").arg(pci).arg(pci % modulus).arg(modulus);
    if (before && !(*before)[cell].empty() && (*before)[cell] != (*plan)[cell])
        lines << UiText::tr("It was PCI %1").arg((*before)[cell].front());
    return lines;
}

} // namespace

std::vector<Violation> violationsOf(const Document& document, int cell) {
    std::vector<Violation> violations;
    if (const Score* score = document.shownScore())
        for (const Violation& violation : score->broken)
            if (violation.cell == cell || violation.otherCell == cell)
                violations.push_back(violation);
    return violations;
}

QString cellStory(const Document& document, int cell) {
    const Cell& facts = document.project().cells[cell];
    const bool hasPci = plansIdentities(document.project());
    QStringList lines = hasPci ? identityLines(document, cell)
                               : QStringList(demandLine(document.zone(), cell)) + planLines(document, cell);
    if (!facts.locked.empty())
        lines << UiText::tr("Locked: %1").arg(channelsText(facts.locked));
    if (!facts.blocked.empty())
        lines << UiText::tr("Blocked: %1").arg(channelsText(facts.blocked));
    if (const ProjectAudit* audit = document.audit()) {
        if (!hasPci)
            lines << UiText::tr("Must avoid the channels of %Ln cell(s)", nullptr,
                                sizeOf(audit->network().conflicts(cell)));
        const std::vector<Violation> violations = violationsOf(document, cell);
        for (int index = 0; index < std::min(3, sizeOf(violations)); ++index)
            lines << "⚠ " + sentence(toQt(describe(audit->network(), violations[index])));
    }
    const QString title = facts.site.empty()
                              ? UiText::tr("Cell %1").arg(toQt(facts.id))
                              : UiText::tr("Cell %1, site %2").arg(toQt(facts.id), toQt(facts.site));
    return "<p style='white-space:pre'><b>" + title.toHtmlEscaped() + "</b>\n" +
           lines.join('\n').toHtmlEscaped() + "</p>";
}

} // namespace retune::ui
