#include "core/base/limits.h"
#include "core/io/bytes/disk.h"
#include "core/io/bytes/text.h"
#include "core/io/cost259.h"
#include "core/io/cost259_scanner.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <span>
#include <unordered_map>

namespace retune {
namespace {

/// Downlink and uplink, each by area and by traffic. The first that a scenario has is the one used.
constexpr std::array<std::string_view, 4> interferenceMeasures = {"DA", "DT", "UA", "UT"};
constexpr std::string_view toleranceKey = "MAXIMAL_TOLERABLE_INTERFERENCE";

class ScenarioReader {
public:
    ScenarioReader(std::string_view text, const std::string& origin)
        : scanner_(text, origin), origin_(origin) {
        addZone(project_, std::string(onlyZoneName));
    }

    Project read() {
        while (!scanner_.atEnd())
            readSection(scanner_.openBlock(1)[0]);
        for (const std::string_view section : {"GENERAL_INFORMATION", "CELLS", "CELL_RELATIONS"})
            if (!sections_.contains(section))
                reject("{}: the scenario has no {} section", origin_, section);
        if (!spectrum_)
            reject("{}: GENERAL_INFORMATION does not give the SPECTRUM", origin_);
        addPairGaps();
        dropReplacedHandovers();
        chooseInterference();
        warnOfUnusedFacts();
        namingPlace(origin_, [&] {
            std::vector<int> channels = spectrum_->channels();
            std::erase_if(channels, [&](int channel) { return barred_.contains(channel); });
            project_.spectrum.band = Band::of(channels);
            validate(project_);
        });
        return std::move(project_);
    }

private:
    using Words = Cost259Scanner::Words;

    void readSection(std::string_view name) {
        if (!sections_.insert(name).second)
            scanner_.fail(phrase("the section {} comes twice", excerpt(name)));
        if (name == "FORMAT") {
            scanner_.requireFormat("SCENARIO");
            return;
        }
        while (!scanner_.closeBlock()) {
            if (name == "GENERAL_INFORMATION")
                readFact(scanner_.statement());
            else if (name == "CELLS")
                readCell();
            else if (name == "CELL_RELATIONS")
                readRelation();
            else
                scanner_.fail(phrase("{} is not a section of a COST 259 scenario", excerpt(name)));
        }
    }

    static std::string valueOf(const Words& words) {
        return fmt::to_string(fmt::join(std::span(words).subspan(1), " "));
    }

    int gapOf(const Words& words) const {
        scanner_.requireLength(words, 2, 2);
        return scanner_.integer(words[1], 0, limits::gap);
    }

    std::vector<int> channelsOf(const Words& words) const {
        std::vector<int> channels;
        for (const std::string_view word : std::span(words).subspan(1))
            channels.push_back(scanner_.integer(word, 0, limits::channelNumber));
        return channels;
    }

    void readFact(const Words& words) {
        if (words.empty())
            return;
        Rules& rules = project_.rules;
        const std::string_view key = words[0];
        if (key == "SCENARIO_ID") {
            project_.name = valueOf(words);
        } else if (key == "ANNOTATION") {
            project_.description = valueOf(words);
        } else if (key == "SPECTRUM") {
            scanner_.requireLength(words, 3, 3);
            const int first = scanner_.integer(words[1], 0, limits::channelNumber);
            spectrum_ = Band::range(first, scanner_.integer(words[2], first, limits::channelNumber));
        } else if (key == "GLOBALLY_BLOCKED_CHANNELS") {
            const std::vector<int> channels = channelsOf(words);
            barred_.insert(channels.begin(), channels.end());
        } else if (key == "CO_SITE_SEPARATION") {
            rules.coSite = gapOf(words);
        } else if (key == "DEFAULT_CO_CELL_SEPARATION") {
            rules.coCell = gapOf(words);
        } else if (key == "HANDOVER_SEPARATION") {
            scanner_.requireLength(words, 5, 5);
            for (int kind = 0; kind < 4; ++kind)
                rules.handoverGaps[kind] = scanner_.integer(words[kind + 1], 0, limits::gap);
        } else if (key == "MINIMAL_SIGNIFICANT_INTERFERENCE") {
            scanner_.requireLength(words, 2, 2);
            rules.interferenceFloor = scanner_.number(words[1], 0, 1e9);
        } else if (key == "DEMAND_MODEL" && valueOf(words) != "ABSOLUTE") {
            scanner_.fail(
                phrase("only the DEMAND_MODEL ABSOLUTE can be read, not {}", excerpt(valueOf(words))));
        } else {
            if (key != "NETWORK_TYPE" && key != "DEMAND_MODEL" && key != "SITE_LOCATIONS" &&
                key != toleranceKey)
                unknownKeys_.insert(key);
            project_.properties[std::string(key)] = valueOf(words);
        }
    }

