#include "tests/support/sector_networks.h"

#include "core/base/random.h"
#include "core/import/import.h"
#include "core/io/bytes/disk.h"
#include "core/model/places/geography.h"
#include "tests/support/paths.h"

#include <cmath>

namespace retune::test {
namespace {

template <typename HeightAt>
std::filesystem::path writeHeights(const std::filesystem::path& folder, HeightAt heightAt) {
    constexpr int samples = 1201;
    std::string bytes;
    for (int sample = 0; sample < samples * samples; ++sample) {
        const int height = heightAt(sample % samples, sample / samples);
        bytes.push_back(static_cast<char>(height / 256));
        bytes.push_back(static_cast<char>(height % 256));
    }
    writeBytes(folder / "N10E020.hgt", bytes);
    return folder / "N10E020.hgt";
}

} // namespace

Project sectorNetwork(const SectorRecipe& recipe) {
    Random random(recipe.seed);
    const int side = static_cast<int>(std::ceil(std::sqrt(recipe.sites)));
    const auto along = [&](int step) {
        return recipe.spacing * (step - (side - 1) / 2.0 + (2 * random.unit() - 1) / 3);
    };
    std::string table = recipe.isLte ? "cell,site,latitude,longitude,azimuth,earfcn,pci\n"
                                     : "cell,site,latitude,longitude,azimuth,trx\n";
    for (int site = 0; site < recipe.sites; ++site) {
        const GeoPoint at = MapPlane(recipe.middle).locationOf({along(site % side), along(site / side)});
        const int turn = 10 * random.below(12);
        const int group = random.below(168);
        for (int sector = 0; sector < 3; ++sector)
            table += fmt::format("S{}{:c},S{},{:.6f},{:.6f},{},{}\n", site, 'A' + sector, site, at.latitude,
                                 at.longitude, turn + 120 * sector,
                                 recipe.isLte ? fmt::format("1300,{}", 3 * group + sector) : "2");
    }
    const ScratchFolder folder;
    ImportOptions options{.cells = {folder.write("sectors.csv", table)}};
    if (!recipe.isLte)
        options.band = "gsm900";
    return importNetwork(options).project;
}

std::filesystem::path writeRidge(const std::filesystem::path& folder) {
    return writeHeights(folder, [](int column, int /*row*/) {
        constexpr int crest = 633;
        return std::max(plainHeight, ridgeHeight - 100 * std::abs(column - crest));
    });
}

std::filesystem::path writeHills(const std::filesystem::path& folder) {
    return writeHeights(folder, [](int column, int row) {
        double height = plainHeight;
        // Folded waves make crests. Each is shorter than the last, and runs in another direction.
        for (int wave = 1; wave <= 7; ++wave) {
            const double along = column * std::cos(2.4 * wave) + row * std::sin(2.4 * wave);
            const double phase = along * std::pow(1.5, wave) / 70 + std::sin((column - row) * wave / 90.0);
            height += 420 * (1 - std::abs(std::sin(phase))) / std::pow(1.6, wave);
        }
        return static_cast<int>(height);
    });
}

std::string slopedPattern() {
    std::string text = "NAME Sloped\nGAIN 15 dBd\nHORIZONTAL 360\n";
    for (int angle = 0; angle < 360; ++angle)
        text += fmt::format("{} {}\n", angle, angle / 10.0);
    text += "VERTICAL 360\n";
    for (int angle = 0; angle < 360; ++angle)
        text += fmt::format("{} 0\n", angle);
    return text;
}

} // namespace retune::test
