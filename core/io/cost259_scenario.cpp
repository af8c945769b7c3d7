#include "core/base/limits.h"
#include "core/io/cost259.h"
#include "core/io/cost259_scanner.h"
#include "core/io/disk.h"
#include "core/io/text.h"

#include <fmt/format.h>

#include <set>
#include <span>
#include <unordered_map>

namespace retune {
namespace {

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
            } else {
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
            if (words[0] == "S") {
                int& gap = gaps_[{std::min(from, to), std::max(from, to)}];
                gap = std::max(gap, gapOf(words));
            } else if (words[0] == "DA") {
                scanner_.requireLength(words, 2, 3);
                project_.rules.interference.push_back(
                    {from, to, scanner_.number(words[1], 0, 1e9),
                     words.size() > 2 ? scanner_.number(words[2], 0, 1e9) : 0});
            } else {
                if (words[0] == "H")
                    project_.rules.handovers.push_back({from, to});
                if (words[0] != "H" || valueOf(words) != "1")
                    project_.properties[fmt::format("relation {} {} {}", ends[0], ends[1], words[0])] =
                        valueOf(words);
            }
        }
    }

    /// A pair's gap replaces the co-site or co-cell gap, so it must be no less than they are.
    void addPairGaps() {
        Rules& rules = project_.rules;
        for (const auto& [pair, gap] : gaps_) {
            const auto [a, b] = pair;
            const std::string& site = project_.cells[a].site;
            const int siteGap = !site.empty() && site == project_.cells[b].site ? rules.coSite : 0;
            rules.pairs.push_back({a, b, std::max(gap, a == b ? rules.coCell : siteGap)});
        }
    }

    Cost259Scanner scanner_;
    const std::string& origin_;
    Project project_{.layout = LayoutKind::Free};
    std::set<std::string_view> sections_;
    std::optional<Band> spectrum_;
    std::set<int> barred_;
    std::unordered_map<std::string_view, int> cellWithId_;
    std::map<std::pair<int, int>, int> gaps_;
};

} // namespace

Project parseScenario(std::string_view text, const std::string& origin) {
    return ScenarioReader(text, origin).read();
}

} // namespace retune
