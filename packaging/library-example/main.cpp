#include <retune/retune.h>

#include <iostream>

int main() {
    retune::Project project = retune::layouts::hexRings(1);
    retune::addZone(project, "noon").demand.assign(project.cellCount(), 3);

    const retune::Result result = retune::solve(retune::makeProblem(project), {.seconds = 1});
    std::cout << "span " << result.score.span << '\n' << retune::formatProject(project);
    return result.succeeded() ? 0 : 1;
}
