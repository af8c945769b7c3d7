#include "core/model/radio_frequencies.h"

#include <algorithm>
#include <array>

namespace retune {
namespace {

/// Channels lie 100 kHz apart.
struct LteDownlink {
    int first = 0;
    int last = 0;
    double lowestMegahertz = 0;
};

// Bands 1 to 5, 7 to 9, 11 to 14, 17 to 21, 24 to 32, 34, 38 to 43, 46, 48, 65, 66, and 71 to 73.
constexpr auto lteDownlinks = std::to_array<LteDownlink>({
    {0, 599, 2110},       {600, 1199, 1930},    {1200, 1949, 1805},   {1950, 2399, 2110},
    {2400, 2649, 869},    {2750, 3449, 2620},   {3450, 3799, 925},    {3800, 4149, 1844.9},
    {4750, 4949, 1475.9}, {5010, 5179, 729},    {5180, 5279, 746},    {5280, 5379, 758},
    {5730, 5849, 734},    {5850, 5999, 860},    {6000, 6149, 875},    {6150, 6449, 791},
    {6450, 6599, 1495.9}, {7700, 8039, 1525},   {8040, 8689, 1930},   {8690, 9039, 859},
    {9040, 9209, 852},    {9210, 9659, 758},    {9660, 9769, 717},    {9770, 9869, 2350},
    {9870, 9919, 462.5},  {9920, 10359, 1452},  {36200, 36349, 2010}, {37750, 38249, 2570},
    {38250, 38649, 1880}, {38650, 39649, 2300}, {39650, 41589, 2496}, {41590, 43589, 3400},
    {43590, 45589, 3600}, {46790, 54539, 5150}, {55240, 56739, 3550}, {65536, 66435, 2110},
    {66436, 67335, 2110}, {68586, 68935, 617},  {68936, 68985, 461},  {68986, 69035, 460},
});

} // namespace

std::optional<double> megahertzOfArfcn(int arfcn) {
    constexpr int firstAbove3Gigahertz = 600'000;
    constexpr int firstAbove24Gigahertz = 2'016'667;
    if (arfcn > highestNrArfcn)
        return std::nullopt;
    if (arfcn >= firstAbove24Gigahertz)
        return (24'250'080.0 + 60.0 * (arfcn - firstAbove24Gigahertz)) / 1000;
    if (arfcn >= firstAbove3Gigahertz)
        return (3'000'000.0 + 15.0 * (arfcn - firstAbove3Gigahertz)) / 1000;
    if (arfcn > highestEarfcn)
        return 5.0 * arfcn / 1000;
    for (const auto& [first, last, lowest] : lteDownlinks)
        if (arfcn >= first && arfcn <= last)
            return (10 * lowest + arfcn - first) / 10;
    return std::nullopt;
}

std::map<int, int> cellsByFrequency(const Project& project) {
    std::map<int, int> counts;
    for (const Cell& cell : project.cells)
        if (cell.frequency)
            ++counts[*cell.frequency];
    return counts;
}

std::optional<int> busiestFrequency(const Project& project) {
    const std::map<int, int> counts = cellsByFrequency(project);
    if (counts.empty())
        return std::nullopt;
    return std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
}

} // namespace retune
