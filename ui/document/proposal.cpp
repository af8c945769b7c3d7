#include "ui/document/proposal.h"

#include <algorithm>
#include <unordered_map>

namespace retune::ui {

std::vector<std::optional<Plan>> Proposal::plansFor(const Project& project) const {
    std::unordered_map<std::string_view, int> formerCell;
    for (int cell = 0; cell < basis.project->cellCount(); ++cell)
        formerCell.emplace(basis.project->cells[cell].id, cell);

    std::vector<std::optional<Plan>> matched(project.zones.size());
    for (const auto& [formerZone, plan] : plans) {
        const auto zone =
            std::ranges::find(project.zones, basis.project->zones[formerZone].name, &Zone::name);
        if (zone == project.zones.end())
            continue;
        Plan& channels = matched[zone - project.zones.begin()].emplace(project.cells.size());
        for (int cell = 0; cell < project.cellCount(); ++cell)
            if (const auto found = formerCell.find(project.cells[cell].id); found != formerCell.end())
                channels[cell] = plan[found->second];
    }
    return matched;
}

} // namespace retune::ui
