#include "app/cli/json_reply.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace retune::cli {

using Json = nlohmann::ordered_json;

JsonReply::JsonReply() : json_(std::make_unique<Json>(Json::object())) {}
JsonReply::JsonReply(JsonReply&& other) noexcept = default;
JsonReply& JsonReply::operator=(JsonReply&& other) noexcept = default;
JsonReply::~JsonReply() = default;

JsonReply& JsonReply::set(const std::string& key, double value) {
    if (value == std::floor(value) && std::abs(value) < 0x1p53)
        return setSigned(key, static_cast<std::int64_t>(value));
    (*json_)[key] = value;
    return *this;
}

JsonReply& JsonReply::set(const std::string& key, std::string_view value) {
    (*json_)[key] = std::string(value);
    return *this;
}

JsonReply& JsonReply::set(const std::string& key, const JsonReply& value) {
    (*json_)[key] = *value.json_;
    return *this;
}

JsonReply& JsonReply::set(const std::string& key, const std::vector<double>& values) {
    (*json_)[key] = values;
    return *this;
}

JsonReply& JsonReply::set(const std::string& key, const std::vector<int>& values) {
    (*json_)[key] = values;
    return *this;
}

JsonReply& JsonReply::set(const std::string& key, const std::vector<std::string>& values) {
    (*json_)[key] = values;
    return *this;
}

JsonReply& JsonReply::set(const std::string& key, const std::vector<JsonReply>& values) {
    Json& list = (*json_)[key] = Json::array();
    for (const JsonReply& value : values)
        list.push_back(*value.json_);
    return *this;
}

JsonReply& JsonReply::setNull(const std::string& key) {
    (*json_)[key] = nullptr;
    return *this;
}

JsonReply& JsonReply::setTruth(const std::string& key, bool value) {
    (*json_)[key] = value;
    return *this;
}

JsonReply& JsonReply::setSigned(const std::string& key, std::int64_t value) {
    (*json_)[key] = value;
    return *this;
}

JsonReply& JsonReply::setUnsigned(const std::string& key, std::uint64_t value) {
    (*json_)[key] = value;
    return *this;
}

std::string JsonReply::text() const {
    // File names and old data files need not be UTF-8.
    return json_->dump(-1, ' ', false, Json::error_handler_t::replace);
}

} // namespace retune::cli
