#pragma once

#include "core/model/project.h"

namespace retune {

/// Reads a network in the format of Andrade, Pessoa and Stawiarski, "The Physical Cell Identity Assignment
/// Problem: a Practical Optimization Approach". Its cells are named from 0. `origin` names the file in
/// errors.
Project parsePciInstance(std::string_view text, const std::string& origin);

} // namespace retune
