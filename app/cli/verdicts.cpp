#include "app/cli/verdicts.h"

#include "core/model/gsm.h"

#include <map>
#include <set>

namespace retune::cli {
namespace {

using FindingKind = Finding::Kind;

void setViolation(JsonReply& json, const Network& network, const Violation& violation) {
    json.set("rule", nameOf(violation.rule)).set("channel", violation.channel);
    if (violation.otherCell) {
        json.set("other_cell", network.id(*violation.otherCell));
        json.set("other_channel", violation.otherChannel).set("gap", violation.gap);
    }
    if (violation.rule == RuleKind::Bsic)
        json.set("ncc", nccOf(violation.bsic)).set("bcc", bccOf(violation.bsic));
    if (const auto frequency = network.frequency(violation.cell))
        json.set("frequency", *frequency);
    if (violation.cellBetween)
        json.set("common_neighbour", network.id(*violation.cellBetween));
}

/// Adds the finding to its list in the JSON. Those about TRXs stand beside every verdict already.
void fileFinding(std::map<std::string, std::vector<JsonReply>>& lists, const Audit& audit,
                 const Finding& finding, const std::string& zone, const std::string& message) {
    const Network& network = audit.network();
    const auto entryIn = [&](const std::string& list) -> JsonReply& {
        const std::string& cell =
            finding.kind == FindingKind::UnknownCell ? finding.name : network.id(finding.cell());
        return lists[list]
            .emplace_back()
            .set("zone", zone)
            .set("cell", cell)
            .set("message", message)
            .set("was_live", finding.wasLive);
    };
    switch (finding.kind) {
    case FindingKind::BrokenRule:
        setViolation(entryIn("broken"), network, finding.violation);
        break;
    case FindingKind::BsicToChange:
        setViolation(entryIn("bsic_clashes"), network, finding.violation);
        break;
    case FindingKind::UnknownCell:
        entryIn("broken").set("rule", "unknown_cell");
        break;
    case FindingKind::DarkCell:
    case FindingKind::ShortCell:
        entryIn("short").set("unserved", finding.needs - finding.has);
        break;
    case FindingKind::UnassignedCarrier:
        entryIn("unassigned").set("carrier", finding.has);
        break;
    case FindingKind::NeedsTrxs:
        break;
    }
}

} // namespace

void reportAssumptions(Console& console, const Project& project, const std::vector<Assumption>& assumptions) {
    console.json().set("assumptions", sentencesOn(assumptions));
    if (!assumptions.empty())
        console.fact("assumptions", summaryOf(assumptions));
    if (std::ranges::count(assumptions, Assumption::Kind::Band, &Assumption::kind) > 0)
        console.note(fmt::format(
            "Plans may use {}. If that is not your licence, give its channels with --channels",
            project.spectrum.band.endless() ? "any channel"
                                            : "the channels " + project.spectrum.band.toString()));
}

void reportVerdict(Console& console, const Project& project, const Audit& audit) {
    console.json().set("valid", audit.isValid()).set("verdict", audit.verdict());
    console.fact("verdict", (audit.isValid() ? "valid: " : "NOT valid: ") + audit.reason());
    reportAssumptions(console, project, audit.assumptions);
    for (const std::string& remark : audit.remarks)
        console.note(remark);

    std::set<int> dark;
    std::vector<std::string> darkIds;
    std::vector<JsonReply> needingTrxs;
    for (const Finding& finding : audit.findings) {
        if (finding.kind == FindingKind::DarkCell && dark.insert(finding.cell()).second)
            darkIds.push_back(audit.network().id(finding.cell()));
        if (finding.kind == FindingKind::NeedsTrxs)
            needingTrxs.emplace_back()
                .set("cell", audit.network().id(finding.cell()))
                .set("installed", finding.has)
                .set("needed", finding.needs);
    }
    console.json().set("dark_cells", darkIds).set("needs_trxs", needingTrxs);
}

void listFindings(Console& console, const Audit& audit) {
    std::map<std::string, std::vector<JsonReply>> lists;
    const bool hasSeveralZones = audit.zones.size() > 1;
    if (!audit.findings.empty())
        console.line();
    for (const Finding& finding : audit.findings) {
        const std::string zone =
            finding.zone || !hasSeveralZones ? audit.problem.zones[finding.zone.value_or(0)].zone : "live";
        const std::string message = describe(audit.network(), finding);
        const bool namesZone = hasSeveralZones && finding.kind != FindingKind::NeedsTrxs;
        const bool isOld = finding.wasLive && !audit.isLive && finding.kind == FindingKind::BrokenRule;
        console.line(fmt::format("{}{}{}", namesZone ? zone + ": " : "", message,
                                 isOld ? " (as in the live plan)" : ""));
        fileFinding(lists, audit, finding, zone, message);
    }
    for (const char* key : {"broken", "short", "bsic_clashes", "unassigned"})
        console.json().set(key, lists[key]);
    if (audit.score.violations > sizeOf(lists["broken"]))
        console.note(fmt::format("Only {} of the violations are listed", lists["broken"].size()));
    if (!lists["bsic_clashes"].empty())
        console.note("The plan needs new BSICs where they clash; its work order has those changes");
    if (!audit.assumptions.empty())
        console.line();
    for (const Assumption& assumption : audit.assumptions)
        console.line(assumption.sentence);
}

} // namespace retune::cli
