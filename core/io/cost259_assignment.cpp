#include "core/base/limits.h"
#include "core/io/bytes/disk.h"
#include "core/io/bytes/text.h"
#include "core/io/cell_index.h"
#include "core/io/cost259.h"
#include "core/io/cost259_scanner.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace retune {
namespace {

struct CarrierStatus {
    std::optional<int> channel;
    bool unchangeable = false;
};

/// Whether `word` follows `before` inside one pair of brackets. Both are parts of `text`.
bool sharesBrackets(std::string_view text, std::string_view before, std::string_view word) {
    const std::size_t opening = text.find_last_not_of(" \t\r\n", before.data() - text.data() - 1);
    return text[opening] == '(' &&
           std::string_view(before.end(), word.begin()).find_first_of("()") == std::string_view::npos;
}

/// Reads pairs such as (17, +), (17, 0) and (-, +). Some tools leave out the brackets or the flag.
std::vector<CarrierStatus> readCarriers(Cost259Scanner& scanner, std::string_view text) {
    std::vector<CarrierStatus> carriers;
    while (!scanner.closeBlock()) {
        const Cost259Scanner::Words words = scanner.statement();
        for (std::size_t at = 0; at < words.size(); ++at) {
            if (sizeOf(carriers) == limits::carriersPerCell)
                scanner.fail(phrase("a cell may have at most {} carriers", limits::carriersPerCell));
            CarrierStatus& status = carriers.emplace_back();
            if (words[at] != "-")
                status.channel = scanner.integer(words[at], 0, limits::channelNumber);
            const std::string_view flag = at + 1 < words.size() ? words[at + 1] : "";
            if (flag.empty() || (flag != "+" && !sharesBrackets(text, words[at], flag)))
                continue;
            if (flag != "+" && flag != "0" && flag != "-")
                scanner.fail(
                    phrase("a channel is followed by + (changeable) or 0 (unchangeable), not by \"{}\"",
                           excerpt(flag)));
            status.unchangeable = flag == "0";
            ++at;
        }
    }
    return carriers;
}

void storeCarriers(const std::vector<CarrierStatus>& carriers, int cell, ZonePlan& result) {
    for (int carrier = 0; carrier < sizeOf(carriers); ++carrier) {
        const auto& [channel, unchangeable] = carriers[carrier];
        if (!channel) {
            result.unassigned.push_back({cell, carrier});
            continue;
        }
        result.plan[cell].push_back(*channel);
        if (unchangeable) {
            result.unchangeable.resize(result.plan.size());
            result.unchangeable[cell].push_back(*channel);
        }
    }
}

void readAssignedCells(Cost259Scanner& scanner, std::string_view text, const Project& project,
                       ZonePlan& result) {
    const CellIndex index(project.cells);
    std::set<std::string_view> seen;
    while (!scanner.closeBlock()) {
        const std::string_view id = scanner.openBlock(1)[0];
        if (!seen.insert(id).second)
            scanner.fail(phrase("the id \"{}\" is used twice", excerpt(id)));
        const std::vector<CarrierStatus> carriers = readCarriers(scanner, text);
        if (const auto cell = index.exactly(id))
            storeCarriers(carriers, *cell, result);
        else
            result.unknownCells.emplace_back(id);
    }
    std::ranges::stable_sort(result.unassigned, {}, &UnassignedCarrier::cell);
}

std::vector<std::string> carrierStatuses(const Project& project, const ZonePlan& plan, int cell) {
    std::vector<std::string> statuses;
    for (const int channel : plan.plan[cell]) {
        const bool stays =
            std::ranges::count(project.cells[cell].locked, channel) > 0 ||
            (!plan.unchangeable.empty() && std::ranges::count(plan.unchangeable[cell], channel) > 0);
        statuses.push_back(fmt::format("({}, {})", channel, stays ? '0' : '+'));
    }
    for (const UnassignedCarrier& empty :
         std::ranges::equal_range(plan.unassigned, cell, {}, &UnassignedCarrier::cell))
        statuses.insert(statuses.begin() + std::min(empty.carrier, sizeOf(statuses)), "(-, +)");
    return statuses;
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
            if (hasCells)
                scanner.fail(phrase("the section {} comes twice", section));
            readAssignedCells(scanner, text, project, result);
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
        // The format has no empty list. A cell that is left out has no channel.
        if (const auto statuses = carrierStatuses(project, plan, cell); !statuses.empty())
            text += fmt::format("  {} {{ {}; }}\n", cost259Word(id), fmt::join(statuses, " "));
    }
    return text + "}\n";
}

} // namespace retune
