#include "core/planning/finding.h"

#include "core/analysis/unassigned_carriers.h"
#include "core/base/phrase.h"
#include "core/model/parameter.h"

namespace retune {

std::vector<int> Finding::cells() const {
    if (kind == Kind::UnknownCell)
        return {};
    if (violation.otherCell.value_or(cell()) == cell())
        return {cell()};
    return {cell(), *violation.otherCell};
}

std::string describe(const Network& network, const Finding& finding) {
    using Kind = Finding::Kind;
    switch (finding.kind) {
    case Kind::BrokenRule:
    case Kind::BsicToChange:
        return describe(network, finding.violation);
    case Kind::UnknownCell:
        return phrase("The plan names a cell {} that the network lacks", finding.name);
    case Kind::UnassignedCarrier:
        return describe(network, UnassignedCarrier{finding.cell(), finding.has});
    case Kind::DarkCell:
        return finding.wasLive ? phrase("Cell {} is not on air: it has no BCCH", network.id(finding.cell()))
                               : phrase("Cell {} goes dark: it has no carrier, and so no BCCH",
                                        network.id(finding.cell()));
    case Kind::NeedsTrxs:
        return phrase("Cell {} needs {} TRXs for its traffic, and has {}", network.id(finding.cell()),
                      finding.needs, finding.has);
    case Kind::ShortCell:
        break;
    }
    return network.parameter().words.cellIsShort(network.id(finding.cell()), finding.has, finding.needs);
}

} // namespace retune
