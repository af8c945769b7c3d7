#include "ui/coverage/model_form.h"

#include "core/model/ground_values.h"
#include "ui/base/widgets.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>

namespace retune::ui {
namespace {

QDoubleSpinBox* makeRangeBox(const char* name, ValueRange range, int decimals) {
    return makeNumberBox(name, range.least, range.most, decimals);
}

} // namespace

ModelForm::ModelForm(Document& document)
    : document_(document), form_(makeNarrowForm(this)),
      environment_(makeComboBox("environment", {tr("Open country"), tr("Suburban"), tr("City"),
                                                tr("Large city"), tr("Metropolitan")})),
      megahertz_(makeNumberBox("megahertz", 0, megahertzRange.most, 0)) {
    form_->setContentsMargins({});
    addHeading(form_, tr("Path loss model"));
    addField(form_, tr("Environment"), environment_,
             tr("Chooses the variant of the Hata or COST 231 formula"));
    megahertz_->setSuffix(" MHz");
    megahertz_->setSpecialValueText(tr("by band"));
    megahertz_->setSingleStep(100);
    addField(form_, tr("Frequency"), megahertz_,
             tr("For every cell, instead of the frequency of its own band"));
    addNumber(makeRangeBox("resolution", resolutionRange, 0), tr("Resolution"), " m",
              tr("The side of a pixel"), [](Ground& ground) -> double& { return ground.resolution; });
    addNumber(makeRangeBox("radius", radiusRange, 0), tr("Radius"), " m",
              tr("How far from its mast each cell is predicted"),
              [](Ground& ground) -> double& { return ground.radius; });
    addNumber(makeRangeBox("offset", modelOffsetRange, 1), tr("Offset"), " dB",
              tr("Added to every loss. A calibration finds it."),
              [](Ground& ground) -> double& { return ground.model.offset; });
    addNumber(makeRangeBox("slope", modelSlopeRange, 1), tr("Slope"), " dB",
              tr("Added for each tenfold distance beyond 1 km"),
              [](Ground& ground) -> double& { return ground.model.slope; });
    QDoubleSpinBox* share = makeRangeBox("diffractionShare", diffractionShareRange, 2);
    share->setSingleStep(0.1);
    addNumber(share, tr("Diffraction"), {}, tr("The share of the diffraction loss that is added"),
              [](Ground& ground) -> double& { return ground.model.diffractionShare; });

    connect(environment_, &QComboBox::activated, this, [this](int index) {
        editGround([&](Ground& ground) { ground.model.environment = static_cast<Environment>(index); });
    });
    connect(megahertz_, &QDoubleSpinBox::valueChanged, this, [this](double megahertz) {
        editGround([&](Ground& ground) {
            ground.megahertz = megahertz > 0 ? std::optional(megahertz) : std::nullopt;
        });
    });
    connect(&document, &Document::changed, this, &Panel::refreshSoon);
}

void ModelForm::addNumber(QDoubleSpinBox* box, const QString& label, const QString& unit, const QString& tip,
                          GroundField field) {
    box->setSuffix(unit);
    addField(form_, label, box, tip);
    numbers_.emplace_back(box, field);
    connect(box, &QDoubleSpinBox::valueChanged, this,
            [this, field](double number) { editGround([&](Ground& ground) { field(ground) = number; }); });
}

void ModelForm::editGround(const std::function<void(Ground&)>& change) {
    document_.edit(tr("Change the Model"), [&](Project& project) { change(project.ground); });
    refreshSoon();
}

void ModelForm::refresh() {
    Ground ground = document_.project().ground;
    const auto show = [](QDoubleSpinBox* box, double number) {
        const QSignalBlocker quiet(box);
        box->setValue(number);
    };
    environment_->setCurrentIndex(static_cast<int>(ground.model.environment));
    show(megahertz_, ground.megahertz.value_or(0));
    for (const auto& [box, field] : numbers_)
        show(box, field(ground));
}

} // namespace retune::ui
