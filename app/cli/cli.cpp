#include "app/cli/cli.h"

#include "app/cli/commands.h"
#include "core/base/error.h"
#include "core/io/bytes/output_guard.h"

#include <CLI/CLI.hpp>

#include <ostream>

namespace retune::cli {
namespace {

constexpr const char* overview =
    "Plans cellular frequencies for demand that moves through the day.\n"
    "INPUT is a .retune project, a DIMACS .col graph, a COST 259 .scen file or a PCI instance.\n";
constexpr const char* closingWords =
    "retune-cli COMMAND --help shows a command's flags.\n"
    "Exit status: 0 a valid plan; 1 no valid plan, or a plan that breaks rules; 2 bad input or usage;\n"
    "130 ended by Ctrl+C before its work was done.";

void declare(CLI::App& parser, const Option& option) {
    const std::string names = option.shortName.empty() ? option.name : option.shortName + "," + option.name;
    if (!option.positional() && option.value.empty()) {
        parser.add_flag(names)->description(option.help)->disable_flag_override();
        return;
    }
    CLI::Option* declared = parser.add_option(names)->description(option.help);
    declared->type_name(option.value)->required(option.required);
    if (option.repeats)
        declared->take_all();
    else if (!option.positional())
        declared->take_last();
}

void declare(CLI::App& program, const Command& command) {
    CLI::App& parser = *program.add_subcommand(command.name, command.summary)->group("Commands");
    for (const Option& option : command.options)
        declare(parser, option);
    std::string examples = "Examples:";
    for (const std::string& example : command.examples)
        examples += fmt::format("\n  retune-cli {} {}", command.name, example);
    parser.footer(examples);
}

Arguments argumentsOf(const CLI::App& parser, const Command& command) {
    Arguments::Values values;
    for (const Option& option : command.options)
        if (const CLI::Option* given = parser.get_option(option.name); given->count() > 0)
            values[option.name] = given->results();
    return Arguments(std::move(values));
}

const Command& commandNamed(const std::vector<Command>& commands, const std::string& name) {
    std::vector<std::string> names;
    for (const Command& command : commands) {
        if (command.name == name)
            return command;
        names.push_back(command.name);
    }
    reject("There is no command \"{}\". The commands are {}", name, listed(names));
}

Exit parseAndRun(std::vector<std::string> args, std::ostream& out, std::ostream& err,
                 const std::stop_token& stop) {
    const std::vector<Command> commands = allCommands();
    CLI::App program(overview, "retune-cli");
    program.set_version_flag("--version", "retune-cli " RETUNE_VERSION);
    program.require_subcommand(1)->footer(closingWords);
    for (const Command& command : commands)
        declare(program, command);
    if (args.empty()) {
        err << program.help();
        return Exit::BadInput;
    }
    if (args.front() == "help") {
        args.erase(args.begin());
        args.emplace_back("--help");
    }
    const std::string first = args.front();
    const std::string helpCommand =
        first.starts_with('-') ? "retune-cli" : "retune-cli " + commandNamed(commands, first).name;
    try {
        program.parse(std::vector<std::string>(args.rbegin(), args.rend()));
    } catch (const CLI::Success& request) {
        program.exit(request, out, err);
        return Exit::Success;
    } catch (const CLI::ParseError& error) {
        reject("{}. See {} --help", error.what(), helpCommand);
    }

    const CLI::App& parser = *program.get_subcommands().front();
    const Command& command = commandNamed(commands, parser.get_name());
    const Arguments arguments = argumentsOf(parser, command);
    Console console(out, err, stop, arguments.has("--json") ? Console::Format::Json : Console::Format::Text,
                    arguments.has("--quiet"));
    const OutputGuard guard(command.keepsWhatItFound ? std::stop_token() : stop);
    const Exit status = command.run(arguments, console);
    console.finish();
    if (!out)
        reject("Standard output cannot be written");
    return status;
}

} // namespace

bool stopsByItself(const std::vector<std::string>& args) {
    return !args.empty() && std::ranges::any_of(allCommands(), [&](const Command& command) {
        return command.name == args.front() && command.keepsWhatItFound;
    });
}

int runCli(const std::vector<std::string>& args, std::ostream& out, std::ostream& err,
           const std::stop_token& stop) {
    std::string message;
    Exit status = Exit::BadInput;
    try {
        return static_cast<int>(parseAndRun(args, out, err, stop));
    } catch (const InputError& error) {
        message = error.what();
        if (stop.stop_requested() && !stopsByItself(args))
            status = Exit::Interrupted;
    } catch (const std::bad_alloc&) {
        message = "There is not enough memory for this problem. Try fewer --threads, a narrower band or "
                  "fewer zones";
    } catch (const std::exception& error) {
        message = fmt::format("Internal error: {}", error.what());
    }
    err << "retune-cli: " << message << '\n';
    if (std::ranges::find(args, "--json") != args.end())
        out << JsonReply().set("error", message).text() << '\n';
    return static_cast<int>(status);
}

} // namespace retune::cli
