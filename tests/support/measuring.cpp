#include "tests/support/measuring.h"

#include <fmt/format.h>
#include <malloc.h>

#include <ctime>
#include <fstream>

namespace retune::test {

double processorSeconds() {
    return static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
}

double peakMegabytes() {
    std::ifstream status("/proc/self/status");
    std::string word;
    while (status >> word && word != "VmHWM:") {
    }
    double kilobytes = 0;
    status >> kilobytes;
    return kilobytes / 1024;
}

void forgetPeakMemory() {
    malloc_trim(0);
    std::ofstream("/proc/self/clear_refs") << 5;
}

void printHeader(const Row& columns) {
    fmt::print("\n");
    printRow(columns);
    printRow(Row(columns.size(), "---"));
}

void printHeader(std::string_view title, const Row& columns) {
    fmt::print("\n{}\n", title);
    printHeader(columns);
}

void printRow(const Row& cells) {
    fmt::print("| {} |\n", fmt::join(cells, " | "));
    std::fflush(stdout);
}

} // namespace retune::test
