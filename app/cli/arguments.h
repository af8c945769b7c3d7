#pragma once

#include "core/model/value_ranges.h"
#include <cstdint>
#include <limits>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace retune::cli {

/// What the user typed, by the option's name ("INPUT", "--zone"). A value that is not a number, or is out
/// of range, throws an InputError that names the flag.
class Arguments {
public:
    using Values = std::map<std::string, std::vector<std::string>>;

    explicit Arguments(Values values) : values_(std::move(values)) {}

    bool has(const std::string& name) const { return values_.contains(name); }
    std::optional<std::string> text(const std::string& name) const;
    /// Each value of a flag that repeats.
    std::vector<std::string> texts(const std::string& name) const;
    std::optional<int> integer(const std::string& name, int lowest,
                               int highest = std::numeric_limits<int>::max()) const;
    /// A count that may be large, and may be written as 1e9.
    std::optional<std::int64_t> count(const std::string& name, std::int64_t lowest) const;
    std::optional<double> number(const std::string& name, double lowest, double highest) const;
    std::optional<double> number(const std::string& name, ValueRange range) const {
        return number(name, range.least, range.most);
    }
    /// From 0 to 1, written as 0.02 or as 2%.
    std::optional<double> share(const std::string& name) const;
    /// "50-150", or one number for both ends.
    std::optional<std::pair<int, int>> range(const std::string& name, int lowest, int highest) const;
    /// The parts of "a,b,c".
    std::vector<std::string> list(const std::string& name) const;
    /// The KEY=VALUE pairs of --set.
    std::map<std::string, std::string> settings() const;
    /// Of --seed; 1 without it.
    std::uint64_t seed() const;

    /// Throws InputError when both are given.
    void forbidTogether(const std::string& one, const std::string& other) const;

private:
    Values values_;
};

} // namespace retune::cli
