#pragma once

#include "core/model/project.h"

#include <nlohmann/json_fwd.hpp>

#include <functional>
#include <memory>

namespace retune {

/// A value of a JSON document that knows its place, so that every error can name the key.
/// A node must not outlive the node it came from.
class JsonNode {
public:
    /// Throws an InputError with the line for broken syntax, a repeated key or nesting past the limit.
    static JsonNode parse(std::string_view text);

    bool isText() const;
    bool isNumber() const;
    bool isList() const;
    bool isObject() const;

    // Each throws an InputError when the value is of another kind.
    std::string text() const;
    double number() const;
    int integer() const;
    bool flag() const;
    std::vector<int> integers() const;
    /// The length of a list, which must lie in the range.
    int length(int least = 0, int most = 1'000'000'000) const;
    JsonNode item(int index) const;
    /// None for a key that is absent or null.
    std::optional<JsonNode> find(std::string_view key) const;
    JsonNode required(std::string_view key) const;
    void forEachItem(const std::function<void(const JsonNode&)>& visit) const;
    void forEachMember(const std::function<void(const std::string&, const JsonNode&)>& visit) const;

    /// The members whose keys are not listed.
    UnknownKeys membersBesides(std::initializer_list<std::string_view> known) const;
    std::string dump() const;
    /// Such as `cells[3].at`.
    std::string place() const;
    [[noreturn]] void fail(std::string_view cause) const;

private:
    JsonNode(const nlohmann::json& value, const JsonNode* parent, std::string_view key, int index)
        : value_(&value), parent_(parent), key_(key), index_(index) {}
    void requireKind(bool holds, std::string (*expected)()) const;
    void requireObject() const;

    std::shared_ptr<const nlohmann::json> document_;
    const nlohmann::json* value_;
    const JsonNode* parent_;
    std::string_view key_;
    int index_;
};

/// `text` as a JSON string, with its quotes.
std::string jsonString(std::string_view text);

} // namespace retune
