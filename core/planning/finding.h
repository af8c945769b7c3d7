#pragma once

#include "core/model/network.h"

namespace retune {

/// One thing that an audit has to say about some cells.
struct Finding {
    enum class Kind {
        BrokenRule,
        /// The plan's file names a cell that the project lacks.
        UnknownCell,
        /// A GSM cell has no carrier, and so no BCCH.
        DarkCell,
        /// A cell has fewer carriers than it demands.
        ShortCell,
        /// The plan's file lists a carrier without a channel.
        UnassignedCarrier,
        /// A BSIC clash of a plan that is not on air yet. Its work order removes it.
        BsicToChange,
        /// A cell's traffic needs more carriers than it may have.
        NeedsTrxs,
    };
    enum class Severity {
        /// It makes the plan invalid.
        Fault,
        Advice,
    };

    Kind kind = Kind::BrokenRule;
    Severity severity = Severity::Fault;
    /// An index into the audited zones. None for what holds all day.
    std::optional<int> zone;
    /// For the kinds about rules and BSICs. Of the others, only `cell` is set.
    Violation violation;
    /// The carriers that the cell has and needs. For an unassigned carrier, `has` is its number.
    int has = 0;
    int needs = 0;
    /// The live plan has the same fault.
    bool wasLive = false;
    /// The id of an unknown cell.
    std::string name;

    int cell() const { return violation.cell; }
    std::vector<int> cells() const;
};

/// A sentence for the planner.
std::string describe(const Network& network, const Finding& finding);

} // namespace retune
