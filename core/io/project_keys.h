#pragma once

#include "core/io/bytes/disk.h"
#include "core/io/bytes/text.h"
#include "core/io/cell_index.h"
#include "core/io/syntax/json_object.h"

#include <cmath>

// How the parts of a project file read and write a key.
namespace retune::project_keys {

/// In the order of `RelationSource`.
inline constexpr std::array<std::string_view, 3> sourceNames = {"imported", "estimated", "predicted"};

/// The keys that version 2 of the format added. In a file of version 1 they are a user's own, and are kept as
/// unknown keys. Such a key gets "_v1" after its name when the project is saved as version 2.
inline constexpr std::array<std::string_view, 3> cellKeysOfVersion2 = {"frequency", "allowed", "antenna"};
inline constexpr std::array<std::string_view, 1> ruleKeysOfVersion2 = {"identities"};
inline constexpr std::array<std::string_view, 1> rootKeysOfVersion2 = {"ground"};
/// The same for version 3, with "_v2".
inline constexpr std::array<std::string_view, 2> cellKeysOfVersion3 = {"installed_trxs",
                                                                       "outside_neighbours"};

/// Appends `suffix` to the name of a user's own key, if there is one, until that name is free.
inline void renameOwnKey(UnknownKeys& unknown, std::string_view key, std::string_view suffix) {
    for (auto own = unknown.extract(std::string(key)); own;) {
        own.key() += suffix;
        own = unknown.insert(std::move(own)).node;
    }
}

inline void take(const JsonNode& node, int& value) {
    value = node.integer();
}

inline void take(const JsonNode& node, double& value) {
    value = node.number();
}

inline void take(const JsonNode& node, bool& value) {
    value = node.flag();
}

inline void take(const JsonNode& node, std::string& value) {
    value = node.text();
}

inline void take(const JsonNode& node, std::vector<int>& value) {
    value = node.integers();
}

inline void take(const JsonNode& node, Band& value) {
    const std::string text = node.text();
    value = namingPlace(node.place(), [&] { return Band::parse(text); });
}

inline void take(const JsonNode& node, GridPoint& value) {
    node.length(2, 2);
    value = {node.item(0).integer(), node.item(1).integer()};
}

inline void take(const JsonNode& node, Point& value) {
    node.length(2, 2);
    value = {node.item(0).number(), node.item(1).number()};
    if (std::max(std::abs(value.x), std::abs(value.y)) > 1e9)
        node.fail(phrase("the position is too far from the origin"));
}

template <typename Value>
void take(const JsonNode& node, std::optional<Value>& value) {
    take(node, value.emplace());
}

/// Leaves `value` at its default when the key is absent.
template <typename Value>
void readKey(const JsonNode& object, std::string_view key, Value& value) {
    if (const auto node = object.find(key))
        take(*node, value);
}

inline double numberWithin(const JsonNode& node, double low, double high) {
    if (node.number() < low || node.number() > high)
        node.fail(phrase("{} is not between {} and {}", node.number(), low, high));
    return node.number();
}

/// Ids are text, but a whole number is taken for its digits.
inline std::string idOf(const JsonNode& node) {
    return node.isNumber() ? std::to_string(node.integer()) : node.text();
}

inline int cellWithId(const CellIndex& index, const std::string& id, const JsonNode& place) {
    const auto cell = index.exactly(id);
    if (!cell)
        place.fail(phrase("there is no cell \"{}\"", excerpt(id)));
    return *cell;
}

inline JsonObject& withUnknown(JsonObject& object, const UnknownKeys& unknown) {
    for (const auto& [key, json] : unknown)
        object.raw(key, json);
    return object;
}

template <typename Value>
void addUnlessDefault(JsonObject& object, std::string_view key, const Value& value,
                      const Value& byDefault = {}) {
    if (value == byDefault)
        return;
    if constexpr (std::is_arithmetic_v<Value>)
        object.value(key, value);
    else if constexpr (std::is_same_v<Value, std::string>)
        object.text(key, value);
    else
        object.list(key, value);
}

template <typename Item, typename Format>
std::string formatLines(const std::vector<Item>& items, int depth, Format format) {
    std::vector<std::string> lines;
    lines.reserve(items.size());
    for (const Item& item : items)
        lines.push_back(format(item));
    return JsonObject::listLines(lines, depth);
}

} // namespace retune::project_keys
