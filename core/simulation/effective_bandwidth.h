#pragma once

#include <vector>

// After Liu, Daniels and Chandra, "Channel Assignment for Time-Varying Demand", section II.
namespace retune {

/// Demand that follows a Markov chain.
struct MarkovSource {
    /// The rate of moving from one state to another; the diagonal is not read.
    std::vector<std::vector<double>> moves;
    /// The channels demanded in each state.
    std::vector<double> demand;
};

/// The sum of `count` independent two-state sources. Its state is how many of them are on.
MarkovSource onOffSources(int count, double turnOn, double turnOff, double offDemand, double onDemand);

/// The channels with which more than `buffer` requests wait with probability `overflow` at most: the
/// largest real eigenvalue of Q / z + R, with z = −ln(overflow) / buffer. It lies between the source's
/// mean and its peak, and adds up over independent sources.
double effectiveBandwidth(const MarkovSource& source, double buffer, double overflow);

} // namespace retune
