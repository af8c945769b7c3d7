#pragma once

// The Retune library. Load or build a Project, pose it with makeProblem, and hand that to solve or a study.
#include "core/analysis/evaluator.h"
#include "core/base/error.h"
#include "core/bounds/bounds.h"
#include "core/io/files.h"
#include "core/model/erlang.h"
#include "core/model/layouts.h"
#include "core/simulation/bursty_study.h"
#include "core/simulation/call_study.h"
#include "core/simulation/dimensioning.h"
#include "core/simulation/outage_study.h"
#include "core/simulation/transition.h"
#include "core/solver/solve.h"
