// Prints the man page or the bash completion of retune-cli, from the commands' own descriptions.
#include "app/cli/commands.h"

namespace retune::cli {
namespace {

std::string forRoff(const std::string& text) {
    // A line that begins with a full stop would be a request.
    std::string escaped = "\\&";
    for (const char letter : text) {
        if (letter == '\n')
            escaped += "\n.br\n\\&";
        else if (letter == '-')
            escaped += "\\-";
        else
            escaped += letter;
    }
    return escaped;
}

void printManPage() {
    fmt::print(
        ".TH RETUNE\\-CLI 1\n.SH NAME\nretune\\-cli \\- plan cellular frequencies from the command line\n"
        ".SH SYNOPSIS\n.B retune\\-cli\n.I COMMAND\n.RI [ OPTIONS ]\n.SH COMMANDS\n");
    for (const Command& command : allCommands()) {
        fmt::print(".SS {}\n{}.\n", command.name, forRoff(command.summary));
        for (const Option& option : command.options) {
            const std::string alias = option.shortName.empty() ? "" : option.shortName + ", ";
            fmt::print(".TP\n.B {}\n{}\n", forRoff(alias + option.name + " " + option.value),
                       forRoff(option.help));
        }
    }
    fmt::print(
        ".SH EXIT STATUS\n0 for a valid plan; 1 for no valid plan, or one that breaks rules; 2 for bad "
        "input or usage.\n.SH SEE ALSO\n.BR retune (1)\n");
}

void printCompletion() {
    std::string names;
    fmt::print("_retune_cli() {{\n    local word=${{COMP_WORDS[COMP_CWORD]}} choices=\n"
               "    [[ $word != -* ]] || case ${{COMP_WORDS[1]}} in\n");
    for (const Command& command : allCommands()) {
        names += command.name + " ";
        std::string flags;
        for (const Option& option : command.options)
            flags += option.positional() ? "" : option.name + " ";
        fmt::print("        {}) choices='{}--help' ;;\n", command.name, flags);
    }
    fmt::print("    esac\n    ((COMP_CWORD > 1)) || choices='{}--help --version'\n"
               "    mapfile -t COMPREPLY < <(compgen -W \"$choices\" -- \"$word\")\n}}\n"
               "complete -o default -F _retune_cli retune-cli\n",
               names);
}

} // namespace
} // namespace retune::cli

int main(int argc, char** argv) {
    const std::string_view format = argc == 2 ? argv[1] : "";
    if (format == "man")
        retune::cli::printManPage();
    else if (format == "bash")
        retune::cli::printCompletion();
    else
        return 2;
    return 0;
}
