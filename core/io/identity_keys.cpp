#include "core/io/identity_keys.h"

#include "core/io/project_keys.h"

namespace retune::project_keys {
namespace {

std::vector<CellPair> readCellPairs(const JsonNode& list, const CellIndex& index) {
    std::vector<CellPair> pairs;
    list.forEachItem([&](const JsonNode& entry) {
        entry.length(2, 2);
        const int a = cellWithId(index, idOf(entry.item(0)), entry);
        pairs.push_back({a, cellWithId(index, idOf(entry.item(1)), entry)});
    });
    return pairs;
}

} // namespace

IdentityRules readIdentities(const JsonNode& node, const CellIndex& index) {
    const JsonNode radio = node.required("radio");
    if (radio.text() != "lte" && radio.text() != "nr")
        radio.fail(phrase("the radio must be \"lte\" or \"nr\""));
    IdentityRules identities{.radio = radio.text() == "lte" ? IdentityRadio::Lte : IdentityRadio::Nr};
    readKey(node, "modulus", identities.modulus);
    readKey(node, "one_group_per_site", identities.oneGroupPerSite);
    if (const auto list = node.find("top_neighbours"))
        identities.topNeighbours = readCellPairs(*list, index);
    if (const auto list = node.find("second_neighbours"))
        identities.secondNeighbours = readCellPairs(*list, index);
    identities.unknown = node.membersBesides(
        {"radio", "modulus", "one_group_per_site", "top_neighbours", "second_neighbours"});
    return identities;
}

std::string formatIdentities(const IdentityRules& identities, const std::vector<std::string>& ids) {
    const auto pairText = [&](CellPair pair) { return fmt::format("[{}, {}]", ids[pair.a], ids[pair.b]); };
    JsonObject object;
    object.text("radio", identities.radio == IdentityRadio::Lte ? "lte" : "nr");
    object.value("modulus", identities.modulus);
    addUnlessDefault(object, "one_group_per_site", identities.oneGroupPerSite);
    if (!identities.topNeighbours.empty())
        object.raw("top_neighbours", formatLines(identities.topNeighbours, 3, pairText));
    if (identities.secondNeighbours)
        object.raw("second_neighbours", formatLines(*identities.secondNeighbours, 3, pairText));
    return withUnknown(object, identities.unknown).lines(2);
}

} // namespace retune::project_keys
