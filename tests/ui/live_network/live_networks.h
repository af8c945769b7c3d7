#pragma once

#include "core/model/project.h"

namespace retune::ui {

/// Four GSM cells in a row, A to D, in channels 1-12. Neighbours may not share a channel. Each cell has two
/// carriers on air, and needs one at night and two by day. The live plan is valid.
Project liveRow();

/// The same with two faults: A and B both have a traffic carrier on 7, and A and C, which share the neighbour
/// B, have the same BCCH and BSIC.
Project faultyLiveRow();

/// Six GSM cells that all interfere, in pairs on the same channels although the band has room for all. The
/// live plan breaks no rule, and each retune lessens the interference: by much in the first pair, and little
/// in others.
Project noisyLiveNetwork();

} // namespace retune::ui
