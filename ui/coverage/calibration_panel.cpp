#include "ui/coverage/calibration_panel.h"

#include "core/io/table_file.h"
#include "ui/base/widgets.h"
#include "ui/charts/xy_chart.h"

#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace retune::ui {
namespace {

/// More would only hide each other.
constexpr int mostDrawnMeasurements = 1500;

QDoubleSpinBox* makeHeightBox(const char* name, double most) {
    QDoubleSpinBox* box = makeNumberBox(name, 0, most, 1);
    box->setSuffix(" m");
    box->setSpecialValueText(CalibrationPanel::tr("in the table"));
    return box;
}

std::optional<double> heightIn(const QDoubleSpinBox* box) {
    return box->value() > 0 ? std::optional(box->value()) : std::nullopt;
}

} // namespace

CalibrationPanel::CalibrationPanel(PanelHost& host)
    : StudyPanel(host, "calibration", tr("Calibrate"),
                 tr("How well does the model fit your area? Choose a table of measured path losses, or a "
                    "drive test whose rows hold a cell, a place and a level in dBm.")),
      file_(makeLineEdit("calibrationFile")), txHeight_(makeHeightBox("calibrationTxHeight", 1000)),
      rxHeight_(makeHeightBox("calibrationRxHeight", 100)),
      agreement_(addChart("calibrationAgreement", tr("Measured against predicted"),
                          term("Measured loss (dB)"), term("Predicted loss (dB)"))),
      byDistance_(addChart("calibrationByDistance", tr("Loss by distance"), term("Distance (km)"),
                           term("Loss (dB)"))) {
    QPushButton* browse = makeButton("calibrationBrowse", tr("Choose a Table…"));
    addField(form(), tr("Measurements"), file_);
    form()->addRow(browse);
    addField(form(), tr("Mast height"), txHeight_, tr("For a table that does not give it"));
    addField(form(), tr("Phone height"), rxHeight_, tr("For a table that does not give it"));
    connect(browse, &QPushButton::clicked, this, &CalibrationPanel::askForTable);
    addFollowUp("calibrationAdopt", tr("Use the Fitted Model"), [this] {
        document().edit(tr("Use the Fitted Model"),
                        [this](Project& project) { project.ground.model = fitted_; });
    });
}

void CalibrationPanel::askForTable() {
    if (const QString path = askOpenPath(this, tr("Measurements"), tr("Tables (*.csv *.tsv *.txt *.xlsx)"));
        !path.isEmpty())
        file_->setText(path);
}

void CalibrationPanel::run() {
    if (file_->text().isEmpty())
        askForTable();
    if (file_->text().isEmpty())
        return;
    const MeasurementDefaults defaults{document().project().ground.megahertz, heightIn(txHeight_),
                                       heightIn(rxHeight_)};
    start(
        std::nullopt,
        [path = toPath(file_->text()), defaults](const Project& project, const StudyRun& run) {
            return calibrate(readMeasurements(readTable(path).table, path.string(), &project, defaults),
                             project.ground.model, Terrain(project.ground.terrain), run.stop);
        },
        [this](const Calibration& calibration) { return present(calibration); });
}

QStringList CalibrationPanel::present(const Calibration& calibration) {
    fitted_ = calibration.model;
    const auto points = [](const BilingualText& name) {
        return XySeries{.name = name, .style = XySeries::Style::Points};
    };
    std::vector<XySeries> agreement = {points(term("Before the fit")),
                                       points(term("After the fit")),
                                       {.name = term("No error"), .style = XySeries::Style::Dashed}};
    std::vector<XySeries> byDistance = {agreement[0], agreement[1], points(term("Measured"))};
    const int count = sizeOf(calibration.points);
    for (int index = 0; index < count; index += 1 + count / mostDrawnMeasurements) {
        const CalibratedPoint& point = calibration.points[index];
        agreement[0].add(point.measured, point.before);
        agreement[1].add(point.measured, point.after);
        byDistance[0].add(point.km, point.before);
        byDistance[1].add(point.km, point.after);
        byDistance[2].add(point.km, point.measured);
    }
    const auto [least, most] = std::ranges::minmax(agreement[0].x);
    agreement[2].x = agreement[2].y = {least, most};
    agreement_->setSeries(std::move(agreement));
    byDistance_->setSeries(std::move(byDistance));

    QStringList sentences = {
        tr("The RMS error is %1 dB before the fit, and %2 dB after it.")
            .arg(numberText(calibration.before.rms, 1), numberText(calibration.after.rms, 1)),
        tr("The table has %Ln measurement(s).", nullptr, count),
        tr("The error after the fit is measured on rows that the fit did not use."),
        tr("The fitted model has an offset of %1 dB and a slope of %2 dB, and adds %3 of the diffraction "
           "loss.")
            .arg(numberText(fitted_.offset, 1), numberText(fitted_.slope, 1),
                 percentText(fitted_.diffractionShare))};
    return sentences + sentencesOf(calibration.notes);
}

} // namespace retune::ui
