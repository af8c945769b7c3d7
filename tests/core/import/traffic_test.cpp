#include "core/base/random.h"
#include "core/import/traffic/zoning.h"
#include "core/vocabulary/values.h"
#include "tests/core/import/import_fixture.h"

#include <bit>

namespace retune::test {
namespace {

using testing::HasSubstr;

class TrafficTable : public ImportTest {
protected:
    TrafficTable() {
        options.zones = 2;
        options.keepErlangs = true;
    }

    /// A is busy from 8 to 18 and 007 outside those hours; the second day is heavier by one Erlang.
    static double load(int cell, int day, int hour) {
        return ((hour >= 8 && hour < 18) == (cell == 0) ? 9.25 : 1.5) + day;
    }

    template <typename Row>
    static std::string rowPerValue(const std::string& header, Row row) {
        std::string text = header + '\n';
        for (int index = 0; index < 96; ++index)
            text += row(index % 2 == 0 ? "A" : "007", index / 48, index / 2 % 24,
                        load(index % 2, index / 48, index / 2 % 24)) +
                    '\n';
        return text;
    }

    static std::string isoTraffic() {
        return rowPerValue("time,cell,Traffic (Erl)", [](auto cell, int day, int hour, double erlangs) {
            return fmt::format("2024-03-0{} {:02}:00,{},{}", day + 1, hour, cell, erlangs);
        });
    }

    std::vector<Zone> zonesFrom(const std::string& traffic) {
        options.traffic.path = folder.write("traffic.csv", traffic);
        return cellsFrom(cells).zones;
    }

