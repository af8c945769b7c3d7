// A phone tells nearby cells apart by BCCH and BSIC. A BSIC is not part of a plan, so this rule imposes
// nothing: `findBsicClashes` audits it, and the work order settles it.
#include "core/base/phrase.h"
#include "core/model/gsm.h"
#include "core/model/rule.h"

namespace retune {

Rule bsicRule() {
    return {.name = "bsic", .describe = [](const Network& network, const Violation& broken) {
                const std::string& cell = network.id(broken.cell);
                const std::string& other = broken.outsideNeighbour
                                               ? network
                                                     .outsideNeighbours(broken.cellBetween.value_or(
                                                         broken.cell))[*broken.outsideNeighbour]
                                                     .name
                                               : network.id(broken.otherCell.value_or(broken.cell));
                if (broken.cellBetween)
                    return phrase(
                        "Cells {} and {} are both neighbours of cell {}, and share BCCH {} and BSIC {}", cell,
                        other, network.id(*broken.cellBetween), broken.channel, bsicText(broken.bsic));
                return phrase("Cells {} and {} are neighbours, and share BCCH {} and BSIC {}", cell, other,
                              broken.channel, bsicText(broken.bsic));
            }};
}

} // namespace retune
