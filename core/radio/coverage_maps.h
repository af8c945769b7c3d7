#pragma once

#include "core/radio/carrier_to_interference.h"

#include <filesystem>

namespace retune {

enum class CoverageView { Signal, Server, Ci, CiChange };

inline constexpr std::array allCoverageViews = {CoverageView::Signal, CoverageView::Server, CoverageView::Ci,
                                                CoverageView::CiChange};

/// The value of `--layer`.
std::string_view nameOf(CoverageView view);
std::optional<CoverageView> coverageViewNamed(std::string_view name);

struct CoverageQuestion {
    CoverageView view = CoverageView::Signal;
    /// For the views of C/I: the plan, and the zone whose demand it serves.
    std::optional<Plan> plan;
    int zone = 0;
    /// Of a project of identities, only the cells on this frequency.
    std::optional<int> frequency;

    bool operator==(const CoverageQuestion&) const = default;
};

struct CoverageMap {
    CoverageView view = CoverageView::Signal;
    MapGrid grid;
    /// For each pixel: dBm, the number of the best server from 1, or dB. NaN where there is nothing to say.
    std::vector<float> values;
    /// For the views of C/I, and for the change also that of the live plan.
    std::optional<CiQuality> quality;
    std::optional<CiQuality> liveQuality;
};

/// Throws InputError when the view needs a plan, or a live plan, that is not there.
CoverageMap coverageMapOf(const Coverage& coverage, const Project& project, const CoverageQuestion& question,
                          int threads = 0);

void saveGeoTiff(const std::filesystem::path& path, const CoverageMap& map);

} // namespace retune