    std::string cells = "cell\nA\n007\n";
    const std::vector<Zone> expected = {{"18h-08h", DemandUnit::Erlangs, {2, 9.75}, 18 * 60},
                                        {"08h-18h", DemandUnit::Erlangs, {9.75, 2}, 8 * 60}};
};

TEST_F(TrafficTable, ARowPerValueInAnySpelling) {
    EXPECT_EQ(zonesFrom(isoTraffic()), expected);
    EXPECT_EQ(zonesFrom(rowPerValue("Datum;Stunde;Zelle;Verkehr",
                                    [](auto cell, int day, int hour, double erlangs) {
                                        return fmt::format("{}.03.2024;{};{};{},{}", day + 13, hour + 1, cell,
                                                           int(erlangs), int(erlangs * 100) % 100);
                                    })),
              expected);
    EXPECT_EQ(
        zonesFrom(rowPerValue("Report\nStart Time,GCELL,Drops,K3014:Traffic Volume on TCH (Erl)\n,,c1,c2",
                              [](auto cell, int day, int hour, double erlangs) {
                                  return fmt::format("3/{}/2024 {}:00 {},{},4,{}", day + 12,
                                                     (hour + 11) % 12 + 1, hour < 12 ? "AM" : "PM", cell,
                                                     erlangs);
                              }) +
                  "Total 96 Records\n"),
        expected);
    EXPECT_THAT(account(), HasSubstr("month-first"));
}

TEST_F(TrafficTable, AColumnPerHourOrPerCell) {
    std::string byHour = "Date,Cell";
    std::string byCell = "timestamp,007,A\n";
    for (int hour = 0; hour < 24; ++hour)
        byHour += fmt::format(",H{:02}", hour);
    for (int day = 0; day < 2; ++day) {
        for (int cell = 0; cell < 2; ++cell) {
            byHour += fmt::format("\n{} Mar 2024,{}", day + 1, cell == 0 ? "A" : "7");
            for (int hour = 0; hour < 24; ++hour)
                byHour += fmt::format(",{}", load(cell, day, hour));
        }
        for (int hour = 0; hour < 24; ++hour)
            byCell += fmt::format("{},{},{}\n", 1'709'251'200 + day * 86'400 + hour * 3600,
                                  load(1, day, hour), load(0, day, hour));
    }
    EXPECT_EQ(zonesFrom(byHour), expected);
    EXPECT_EQ(zonesFrom(byCell), expected);
}

TEST_F(TrafficTable, MissingIsNotZero) {
    for (const char* word : {"NIL", "/0", "N/A", "-", ""}) {
        const auto zones = zonesFrom(fmt::format(
            "cell,time,erlangs\nA,2024-03-01 08:00,6\nA,2024-03-02 08:00,{}\n007,2024-03-01 08:00,1\n",
            word));
        EXPECT_EQ(zones.at(0).demand, (std::vector<double>{6, 1}));
        EXPECT_THAT(account(),
                    HasSubstr(fmt::format("1 value taken as missing, not as zero: \"{}\" (row 3)", word)));
    }
}

TEST_F(TrafficTable, UnknownCellsAndCellsWithoutTrafficAreNamed) {
    options.defaultCarriers = 2;
    // Two carriers are 14 servers, which take 8.2 Erlangs at 2 %.
    EXPECT_NEAR(zonesFrom("cell,erlangs\nA,3\nZ,4\n").at(0).demand[1], 8.2, 0.011);
    EXPECT_THAT(account(), testing::AllOf(HasSubstr("\"Z\" (row 3)"), HasSubstr("\"007\" (row 3)")));
}

TEST_F(TrafficTable, AmbiguousDatesAreNamedAndAskedAboutWhenTheyMatter) {
    const std::string traffic = "cell,time,erlangs\nA,02/03/2024 08:00,2\nA,04/03/2024 08:00,4\nA,05/03/2024 "
                                "08:00,8\nA,03/03/2024 08:00,1\nA,06/03/2024 08:00,3\nA,01/06/2024 08:00,9\n";
    EXPECT_EQ(zonesFrom(traffic)[0].demand[0], 4.5);
    EXPECT_THAT(account(), HasSubstr("day-first or month-first"));
    options.days = DaysUsed::Weekends;
    expectQuestion(cells, ImportSetting::DateOrder, "02/03/2024");
    options.dateOrder = DateOrder::DayFirst;
    EXPECT_EQ(zonesFrom(traffic)[0].demand[0], 4);
}

TEST_F(TrafficTable, ScalesTakesPeaksAndDimensions) {
    options.dailyLoad = DailyLoad::Peak;
    options.scale = 0.8;
    EXPECT_EQ(zonesFrom(isoTraffic())[1].demand, (std::vector<double>{8.2, 2}));
    options.keepErlangs = false;
    options.gradeOfService = 0.021;
    EXPECT_EQ(zonesFrom(isoTraffic())[1].demand, (std::vector<double>{2, 1}));
}

TEST_F(TrafficTable, AsksWhichOfSeveralColumnsIsTheTraffic) {
    options.traffic.path = folder.write("traffic.csv", "cell,hour,sms,calls\nA,1,2,3\n");
    expectQuestion(cells, ImportSetting::TrafficColumns, "\"sms\", \"calls\"");
    options.traffic.columns[Field::Erlangs] = {"calls"};
    EXPECT_EQ(cellsFrom(cells).zones[0].demand[0], 3);
}

TEST(Numbers, TellDecimalMarksFromGroupMarks) {
    EXPECT_EQ(parseNumber("1.234,5", '.'), 1234.5);
    EXPECT_EQ(parseNumber("1\u00A0234,5", ','), 1234.5);
    EXPECT_EQ(parseNumber("1,234", '.'), 1234);
    EXPECT_EQ(parseNumber("1,234", ','), 1.234);
    EXPECT_EQ(parseNumber("12.5%", '.'), 0.125);
    EXPECT_EQ(parseNumber("1,2,3", '.'), std::nullopt);
}

TEST(Zoning, LosesNoMoreThanAnyOtherGrouping) {
    constexpr int hours = 9;
    Random random(4);
    for (int zones = 1; zones <= 5; ++zones) {
        DayProfile profile{std::vector<int>(hours), {3, std::vector<double>(hours)}};
        for (auto& erlangs : profile.erlangs)
            std::ranges::generate(erlangs, [&] { return 10 * random.unit(); });
        const auto lossOf = [&](unsigned starts) {
            double loss = 0;
            for (int hour = 0; hour < hours; ++hour) {
                HourGroup group = {hour, 1};
                while ((starts >> group.first & 1) == 0)
                    group.first = (group.first + hours - 1) % hours;
                while ((starts >> (group.first + group.count) % hours & 1) == 0)
                    ++group.count;
                for (const auto& erlangs : profile.erlangs)
                    loss += peakIn(erlangs, group) - erlangs[hour];
            }
            return loss;
        };
        double least = 1e9;
        for (unsigned starts = 1; starts < 1U << hours; ++starts)
            least = std::popcount(starts) == zones ? std::min(least, lossOf(starts)) : least;
        unsigned found = 0;
        for (const HourGroup group : groupHours(profile, zones).groups)
            found |= 1U << group.first;
        EXPECT_NEAR(lossOf(found), least, 1e-6);
        EXPECT_EQ(std::popcount(found), zones);
    }
}

} // namespace
} // namespace retune::test
