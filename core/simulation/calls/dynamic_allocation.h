#pragma once

#include "core/simulation/calls/airwaves.h"

#include <memory>

namespace retune {

/// Moves carriers between cells, call by call.
class DynamicAllocation {
public:
    virtual ~DynamicAllocation() = default;

    /// Tries to give a full cell room for one more call.
    virtual void makeRoom(int cell) = 0;
    virtual void callLeft(int cell) = 0;
};

/// Borrowing from the richest (Anderson). A full cell takes the channel that its rivals can best spare,
/// which locks it for them, and gives it back as soon as its calls fit without it.
std::unique_ptr<DynamicAllocation> makeBorrowing(const Network& network, Airwaves& airwaves);

/// Local channel allocation reconfiguration, which Tzifa et al. only sketch. Here a full cell takes the
/// channel that its rivals can best spare and keeps it until another needs it. When there is none, one busy
/// carrier of one rival may be retuned to make way.
std::unique_ptr<DynamicAllocation> makeLcar(const Network& network, Airwaves& airwaves);

} // namespace retune
