#include "app/cli/arguments.h"

#include "core/base/error.h"
#include "core/base/numbers.h"

#include <charconv>
#include <cmath>
#include <sstream>

namespace retune::cli {

std::optional<std::string> Arguments::text(const std::string& name) const {
    if (!has(name))
        return {};
    return values_.at(name).back();
}

std::vector<std::string> Arguments::texts(const std::string& name) const {
    return has(name) ? values_.at(name) : std::vector<std::string>();
}

std::optional<int> Arguments::integer(const std::string& name, int lowest, int highest) const {
    const auto given = text(name);
    if (!given)
        return {};
    const auto value = parseInt(*given);
    if (value && *value >= lowest && *value <= highest)
        return value;
    reject("{} needs a whole number from {} to {}, not \"{}\"", name, lowest, highest, *given);
}

std::optional<std::int64_t> Arguments::count(const std::string& name, std::int64_t lowest) const {
    constexpr double highest = 1e15;
    const auto given = text(name);
    if (!given)
        return {};
    const auto value = parseDouble(*given);
    if (value && *value == std::floor(*value) && *value >= static_cast<double>(lowest) && *value <= highest)
        return static_cast<std::int64_t>(*value);
    reject("{} needs a whole number from {} to 1e15, not \"{}\"", name, lowest, *given);
}

std::optional<double> Arguments::number(const std::string& name, double lowest, double highest) const {
    const auto given = text(name);
    if (!given)
        return {};
    const auto value = parseDouble(*given);
    if (value && *value >= lowest && *value <= highest)
        return value;
    reject("{} needs a number from {} to {}, not \"{}\"", name, lowest, highest, *given);
}

std::optional<double> Arguments::share(const std::string& name) const {
    const auto given = text(name);
    if (!given)
        return {};
    const bool percent = given->ends_with('%');
    const double whole = percent ? 100 : 1;
    const auto value = parseDouble(given->substr(0, given->size() - (percent ? 1 : 0)));
    if (value && *value >= 0 && *value <= whole)
        return *value / whole;
    reject("{} needs a share from 0 to 1, such as 0.02 or 2%, not \"{}\"", name, *given);
}

std::optional<std::pair<int, int>> Arguments::range(const std::string& name, int lowest, int highest) const {
    const auto given = text(name);
    if (!given)
        return {};
    const std::size_t dash = given->find('-');
    const auto low = parseInt(given->substr(0, dash));
    const auto high = dash == std::string::npos ? low : parseInt(given->substr(dash + 1));
    if (low && high && lowest <= *low && *low <= *high && *high <= highest)
        return std::pair(*low, *high);
    reject("{} needs LOW-HIGH, whole numbers from {} to {}, not \"{}\"", name, lowest, highest, *given);
}

std::vector<std::string> Arguments::list(const std::string& name) const {
    std::vector<std::string> parts;
    std::istringstream given(text(name).value_or(""));
    for (std::string part; std::getline(given, part, ',');)
        parts.emplace_back(trimmed(part));
    if (has(name) && parts.empty())
        reject("{} needs a list such as a,b,c", name);
    return parts;
}

std::map<std::string, std::string> Arguments::settings() const {
    std::map<std::string, std::string> values;
    for (const std::string& pair : texts("--set")) {
        const std::size_t equals = pair.find('=');
        if (equals == 0 || equals == std::string::npos)
            reject("--set needs KEY=VALUE, not \"{}\"", pair);
        values[pair.substr(0, equals)] = pair.substr(equals + 1);
    }
    return values;
}

std::uint64_t Arguments::seed() const {
    const std::string given = text("--seed").value_or("1");
    std::uint64_t value = 0;
    const char* end = given.data() + given.size();
    const auto [stoppedAt, error] = std::from_chars(given.data(), end, value);
    if (error != std::errc() || stoppedAt != end)
        reject("--seed needs a whole number, 0 or more, not \"{}\"", given);
    return value;
}

void Arguments::forbidTogether(const std::string& one, const std::string& other) const {
    if (has(one) && has(other))
        reject("Give {} or {}, not both", one, other);
}

} // namespace retune::cli
