#include "ui/coverage/profile_panel.h"

#include "core/base/limits.h"
#include "core/model/ground_values.h"
#include "core/radio/cell_radio.h"
#include "ui/base/widgets.h"
#include "ui/charts/xy_chart.h"

#include <QDoubleSpinBox>

namespace retune::ui {

ProfilePanel::ProfilePanel(PanelHost& host)
    : StudyPanel(host, "profile", tr("Show the Profile"),
                 tr("What lies between a mast and a phone? Choose the Path Profile tool and drag on the map, "
                    "or type the two ends here.")),
      txHeight_(makeNumberBox("profileTxHeight", antennaHeight.least, antennaHeight.most, 1,
                              *defaultAntenna(true).height)),
      rxHeight_(makeNumberBox("profileRxHeight", 0.1, 100, 1, PathLossModel().mobileHeight)),
      megahertz_(
          makeNumberBox("profileMegahertz", limits::lowestMegahertz, limits::highestMegahertz, 0, 900)),
      chart_(addChart("profileChart", tr("Path profile"), term("Distance (km)"), term("Height (m)"))) {
    const auto addEnd = [this](std::size_t first, const QString& heading, QDoubleSpinBox* height) {
        addHeading(form(), heading);
        ends_[first] = makeNumberBox(first == 0 ? "profileTxLatitude" : "profileRxLatitude", -90, 90, 5);
        ends_[first + 1] =
            makeNumberBox(first == 0 ? "profileTxLongitude" : "profileRxLongitude", -180, 180, 5);
        addField(form(), tr("Latitude"), ends_[first]);
        addField(form(), tr("Longitude"), ends_[first + 1]);
        height->setSuffix(" m");
        addField(form(), tr("Height"), height, tr("Above the ground"));
    };
    megahertz_->setSuffix(" MHz");
    addField(form(), tr("Frequency"), megahertz_);
    addEnd(0, tr("Transmitter"), txHeight_);
    addEnd(2, tr("Receiver"), rxHeight_);
}

void ProfilePanel::showPath(const DrawnPath& path) {
    const Project& project = document().project();
    const std::array degrees = {path.from.latitude, path.from.longitude, path.to.latitude, path.to.longitude};
    for (std::size_t index = 0; index < ends_.size(); ++index)
        ends_[index]->setValue(degrees[index]);
    if (path.cell) {
        txHeight_->setValue(*antennaOf(project.ground, project.cells[*path.cell]).height);
        megahertz_->setValue(cellRadiosOf(project)[*path.cell].megahertz);
    }
    run();
}

void ProfilePanel::run() {
    const GeoPoint from{ends_[0]->value(), ends_[1]->value()};
    const GeoPoint to{ends_[2]->value(), ends_[3]->value()};
    const RadioLink link{megahertz_->value(), txHeight_->value(), rxHeight_->value(),
                         document().project().ground.model};
    start(
        std::nullopt,
        [from, to, link](const Project& project, const StudyRun& /*run*/) {
            const Profile profile = cutProfile(Terrain(project.ground.terrain), from, to);
            return std::pair(profile, lossesAlong(profile, link));
        },
        [this](const auto& cut) { return present(cut.first, cut.second); });
}

QStringList ProfilePanel::present(const Profile& profile, const PathLosses& losses) {
    XySeries ground{term("Ground, with the curve of the earth")};
    XySeries sight{term("Line of sight")};
    XySeries fresnel{.name = term("First Fresnel zone"), .style = XySeries::Style::Dashed};
    const RadioPath& path = losses.path;
    for (const ProfilePoint& point : profile) {
        if (!std::isnan(point.ground))
            ground.add(point.km, point.ground + path.bulgeAt(point.km));
        sight.add(point.km, path.sightLineAt(point.km));
        fresnel.add(point.km, path.sightLineAt(point.km) - path.fresnelRadiusAt(point.km));
    }
    chart_->setSeries({ground, sight, fresnel});
    QStringList sentences = {
        tr("The predicted loss over %1 km is %2 dB.").arg(numberText(path.km), numberText(losses.total, 1)),
        tr("Free space would lose %1 dB, and the Hata formula gives %2 dB. The diffraction loss is %3 dB, of "
           "which the model adds %4.")
            .arg(numberText(losses.freeSpace, 1), numberText(losses.hata, 1),
                 numberText(losses.diffraction, 1), percentText(studied().ground.model.diffractionShare))};
    return sentences + sentencesOf(losses.notes);
}

} // namespace retune::ui
