#include "core/io/bytes/text.h"
#include "tests/core/import/dialects.h"
#include "tests/core/import/import_fixture.h"

#include <fmt/format.h>

#include <set>

namespace retune::test {
namespace {

/// The facts of the table that the project has wrong.
std::set<Fact> misreadFacts(const std::vector<KnownCell>& cells, const WrittenTable& table,
                            const Project& project) {
    if (project.cellCount() != sizeOf(cells))
        return {Fact::Name};
    std::set<Fact> wrong;
    const auto check = [&](Fact fact, bool isRight) {
        if (!isRight && table.headings.contains(fact))
            wrong.insert(fact);
    };
    std::vector<Handover> handovers;
    for (int index = 0; index < sizeOf(cells); ++index) {
        const KnownCell& known = cells[index];
        const Cell& cell = project.cells[index];
        // An id built from the site and the sector or azimuth serves as well as the name.
        check(Fact::Name, cell.id.starts_with(known.site));
        check(Fact::Position, cell.location == known.location);
        check(Fact::Azimuth, cell.azimuth == known.azimuth);
        check(Fact::Bsic, cell.bsic == known.bsic);
        check(Fact::Channels, project.livePlan && (*project.livePlan)[index] == known.channels);
        check(table.headings.contains(Fact::Channels) ? Fact::Channels : Fact::Count,
              project.zones[0].demand[index] == sizeOf(known.channels));
        for (int other = 0; other < index; ++other)
            check(Fact::Site, (!cell.site.empty() && cell.site == project.cells[other].site) ==
                                  (known.site == cells[other].site));
        for (const int other : known.neighbours)
            handovers.push_back({index, other});
    }
    check(Fact::Neighbours, project.rules.handovers == handovers);
    return wrong;
}

class Dialects : public ImportTest {
protected:
    static bool namesAny(const std::string& message, const std::vector<std::string>& headings) {
        return std::ranges::any_of(headings, [&](const std::string& heading) {
            return message.find('"' + heading + '"') != std::string::npos;
        });
    }
};

TEST_F(Dialects, KnownHeadingsReadBackTheSameWithNoWarning) {
    for (int seed = 0; seed < 300; ++seed) {
        Random random(seed);
        const std::vector<KnownCell> cells = knownNetwork(random);
        const WrittenTable table = writeInDialect(cells, random, 0);
        SCOPED_TRACE(fmt::format("seed {}\n{}", seed, decodeText(table.bytes).text));
        options.estimate = false;
        ASSERT_EQ(refusalOf([&] { cellsFrom(table.bytes); }), "accepted");
        ASSERT_THAT(misreadFacts(cells, table, result.project), testing::IsEmpty()) << account();
        ASSERT_THAT(doubts(), testing::IsEmpty());
        ASSERT_EQ(result.project.cells[0].id, cells[0].name);
    }
}

TEST_F(Dialects, UnknownHeadingsAreNeverMisreadInSilence) {
    int warned = 0;
    for (int seed = 0; seed < 1000; ++seed) {
        Random random(seed, 1);
        const std::vector<KnownCell> cells = knownNetwork(random);
        const WrittenTable table = writeInDialect(cells, random, 0.2);
        SCOPED_TRACE(fmt::format("seed {}\n{}", seed, decodeText(table.bytes).text));
        options.estimate = false;
        if (const std::string refusal = refusalOf([&] { cellsFrom(table.bytes); }); refusal != "accepted") {
            ASSERT_TRUE(namesAny(refusal, table.unknownHeadings)) << refusal;
            continue;
        }
        const std::string warnings = fmt::to_string(fmt::join(result.project.warnings, "\n"));
        for (const Fact fact : misreadFacts(cells, table, result.project)) {
            ASSERT_TRUE(namesAny(warnings, table.headings.at(fact))) << table.headings.at(fact)[0] << '\n'
                                                                     << account();
            ++warned;
        }
    }
    EXPECT_GT(warned, 300) << "the test must reach the warnings";
}

} // namespace
} // namespace retune::test
