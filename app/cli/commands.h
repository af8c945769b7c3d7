#pragma once

#include "app/cli/command.h"

namespace retune::cli {

Command solveCommand();
Command reconfigureCommand();
Command dayCommand();
Command refarmCommand();
Command setLiveCommand();
Command checkCommand();
Command boundsCommand();
Command outageCommand();
Command burstyCommand();
Command simulateCommand();
Command transitionCommand();
Command dimensionCommand();
Command predictCommand();
Command profileCommand();
Command calibrateCommand();
Command newCommand();
Command importCommand();
Command warningsCommand();
Command exportCommand();
Command methodsCommand();

/// In the order of the help, each with the options that all share.
std::vector<Command> allCommands();

} // namespace retune::cli
