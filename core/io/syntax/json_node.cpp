#include "core/io/syntax/json_node.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/io/bytes/text.h"

#include <nlohmann/json.hpp>

#include <cmath>
#include <unordered_set>

namespace retune {
namespace {

int lineOfByte(std::string_view text, std::size_t byte) {
    return 1 + static_cast<int>(std::ranges::count(text.substr(0, byte), '\n'));
}

/// Refuses what the parser would take silently: nesting that overflows the stack of whoever walks the
/// document, and repeated keys, of which it keeps only one.
void requirePlainStructure(std::string_view text) {
    std::vector<std::unordered_set<std::string_view>> open;
    std::string_view lastString;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char letter = text[at];
        if (letter == '"') {
            const std::size_t from = ++at;
            while (at < text.size() && text[at] != '"')
                at += text[at] == '\\' ? 2 : 1;
            lastString = text.substr(from, at - from);
        } else if (letter == '{' || letter == '[') {
            open.emplace_back();
            if (sizeOf(open) > limits::jsonNesting)
                reject("line {}: values are nested more than {} deep", lineOfByte(text, at),
                       limits::jsonNesting);
        } else if ((letter == '}' || letter == ']') && !open.empty()) {
            open.pop_back();
        } else if (letter == ':' && !open.empty() && !open.back().insert(lastString).second) {
            reject("line {}: the key \"{}\" comes twice", lineOfByte(text, at), excerpt(lastString));
        }
    }
}

} // namespace

JsonNode JsonNode::parse(std::string_view text) {
    if (trimmed(text).empty())
        reject("the file is empty");
    requirePlainStructure(text);
    try {
        auto document = std::make_shared<const nlohmann::json>(nlohmann::json::parse(text));
        JsonNode root(*document, nullptr, {}, -1);
        root.document_ = std::move(document);
        return root;
    } catch (const nlohmann::json::parse_error& error) {
        if (error.byte > text.size())
            reject("line {}: the JSON ends too soon; the file may be cut short",
                   lineOfByte(text, error.byte));
        const std::size_t byte = std::max<std::size_t>(error.byte, 1) - 1;
        const std::size_t lineStart = byte == 0 ? 0 : text.rfind('\n', byte - 1) + 1;
        reject("line {}, column {}: this is not valid JSON", lineOfByte(text, byte), byte - lineStart + 1);
    } catch (const nlohmann::json::out_of_range&) {
        reject("a number is too large to be read");
    }
}

bool JsonNode::isText() const {
    return value_->is_string();
}

bool JsonNode::isNumber() const {
    return value_->is_number();
}

bool JsonNode::isList() const {
    return value_->is_array();
}

bool JsonNode::isObject() const {
    return value_->is_object();
}

std::string JsonNode::text() const {
    requireKind(isText(), [] { return phrase("text in quotes"); });
    return value_->get<std::string>();
}

double JsonNode::number() const {
    requireKind(isNumber(), [] { return phrase("a number"); });
    return value_->get<double>();
}

int JsonNode::integer() const {
    requireKind(isNumber() && number() == std::floor(number()), [] { return phrase("a whole number"); });
    if (std::abs(number()) > 2e9)
        fail(phrase("{} is too large", dump()));
    return static_cast<int>(number());
}

bool JsonNode::flag() const {
    requireKind(value_->is_boolean(), [] { return phrase("true or false"); });
    return value_->get<bool>();
}

std::vector<int> JsonNode::integers() const {
    std::vector<int> values;
    forEachItem([&](const JsonNode& item) { values.push_back(item.integer()); });
    return values;
}

int JsonNode::length(int least, int most) const {
    requireKind(isList(), [] { return phrase("a list"); });
    const int count = sizeOf(*value_);
    if (count < least)
        fail(phrase("the list needs {} entries, but has {}", least, count));
    if (count > most)
        fail(phrase("the list may have {} entries, but has {}", most, count));
    return count;
}

JsonNode JsonNode::item(int index) const {
    length(index + 1);
    return {(*value_)[index], this, {}, index};
}

std::optional<JsonNode> JsonNode::find(std::string_view key) const {
    requireObject();
    const auto found = value_->find(key);
    if (found == value_->end() || found->is_null())
        return std::nullopt;
    return JsonNode(*found, this, found.key(), -1);
}

JsonNode JsonNode::required(std::string_view key) const {
    auto member = find(key);
    if (!member)
        fail(phrase("the key \"{}\" is missing", key));
    return *member;
}

void JsonNode::forEachItem(const std::function<void(const JsonNode&)>& visit) const {
    for (int index = 0, count = length(); index < count; ++index)
        visit(item(index));
}

void JsonNode::forEachMember(const std::function<void(const std::string&, const JsonNode&)>& visit) const {
    requireObject();
    for (auto member = value_->begin(); member != value_->end(); ++member)
        visit(member.key(), JsonNode(*member, this, member.key(), -1));
}

UnknownKeys JsonNode::membersBesides(std::initializer_list<std::string_view> known) const {
    UnknownKeys others;
    forEachMember([&](const std::string& key, const JsonNode& member) {
        if (std::ranges::find(known, key) == known.end())
            others[key] = member.dump();
    });
    return others;
}

std::string JsonNode::dump() const {
    return value_->dump();
}

std::string JsonNode::place() const {
    if (parent_ == nullptr)
        return {};
    const std::string above = parent_->place();
    if (index_ >= 0)
        return fmt::format("{}[{}]", above, index_);
    return above + (above.empty() ? "" : ".") + excerpt(key_);
}

void JsonNode::fail(std::string_view cause) const {
    throw InputError(parent_ == nullptr ? std::string(cause) : fmt::format("{}: {}", place(), cause));
}

void JsonNode::requireKind(bool holds, std::string (*expected)()) const {
    if (!holds)
        fail(phrase("expected {}, but found {}", expected(), excerpt(dump())));
}

void JsonNode::requireObject() const {
    requireKind(isObject(), [] { return phrase("an object in braces"); });
}

std::string jsonString(std::string_view text) {
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

} // namespace retune
