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
constexpr int pastedCharacters = 20'000'000;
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
/// By which the PCIs of neighbours are divided to find a clash.
constexpr int modulus = 32;
constexpr int antennaPatterns = 2'000;
/// In dB, at one angle of a pattern.
constexpr double patternLoss = 200;
constexpr std::int64_t patternFileBytes = std::int64_t{1} << 20;
constexpr double lowestMegahertz = 20;
constexpr double highestMegahertz = 100'000;
/// The points of one path's profile, and the rows of a table of measurements.
constexpr int profilePoints = 1'000'000;
constexpr int measurements = 5'000'000;
/// Of a prediction: the pixels of its map, and the pixels within reach of each cell, summed over the cells.
constexpr std::int64_t mapPixels = 25'000'000;
constexpr std::int64_t cellPixels = 400'000'000;
/// Points of terrain on all the paths of a prediction. This many take about an hour on one core.
constexpr double pathPoints = 1e12;
constexpr int terrainFiles = 30'000;
/// Of a raster file: its bands, and the values of all bands in one of its blocks.
constexpr int rasterBands = 16;
constexpr double rasterBlockValues = 32e6;
/// Of one tile of a base map, as it is sent, and the pixels along its side.
constexpr std::int64_t tileBytes = std::int64_t{8} << 20;
constexpr int tileSide = 1'024;
/// Cells × channels × zones in one search.
constexpr std::int64_t searchTable = 400'000'000;

} // namespace retune::limits
