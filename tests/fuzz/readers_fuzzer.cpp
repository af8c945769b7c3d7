// Feeds bytes to the file reader that the variable RETUNE_FUZZ names. Anything but an InputError is a
// finding.
#include "core/import/import.h"
#include "core/io/cost259.h"
#include "core/io/dimacs.h"
#include "core/io/files.h"
#include "core/io/text.h"
#include "tests/support/paths.h"

#include <cstdlib>

namespace retune {
namespace {

using FuzzedReader = std::function<void(const std::string& bytes)>;

/// Whatever is read must save, and read back the same.
void requireRoundTrip(const Project& project) {
    const std::string saved = formatProject(project);
    try {
        if (parseProject(saved, "saved") != project)
            std::abort();
    } catch (const InputError&) {
        std::abort();
    }
}

FuzzedReader projectReader(Project (*parse)(std::string_view, const std::string&)) {
    return [parse](const std::string& bytes) { requireRoundTrip(parse(decodeText(bytes).text, "input")); };
}

FuzzedReader tableReader(const test::ScratchFolder& folder, TableSource ImportOptions::*source) {
    const ImportOptions plain = {.cells = {folder.write("cells.csv", "cell\nA\nB\nC\n")},
                                 .skipBadRows = true};
    return [&folder, plain, source](const std::string& bytes) {
        ImportOptions options = plain;
        (options.*source).path = folder.write("input", bytes);
        requireRoundTrip(importNetwork(options).project);
    };
}

FuzzedReader chosenReader() {
    static const test::ScratchFolder folder;
    static const Project project = parseDimacs("p edge 3 0", "three cells");
    const std::map<std::string, FuzzedReader> readers = {
        {"project", projectReader(parseProject)},
        {"graph", projectReader(parseDimacs)},
        {"scenario", projectReader(parseScenario)},
        {"assignment", [](const std::string& bytes) { parseAssignment(bytes, "input", project); }},
        {"plan", [](const std::string& bytes) { loadPlans(folder.write("input", bytes), project); }},
        {"cells", tableReader(folder, &ImportOptions::cells)},
        {"traffic", tableReader(folder, &ImportOptions::traffic)},
        {"neighbours", tableReader(folder, &ImportOptions::neighbours)},
        {"interference", tableReader(folder, &ImportOptions::interference)}};
    const char* name = std::getenv("RETUNE_FUZZ");
    return readers.at(name != nullptr ? name : "project");
}

} // namespace
} // namespace retune

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer looks for this name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const retune::FuzzedReader read = retune::chosenReader();
    try {
        read(std::string(data, data + size));
    } catch (const retune::InputError& error) {
        if (*error.what() == '\0')
            std::abort();
    }
    return 0;
}
