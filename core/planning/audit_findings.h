#pragma once

#include "core/planning/audit.h"

// The parts of `auditPlans` that turn a score into findings, and findings into remarks.
namespace retune {

/// `audit` has its problem, its goal and its score.
std::vector<Finding> findingsOf(const Project& project, const AuditOrder& order, const Audit& audit);

/// `audit` has its findings too.
std::vector<std::string> remarksOn(const Project& project, const Audit& audit);

} // namespace retune
