#include "core/base/random.h"
#include "core/model/layouts.h"
#include "core/planning/plan_order.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/map/map_painter.h"
#include "ui/shell/examples.h"

#include <QPainter>

#include <cmath>
#include <set>

namespace retune::ui {
namespace {

using Triple = std::array<double, 3>;
using Vision = std::array<Triple, 3>;

/// Normal vision, protanopia, deuteranopia and tritanopia, as matrices on linear RGB, after Machado, Oliveira
/// and Fernandes.
constexpr std::array<Vision, 4> visions = {
    {{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}},
     {{{0.152286, 1.052583, -0.204868}, {0.114503, 0.786281, 0.099216}, {-0.003882, -0.048116, 1.051998}}},
     {{{0.367322, 0.860646, -0.227968}, {0.280085, 0.672501, 0.047413}, {-0.01182, 0.04294, 0.968881}}},
     {{{1.255528, -0.076749, -0.178779}, {-0.078411, 0.930809, 0.147602}, {0.004733, 0.691367, 0.3039}}}}};

Triple times(const Vision& matrix, const Triple& vector) {
    Triple product{};
    for (int row = 0; row < 3; ++row)
        product[row] =
            std::clamp(std::inner_product(vector.begin(), vector.end(), matrix[row].begin(), 0.0), 0.0, 1.0);
    return product;
}

/// In CIELAB, where a distance of about 2 is just noticeable.
Triple seenAs(QRgb colour, const Vision& vision) {
    const auto linear = [](int level) {
        return level <= 10 ? level / 3294.6 : std::pow((level / 255.0 + 0.055) / 1.055, 2.4);
    };
    constexpr Vision toRelativeXyz = {
        {{0.4339, 0.3762, 0.1899}, {0.2126, 0.7152, 0.0722}, {0.0177, 0.1095, 0.8728}}};
    Triple xyz = times(toRelativeXyz,
                       times(vision, {linear(qRed(colour)), linear(qGreen(colour)), linear(qBlue(colour))}));
    for (double& part : xyz)
        part = part > 0.008856 ? std::cbrt(part) : 7.787 * part + 16.0 / 116;
    return {116 * xyz[1] - 16, 500 * (xyz[0] - xyz[1]), 200 * (xyz[1] - xyz[2])};
}

/// One period of the hatching round the middle of a painted cell.
using Patch = std::vector<QRgb>;

/// Under every vision, at least a tenth of the pixels must differ clearly.
bool canBeToldApart(const Patch& a, const Patch& b) {
    static std::map<std::pair<QRgb, QRgb>, std::array<bool, visions.size()>> differs;
    std::array<int, visions.size()> differing{};
    for (int pixel = 0; pixel < sizeOf(a); ++pixel) {
        const auto [entry, isNew] = differs.try_emplace({a[pixel], b[pixel]});
        for (int vision = 0; vision < sizeOf(visions); ++vision) {
            if (isNew) {
                const Triple first = seenAs(a[pixel], visions[vision]);
                const Triple second = seenAs(b[pixel], visions[vision]);
                entry->second[vision] =
                    std::hypot(first[0] - second[0], first[1] - second[1], first[2] - second[2]) >= 10;
            }
            differing[vision] += entry->second[vision] ? 1 : 0;
        }
    }
    return std::ranges::min(differing) * 10 >= sizeOf(a);
}

/// Without the numbers, which would tell any two cells apart. Each cell lies on a whole pixel, so that two
/// with one look give equal patches.
std::vector<Patch> paintedCells(const MapScene& scene) {
    std::vector<Patch> patches;
    for (int cell = 0; cell < scene.project.cellCount(); ++cell) {
        QImage image(8, 8, QImage::Format_RGB32);
        QPainter painter(&image);
        paintBareCells(painter, scene, {image.rect(), scene.geometry.centre(cell), 48});
        painter.end();
        const auto* pixels = reinterpret_cast<const QRgb*>(image.constBits());
        patches.emplace_back(pixels, pixels + 64);
    }
    return patches;
}

Project plannedExample(const Example& example) {
    Project project = example.load();
    const Outcome outcome =
        carryOut(project, {.request = {.goal = example.goal, .threads = 1, .iterations = 5000}});
    EXPECT_TRUE(outcome.isSafeToApply(project)) << example.file.toStdString();
    for (int zone = 0; zone < project.zoneCount(); ++zone)
        project.zones[zone].plan = outcome.result.plans.at(zone);
    return project;
}

TEST(FrequencyLooks, CellsThatInterfereAreDrawnApartInEveryExampleAlsoForTheColourBlind) {
    for (const Example& example : allExamples()) {
        // Identities are coloured by residue, so that their clashes show.
        if (plansIdentities(example.load()))
            continue;
        const Project project = plannedExample(example);
        const Network network(project);
        const ProjectMaps maps(project);
        int pairs = 0;
        for (int zone = 0; zone < project.zoneCount(); ++zone) {
            const Plan& plan = *project.zones[zone].plan;
            const std::vector<Patch> patches =
                paintedCells(maps.scene(maps.content(Layer::Channels, {zone})));
            for (int cell = 0; cell < project.cellCount(); ++cell) {
                for (const auto& [other, gap] : network.conflicts(cell)) {
                    if (other < cell || plan[cell].empty() || plan[other].empty())
                        continue;
                    ++pairs;
                    EXPECT_TRUE(canBeToldApart(patches[cell], patches[other]))
                        << example.file.toStdString() << ": " << network.id(cell) << " and "
                        << network.id(other);
                }
            }
        }
        EXPECT_GT(pairs, 0) << example.file.toStdString();
    }
}

TEST(FrequencyLooks, AnyTwoLooksCanBeToldApartAndNoneFromItself) {
    Project row = layouts::hexBlock(lookCount + 1, 1);
    addZone(row, "noon");
    LayerContent content = plainLayer(row.cellCount(), Theme::light());
    for (int cell = 0; cell < row.cellCount(); ++cell)
        content.looks[cell] = lookNumber(cell % lookCount);
    const std::vector<Patch> patches = paintedCells(ProjectMaps(row).scene(content));
    EXPECT_FALSE(canBeToldApart(patches.front(), patches.back()));
    for (int look = 0; look < lookCount; ++look)
        for (int other = 0; other < look; ++other)
            EXPECT_TRUE(canBeToldApart(patches[look], patches[other])) << look << " and " << other;
}

TEST(FrequencyLooks, ASevenCellPatternHasSevenPlainColours) {
    Project project = Example{.file = "seven-cell-reuse"}.load();
    Plan& plan = project.zones[0].plan.emplace();
    for (const Cell& cell : project.cells)
        plan.push_back({1 + (7 + cell.at.x + 3 * cell.at.y) % 7});
    ASSERT_EQ(findViolations(Network(project), plan).count, 0);
    const LayerContent content = ProjectMaps(project).content(Layer::Channels, {});
    std::set<QRgb> colours;
    std::set<std::pair<int, QRgb>> channelColours;
    for (int cell = 0; cell < project.cellCount(); ++cell) {
        EXPECT_EQ(content.looks[cell].hatch, Hatch::None);
        colours.insert(content.looks[cell].colour);
        channelColours.emplace(content.channels[cell].front(), content.looks[cell].colour);
    }
    EXPECT_EQ(colours.size(), 7U);
    EXPECT_EQ(channelColours.size(), 7U);
}

TEST(FrequencyLooks, NeighboursDifferEvenWithFarMoreFirstChannelsThanLooks) {
    Project block = layouts::hexBlock(50, 50);
    Plan& plan = addZone(block, "noon").plan.emplace();
    Random random(1);
    for (int cell = 0; cell < block.cellCount(); ++cell)
        plan.push_back({random.between(1, 120)});
    const Network network(block);
    const LayerContent content = ProjectMaps(block).content(Layer::Channels, {});
    for (int cell = 0; cell < block.cellCount(); ++cell)
        for (const Neighbour& neighbour : network.conflicts(cell))
            ASSERT_TRUE(plan[cell] == plan[neighbour.cell] ||
                        content.looks[cell] != content.looks[neighbour.cell]);
}

} // namespace
} // namespace retune::ui
