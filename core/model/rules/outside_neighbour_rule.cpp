// A neighbour outside the project asks the same as any other. It never changes, so it only bars channels.
#include "core/base/phrase.h"
#include "core/model/identity_neighbours.h"
#include "core/model/rule.h"

namespace retune {
namespace {

bool hasOutsideNeighbours(const Project& project) {
    return std::ranges::any_of(project.cells,
                               [](const Cell& cell) { return !cell.outsideNeighbours.empty(); });
}

/// The channels that lie too close to those of the cell's outside neighbours, given our gaps to their BCCHs
/// and to their traffic carriers.
std::vector<int> channelsNearOutside(const Project& project, const Cell& cell, int toControl, int toTraffic) {
    const Numbering numbering = project.spectrum.numbering;
    std::vector<int> near;
    for (const OutsideNeighbour& neighbour : cell.outsideNeighbours) {
        for (int carrier = 0; const int channel : neighbour.channels) {
            const int gap = std::max(carrier++ == 0 ? toControl : toTraffic,
                                     neighbour.sharesSite ? project.rules.coSite : 0);
            const int middle = stepOf(numbering, channel);
            for (int step = std::max(0, middle - gap + 1); step < middle + gap; ++step)
                near.push_back(channelAt(numbering, step));
        }
    }
    return near;
}

void imposeOutsideGaps(const Project& project, Constraints& constraints) {
    const HandoverGaps& gaps = project.rules.handoverGaps;
    const int toControl = std::min(gaps[0], gaps[2]);
    const int toTraffic = std::min(gaps[1], gaps[3]);
    for (int cell = 0; cell < project.cellCount(); ++cell) {
        const auto near = [&](int control, int traffic) {
            return channelsNearOutside(project, project.cells[cell], control, traffic);
        };
        constraints.bar(cell, near(toControl, toTraffic));
        if (gaps[0] > toControl || gaps[1] > toTraffic)
            constraints.bar(cell, Constraints::Role::Control, near(gaps[0], gaps[1]));
        if (gaps[2] > toControl || gaps[3] > toTraffic)
            constraints.bar(cell, Constraints::Role::Traffic, near(gaps[2], gaps[3]));
    }
}

/// Its PCI would be a collision in the cell that names it, and a confusion in that cell's other neighbours.
void imposeOutsidePcis(const Project& project, Constraints& constraints) {
    const auto lists = neighbourListsOf(project);
    for (int cell = 0; cell < project.cellCount(); ++cell) {
        std::vector<int> taken;
        const auto takeThoseOf = [&](int owner) {
            for (const OutsideNeighbour& neighbour : project.cells[owner].outsideNeighbours)
                if (neighbour.frequency == project.cells[cell].frequency)
                    taken.insert(taken.end(), neighbour.channels.begin(), neighbour.channels.end());
        };
        takeThoseOf(cell);
        std::ranges::for_each(lists[cell], takeThoseOf);
        constraints.bar(cell, taken);
    }
}

void findOutsideCause(const Network& network, Violation& broken) {
    int nearest = std::numeric_limits<int>::max();
    for (int place = 0; const OutsideNeighbour& neighbour : network.outsideNeighbours(broken.cell)) {
        for (const int channel : neighbour.channels) {
            const int distance = std::abs(network.step(channel) - network.step(broken.channel));
            const bool isCause = !network.plansIdentities() ||
                                 (distance == 0 && neighbour.frequency == network.frequency(broken.cell));
            if (isCause && distance < nearest) {
                nearest = distance;
                broken.outsideNeighbour = place;
                broken.otherChannel = channel;
            }
        }
        ++place;
    }
}

std::string describeOutside(const Network& network, const Violation& broken) {
    const std::string& cell = network.id(broken.cell);
    if (!broken.outsideNeighbour)
        return phrase("Confusion: cell {} has PCI {}, as has a cell outside the project with which it shares "
                      "a neighbour",
                      cell, broken.channel);
    const std::string& other = network.outsideNeighbours(broken.cell)[*broken.outsideNeighbour].name;
    if (network.plansIdentities())
        return phrase("Collision: cell {} and its neighbour {} outside the project both have PCI {}", cell,
                      other, broken.channel);
    return phrase("Cell {} on channel {} is too close to its neighbour {} outside the project, on channel {}",
                  cell, broken.channel, other, broken.otherChannel);
}

} // namespace

Rule outsideNeighbourRule() {
    return {.name = "outside_neighbour",
            .impose =
                [](const Project& project, Constraints& constraints) {
                    if (hasOutsideNeighbours(project))
                        (plansIdentities(project) ? imposeOutsidePcis : imposeOutsideGaps)(project,
                                                                                           constraints);
                },
            .describe = describeOutside,
            .complete = findOutsideCause};
}

} // namespace retune
