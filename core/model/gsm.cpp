#include "core/model/gsm.h"

#include "core/base/numbers.h"
#include "core/model/gsm_bands.h"

#include <fmt/core.h>

namespace retune {

bool isGsm(const Spectrum& spectrum) {
    return !spectrum.name.empty() && gsmBandNamed(spectrum.name).has_value();
}

std::optional<int> gsmBandMegahertzOf(int arfcn) {
    if (arfcn <= 124 || (arfcn >= 955 && arfcn <= 1023))
        return 900;
    if (arfcn >= 128 && arfcn <= 251)
        return 850;
    return arfcn >= 512 && arfcn <= 885 ? std::optional(1800) : std::nullopt;
}

std::string propertyKeyOf(const Cell& cell, CellCode code) {
    return fmt::format("cell {} {}", cell.id, code == CellCode::Lac ? "LAC" : "CI");
}

std::optional<int> importedCodeOf(const Project& project, int cell, CellCode code) {
    const auto found = project.properties.find(propertyKeyOf(project.cells[cell], code));
    if (found == project.properties.end())
        return std::nullopt;
    return parseInt(found->second).value_or(-1);
}

std::string bsicText(int bsic) {
    return fmt::format("{}-{}", nccOf(bsic), bccOf(bsic));
}

} // namespace retune
