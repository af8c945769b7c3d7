#pragma once

#include "core/model/network.h"

#include <memory>

namespace retune {

/// What one zone asks of each cell.
struct Demand {
    std::string zone;
    /// In Erlangs, a plan may give a cell any number of carriers and is judged by its blocking.
    DemandUnit unit = DemandUnit::Channels;
    /// The channels demanded, or as many as the Erlangs need at the grade of service.
    /// Never fewer than the cell has locked, and in a GSM band at least the BCCH. Never more than it
    /// has TRXs. A cell of a project of identities has exactly one.
    std::vector<int> carriers;
    /// The offered load; empty when the zone was given in channels.
    std::vector<double> erlangs;

    bool inErlangs() const { return unit == DemandUnit::Erlangs; }
};

/// A network and the zones to plan in it. Cheap to share between threads.
struct Problem {
    std::shared_ptr<const Network> network;
    std::vector<Demand> zones;

    Problem only(int zone) const { return {network, {zones[zone]}}; }
    Problem onlyZones(const std::vector<int>& chosen) const;
    Problem withBand(Band band) const;
};

/// The whole day. Throws InputError when the project is not valid.
Problem makeProblem(const Project& project);
/// The same, where the project's network has been compiled already.
Problem makeProblem(const Project& project, std::shared_ptr<const Network> network);

/// What the zone asks of the cell, before locks and limits: its channels, or as many as its Erlangs need.
int carriersDemanded(const Spectrum& spectrum, const Zone& zone, int cell);

Demand makeDemand(const Network& network, const Zone& zone);

/// What one static plan must serve: each cell's busiest zone.
Demand peakDemand(const Problem& problem);

} // namespace retune
