#include "core/io/pci_instance.h"

#include "core/base/limits.h"
#include "core/io/bytes/disk.h"
#include "core/io/bytes/text.h"
#include "core/io/files.h"

#include <set>

namespace retune {
namespace {

/// The file is a run of words: each key, and then its values.
class PciInstanceReader {
public:
    PciInstanceReader(std::string_view text, const std::string& origin) : rest_(text), origin_(origin) {}

    Project read() {
        for (std::string_view key = nextWord(); !key.empty(); key = nextWord()) {
            if (!seen_.insert(key).second)
                fail(phrase("\"{}\" comes a second time", excerpt(key)));
            readValuesOf(key);
        }
        for (const std::string_view key :
             {"min_allowed_pci", "max_allowed_pci", "module_k", "num_nodes", "num_top_neighbors",
              "num_regular_neighbors", "num_second_level_neighbors", "original_pcis"})
            if (!seen_.contains(key))
                reject("{}: the file has no \"{}\"; it may be cut short", origin_, key);
        if (lowest_ > highest_)
            reject("{}: min_allowed_pci is {}, which is above max_allowed_pci", origin_, lowest_);
        project_.spectrum.band = Band::range(lowest_, highest_);
        identities_.radio =
            highest_ > highestPci(IdentityRadio::Lte) ? IdentityRadio::Nr : IdentityRadio::Lte;
        project_.rules.identities = std::move(identities_);
        project_.rules.handoverSource = RelationSource::Imported;
        addZone(project_, std::string(onlyZoneName)).demand.assign(project_.cells.size(), 1);
        namingPlace(origin_, [&] { validate(project_); });
        return std::move(project_);
    }

private:
    void readValuesOf(std::string_view key) {
        constexpr int highest = highestPci(IdentityRadio::Nr);
        if (key == "instance_name") {
            project_.name = restOfLine();
        } else if (key == "instance_group" || key == "cp_solver_time") {
            restOfLine();
        } else if (key == "min_allowed_pci" || key == "max_allowed_pci") {
            (key == "min_allowed_pci" ? lowest_ : highest_) = number(key, 0, highest);
        } else if (key == "module_k") {
            identities_.modulus = number(key, 2, limits::modulus);
        } else if (key == "num_nodes") {
            for (int cell = 0, count = number(key, 0, limits::cells); cell < count; ++cell)
                project_.cells.push_back({.id = std::to_string(cell)});
        } else if (key == "original_pcis") {
            requireNodes(key);
            project_.livePlan.emplace();
            for (int cell = 0; cell < project_.cellCount(); ++cell)
                project_.livePlan->push_back({number(key, 0, highest)});
        } else if (key == "feasible_solution" || key == "inter_technology_neighbors") {
            skipNumbers();
        } else if (key == "num_inter_technology_neighbors") {
            if (number(key, 0, limits::cellPairs) > 0)
                project_.warnings.push_back(phrase(
                    "the file lists neighbours of another technology, and no rule is checked for them"));
            skipNumbers();
        } else {
            readNeighboursOf(key);
        }
    }

    void readNeighboursOf(std::string_view key) {
        if (key == "num_top_neighbors")
            identities_.topNeighbours = pairs(key);
        else if (key == "num_second_level_neighbors")
            identities_.secondNeighbours = pairs(key);
        else if (key == "num_regular_neighbors")
            for (const auto& [a, b] : pairs(key))
                project_.rules.handovers.push_back({a, b});
        else if (parseDouble(key))
            fail(phrase("a key must come here, but the file has \"{}\"; a list is longer than its count says",
                        excerpt(key)));
        else
            fail(phrase("\"{}\" is not a key of a PCI instance", excerpt(key)));
    }

    std::vector<CellPair> pairs(std::string_view key) {
        requireNodes(key);
        std::vector<CellPair> read;
        for (int left = number(key, 0, limits::cellPairs); left > 0; --left) {
            const int a = number(key, 0, project_.cellCount() - 1);
            read.push_back({a, number(key, 0, project_.cellCount() - 1)});
            if (read.back().b == a)
                fail(phrase("cell {} is listed as its own neighbour", a));
        }
        return read;
    }

    void requireNodes(std::string_view key) const {
        if (!seen_.contains("num_nodes"))
            fail(phrase("num_nodes must come before {}", key));
    }

    int number(std::string_view key, int low, int high) {
        const std::string_view word = nextWord();
        const auto value = parseInt(word);
        if (word.empty())
            fail(phrase("the file ends in the middle of {}; it may be cut short", key));
        if (!value || *value < low || *value > high)
            fail(phrase("{} needs a whole number from {} to {} here, but has \"{}\"", key, low, high,
                        excerpt(word)));
        return *value;
    }

    void skipNumbers() {
        for (skipSpace(); !rest_.empty() && parseDouble(rest_.substr(0, rest_.find_first_of(space)));
             skipSpace())
            nextWord();
    }

    void skipSpace() {
        for (; !rest_.empty() && space.find(rest_.front()) != std::string_view::npos; rest_.remove_prefix(1))
            line_ += rest_.front() == '\n' || (rest_.front() == '\r' && !rest_.starts_with("\r\n")) ? 1 : 0;
    }

    std::string_view takeUntil(std::string_view ends) {
        const std::string_view taken = rest_.substr(0, rest_.find_first_of(ends));
        rest_.remove_prefix(taken.size());
        return taken;
    }

    std::string_view nextWord() {
        skipSpace();
        return takeUntil(space);
    }

    std::string_view restOfLine() { return stripped(takeUntil("\r\n")); }

    [[noreturn]] void fail(std::string_view cause) const { failAtLine(origin_, line_, cause); }

    static constexpr std::string_view space = " \t\r\n";

    std::string_view rest_;
    const std::string& origin_;
    int line_ = 1;
    std::set<std::string_view> seen_;
    int lowest_ = 0;
    int highest_ = 0;
    IdentityRules identities_;
    Project project_{.layout = LayoutKind::Free};
};

} // namespace

Project parsePciInstance(std::string_view text, const std::string& origin) {
    return PciInstanceReader(text, origin).read();
}

} // namespace retune
