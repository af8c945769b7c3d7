#include "core/import/choices/choices_file.h"

#include "core/base/limits.h"
#include "core/import/choices/choice_words.h"
#include "core/io/bytes/disk.h"
#include "core/io/bytes/text.h"
#include "core/io/syntax/json_object.h"

#include <algorithm>
#include <set>

namespace retune {
namespace {

constexpr int choicesVersion = 1;

/// The one list of keys, for both reading and writing.
template <typename Options, typename Visitor>
void visitChoices(Options& options, Visitor& visit) {
    constexpr std::array pairFields = {Field::Id,        Field::Neighbour,       Field::Gap,
                                       Field::CoChannel, Field::AdjacentChannel, Field::Handovers};
    const auto table = [&](const std::string& name, auto& source, std::span<const Field> fields) {
        visit.text(name + "_sheet", source.format.sheet);
        visit.text(name + "_encoding", source.format.encoding);
        visit.word(name + "_delimiter", source.format.delimiter, delimiterWords);
        visit.columns(name + "_columns", source.columns, fields);
    };
    table("cells", options.cells, cellFields());
    table("traffic", options.traffic, trafficFields());
    table("neighbours", options.neighbours, pairFields);
    table("interference", options.interference, pairFields);
    visit.filters("where", options.filters);
    visit.flag("merge", options.mergeRepeats);
    visit.flag("skip_bad_rows", options.skipBadRows);
    visit.word("decimal", options.decimalMark, decimalMarkWords);
    visit.word("bsic", options.bsicFormat, bsicFormatWords);
    visit.number("demand", options.defaultCarriers, 0, limits::carriersPerCell);
    visit.word("date_order", options.dateOrder, dateOrderWords);
    visit.word("days", options.days, daysUsedWords);
    visit.word("daily", options.dailyLoad, dailyLoadWords);
    visit.number("scale", options.scale, trafficScaleRange.least, trafficScaleRange.most);
    visit.number("zones", options.zones, 1, 24);
    visit.number("grade_of_service", options.gradeOfService, 0.0, 1.0);
    visit.flag("keep_erlangs", options.keepErlangs);
    visit.rareFlag("expand", options.expand);
    visit.text("band", options.band);
    visit.band("channels", options.channels);
    visit.band("control_channels", options.controlChannels);
    visit.band("traffic_channels", options.trafficChannels);
    visit.number("first_mhz", options.firstMegahertz, firstMegahertzRange.least, firstMegahertzRange.most);
    visit.number("spacing_mhz", options.spacingMegahertz, spacingMegahertzRange.least,
                 spacingMegahertzRange.most);
    visit.number("calls_per_channel", options.callsPerChannel, 1, limits::callsPerChannel);
    visit.number("signalling", options.signalling, 0, limits::callsPerChannel);
    visit.number("co_cell", options.coCell, 1, limits::gap);
    visit.number("co_site", options.coSite, 0, limits::gap);
    visit.gaps("neighbour_gaps", options.neighbourGaps);
    visit.flag("estimate", options.estimate);
    visit.number("path_loss", options.pathLossExponent, pathLossExponentRange.least,
                 pathLossExponentRange.most);
    visit.word("radio", options.radio, radioWords);
    visit.number("modulus", options.modulus, 2, limits::modulus);
    visit.word("top_neighbours", options.topNeighbours, topNeighbourWords);
    visit.flag("one_group_per_site", options.oneGroupPerSite);
    visit.filters("ranges", options.ranges);
}

std::string jsonTexts(const std::vector<std::string>& texts) {
    std::vector<std::string> quoted(texts.size());
    std::ranges::transform(texts, quoted.begin(), jsonString);
    return fmt::format("[{}]", fmt::join(quoted, ", "));
}

struct ChoicesWriter {
    JsonObject root;

    void text(std::string_view key, const std::string& value) {
        if (!value.empty())
            root.text(key, value);
    }
    void flag(std::string_view key, bool value) { root.value(key, value); }
    /// Written only when it is set, because older releases refuse a key that they do not know.
    void rareFlag(std::string_view key, bool value) {
        if (value)
            flag(key, value);
    }
    template <typename Value, typename Number>
    void number(std::string_view key, const Value& value, Number /*least*/, Number /*most*/) {
        root.value(key, value);
    }
    template <typename Value, typename Words>
    void word(std::string_view key, const Value& value, const Words& words) {
        text(key, std::string(wordFor(words, value)));
    }
    void band(std::string_view key, const std::optional<Band>& band) {
        text(key, band.value_or(Band()).toString());
    }
    void gaps(std::string_view key, const HandoverGaps& gaps) { root.list(key, gaps); }
    template <typename Filter>
    void filters(std::string_view key, const std::vector<Filter>& filters) {
        std::vector<std::string> texts(filters.size());
        std::ranges::transform(filters, texts.begin(), &Filter::text);
        if (!texts.empty())
            root.raw(key, jsonTexts(texts));
    }
    void columns(std::string_view key, const ColumnChoices& choices, std::span<const Field> /*fields*/) {
        JsonObject object;
        for (const auto& [field, names] : choices)
            object.raw(nameOf(field), jsonTexts(names));
        if (!object.empty())
            root.raw(key, object.lines(1));
    }
};

class ChoicesReader {
public:
    explicit ChoicesReader(const JsonNode& root) : root_(root) {}

