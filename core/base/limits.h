#pragma once

#include <cstdint>

/// Sizes past which input is refused. Each is far above real use.
namespace retune::limits {

constexpr std::int64_t fileBytes = std::int64_t{512} << 20;
/// A workbook of more than `smallWorkbookBytes` may unpack to this many times its size. Real ones reach 20.
constexpr int unpackingRatio = 200;
constexpr std::int64_t smallWorkbookBytes = std::int64_t{16} << 20;
constexpr int jsonNesting = 64;
constexpr int tableColumns = 100'000;
/// Rows × columns of an imported table, its blanks included.
constexpr std::int64_t tableFields = 200'000'000;
constexpr int cells = 200'000;
constexpr int zones = 288;
constexpr int channelNumber = 100'000;
constexpr int gap = 1'000;
constexpr int gridCoordinate = 1'000'000;
constexpr int clusterSize = 400;
constexpr int reuseSteps = 20;
constexpr int callsPerChannel = 1'000;
constexpr int carriersPerCell = 10'000;
/// Of one channel in one cell of a plan. Every two of them are a violation to report.
constexpr int channelRepeats = 100;
constexpr double erlangsPerCell = 100'000;
constexpr int threads = 256;
/// Carriers demanded, summed over cells and zones.
constexpr std::int64_t carriers = 50'000'000;
/// Pairs of cells that a rule covers.
constexpr std::int64_t cellPairs = 50'000'000;
/// Cells × channels × zones in one search.
constexpr std::int64_t searchTable = 400'000'000;

} // namespace retune::limits
