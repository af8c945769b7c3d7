#include "ui/import/import_form.h"

#include "core/base/limits.h"
#include "core/import/choices/choice_words.h"
#include "core/io/bytes/disk.h"
#include "core/io/bytes/text.h"
#include "core/model/gsm_bands.h"
#include "core/vocabulary/values.h"
#include "ui/base/icons.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"

#include <fmt/format.h>

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>

namespace retune::ui {
namespace {

double typedNumber(const std::string& text, double low, double high) {
    const auto number = parseNumber(text, QLocale().decimalPoint() == "," ? ',' : '.');
    if (!number || *number < low || *number > high)
        reject("\"{}\" is not a number from {} to {}", excerpt(text), low, high);
    return *number;
}

/// With all its digits, or nothing for the default.
QString typedText(std::optional<double> number, std::optional<double> byDefault) {
    return number && number != byDefault
               ? toQt(fmt::format("{:.12g}", *number)).replace(".", QLocale().decimalPoint())
               : QString();
}

/// For a saved value that the list of choices lacks.
template <typename Value>
QString choiceText(const Value& value) {
    if constexpr (std::is_same_v<Value, std::string>)
        return toQt(value);
    else if constexpr (std::is_same_v<Value, HandoverGaps>)
        return toQt(fmt::to_string(fmt::join(value, ", ")));
    else
        return {};
}

template <typename Filter>
QString joinedTexts(const std::vector<Filter>& filters) {
    QStringList texts;
    for (const Filter& filter : filters)
        texts << toQt(filter.text());
    return texts.join("; ");
}

} // namespace

ImportForm::ImportForm(QWidget* parent) : QWidget(parent), form_(makeForm(this)) {
    addFiles();
    addRowChoices();
    const int firstForIdentities = form_->rowCount();
    addIdentityChoices();
    const int firstForGsm = form_->rowCount();
    addDemandChoices();
    addBandChoices();
    addRuleChoices();
    for (int row = firstForIdentities; row < form_->rowCount(); ++row)
        isRowForIdentities_[row] = row < firstForGsm;
    addEstimateChoices();
    addReadingChoices();
    showSheets({});
}

void ImportForm::setCellFile(const QString& path) {
    cellFile_->setText(path);
}

ImportOptions ImportForm::options() const {
    ImportOptions options = {.cells = saved_.cells,
                             .traffic = saved_.traffic,
                             .neighbours = saved_.neighbours,
                             .interference = saved_.interference,
                             .callsPerChannel = saved_.callsPerChannel,
                             .signalling = saved_.signalling};
    for (const Reader& read : readers_)
        read(options);
    return options;
}

void ImportForm::setChoices(const ImportOptions& saved) {
    saved_ = saved;
    for (const Shower& show : showers_)
        show(saved);
    // The one control for the encoding now holds it.
    for (TableSource* source : {&saved_.cells, &saved_.traffic, &saved_.neighbours, &saved_.interference})
        source->format.encoding.clear();
    emit changed();
}

void ImportForm::showSheets(const Import& import) {
    for (const auto& [box, table] :
         {std::pair(cellSheet_, &import.cellTable), std::pair(trafficSheet_, &import.trafficTable)}) {
        const QSignalBlocker quiet(box);
        for (const std::string& sheet : table->sheets)
            if (box->findText(toQt(sheet)) <= 0)
                box->addItem(toQt(sheet));
        showRow(form_, box, box->count() > 2 || box->currentIndex() > 0);
    }
    const bool hasPcis = import.radio != PlannedRadio::Gsm;
    for (const auto& [row, isForIdentities] : isRowForIdentities_)
        showRow(form_, row, isForIdentities == hasPcis);
    // The one list limits both channels and PCIs, so it must never act while it is hidden.
    QWidget* list = findChild<QWidget*>("importChannels");
    showRow(form_, list, true);
    qobject_cast<QLabel*>(form_->labelForField(list))
        ->setText(hasPcis ? tr("PCIs") : tr("Licensed channels"));
}

QWidget* ImportForm::controlFor(ImportSetting setting) const {
    const auto found = controls_.find(setting);
    return found == controls_.end() ? nullptr : found->second;
}

void ImportForm::addFiles() {
    cellFile_ = addFile("cellFile", tr("Cells"), tr("CSV, XLSX or GeoJSON"), &ImportOptions::cells);
    controls_[ImportSetting::Sheet] = cellSheet_ =
        addSheet("cellSheet", tr("Sheet of cells"), &ImportOptions::cells, cellFile_);
    QLineEdit* traffic = addFile("trafficFile", tr("Traffic"), tr("optional"), &ImportOptions::traffic);
    trafficSheet_ = addSheet("trafficSheet", tr("Sheet of traffic"), &ImportOptions::traffic, traffic);
    addFile("neighbourFile", tr("Neighbours"), tr("optional"), &ImportOptions::neighbours);
    addFile("interferenceFile", tr("Interference"), tr("optional"), &ImportOptions::interference);
    controls_[ImportSetting::Patterns] = addText(
        "patternFolder", tr("Antenna patterns"), tr("a folder of .msi files"),
        [](ImportOptions& options, const std::string& text) { options.patterns = text; },
        [this](const ImportOptions&) { return findChild<QLineEdit*>("patternFolder")->text(); });
    connect(cellFile_, &QLineEdit::textChanged, this, &ImportForm::cellFileChanged);
    connect(traffic, &QLineEdit::textChanged, this, &ImportForm::trafficFileChanged);
}

void ImportForm::addRowChoices() {
    addHeading(form_, tr("Rows"));
    controls_[ImportSetting::Filter] = addText(
        "rowFilter", tr("Keep only"), QStringLiteral("net=1; radio=GSM"),
        [](ImportOptions& options, const std::string& text) {
            for (const std::string_view filter : splitAt(text, ";"))
                options.filters.push_back(RowFilter::parse(filter));
        },
        [](const ImportOptions& options) { return joinedTexts(options.filters); });
    controls_[ImportSetting::Radio] =
        addChoice<std::optional<PlannedRadio>>("importRadio", tr("Radio"),
                                               {{tr("Recognise"), {}},
                                                {"GSM", PlannedRadio::Gsm},
                                                {"LTE", PlannedRadio::Lte},
                                                {"NR", PlannedRadio::Nr},
                                                {tr("LTE and NR"), PlannedRadio::LteAndNr}},
                                               &ImportOptions::radio);
    controls_[ImportSetting::MergeRepeats] =
        addTick("mergeRepeats", tr("Merge rows with one id"), &ImportOptions::mergeRepeats);
    controls_[ImportSetting::SkipBadRows] =
        addTick("skipBadRows", tr("Skip rows that cannot be used"), &ImportOptions::skipBadRows);
}

void ImportForm::addDemandChoices() {
    addHeading(form_, tr("Demand"));
    controls_[ImportSetting::Carriers] = addCount("defaultCarriers", tr("Default carriers"), 0,
                                                  limits::carriersPerCell, &ImportOptions::defaultCarriers);
    addCount("zoneCount", tr("Zones"), 1, 24, &ImportOptions::zones);
    addChoice<DaysUsed>("daysUsed", tr("Days"),
                        {{tr("All"), DaysUsed::All},
                         {tr("Weekdays"), DaysUsed::Weekdays},
                         {tr("Weekends"), DaysUsed::Weekends}},
                        &ImportOptions::days);
    addChoice<DailyLoad>(
        "dailyLoad", tr("Each hour"),
        {{tr("Mean of the days"), DailyLoad::Mean}, {tr("Peak of the days"), DailyLoad::Peak}},
        &ImportOptions::dailyLoad);
    controls_[ImportSetting::Scale] =
        addNumber("trafficScale", tr("Erlangs per unit"), numberText(1), trafficScaleRange.least,
                  trafficScaleRange.most, &ImportOptions::scale);
    addText(
        "importBlocking", tr("Blocking (%)"), numberText(2),
        [](ImportOptions& options, const std::string& text) {
            options.gradeOfService = typedNumber(text.substr(0, text.find('%')), 0.001, 50) / 100;
        },
        [](const ImportOptions& options) {
            return typedText(100 * options.gradeOfService, 100 * ImportOptions().gradeOfService);
        });
    controls_[ImportSetting::KeepErlangs] =
        addTick("keepErlangs", tr("Keep Erlangs instead of carriers"), &ImportOptions::keepErlangs);
    controls_[ImportSetting::Expand] =
        addTick("expand", tr("Allow more TRXs than are installed"), &ImportOptions::expand);
}

void ImportForm::addBandChoices() {
    addHeading(form_, tr("Band"));
    std::vector<std::pair<QString, std::string>> bands = {{tr("From the channels"), ""}};
    for (const GsmBand& band : gsmBands())
        bands.emplace_back(toQt(std::string(band.title)), band.name);
    for (const char* name : {"gsm900+dcs1800", "egsm900+dcs1800", "gsm850+pcs1900"})
        bands.emplace_back(toQt(std::string(gsmBandNamed(name).value_or(GsmBand()).title)), name);
    bands.emplace_back(tr("Other"), otherBandName);
    controls_[ImportSetting::Band] = addChoice("importBand", tr("Band"), bands, &ImportOptions::band);
    const auto addList = [this](const char* name, const QString& label,
                                std::optional<Band> ImportOptions::*list) {
        return addText(
            name, label, tr("such as 1-62,75-124"),
            [list](ImportOptions& options, const std::string& text) { options.*list = Band::parse(text); },
            [list](const ImportOptions& options) {
                return toQt((options.*list).value_or(Band()).toString());
            });
    };
    controls_[ImportSetting::Channels] =
        addList("importChannels", tr("Licensed channels"), &ImportOptions::channels);
    addList("importControlChannels", tr("Control channels"), &ImportOptions::controlChannels);
    addList("importTrafficChannels", tr("Traffic channels"), &ImportOptions::trafficChannels);
    addNumber("firstMegahertz", tr("First (MHz)"), tr("for other bands"), firstMegahertzRange.least,
              firstMegahertzRange.most, &ImportOptions::firstMegahertz);
    addNumber("spacingMegahertz", tr("Spacing (MHz)"), tr("for other bands"), spacingMegahertzRange.least,
              spacingMegahertzRange.most, &ImportOptions::spacingMegahertz);
}

void ImportForm::addRuleChoices() {
    addHeading(form_, tr("Rules"));
    addCount("importCoCell", tr("Gap in a cell"), 1, limits::gap, &ImportOptions::coCell);
    addCount("importCoSite", tr("Gap on a site"), 0, limits::gap, &ImportOptions::coSite);
    addChoice<HandoverGaps>("importNeighbourGap", tr("Neighbour gap"),
                            {{numberText(1), {1, 1, 1, 1}},
                             {numberText(2), {2, 2, 2, 2}},
                             {tr("2 to a BCCH, else 1"), {2, 1, 2, 1}},
                             {tr("None"), {0, 0, 0, 0}}},
                            &ImportOptions::neighbourGaps);
}

void ImportForm::addIdentityChoices() {
    addHeading(form_, tr("Identities"));
    addCount("importModulus", tr("Clashes mod"), 2, limits::modulus, &ImportOptions::modulus);
    controls_[ImportSetting::TopNeighbours] =
        addChoice<std::optional<TopNeighbours>>("importTop", tr("Top neighbours"),
                                                {{tr("Automatic"), {}},
                                                 {tr("Sectors of a site"), TopNeighbours::Sites},
                                                 {tr("Also the strongest"), TopNeighbours::Strongest}},
                                                &ImportOptions::topNeighbours);
    addText(
        "importRanges", tr("Ranges"), QStringLiteral("Type=indoor:480-503"),
        [](ImportOptions& options, const std::string& text) {
            for (const std::string_view range : splitAt(text, ";"))
                options.ranges.push_back(PciRange::parse(range));
        },
        [](const ImportOptions& options) { return joinedTexts(options.ranges); });
    addTick("importSiteGroups", tr("One PCI group for each site"), &ImportOptions::oneGroupPerSite);
}

void ImportForm::addEstimateChoices() {
    addHeading(form_, tr("Missing relations"));
    addTick("estimate", tr("Estimate from geometry"), &ImportOptions::estimate);
    addNumber("pathLoss", tr("Path-loss exponent"), numberText(ImportOptions().pathLossExponent),
              pathLossExponentRange.least, pathLossExponentRange.most, &ImportOptions::pathLossExponent);
}

void ImportForm::addReadingChoices() {
    addHeading(form_, tr("Reading"));
    const QString recognise = tr("Recognise");
    controls_[ImportSetting::BsicFormat] = addChoice<std::optional<BsicFormat>>(
        "bsicFormat", tr("BSIC"),
        {{recognise, {}}, {tr("Two octal digits"), BsicFormat::Octal}, {tr("0 to 63"), BsicFormat::Decimal}},
        &ImportOptions::bsicFormat);
    controls_[ImportSetting::DateOrder] = addChoice<std::optional<DateOrder>>(
        "dateOrder", tr("Dates"),
        {{recognise, {}}, {tr("Day first"), DateOrder::DayFirst}, {tr("Month first"), DateOrder::MonthFirst}},
        &ImportOptions::dateOrder);
    controls_[ImportSetting::DecimalMark] = addChoice<std::optional<char>>(
        "decimalMark", tr("Decimal mark"), {{recognise, {}}, {tr("Point"), '.'}, {tr("Comma"), ','}},
        &ImportOptions::decimalMark);
    controls_[ImportSetting::Encoding] = addText(
        "encoding", tr("Encoding"), recognise,
        [](ImportOptions& options, const std::string& text) {
            for (TableSource* source :
                 {&options.cells, &options.traffic, &options.neighbours, &options.interference})
                source->format.encoding = text;
        },
        [](const ImportOptions& options) { return toQt(options.cells.format.encoding); });
}

QLineEdit* ImportForm::addFile(const char* name, const QString& label, const QString& placeholder,
                               TableSource ImportOptions::*source) {
    QLineEdit* edit = makeLineEdit(name, placeholder);
    QAction* browse = edit->addAction(icon("open"), QLineEdit::TrailingPosition);
    browse->setToolTip(tr("Choose a file (Alt+Down)"));
    browse->setShortcut(QKeySequence("Alt+Down"));
    browse->setShortcutContext(Qt::WidgetShortcut);
    connect(browse, &QAction::triggered, this, [this, edit, label] {
        const QString path = askOpenPath(
            this, label,
            tr("Tables (*.csv *.tsv *.txt *.xlsx *.xls *.geojson *.json *.cel *.nbf *.cfg);;All files (*)"));
        if (!path.isEmpty())
            edit->setText(path);
    });
    connect(edit, &QLineEdit::textChanged, this, &ImportForm::changed);
    addField(form_, label, edit);
    readers_.emplace_back(
        [edit, source](ImportOptions& options) { (options.*source).path = toPath(edit->text().trimmed()); });
    return edit;
}

QComboBox* ImportForm::addSheet(const char* name, const QString& label, TableSource ImportOptions::*source,
                                QLineEdit* file) {
    QComboBox* box = makeComboBox(name, {tr("Recognise")});
    const Shower& show = showers_.emplace_back([box, source](const ImportOptions& options) {
        while (box->count() > 1)
            box->removeItem(1);
        if (const std::string& sheet = (options.*source).format.sheet; !sheet.empty())
            box->addItem(toQt(sheet));
        box->setCurrentIndex(box->count() - 1);
    });
    connect(file, &QLineEdit::textChanged, this, [this, show] { show(saved_); });
    connect(box, &QComboBox::currentIndexChanged, this, &ImportForm::changed);
    addField(form_, label, box);
    readers_.emplace_back([box, source](ImportOptions& options) {
        (options.*source).format.sheet = box->currentIndex() > 0 ? box->currentText().toStdString() : "";
    });
    return box;
}

QWidget* ImportForm::addTick(const char* name, const QString& label, bool ImportOptions::*option) {
    auto* box = new QCheckBox(label);
    box->setObjectName(name);
    box->setAccessibleName(label);
    box->setChecked(ImportOptions().*option);
    connect(box, &QCheckBox::toggled, this, &ImportForm::changed);
    form_->addRow(box);
    readers_.emplace_back([box, option](ImportOptions& options) { options.*option = box->isChecked(); });
    showers_.emplace_back([box, option](const ImportOptions& options) { box->setChecked(options.*option); });
    return box;
}

QWidget* ImportForm::addCount(const char* name, const QString& label, int lowest, int highest,
                              int ImportOptions::*option) {
    QSpinBox* box = makeSpinBox(name, lowest, highest, ImportOptions().*option);
    connect(box, &QSpinBox::valueChanged, this, &ImportForm::changed);
    addField(form_, label, box);
    readers_.emplace_back([box, option](ImportOptions& options) { options.*option = box->value(); });
    showers_.emplace_back([box, option](const ImportOptions& options) { box->setValue(options.*option); });
    return box;
}

QWidget* ImportForm::addText(const char* name, const QString& label, const QString& placeholder,
                             const std::function<void(ImportOptions&, const std::string&)>& read,
                             const std::function<QString(const ImportOptions&)>& show) {
    QLineEdit* edit = makeLineEdit(name, placeholder);
    connect(edit, &QLineEdit::textChanged, this, &ImportForm::changed);
    addField(form_, label, edit);
    readers_.emplace_back([edit, label, read](ImportOptions& options) {
        if (const QString text = edit->text().trimmed(); !text.isEmpty())
            namingPlace(label.toStdString(), [&] { read(options, text.toStdString()); });
    });
    showers_.emplace_back([edit, show](const ImportOptions& options) { edit->setText(show(options)); });
    return edit;
}

template <typename Number>
QWidget* ImportForm::addNumber(const char* name, const QString& label, const QString& placeholder,
                               double lowest, double highest, Number ImportOptions::*option) {
    return addText(
        name, label, placeholder,
        [=](ImportOptions& options, const std::string& text) {
            options.*option = typedNumber(text, lowest, highest);
        },
        [=](const ImportOptions& options) { return typedText(options.*option, ImportOptions().*option); });
}

template <typename Value>
QWidget* ImportForm::addChoice(const char* name, const QString& label,
                               const std::vector<std::pair<QString, Value>>& choices,
                               Value ImportOptions::*option) {
    QComboBox* box = makeComboBox(name);
    const auto values = std::make_shared<std::vector<Value>>();
    for (const auto& [text, value] : choices) {
        box->addItem(text);
        values->push_back(value);
    }
    connect(box, &QComboBox::currentIndexChanged, this, &ImportForm::changed);
    addField(form_, label, box);
    readers_.emplace_back(
        [box, values, option](ImportOptions& options) { options.*option = (*values)[box->currentIndex()]; });
    showers_.emplace_back([box, values, option](const ImportOptions& options) {
        const int index = static_cast<int>(std::ranges::find(*values, options.*option) - values->begin());
        if (index == box->count()) {
            values->push_back(options.*option);
            box->addItem(choiceText(options.*option));
        }
        box->setCurrentIndex(index);
    });
    return box;
}

} // namespace retune::ui