    std::string_view singleWord() {
        const Words words = scanner_.statement();
        scanner_.requireLength(words, 1, 1);
        return words[0];
    }

    void readCell() {
        const std::string_view id = scanner_.openBlock(1)[0];
        if (!cellWithId_.emplace(id, project_.cellCount()).second)
            scanner_.fail(phrase("the id \"{}\" is used twice", excerpt(id)));
        Cell cell{.id = std::string(id)};
        cell.site = fmt::to_string(fmt::join(scanner_.statement(), " "));
        cell.sector = scanner_.integer(singleWord(), 0, 1'000'000);
        const int demand = scanner_.integer(singleWord(), 0, limits::carriersPerCell);
        while (!scanner_.closeBlock()) {
            const Words words = scanner_.statement();
            if (words.empty())
                continue;
            if (words[0] == "LOC") {
                scanner_.requireLength(words, 3, 3);
                cell.position = {scanner_.number(words[1], -1e9, 1e9), scanner_.number(words[2], -1e9, 1e9)};
            } else if (words[0] == "LBC") {
                cell.blocked = channelsOf(words);
            } else if (words[0] == "CCS") {
                ownGaps_[project_.cellCount()] = gapOf(words);
            } else {
                unknownKeys_.insert(words[0]);
                project_.properties[fmt::format("cell {} {}", id, words[0])] = valueOf(words);
            }
        }
        const int index = addCell(project_, std::move(cell));
        project_.zones[0].demand[index] = demand;
    }

    int cellNamed(std::string_view id) const {
        const auto found = cellWithId_.find(id);
        if (found == cellWithId_.end())
            scanner_.fail(phrase("there is no cell \"{}\"", excerpt(id)));
        return found->second;
    }

    void readRelation() {
        const Words ends = scanner_.openBlock(2);
        const int from = cellNamed(ends[0]);
        const int to = cellNamed(ends[1]);
        while (!scanner_.closeBlock()) {
            const Words words = scanner_.statement();
            if (words.empty())
                continue;
            const auto measure = std::ranges::find(interferenceMeasures, words[0]);
            if (words[0] == "S") {
                int& gap = gaps_[{from, to}];
                gap = std::max(gap, gapOf(words));
            } else if (words[0] == "H") {
                scanner_.requireLength(words, 1, 2);
                if (words.size() == 1 || scanner_.number(words[1], 0, 1e9) > 0)
                    project_.rules.handovers.push_back({from, to});
            } else if (measure != interferenceMeasures.end()) {
                scanner_.requireLength(words, 2, 3);
                measured_[measure - interferenceMeasures.begin()].push_back(
                    {from, to, scanner_.number(words[1], 0, 1e9),
                     words.size() > 2 ? scanner_.number(words[2], 0, 1e9) : 0});
            } else {
                unknownKeys_.insert(words[0]);
                keepRelation(from, to, words[0], valueOf(words));
            }
        }
    }

    void keepRelation(int from, int to, std::string_view key, std::string value) {
        project_.properties[fmt::format("relation {} {} {}", project_.cells[from].id, project_.cells[to].id,
                                        key)] = std::move(value);
    }

