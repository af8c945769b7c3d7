#include "ui/import/import_form.h"

#include "core/base/limits.h"
#include "core/import/bands.h"
#include "core/import/values.h"
#include "core/io/disk.h"
#include "core/io/text.h"
#include "ui/base/icons.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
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

} // namespace

ImportForm::ImportForm(QWidget* parent) : QWidget(parent), form_(makeForm(this)) {
    addFiles();
    addRowChoices();
    addDemandChoices();
    addBandChoices();
    addRuleChoices();
    addReadingChoices();
    showSheets({});
}

void ImportForm::setCellFile(const QString& path) {
    cellFile_->setText(path);
}

ImportOptions ImportForm::options() const {
    ImportOptions options;
    for (const Reader& read : readers_)
        read(options);
    return options;
}

void ImportForm::showSheets(const Import& import) {
    for (const auto& [box, table] :
         {std::pair(cellSheet_, &import.cellTable), std::pair(trafficSheet_, &import.trafficTable)}) {
        const QSignalBlocker quiet(box);
        if (box->count() == 1)
            for (const std::string& sheet : table->sheets)
                box->addItem(toQt(sheet));
        form_->setRowVisible(box, box->count() > 2);
    }
}

QWidget* ImportForm::controlFor(ImportSetting setting) const {
    const auto found = controls_.find(setting);
    return found == controls_.end() ? nullptr : found->second;
}

void ImportForm::addFiles() {
    cellFile_ = addFile("cellFile", tr("Cells"), tr("CSV, XLSX or GeoJSON"), &ImportOptions::cells);
    controls_[ImportSetting::Sheet] = cellSheet_ =
        addSheet("cellSheet", tr("Sheet of cells"), &ImportOptions::cells);
    QLineEdit* traffic = addFile("trafficFile", tr("Traffic"), tr("optional"), &ImportOptions::traffic);
    trafficSheet_ = addSheet("trafficSheet", tr("Sheet of traffic"), &ImportOptions::traffic);
    addFile("neighbourFile", tr("Neighbours"), tr("optional"), &ImportOptions::neighbours);
    addFile("interferenceFile", tr("Interference"), tr("optional"), &ImportOptions::interference);
    const auto forgetSheets = [](QComboBox* box) {
        while (box->count() > 1)
            box->removeItem(1);
    };
    connect(cellFile_, &QLineEdit::textChanged, this, [this, forgetSheets] {
        forgetSheets(cellSheet_);
        emit cellFileChanged();
    });
    connect(traffic, &QLineEdit::textChanged, this, [this, forgetSheets] {
        forgetSheets(trafficSheet_);
        emit trafficFileChanged();
    });
}

void ImportForm::addRowChoices() {
    addHeading(form_, tr("Rows"));
    controls_[ImportSetting::Filter] =
        addText("rowFilter", tr("Keep only"), QStringLiteral("net=1; radio=GSM"),
                [](ImportOptions& options, const std::string& text) {
                    for (const std::string_view filter : splitAt(text, ";"))
                        options.filters.push_back(RowFilter::parse(filter));
                });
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
    controls_[ImportSetting::Scale] = addText("trafficScale", tr("Erlangs per unit"), numberText(1),
                                              [](ImportOptions& options, const std::string& text) {
                                                  options.scale = typedNumber(text, 1e-18, 1e9);
                                              });
    addText("importBlocking", tr("Blocking (%)"), numberText(2),
            [](ImportOptions& options, const std::string& text) {
                options.gradeOfService = typedNumber(text.substr(0, text.find('%')), 0.001, 50) / 100;
            });
    controls_[ImportSetting::KeepErlangs] =
        addTick("keepErlangs", tr("Keep Erlangs instead of carriers"), &ImportOptions::keepErlangs);
}

