#pragma once

// The Retune library. Load, import or build a Project, and audit, plan and export it as Retune's programs do.
// For a study, or a search without a project, pose it with makeProblem.
#include "core/analysis/evaluator.h"
#include "core/base/error.h"
#include "core/bounds/bounds.h"
#include "core/import/import.h"
#include "core/io/files.h"
#include "core/model/erlang.h"
#include "core/model/layouts.h"
#include "core/planning/audit.h"
#include "core/planning/export_order.h"
#include "core/planning/live_plan.h"
#include "core/planning/plan_order.h"
#include "core/planning/refarming.h"
#include "core/simulation/bursty_study.h"
#include "core/simulation/calls/call_study.h"
#include "core/simulation/dimensioning.h"
#include "core/simulation/outage_study.h"
#include "core/simulation/transition.h"
#include "core/solver/solve.h"
