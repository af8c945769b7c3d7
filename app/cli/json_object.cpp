#include "app/cli/json_object.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace retune::cli {

using Json = nlohmann::ordered_json;

JsonObject::JsonObject() : json_(std::make_unique<Json>(Json::object())) {}
JsonObject::JsonObject(JsonObject&& other) noexcept = default;
JsonObject& JsonObject::operator=(JsonObject&& other) noexcept = default;
JsonObject::~JsonObject() = default;

JsonObject& JsonObject::set(const std::string& key, double value) {
    if (value == std::floor(value) && std::abs(value) < 0x1p53)
        return setSigned(key, static_cast<std::int64_t>(value));
    (*json_)[key] = value;
    return *this;
}

JsonObject& JsonObject::set(const std::string& key, std::string_view value) {
    (*json_)[key] = std::string(value);
    return *this;
}

JsonObject& JsonObject::set(const std::string& key, const JsonObject& value) {
    (*json_)[key] = *value.json_;
    return *this;
}

JsonObject& JsonObject::set(const std::string& key, const std::vector<double>& values) {
    (*json_)[key] = values;
    return *this;
}

JsonObject& JsonObject::set(const std::string& key, const std::vector<int>& values) {
    (*json_)[key] = values;
    return *this;
}

JsonObject& JsonObject::set(const std::string& key, const std::vector<std::string>& values) {
    (*json_)[key] = values;
    return *this;
}

JsonObject& JsonObject::set(const std::string& key, const std::vector<JsonObject>& values) {
    Json& list = (*json_)[key] = Json::array();
    for (const JsonObject& value : values)
        list.push_back(*value.json_);
    return *this;
}

JsonObject& JsonObject::setNull(const std::string& key) {
    (*json_)[key] = nullptr;
    return *this;
}

JsonObject& JsonObject::setTruth(const std::string& key, bool value) {
    (*json_)[key] = value;
    return *this;
}

JsonObject& JsonObject::setSigned(const std::string& key, std::int64_t value) {
    (*json_)[key] = value;
    return *this;
}

JsonObject& JsonObject::setUnsigned(const std::string& key, std::uint64_t value) {
    (*json_)[key] = value;
    return *this;
}

std::string JsonObject::text() const {
    // File names and old data files need not be UTF-8.
    return json_->dump(-1, ' ', false, Json::error_handler_t::replace);
}

} // namespace retune::cli
