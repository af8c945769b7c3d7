#include "core/radio/coverage_maps.h"

#include "core/base/error.h"
#include "core/radio/servers.h"
#include "core/raster/raster_file.h"

namespace retune {
namespace {

std::vector<float> serverValues(const Coverage& coverage, const CoverageQuestion& question, int threads) {
    std::vector<int> shown;
    for (const auto& [layer, cells] : cellsByLayer(coverage))
        if (question.frequency.value_or(layer) == layer)
            shown.insert(shown.end(), cells.begin(), cells.end());
    const Servers servers = serversAmong(coverage, shown, threads);
    std::vector<float> values(servers.cells.size(), NAN);
    for (std::size_t pixel = 0; pixel < values.size(); ++pixel) {
        if (question.view == CoverageView::Signal && servers.cells[pixel] != Servers::none)
            values[pixel] = static_cast<float>(servers.levels[pixel]) / 10;
        else if (servers.serves(pixel))
            values[pixel] = static_cast<float>(servers.cells[pixel] + 1);
    }
    return values;
}

} // namespace

std::string_view nameOf(CoverageView view) {
    constexpr std::array names = {"signal", "server", "ci", "ci-change"};
    return names[static_cast<std::size_t>(view)];
}

std::optional<CoverageView> coverageViewNamed(std::string_view name) {
    for (const CoverageView view : allCoverageViews)
        if (nameOf(view) == name)
            return view;
    return std::nullopt;
}

CoverageMap coverageMapOf(const Coverage& coverage, const Project& project, const CoverageQuestion& question,
                          int threads) {
    CoverageMap map{question.view, coverage.grid()};
    if (question.view == CoverageView::Signal || question.view == CoverageView::Server) {
        map.values = serverValues(coverage, question, threads);
        return map;
    }
    const auto isOnAir = [](const Channels& channels) { return !channels.empty(); };
    if (!question.plan || std::ranges::none_of(*question.plan, isOnAir))
        reject("a map of C/I needs a plan, and there is none yet");
    const auto ciOf = [&](const Plan& plan) {
        return ciMapOf(coverage, project, plan, project.zones[question.zone], question.frequency, threads);
    };
    CiMap planned = ciOf(*question.plan);
    map.values = std::move(planned.decibels);
    map.quality = planned.quality;
    if (question.view == CoverageView::Ci)
        return map;
    if (!project.livePlan)
        reject("the change of C/I is counted from the live plan, and this project has none");
    const CiMap live = ciOf(*project.livePlan);
    map.liveQuality = live.quality;
    std::ranges::transform(map.values, live.decibels, map.values.begin(), std::minus());
    return map;
}

void saveGeoTiff(const std::filesystem::path& path, const CoverageMap& map) {
    constexpr std::array descriptions = {"Signal level of the best server, in dBm",
                                         "Best server: its number in the project's list of cells, from 1",
                                         "C/I of the best server's worst carrier, in dB",
                                         "C/I of the plan minus C/I of the live plan, in dB"};
    saveGeoTiff(path, map.grid.window(), map.values, descriptions[static_cast<std::size_t>(map.view)]);
}

} // namespace retune