    void text(const std::string& key, std::string& value) {
        if (const auto node = find(key))
            value = node->text();
    }
    void flag(const std::string& key, bool& value) {
        if (const auto node = find(key))
            value = node->flag();
    }
    void rareFlag(const std::string& key, bool& value) { flag(key, value); }
    template <typename Value, typename Number>
    void number(const std::string& key, Value& value, Number least, Number most) {
        const auto node = find(key);
        if (!node)
            return;
        if (node->number() < least || node->number() > most)
            node->fail(phrase("{} is not between {} and {}", node->number(), least, most));
        if constexpr (std::is_integral_v<Number>)
            value = node->integer();
        else
            value = node->number();
    }
    template <typename Value, typename Words>
    void word(const std::string& key, Value& value, const Words& words) {
        const auto node = find(key);
        if (!node)
            return;
        const auto* entry = entryFor(words, node->text());
        if (entry == nullptr)
            node->fail(phrase("\"{}\" is not one of these words: {}", excerpt(node->text()),
                              fmt::format("{}", fmt::join(allWordsOf(words), ", "))));
        value = entry->meaning;
    }
    void band(const std::string& key, std::optional<Band>& band) {
        if (const auto node = find(key)) {
            const std::string text = node->text();
            band = namingPlace(key, [&] { return Band::parse(text); });
        }
    }
    void gaps(const std::string& key, HandoverGaps& gaps) {
        if (const auto node = find(key)) {
            node->length(4, 4);
            std::ranges::copy(node->integers(), gaps.begin());
        }
    }
    template <typename Filter>
    void filters(const std::string& key, std::vector<Filter>& filters) {
        if (const auto node = find(key))
            node->forEachItem([&](const JsonNode& item) {
                const std::string text = item.text();
                filters.push_back(namingPlace(key, [&] { return Filter::parse(text); }));
            });
    }
    void columns(const std::string& key, ColumnChoices& choices, std::span<const Field> fields) {
        if (const auto node = find(key))
            node->forEachMember([&](const std::string& field, const JsonNode& list) {
                std::vector<std::string>& names =
                    choices[namingPlace(key, [&] { return fieldNamed(field, fields); })];
                list.forEachItem([&](const JsonNode& name) { names.push_back(name.text()); });
            });
    }

    /// A mistyped key must not pass for a choice that was not made.
    void requireNoOtherKeys() const {
        root_.forEachMember([&](const std::string& key, const JsonNode&) {
            if (!known_.contains(key))
                reject("\"{}\" is not an import choice", excerpt(key));
        });
    }

private:
    std::optional<JsonNode> find(const std::string& key) { return root_.find(*known_.insert(key).first); }

    const JsonNode& root_;
    std::set<std::string> known_ = {"format", "version"};
};

} // namespace

std::string formatChoices(const ImportOptions& options) {
    ChoicesWriter writer;
    writer.root.text("format", "retune-import").value("version", choicesVersion);
    visitChoices(options, writer);
    return writer.root.lines(0) + '\n';
}

ImportOptions parseChoices(std::string_view text) {
    const JsonNode root = JsonNode::parse(text);
    const auto format = root.isObject() ? root.find("format") : std::nullopt;
    if (!format || !format->isText() || format->text() != "retune-import")
        reject("this is not a file of import choices: it lacks \"format\": \"retune-import\"");
    if (root.required("version").integer() > choicesVersion)
        reject("these import choices were saved by a newer release of Retune; install that release");
    ImportOptions options;
    ChoicesReader reader(root);
    visitChoices(options, reader);
    reader.requireNoOtherKeys();
    return options;
}

void saveChoices(const std::filesystem::path& path, const ImportOptions& options) {
    writeBytes(path, formatChoices(options));
}

ImportOptions loadChoices(const std::filesystem::path& path) {
    const std::string text = readText(path);
    return namingPlace(path.string(), [&] { return parseChoices(text); });
}

} // namespace retune
