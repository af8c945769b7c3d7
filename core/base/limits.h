#pragma once

#include <cstdint>

/// Sizes past which input is refused. Each is far above real use.
namespace retune::limits {

constexpr std::int64_t fileBytes = std::int64_t{512} << 20;
constexpr int jsonNesting = 64;
constexpr int cells = 200'000;
constexpr int zones = 288;
constexpr int channelNumber = 100'000;
constexpr int gap = 1'000;
constexpr int gridCoordinate = 1'000'000;
constexpr int clusterSize = 400;
constexpr int reuseSteps = 20;
constexpr int callsPerChannel = 1'000;
constexpr int carriersPerCell = 10'000;
constexpr double erlangsPerCell = 100'000;
constexpr int threads = 256;
/// Carriers demanded, summed over cells and zones.
constexpr std::int64_t carriers = 50'000'000;
/// Pairs of cells that a rule covers.
constexpr std::int64_t cellPairs = 50'000'000;
/// Cells × channels × zones in one search.
constexpr std::int64_t searchTable = 400'000'000;

} // namespace retune::limits
