#pragma once

#include <string>
#include <vector>

// What the benchmarks and the papers' experiments measure with, and print their Markdown tables with.
namespace retune::test {

/// Of this process, on all its threads.
double processorSeconds();
/// Since the start, or since the peak was last forgotten.
double peakMegabytes();
void forgetPeakMemory();

using Row = std::vector<std::string>;

/// Begins a table; the rows follow as they are measured.
void printHeader(const Row& columns);
void printHeader(std::string_view title, const Row& columns);
void printRow(const Row& cells);

} // namespace retune::test
