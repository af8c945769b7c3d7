#include <retune/retune.h>

#include <iostream>

// Audits the live plan of a project, repairs it with the fewest changes, and writes the work order.
int main(int argc, char** argv) try {
    if (argc != 3) {
        std::cerr << "Usage: repair-a-network PROJECT WORK-ORDER.csv\n";
        return 2;
    }
    retune::Project project = retune::loadProject(argv[1]);
    std::cout << retune::auditPlans(project, retune::livePlanOf(project)).verdict() << '\n';

    retune::PlanOrder order;
    order.request.prefer = retune::Prefer::Changes;
    order.request.seconds = 1;
    const retune::Outcome outcome = retune::carryOut(project, order);
    if (!outcome.isSafeToApply(project))
        return 1;
    for (int zone = 0; zone < project.zoneCount(); ++zone)
        project.zones[zone].plan = outcome.result.plans[zone];
    std::cout << retune::auditPlans(project, retune::savedPlansOf(project)).verdict() << '\n';
    retune::exportProject(project, {.path = argv[2], .tables = {retune::TableKind::Changes}});
} catch (const retune::InputError& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
