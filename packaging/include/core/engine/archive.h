#pragma once

// This header has moved. Programs that include it by its old name keep working.
#include "core/engine/shared/archive.h"
