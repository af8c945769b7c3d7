#include "core/job/result.h"

namespace retune {

std::string_view nameOf(Status status) {
    constexpr std::array<std::string_view, 4> names = {"optimal", "feasible", "infeasible", "unknown"};
    return names[static_cast<std::size_t>(status)];
}

std::string_view nameOf(StopReason reason) {
    constexpr std::array<std::string_view, 6> names = {"finished", "bound",      "target",
                                                       "time",     "iterations", "interrupted"};
    return names[static_cast<std::size_t>(reason)];
}

} // namespace retune
