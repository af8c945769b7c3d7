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
class JsonReply {
public:
    JsonReply();
    JsonReply(JsonReply&& other) noexcept;
    JsonReply& operator=(JsonReply&& other) noexcept;
    ~JsonReply();

    /// Whole values are written without a decimal point.
    JsonReply& set(const std::string& key, double value);
    JsonReply& set(const std::string& key, std::string_view value);
    JsonReply& set(const std::string& key, const JsonReply& value);
    JsonReply& set(const std::string& key, const std::vector<double>& values);
    JsonReply& set(const std::string& key, const std::vector<int>& values);
    JsonReply& set(const std::string& key, const std::vector<std::string>& values);
    JsonReply& set(const std::string& key, const std::vector<JsonReply>& values);
    template <std::integral Whole>
    JsonReply& set(const std::string& key, Whole value) {
        if constexpr (std::same_as<Whole, bool>)
            return setTruth(key, value);
        else if constexpr (std::is_signed_v<Whole>)
            return setSigned(key, value);
        else
            return setUnsigned(key, value);
    }
    JsonReply& setNull(const std::string& key);

    std::string text() const;

private:
    JsonReply& setTruth(const std::string& key, bool value);
    JsonReply& setSigned(const std::string& key, std::int64_t value);
    JsonReply& setUnsigned(const std::string& key, std::uint64_t value);

    std::unique_ptr<nlohmann::ordered_json> json_;
};

} // namespace retune::cli
