#pragma once

#include <functional>
#include <map>
#include <stdexcept>
#include <string>

namespace retune::fuzz {

/// Takes any bytes. It may refuse them with an InputError; any other exception is a finding.
using Target = std::function<void(const std::string& bytes)>;

/// By the name of their folder under tests/fuzz/samples.
const std::map<std::string, Target>& allTargets();

/// Returns whether the target accepted the bytes.
bool feed(const std::string& target, const std::string& bytes);

/// Reads the bytes as the choices that make a tiny project, then plans, studies or exports it.
void planTinyProject(const std::string& bytes);

inline void require(bool holds, const std::string& promise) {
    if (!holds)
        throw std::logic_error("not so: " + promise);
}

// The readers of what a prediction needs.
void readAntennaPattern(const std::string& bytes);
void readProfile(const std::string& bytes);
void readAndFitMeasurements(const std::string& bytes);
void readRaster(const std::string& bytes);

// The window's readers.
void pasteDemand(const std::string& bytes);
void readTile(const std::string& bytes);

} // namespace retune::fuzz