    /// A stated gap replaces the co-site or co-cell gap, even when it is smaller.
    void addPairGaps() {
        std::map<std::pair<int, int>, int> strictest;
        for (const auto& [pair, gap] : gaps_) {
            int& kept = strictest[std::minmax(pair.first, pair.second)];
            kept = std::max(kept, gap);
        }
        for (const auto& [cell, gap] : ownGaps_)
            strictest.try_emplace({cell, cell}, gap);
        for (const auto& [pair, gap] : strictest)
            project_.rules.pairs.push_back({pair.first, pair.second, gap});
    }

    /// It also replaces the handover gaps of its own direction. A project's handovers always keep theirs, so
    /// the handover stays only where that asks for nothing more.
    void dropReplacedHandovers() {
        const int widest = std::ranges::max(project_.rules.handoverGaps);
        std::erase_if(project_.rules.handovers, [&](const Handover& handover) {
            const auto stated = gaps_.find({handover.from, handover.to});
            if (stated == gaps_.end() || stated->second >= widest)
                return false;
            keepRelation(handover.from, handover.to, "H", "1");
            return true;
        });
    }

    /// The measures cannot be added up, so one is used for the whole scenario.
    void chooseInterference() {
        std::vector<Interference>& used = project_.rules.interference;
        std::string_view usedName;
        std::set<std::pair<int, int>> rated;
        for (int measure = 0; measure < sizeOf(measured_); ++measure) {
            const std::string_view name = interferenceMeasures[measure];
            if (used.empty()) {
                used = std::move(measured_[measure]);
                usedName = name;
                continue;
            }
            if (!measured_[measure].empty() && rated.empty())
                for (const Interference& entry : used)
                    rated.emplace(entry.from, entry.to);
            setAside(measured_[measure], name, usedName, rated);
        }
    }

    void setAside(const std::vector<Interference>& entries, std::string_view name, std::string_view usedName,
                  const std::set<std::pair<int, int>>& rated) {
        int alone = 0;
        for (const Interference& entry : entries) {
            alone += rated.contains({entry.from, entry.to}) ? 0 : 1;
            keepRelation(entry.from, entry.to, name,
                         entry.adjacentChannel > 0
                             ? fmt::format("{} {}", entry.coChannel, entry.adjacentChannel)
                             : fmt::to_string(entry.coChannel));
        }
        if (alone > 0)
            project_.warnings.push_back(phrase("interference is taken from the {} values; the {} values are "
                                               "not used, although they are the only ones for {}",
                                               usedName, name,
                                               counted(alone, "{} relation", "{} relations")));
    }

    void warnOfUnusedFacts() {
        if (const auto fact = project_.properties.find(std::string(toleranceKey));
            fact != project_.properties.end()) {
            const double limit = parseDouble(fact->second).value_or(0);
            const auto above =
                std::ranges::count_if(project_.rules.interference, [&](const Interference& entry) {
                    return std::max(entry.coChannel, entry.adjacentChannel) > limit;
                });
            project_.warnings.push_back(phrase("{} {} is not a rule in Retune: interference above it ({}) is "
                                               "a cost like any other, not a violation",
                                               toleranceKey, excerpt(fact->second),
                                               counted(above, "{} relation", "{} relations")));
        }
        if (!unknownKeys_.empty())
            project_.warnings.push_back(
                phrase("the scenario has fields that COST 259 does not define, and they are not used: {}",
                       excerpt(fmt::to_string(fmt::join(unknownKeys_, ", ")))));
    }

    Cost259Scanner scanner_;
    const std::string& origin_;
    Project project_{.layout = LayoutKind::Free};
    std::set<std::string_view> sections_;
    std::optional<Band> spectrum_;
    std::set<int> barred_;
    std::unordered_map<std::string_view, int> cellWithId_;
    std::map<int, int> ownGaps_;
    /// The S values, by ordered pair.
    std::map<std::pair<int, int>, int> gaps_;
    std::array<std::vector<Interference>, interferenceMeasures.size()> measured_;
    std::set<std::string_view> unknownKeys_;
};

} // namespace

Project parseScenario(std::string_view text, const std::string& origin) {
    return ScenarioReader(text, origin).read();
}

} // namespace retune
