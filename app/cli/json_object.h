#pragma once

#include <nlohmann/json_fwd.hpp>

#include <concepts>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace retune::cli {

/// A JSON object whose keys keep their order. It spares the commands the JSON library's header.
class JsonObject {
public:
    JsonObject();
    JsonObject(JsonObject&& other) noexcept;
    JsonObject& operator=(JsonObject&& other) noexcept;
    ~JsonObject();

    /// Whole values are written without a decimal point.
    JsonObject& set(const std::string& key, double value);
    JsonObject& set(const std::string& key, std::string_view value);
    JsonObject& set(const std::string& key, const JsonObject& value);
    JsonObject& set(const std::string& key, const std::vector<double>& values);
    JsonObject& set(const std::string& key, const std::vector<int>& values);
    JsonObject& set(const std::string& key, const std::vector<std::string>& values);
    JsonObject& set(const std::string& key, const std::vector<JsonObject>& values);
    template <std::integral Whole>
    JsonObject& set(const std::string& key, Whole value) {
        if constexpr (std::same_as<Whole, bool>)
            return setTruth(key, value);
        else if constexpr (std::is_signed_v<Whole>)
            return setSigned(key, value);
        else
            return setUnsigned(key, value);
    }
    JsonObject& setNull(const std::string& key);

    std::string text() const;

private:
    JsonObject& setTruth(const std::string& key, bool value);
    JsonObject& setSigned(const std::string& key, std::int64_t value);
    JsonObject& setUnsigned(const std::string& key, std::uint64_t value);

    std::unique_ptr<nlohmann::ordered_json> json_;
};

} // namespace retune::cli
