#include "core/io/dimacs.h"

#include "core/base/limits.h"
#include "core/io/bytes/disk.h"
#include "core/io/bytes/text.h"
#include "core/io/files.h"

namespace retune {
namespace {

class DimacsReader {
public:
    explicit DimacsReader(const std::string& origin) : origin_(origin) {}

    void readLine(std::string_view line) {
        ++line_;
        words_ = splitAt(stripped(line), " \t");
        if (words_.empty() || words_[0].starts_with('c'))
            return;
        // These optional lines tell how the graph was generated: a distance, a node's position, a parameter.
        if (words_[0] == "d" || words_[0] == "v" || words_[0] == "x")
            return;
        if (words_[0] == "p")
            readProblem();
        else if (words_[0] != "e" && words_[0] != "n")
            fail(phrase("a line must start with c, p, e, n, d, v or x, not with \"{}\"", excerpt(words_[0])));
        else if (!declaredEdges_)
            fail(phrase("the line \"p edge NODES EDGES\" must come first"));
        else if (words_[0] == "e")
            readEdge();
        else
            readDemand();
    }

    Project finish() {
        if (!declaredEdges_)
            reject("{}: this is not a DIMACS graph: it has no line \"p edge NODES EDGES\"", origin_);
        // Some published graphs count every edge twice.
        if (edges_ < *declaredEdges_ && 2 * edges_ != *declaredEdges_)
            fail(phrase("the file declares {} edges but ends after {}; it may be cut short", *declaredEdges_,
                        edges_));
        for (const auto& [pair, gap] : gaps_)
            project_.rules.pairs.push_back({pair.first, pair.second, gap});
        namingPlace(origin_, [&] { validate(project_); });
        return std::move(project_);
    }

private:
    [[noreturn]] void fail(std::string_view cause) const { failAtLine(origin_, line_, cause); }

    int number(int word, int low, int high, std::string_view meaning) const {
        const auto value = word < sizeOf(words_) ? parseInt(words_[word]) : std::nullopt;
        if (!value || *value < low || *value > high)
            fail(phrase("{} must be a whole number from {} to {}, but is \"{}\"", meaning, low, high,
                        word < sizeOf(words_) ? excerpt(words_[word]) : ""));
        return *value;
    }

    int node(int word) const { return number(word, 1, project_.cellCount(), nodeMeaning_) - 1; }

    void requireAtMost(int words, std::string_view form) const {
        if (sizeOf(words_) > words)
            fail(phrase("the line has {} values after \"{}\", but its form must be \"{}\", with nodes "
                        "numbered from 1",
                        words_.size() - 1, words_[0], form));
    }

    void readProblem() {
        if (declaredEdges_)
            fail(phrase("the graph is declared a second time"));
        const int nodes = number(2, 0, limits::cells, phrase("the number of nodes"));
        declaredEdges_ = number(3, 0, 2'000'000'000, phrase("the number of edges"));
        for (int cell = 1; cell <= nodes; ++cell)
            project_.cells.push_back({.id = std::to_string(cell)});
        addZone(project_, std::string(onlyZoneName)).demand.assign(nodes, 1);
    }

    void readEdge() {
        requireAtMost(4, "e NODE NODE [GAP]");
        const int a = node(1);
        const int b = node(2);
        int& gap = gaps_[{std::min(a, b), std::max(a, b)}];
        gap = std::max(gap, words_.size() > 3 ? number(3, 0, limits::gap, gapMeaning_) : 1);
        ++edges_;
    }

    void readDemand() {
        requireAtMost(3, "n NODE DEMAND");
        const int cell = node(1);
        project_.zones[0].demand[cell] = number(2, 0, limits::carriersPerCell, phrase("the demand"));
    }

    const std::string& origin_;
    const std::string nodeMeaning_ = phrase("the node");
    const std::string gapMeaning_ = phrase("the gap");
    int line_ = 0;
    std::vector<std::string_view> words_;
    std::optional<int> declaredEdges_;
    int edges_ = 0;
    std::map<std::pair<int, int>, int> gaps_;
    Project project_{.layout = LayoutKind::Free};
};

} // namespace

Project parseDimacs(std::string_view text, const std::string& origin) {
    DimacsReader reader(origin);
    forEachLine(text, [&](std::string_view line) { reader.readLine(line); });
    return reader.finish();
}

} // namespace retune
