#pragma once

#include "app/cli/arguments.h"
#include "app/cli/console.h"

#include <functional>

namespace retune::cli {

enum class Exit { Success = 0, NoValidPlan = 1, BadInput = 2, Interrupted = 130 };

/// A positional argument ("INPUT") or a flag ("--zone").
struct Option {
    std::string name;
    /// What a flag's value is called in the help. A flag without one is a switch.
    std::string value;
    std::string help;
    bool required = false;
    bool repeats = false;
    /// Such as "-o".
    std::string shortName;

    bool positional() const { return !name.starts_with('-'); }
};

using Options = std::vector<Option>;

inline Options operator+(Options first, const Options& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

/// A command describes its options; only cli.cpp knows the parser. It throws InputError for bad input.
struct Command {
    std::string name;
    std::string summary;
    /// Without --json and --quiet, which every command has.
    Options options;
    /// Arguments, after the command's name.
    std::vector<std::string> examples;
    std::function<Exit(const Arguments&, Console&)> run;
    /// After Ctrl+C it ends by itself, and reports what it has found. Any other command writes nothing more.
    bool keepsWhatItFound = false;
};

} // namespace retune::cli
