#include "app/cli/commands.h"
#include "app/cli/inputs.h"

#include <set>

namespace retune::cli {
namespace {

/// The places of the warnings that --dismiss names.
std::set<int> dismissedPlaces(const Arguments& arguments, int count) {
    std::set<int> places;
    for (const std::string& word :
         arguments.has("--dismiss") ? arguments.list("--dismiss") : std::vector<std::string>()) {
        const int number = parseInt(word).value_or(0);
        if (word != "all" && (number < 1 || number > count))
            reject("--dismiss needs \"all\" or the numbers of warnings, not \"{}\"; the project has {}", word,
                   counted(count, "{} warning", "{} warnings"));
        for (int place = 0; place < count; ++place)
            if (word == "all" || place + 1 == number)
                places.insert(place);
    }
    return places;
}

Exit runWarnings(const Arguments& arguments, Console& console) {
    const std::filesystem::path input = arguments.text("PROJECT").value_or("");
    const auto output = chosenOutput(arguments, {".retune"});
    Project project = loadProject(input);
    const std::set<int> places = dismissedPlaces(arguments, sizeOf(project.warnings));
    if (!places.empty() && !output && extensionOf(input) != ".retune")
        reject("Only a .retune project can remember dismissed warnings, so {} was not changed. Add -o "
               "FILE.retune",
               input.string());
    std::vector<std::string> kept;
    std::vector<std::string> dismissed;
    for (int place = 0; place < sizeOf(project.warnings); ++place)
        (places.contains(place) ? dismissed : kept).push_back(project.warnings[place]);
    for (const std::string& warning : dismissed)
        console.fact("Dismissed", warning);
    for (int number = 1; const std::string& warning : kept)
        console.fact(fmt::format("Warning {}", number++), warning);
    if (kept.empty())
        console.line("The project has no warnings from its import.");
    console.json().set("warnings", kept).set("dismissed", dismissed);
    project.warnings = std::move(kept);
    if (output || !dismissed.empty()) {
        saveProject(output.value_or(input), project);
        console.wrote(output.value_or(input));
    }
    return Exit::Success;
}

} // namespace

Command warningsCommand() {
    return {"warnings",
            "List or dismiss the warnings that an import left in a project",
            {{"PROJECT", "", "A .retune project", true},
             {"--dismiss", "WHICH", "Remove these warnings from the project: all, or numbers such as 1,3"},
             outputOption("The .retune file to write (default: the project itself)")},
            {"town.retune", "town.retune --dismiss all"},
            runWarnings};
}

} // namespace retune::cli
