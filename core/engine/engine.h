// The entry to the engine: the method `auto`.
#pragma once

#include "core/job/method.h"

namespace retune {

/// Retune's own search, for every goal under every rule. docs/engine.md describes how it works.
Method autoMethod();

} // namespace retune
