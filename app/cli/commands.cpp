#include "app/cli/commands.h"

namespace retune::cli {

std::vector<Command> allCommands() {
    std::vector<Command> commands;
    const auto addSearch = [&](Command command) {
        commands.emplace_back(std::move(command)).keepsWhatItFound = true;
    };
    addSearch(solveCommand());
    addSearch(reconfigureCommand());
    addSearch(dayCommand());
    addSearch(refarmCommand());
    commands.push_back(checkCommand());
    commands.push_back(setLiveCommand());
    addSearch(boundsCommand());
    addSearch(outageCommand());
    addSearch(burstyCommand());
    addSearch(simulateCommand());
    addSearch(transitionCommand());
    addSearch(dimensionCommand());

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
