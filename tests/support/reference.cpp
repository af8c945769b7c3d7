#include "tests/support/reference.h"

#include "core/io/files.h"
#include "tests/support/paths.h"

namespace retune::test {

Project sharedProject(const std::string& file) {
    return loadProject(sharedFile("data/" + file));
}

Problem sharedProblem(const std::string& file) {
    return makeProblem(sharedProject(file));
}

Problem scenario(const std::string& name) {
    return sharedProblem("scenarios/" + name + ".retune");
}

SharedTransition sharedTransition(const std::string& name, const std::string& from) {
    const Project project = sharedProject("scenarios/" + name + ".retune");
    const auto plans = loadPlans(sharedFile("data/scenarios/plans/" + name + "-" + from + ".csv"), project);
    return {makeProblem(project).only(zoneNamed(project, from) + 1), plans.front().plan};
}

} // namespace retune::test
