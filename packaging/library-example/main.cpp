#include <retune/retune.h>

#include <iostream>

int main() try {
    retune::Project project = retune::layouts::hexRings(1);
    retune::addZone(project, "noon").demand = {2, 2, 2, 9, 2, 2, 2};
    retune::addZone(project, "evening").demand = {9, 2, 2, 2, 2, 2, 2};

    const retune::Result result =
        retune::solve(retune::makeProblem(project), {.threads = 1, .iterations = 100'000});
    if (!result.succeeded())
        return 1;
    std::cout << "span " << result.score.span << '\n' << "retunes " << result.score.changes.retunes << '\n';

    for (int zone = 0; zone < project.zoneCount(); ++zone)
        project.zones[zone].plan = result.plans[zone];
    retune::saveProject("planned.retune", project);
} catch (const retune::InputError& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
