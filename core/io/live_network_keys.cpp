#include "core/io/live_network_keys.h"

#include "core/base/limits.h"
#include "core/io/project_keys.h"

namespace retune::project_keys {
namespace {

/// In the order of `BandSource`.
constexpr std::array<std::string_view, 3> bandSourceNames = {"licence", "on_air", "whole_band"};

std::optional<int> claimCount(const std::string& key, int most, UnknownKeys& unknown) {
    const auto found = unknown.find(key);
    const auto count = found == unknown.end() ? std::nullopt : parseInt(found->second);
    if (!count || *count < 1 || *count > most)
        return std::nullopt;
    unknown.erase(found);
    return count;
}

/// A user's own key of the same name makes way.
void writeOwn(std::string_view key, const std::string& json, JsonObject& object, UnknownKeys& unknown) {
    object.raw(key, json);
    renameOwnKey(unknown, key, "_v2");
}

void writeCount(std::string_view key, int count, JsonObject& object, UnknownKeys& unknown) {
    if (count > 0)
        writeOwn(key, std::to_string(count), object, unknown);
}

OutsideNeighbour readOutsideNeighbour(const JsonNode& node) {
    OutsideNeighbour neighbour{.name = idOf(node.required("name")),
                               .channels = node.required("channels").integers()};
    if (const auto bsic = node.find("bsic")) {
        numberWithin(*bsic, 0, 63);
        neighbour.bsic = bsic->integer();
    }
    readKey(node, "frequency", neighbour.frequency);
    readKey(node, "lac", neighbour.lac);
    readKey(node, "ci", neighbour.ci);
    readKey(node, "same_site", neighbour.sharesSite);
    return neighbour;
}

std::string formatOutsideNeighbours(const std::vector<OutsideNeighbour>& neighbours) {
    std::vector<std::string> items;
    for (const OutsideNeighbour& neighbour : neighbours) {
        JsonObject object;
        object.text("name", neighbour.name)
            .list("channels", neighbour.channels)
            .value("bsic", neighbour.bsic);
        object.value("frequency", neighbour.frequency).value("lac", neighbour.lac).value("ci", neighbour.ci);
        if (neighbour.sharesSite)
            object.raw("same_site", "true");
        items.push_back(object.oneLine());
    }
    return fmt::format("[{}]", fmt::join(items, ", "));
}

} // namespace

void readEquipment(const JsonNode& node, int version, Cell& cell) {
    cell.installedTrxs = claimCount("installed_trxs", limits::carriersPerCell, cell.unknown);
    cell.neededTrxs = claimCount("needed_trxs", std::numeric_limits<int>::max(), cell.unknown);
    if (version < 3)
        return;
    if (const auto installed = node.find("installed_trxs"); installed && !cell.installedTrxs)
        installed->fail(phrase("it must be a whole number from 1 to {}", limits::carriersPerCell));
    if (const auto list = node.find("outside_neighbours"))
        list->forEachItem(
            [&](const JsonNode& item) { cell.outsideNeighbours.push_back(readOutsideNeighbour(item)); });
    cell.unknown.erase("outside_neighbours");
}

void writeEquipment(const Cell& cell, JsonObject& object, UnknownKeys& unknown) {
    writeCount("installed_trxs", cell.installedTrxs.value_or(0), object, unknown);
    writeCount("needed_trxs", cell.neededTrxs.value_or(0), object, unknown);
    if (!cell.outsideNeighbours.empty())
        object.raw("outside_neighbours", formatOutsideNeighbours(cell.outsideNeighbours));
}

void readBandSource(const JsonNode& node, Spectrum& spectrum) {
    const auto source = node.find("channels_source");
    if (!source || !source->isText())
        return;
    if (const auto* const named = std::ranges::find(bandSourceNames, source->text());
        named != bandSourceNames.end()) {
        spectrum.bandSource = static_cast<BandSource>(named - bandSourceNames.begin());
        spectrum.unknown.erase("channels_source");
    }
}

void writeBandSource(const Spectrum& spectrum, JsonObject& object, UnknownKeys& unknown) {
    if (spectrum.bandSource)
        writeOwn("channels_source",
                 jsonString(bandSourceNames[static_cast<std::size_t>(*spectrum.bandSource)]), object,
                 unknown);
}

void readBorder(Rules& rules) {
    constexpr int most = std::numeric_limits<int>::max();
    rules.rowsFilteredOut = claimCount("rows_filtered_out", most, rules.unknown).value_or(0);
    rules.relationsLeftOut = claimCount("relations_left_out", most, rules.unknown).value_or(0);
}

void writeBorder(const Rules& rules, JsonObject& object, UnknownKeys& unknown) {
    writeCount("rows_filtered_out", rules.rowsFilteredOut, object, unknown);
    writeCount("relations_left_out", rules.relationsLeftOut, object, unknown);
}

bool needsVersion3(const Project& project) {
    for (int index = 0; index < project.cellCount(); ++index) {
        const Cell& cell = project.cells[index];
        const auto mayExceedTrxs = [&](const Zone& zone) {
            return zone.unit == DemandUnit::Erlangs || zone.demand[index] > *cell.installedTrxs;
        };
        if (!cell.outsideNeighbours.empty() ||
            (cell.installedTrxs && std::ranges::any_of(project.zones, mayExceedTrxs)))
            return true;
    }
    return false;
}

} // namespace retune::project_keys
