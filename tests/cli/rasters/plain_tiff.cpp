#include "tests/cli/rasters/plain_tiff.h"

#include "tests/support/sector_networks.h"

#include <bit>
#include <cstdint>
#include <map>
#include <utility>
#include <vector>

namespace retune::test {
namespace {

/// In this machine's order, which the header declares.
template <typename Value>
std::string packed(const std::vector<Value>& values) {
    return {reinterpret_cast<const char*>(values.data()), values.size() * sizeof(Value)};
}

struct TiffField {
    std::uint16_t type = 0;
    std::size_t count = 0;
    std::string bytes;
};

TiffField textField(const std::string& text) {
    return {2, text.size() + 1, text + '\0'};
}

TiffField shortField(const std::vector<std::uint16_t>& values) {
    return {3, values.size(), packed(values)};
}

TiffField longField(std::uint32_t value) {
    return {4, 1, packed(std::vector{value})};
}

TiffField doubleField(const std::vector<double>& values) {
    return {12, values.size(), packed(values)};
}

} // namespace

std::string plainTiff(const TiffRecipe& recipe) {
    constexpr std::uint32_t headerSize = 8;
    std::string data = packed(std::vector(recipe.side * recipe.side, recipe.height));
    std::map<std::uint16_t, TiffField> fields = {
        {256, longField(recipe.side)},
        {257, longField(recipe.side)},
        {258, shortField({16})},
        {262, shortField({1})},
        {273, longField(headerSize)},
        {279, longField(data.size())},
        {339, shortField({2})},
        {33550, doubleField({0.2 / recipe.side, 0.2 / recipe.side, 0})},
        {33922, doubleField({0, 0, 0, ridgeMiddle.longitude - 0.1, ridgeMiddle.latitude + 0.1, 0})},
        {34735, shortField({1, 1, 0, 2, 1024, 0, 1, 2, 2048, 0, 1, 4326})},
        {42112, textField("<GDALMetadata>" + recipe.metadata + "</GDALMetadata>")}};
    if (!recipe.projection.empty()) {
        const std::string citation = "ESRI PE String = " + recipe.projection + "|";
        const auto length = static_cast<std::uint16_t>(citation.size());
        fields[34735] = shortField({1, 1, 0, 2, 1024, 0, 1, 32767, 3073, 34737, length, 0});
        fields[34737] = textField(citation);
    }
    std::string directory = shortField({static_cast<std::uint16_t>(fields.size())}).bytes;
    for (auto& [tag, field] : fields) {
        directory += shortField({tag, field.type}).bytes + longField(field.count).bytes;
        if (field.bytes.size() > 4)
            data += std::exchange(field.bytes, longField(headerSize + data.size()).bytes);
        field.bytes.resize(4);
        directory += field.bytes;
        data.resize(data.size() + data.size() % 2);
    }
    return (std::endian::native == std::endian::little ? "II" : "MM") + shortField({42}).bytes +
           longField(headerSize + data.size()).bytes + data + directory + longField(0).bytes;
}

} // namespace retune::test
