#pragma once

#include "core/solver/method.h"

namespace retune {

/// Retune's own search, for every goal under every rule. docs/engine.md describes how it works.
Method autoMethod();

} // namespace retune
