#pragma once

#include <iosfwd>
#include <stop_token>
#include <string>
#include <vector>

namespace retune::cli {

/// Whether the command ends by itself when it is asked to stop, with what it has found so far.
bool stopsByItself(const std::vector<std::string>& args);

/// Runs `retune-cli` with these arguments, the program's name left out, and returns its exit status.
int runCli(const std::vector<std::string>& args, std::ostream& out, std::ostream& err,
           const std::stop_token& stop = {});

} // namespace retune::cli
