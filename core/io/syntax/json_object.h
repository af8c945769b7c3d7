#pragma once

#include "core/io/syntax/json_node.h"

#include <fmt/format.h>

namespace retune {

/// Builds the text of a JSON object with its members in the order they were added.
class JsonObject {
public:
    /// `json` is already JSON text.
    JsonObject& raw(std::string_view key, std::string_view json) {
        members_.push_back(fmt::format("{}: {}", jsonString(key), json));
        return *this;
    }
    JsonObject& text(std::string_view key, std::string_view value) { return raw(key, jsonString(value)); }
    /// For numbers and flags.
    template <typename Value>
    JsonObject& value(std::string_view key, Value value) {
        return raw(key, fmt::to_string(value));
    }
    template <typename Value>
    JsonObject& value(std::string_view key, const std::optional<Value>& present) {
        return present ? value(key, *present) : *this;
    }
    template <typename Numbers>
    JsonObject& list(std::string_view key, const Numbers& numbers) {
        return raw(key, fmt::format("[{}]", fmt::join(numbers, ", ")));
    }

    bool empty() const { return members_.empty(); }
    std::string oneLine() const { return fmt::format("{{{}}}", fmt::join(members_, ", ")); }
    /// One member a line, for an object that starts on a line indented by `depth` levels.
    std::string lines(int depth) const { return block("{}", members_, depth); }

    /// A list of JSON texts, one a line.
    static std::string listLines(const std::vector<std::string>& items, int depth) {
        return block("[]", items, depth);
    }

private:
    static std::string block(std::string_view brackets, const std::vector<std::string>& items, int depth) {
        if (items.empty())
            return std::string(brackets);
        const std::string indent(static_cast<std::size_t>(2 * depth), ' ');
        return fmt::format("{0}\n{1}  {2}\n{1}{3}", brackets[0], indent, fmt::join(items, ",\n  " + indent),
                           brackets[1]);
    }

    std::vector<std::string> members_;
};

} // namespace retune
