#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace retune {

/// One thing that a method lets the user set.
struct Setting {
    enum class Kind { Integer, Number, Choice };

    std::string key;
    std::string help;
    Kind kind = Kind::Number;
    /// Empty when the method decides, as when it sweeps over the setting.
    std::string defaultValue;
    double lowest = 0;
    double highest = 0;
    std::vector<std::string> choices;
};

/// Values as the user typed them, by key.
using SettingValues = std::map<std::string, std::string>;

/// Values that have been checked against their descriptions, with the defaults filled in.
class Settings {
public:
    Settings() = default;
    /// Throws InputError for an unknown key or a value out of range. `owner` is named in the message.
    Settings(const std::string& owner, const std::vector<Setting>& known, const SettingValues& given);

    // Each is empty when the key has neither a value nor a default.
    std::optional<int> integer(const std::string& key) const;
    std::optional<double> number(const std::string& key) const;
    std::optional<std::string> choice(const std::string& key) const;

private:
    SettingValues values_;
};

} // namespace retune