void ImportForm::addBandChoices() {
    addHeading(form_, tr("Band"));
    std::vector<std::pair<QString, std::string>> bands = {{tr("From the channels"), ""}};
    for (const GsmBand& band : gsmBands())
        bands.emplace_back(toQt(std::string(band.title)), band.name);
    bands.emplace_back(tr("Other"), otherBandName);
    controls_[ImportSetting::Band] = addChoice("importBand", tr("Band"), bands, &ImportOptions::band);
    const auto addList = [this](const char* name, const QString& label,
                                std::optional<Band> ImportOptions::*list) {
        addText(
            name, label, tr("all, or 1-62,75-124"),
            [list](ImportOptions& options, const std::string& text) { options.*list = Band::parse(text); });
    };
    addList("importChannels", tr("Channels"), &ImportOptions::channels);
    addList("importControlChannels", tr("Control channels"), &ImportOptions::controlChannels);
    addList("importTrafficChannels", tr("Traffic channels"), &ImportOptions::trafficChannels);
    addText("firstMegahertz", tr("First (MHz)"), tr("for other bands"),
            [](ImportOptions& options, const std::string& text) {
                options.firstMegahertz = typedNumber(text, 0.001, 1e6);
            });
    addText("spacingMegahertz", tr("Spacing (MHz)"), tr("for other bands"),
            [](ImportOptions& options, const std::string& text) {
                options.spacingMegahertz = typedNumber(text, 1e-6, 1e4);
            });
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
    addTick("estimate", tr("Estimate from geometry"), &ImportOptions::estimate);
    addText("pathLoss", tr("Path-loss exponent"), numberText(ImportOptions().pathLossExponent),
            [](ImportOptions& options, const std::string& text) {
                options.pathLossExponent = typedNumber(text, 1, 10);
            });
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
    controls_[ImportSetting::Encoding] =
        addText("encoding", tr("Encoding"), recognise, [](ImportOptions& options, const std::string& text) {
            for (TableSource* source :
                 {&options.cells, &options.traffic, &options.neighbours, &options.interference})
                source->format.encoding = text;
        });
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
            this, label, tr("Tables (*.csv *.tsv *.txt *.xlsx *.xls *.geojson *.json);;All files (*)"));
        if (!path.isEmpty())
            edit->setText(path);
    });
    connect(edit, &QLineEdit::textChanged, this, &ImportForm::changed);
    addField(form_, label, edit);
    readers_.emplace_back(
        [edit, source](ImportOptions& options) { (options.*source).path = toPath(edit->text().trimmed()); });
    return edit;
}

QComboBox* ImportForm::addSheet(const char* name, const QString& label, TableSource ImportOptions::*source) {
    QComboBox* box = makeComboBox(name, {tr("Recognise")});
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
    return box;
}

QWidget* ImportForm::addCount(const char* name, const QString& label, int lowest, int highest,
                              int ImportOptions::*option) {
    QSpinBox* box = makeSpinBox(name, lowest, highest, ImportOptions().*option);
    connect(box, &QSpinBox::valueChanged, this, &ImportForm::changed);
    addField(form_, label, box);
    readers_.emplace_back([box, option](ImportOptions& options) { options.*option = box->value(); });
    return box;
}

QWidget* ImportForm::addText(const char* name, const QString& label, const QString& placeholder,
                             const std::function<void(ImportOptions&, const std::string&)>& read) {
    QLineEdit* edit = makeLineEdit(name, placeholder);
    connect(edit, &QLineEdit::textChanged, this, &ImportForm::changed);
    addField(form_, label, edit);
    readers_.emplace_back([edit, label, read](ImportOptions& options) {
        if (const QString text = edit->text().trimmed(); !text.isEmpty())
            namingPlace(label.toStdString(), [&] { read(options, text.toStdString()); });
    });
    return edit;
}

template <typename Value>
QWidget* ImportForm::addChoice(const char* name, const QString& label,
                               const std::vector<std::pair<QString, Value>>& choices,
                               Value ImportOptions::*option) {
    QComboBox* box = makeComboBox(name);
    for (const auto& choice : choices)
        box->addItem(choice.first);
    connect(box, &QComboBox::currentIndexChanged, this, &ImportForm::changed);
    addField(form_, label, box);
    readers_.emplace_back([box, choices, option](ImportOptions& options) {
        options.*option = choices[box->currentIndex()].second;
    });
    return box;
}

} // namespace retune::ui
