#include "core/job/settings.h"

#include "core/base/error.h"
#include "core/base/numbers.h"

#include <fmt/format.h>

#include <algorithm>

namespace retune {
namespace {

void checkValue(const Setting& setting, const std::string& value) {
    if (setting.kind == Setting::Kind::Choice) {
        if (std::ranges::find(setting.choices, value) == setting.choices.end())
            reject("the setting {} is \"{}\", but must be one of: {}", setting.key, value,
                   fmt::to_string(fmt::join(setting.choices, ", ")));
        return;
    }
    const auto number = parseDouble(value);
    if (!number || *number < setting.lowest || *number > setting.highest)
        reject("the setting {} is \"{}\", but must be a number from {} to {}", setting.key, value,
               setting.lowest, setting.highest);
    if (setting.kind == Setting::Kind::Integer && !parseInt(value))
        reject("the setting {} is \"{}\", but must be a whole number", setting.key, value);
}

} // namespace

Settings::Settings(const std::string& owner, const std::vector<Setting>& known, const SettingValues& given)
    : values_(given) {
    std::vector<std::string> keys;
    for (const Setting& setting : known) {
        keys.push_back(setting.key);
        if (const auto value = given.find(setting.key); value != given.end())
            checkValue(setting, value->second);
        else if (!setting.defaultValue.empty())
            values_[setting.key] = setting.defaultValue;
    }
    for (const auto& [key, value] : given) {
        if (keys.empty())
            reject("{} has no settings, so {} cannot be set", owner, key);
        if (std::ranges::find(keys, key) == keys.end())
            reject("{} has no setting \"{}\"; it has: {}", owner, key, fmt::to_string(fmt::join(keys, ", ")));
    }
}

std::optional<int> Settings::integer(const std::string& key) const {
    return parseInt(choice(key).value_or(""));
}

std::optional<double> Settings::number(const std::string& key) const {
    return parseDouble(choice(key).value_or(""));
}

std::optional<std::string> Settings::choice(const std::string& key) const {
    const auto found = values_.find(key);
    return found == values_.end() ? std::nullopt : std::optional(found->second);
}

} // namespace retune
