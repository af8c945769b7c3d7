#include "app/cli/commands.h"

namespace retune::cli {

std::vector<Command> allCommands() {
    std::vector<Command> commands;
    commands.push_back(solveCommand());
    commands.push_back(reconfigureCommand());
    commands.push_back(dayCommand());
    commands.push_back(refarmCommand());
    commands.push_back(checkCommand());
    commands.push_back(setLiveCommand());
    commands.push_back(boundsCommand());
    commands.push_back(outageCommand());
    commands.push_back(burstyCommand());
    commands.push_back(simulateCommand());
    commands.push_back(transitionCommand());
    commands.push_back(dimensionCommand());

    commands.push_back(predictCommand());
    commands.push_back(profileCommand());
    commands.push_back(calibrateCommand());

    commands.push_back(newCommand());
    commands.push_back(importCommand());
    commands.push_back(warningsCommand());
    commands.push_back(exportCommand());
    commands.push_back(methodsCommand());

    for (Command& command : commands) {
        command.options.push_back({"--json", "", "Print one JSON object instead of text"});
        command.options.push_back({.name = "--quiet", .help = "Show no progress", .shortName = "-q"});
    }
    return commands;
}

} // namespace retune::cli
