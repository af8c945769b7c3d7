#include "core/base/limits.h"
#include "core/io/cell_index.h"
#include "core/io/cost259.h"
#include "core/io/cost259_scanner.h"
#include "core/io/disk.h"
#include "core/io/text.h"

#include <algorithm>
#include <set>

namespace retune {
namespace {

Channels readAssignedChannels(Cost259Scanner& scanner) {
    Channels channels;
    while (!scanner.closeBlock())
        for (const std::string_view word : scanner.statement())
            // Each channel carries a sign that says whether a planning tool may change it.
            if (word != "+" && word != "-")
                channels.push_back(scanner.integer(word, 0, limits::channelNumber));
    return channels;
}

void readAssignedCells(Cost259Scanner& scanner, const Project& project, ZonePlan& result) {
    const CellIndex index(project.cells);
    std::set<std::string_view> seen;
    while (!scanner.closeBlock()) {
        const std::string_view id = scanner.openBlock(1)[0];
        if (!seen.insert(id).second)
            scanner.fail(phrase("the id \"{}\" is used twice", excerpt(id)));
        Channels channels = readAssignedChannels(scanner);
        if (const auto cell = index.exactly(id))
            result.plan[*cell] = std::move(channels);
        else
            result.unknownCells.emplace_back(id);
    }
}

std::string cost259Word(std::string text) {
    std::ranges::replace(text, '|', '/');
    return text.empty() || text.find_first_of(" \t\r\n(),{};#") != std::string::npos ? '|' + text + '|'
                                                                                     : text;
}

} // namespace

ZonePlan parseAssignment(std::string_view text, const std::string& origin, const Project& project) {
    ZonePlan result{.zone = std::string(onlyZoneName), .plan = Plan(project.cells.size())};
    Cost259Scanner scanner(text, origin);
    bool hasCells = false;
    while (!scanner.atEnd()) {
        const std::string_view section = scanner.openBlock(1)[0];
        if (section == "FORMAT") {
            scanner.requireFormat("ASSIGNMENT");
        } else if (section == "CELLS") {
            readAssignedCells(scanner, project, result);
            hasCells = true;
        } else {
            while (!scanner.closeBlock())
                if (const auto words = scanner.statement();
                    words.size() == 2 && words[0] == "NAME" &&
                    std::ranges::count(project.zones, words[1], &Zone::name) > 0)
                    result.zone = words[1];
        }
    }
    if (!hasCells)
        reject("{}: the assignment has no CELLS section", origin);
    return result;
}

std::string formatAssignment(const Project& project, const ZonePlan& plan) {
    std::string text = fmt::format("FORMAT {{\n  TYPE ASSIGNMENT;\n  VERSION 1.0;\n}}\n"
                                   "GENERAL_INFORMATION {{\n  SCENARIO_ID {};\n  NAME {};\n}}\nCELLS {{\n",
                                   cost259Word(project.name), cost259Word(plan.zone));
    for (int cell = 0; cell < project.cellCount(); ++cell) {
        const std::string& id = project.cells[cell].id;
        if (id.find('|') != std::string::npos)
            reject("an .ass file cannot hold the cell \"{}\", because of its \"|\"; write .csv instead", id);
        text += fmt::format("  {} {{", cost259Word(id));
        for (const int channel : plan.plan[cell])
            text += fmt::format(" ({}, +)", channel);
        text += "; }\n";
    }
    return text + "}\n";
}

} // namespace retune
