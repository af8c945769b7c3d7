#pragma once

#include "core/model/goal.h"

// What a plan hands out to the cells, such as channels or PCIs. The code calls each value a channel, and asks
// the entry of this table how such values behave and what to call them.
namespace retune {

struct Bound;
struct ParameterExports;

/// In the language of the moment.
struct ParameterLabels {
    /// Headings: one value, and all those of a cell.
    std::string value;
    std::string ofCell;
    /// Headings of a cell's values in the live plan, and of the cells whose values change.
    std::string inLivePlan;
    std::string changed;
    /// The title of a report.
    std::string plan;
    /// The name of the limit on changes from the live plan.
    std::string liveLimit;
};

/// Whole sentences, because their grammar differs between languages.
struct ParameterWords {
    using OfValue = std::string (*)(const std::string& cell, int value);
    using OfText = std::string (*)(const std::string& text);

    ParameterLabels (*labels)() = nullptr;
    /// Such as "3 PCIs".
    std::string (*count)(int values) = nullptr;
    OfValue outsideBand = nullptr;
    OfValue blocked = nullptr;
    OfValue lockMissing = nullptr;
    std::string (*cellIsShort)(const std::string& cell, int has, int needs) = nullptr;
    /// The reason in a verdict, such as "it leaves 3 cells without a PCI".
    std::string (*leavesUnserved)(int values) = nullptr;
    /// Each takes the fault that the values have among themselves.
    OfText locksContradict = nullptr;
    OfText keptContradict = nullptr;
    /// Takes the name of a goal that belongs to another parameter.
    OfText foreignGoal = nullptr;
};

struct Parameter {
    std::string_view name;
    bool (*appliesTo)(const Project&) = nullptr;
    std::vector<Goal> goals;
    Goal (*defaultGoal)(const Problem&) = nullptr;
    /// The cells' demand decides how many values they get, zone by zone. Otherwise each cell has one, all
    /// day.
    bool followsDemand = false;
    /// The values are frequencies, so near ones interfere. Otherwise they are codes on a cell's own
    /// frequency.
    bool isSpectrum = false;
    ParameterWords words;

    // Each of these may be unset.
    /// Throws InputError for what such a project must not hold.
    void (*validate)(const Project&) = nullptr;
    /// The broken rules that no plan can avoid. It takes the place of the shortage of the band.
    std::optional<Bound> (*unavoidableFaults)(const Network&) = nullptr;
    /// The values that must change. It takes the place of the general bound on retunes.
    Bound (*leastChanges)(const Network&, const Plan& previous) = nullptr;
    /// Where its tables and maps differ from the general ones.
    const ParameterExports* exports = nullptr;
};

/// The one table, in `core/parameters`.
std::span<const Parameter> allParameters();

/// The last entry that applies to the project. The first applies to all.
const Parameter& parameterOf(const Project& project);

} // namespace retune
