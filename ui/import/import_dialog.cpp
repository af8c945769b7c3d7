#include "ui/import/import_dialog.h"

#include "core/import/choices/choices_file.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/charts/bar_chart.h"
#include "ui/host/panel_host.h"
#include "ui/import/column_table.h"
#include "ui/import/import_form.h"
#include "ui/jobs/failure.h"

#include <QAction>
#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabWidget>
#include <QTextBrowser>

namespace retune::ui {

void installImport(PanelHost& host) {
    auto* action = new QAction(ImportDialog::tr("&Cells and Traffic…"), host.widget());
    action->setObjectName("importNetwork");
    action->setShortcut(QKeySequence("Ctrl+Shift+O"));
    QObject::connect(action, &QAction::triggered, host.widget(), [&host, action] {
        ImportDialog dialog(action->data().toString(), host.widget());
        // The choices made in the dialog are work too, so closing must ask first.
        if (dialog.exec() == QDialog::Accepted && host.adopt(dialog.takeProject())) {
            host.document().undoStack().resetClean();
            host.document().setSourceFiles(dialog.sourceFiles());
        }
    });
    host.addMenuAction(PanelHost::Menu::Import, action);
}

std::vector<std::filesystem::path> ImportDialog::sourceFiles() const {
    const ImportOptions options = chosenOptions();
    return {options.cells.path, options.traffic.path, options.neighbours.path, options.interference.path};
}

ImportDialog::ImportDialog(const QString& cellFile, QWidget* parent)
    : QDialog(parent), form_(new ImportForm), formArea_(scrollable(form_)),
      cells_(new ColumnTable("cells", cellFields())), traffic_(new ColumnTable("traffic", trafficFields())),
      hours_(new BarChart(tr("Erlangs by hour and zone"))), tabs_(new QTabWidget), account_(new QTextBrowser),
      status_(makeLabel()), import_(makeButton("import", tr("&Import"), "primary")) {
    setWindowTitle(tr("Import a Network"));
    layOut();
    pause_.setSingleShot(true);
    pause_.setInterval(200);
    connect(&pause_, &QTimer::timeout, this, &ImportDialog::startImport);
    connect(form_, &ImportForm::changed, this, &ImportDialog::scheduleImport);
    connect(form_, &ImportForm::cellFileChanged, cells_, &ColumnTable::forgetChoices);
    connect(form_, &ImportForm::trafficFileChanged, traffic_, &ColumnTable::forgetChoices);
    for (ColumnTable* table : {cells_, traffic_})
        connect(table, &ColumnTable::choicesChanged, this, &ImportDialog::scheduleImport);
    connect(&job_, &BackgroundJob::failed, this,
            [this](const QString& message) { showStatus(sentence(message), "danger"); });
    form_->setCellFile(cellFile);
    pause_.stop();
    startImport();
}

void ImportDialog::layOut() {
    tabs_->setObjectName("importTabs");
    tabs_->addTab(cells_, tr("Cells"));
    tabs_->addTab(traffic_, tr("Traffic"));
    tabs_->addTab(hours_, tr("Zones"));
    cells_->setAccessibleName(tr("Columns of the cell table"));
    traffic_->setAccessibleName(tr("Columns of the traffic table"));
    hours_->setPlaceholder(tr("With hourly traffic, this shows how the hours are grouped into zones."));
    account_->setObjectName("importAccount");
    account_->setAccessibleName(tr("What was read, guessed and skipped"));
    account_->setPlaceholderText(account_->accessibleName());
    status_->setObjectName("importStatus");
    status_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    formArea_->setFixedWidth(form_->sizeHint().width() + formArea_->verticalScrollBar()->sizeHint().width() +
                             20);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(import_, QDialogButtonBox::AcceptRole);
    import_->setEnabled(false);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    QPushButton* load = makeButton("loadChoices", tr("&Load Choices…"));
    QPushButton* save = makeButton("saveChoices", tr("&Save Choices…"));
    load->setToolTip(tr("Use the choices that you saved for an earlier export"));
    save->setToolTip(
        tr("Save every choice but the files, to use on a later export here or on the command line"));
    connect(load, &QPushButton::clicked, this, &ImportDialog::askToLoadChoices);
    connect(save, &QPushButton::clicked, this, &ImportDialog::askToSaveChoices);
    auto* choices = new QHBoxLayout;
    for (QPushButton* button : {load, save}) {
        button->setAutoDefault(false);
        choices->addWidget(button);
    }

    auto* grid = new QGridLayout(this);
    grid->addWidget(formArea_, 0, 0, 2, 1);
    grid->addLayout(choices, 2, 0, Qt::AlignBottom);
    grid->addWidget(tabs_, 0, 1, 1, 2);
    grid->addWidget(account_, 1, 1, 1, 2);
    grid->addWidget(status_, 2, 1);
    grid->addWidget(buttons, 2, 2, Qt::AlignBottom);
    grid->setRowStretch(0, 3);
    grid->setRowStretch(1, 2);
    grid->setColumnStretch(1, 1);
    resize(1120, 660);
}

ImportOptions ImportDialog::chosenOptions() const {
    ImportOptions options = form_->options();
    options.cells.columns = cells_->choices();
    options.traffic.columns = traffic_->choices();
    return options;
}

void ImportDialog::askToLoadChoices() {
    const QString path =
        askOpenPath(this, tr("Load Import Choices"), tr("Import choices (*.retune-import);;All files (*)"));
    if (!path.isEmpty())
        loadChoicesFrom(path);
}

void ImportDialog::askToSaveChoices() {
    const QString path =
        askSavePath(this, tr("Save Import Choices"), "choices" + toQt(std::string(choicesExtension)),
                    tr("Import choices (*.retune-import)"));
    if (!path.isEmpty())
        saveChoicesTo(path);
}

void ImportDialog::loadChoicesFrom(const QString& path) {
    try {
        const ImportOptions saved = loadChoices(toPath(path));
        cells_->setSavedChoices(saved.cells.columns);
        traffic_->setSavedChoices(saved.traffic.columns);
        form_->setChoices(saved);
    } catch (const InputError& error) {
        showStatus(QString::fromUtf8(error.what()), "danger");
    }
}

void ImportDialog::saveChoicesTo(const QString& path) {
    try {
        saveChoices(toPath(path), chosenOptions());
        showStatus(tr("The choices are saved in %1.").arg(QFileInfo(path).fileName()), "good");
    } catch (const InputError& error) {
        showStatus(sentence(error.what()), "danger");
    }
}

void ImportDialog::scheduleImport() {
    job_.abandon();
    import_->setEnabled(false);
    showStatus(tr("Reading…"), "muted");
    pause_.start();
}

void ImportDialog::startImport() {
    ImportOptions options;
    try {
        options = chosenOptions();
    } catch (const InputError& error) {
        showStatus(sentence(error.what()), "danger");
        return;
    }
    if (options.cells.path.empty()) {
        showAttempt({});
        import_->setEnabled(false);
        showStatus(tr("Choose a table of cells to begin. It needs a column of ids, and positions for a map."),
                   "");
        return;
    }
    job_.start(
        [options](JobContext& context) {
            ImportAttempt attempt;
            try {
                importNetwork(options, attempt.import, context.stopToken());
            } catch (const ImportQuestion& question) {
                attempt.error = question.what();
                attempt.setting = question.setting;
            } catch (const InputError&) {
                attempt.error = failureText();
            }
            return attempt;
        },
        [this](ImportAttempt attempt) { showAttempt(std::move(attempt)); });
}

void ImportDialog::showAttempt(ImportAttempt attempt) {
    const Import& import = attempt.import;
    form_->showSheets(import);
    cells_->setPreview(import.cellTable);
    traffic_->setPreview(import.trafficTable);
    tabs_->setTabEnabled(tabs_->indexOf(traffic_), !import.trafficTable.headings.empty());
    showAccount(import.account);
    showHours(import);
    import_->setEnabled(attempt.error.isEmpty());
    if (attempt.error.isEmpty()) {
        project_ = std::move(attempt.import.project);
        const QString ready = tr("Ready: %1, %2.")
                                  .arg(tr("%Ln cell(s)", nullptr, project_.cellCount()),
                                       tr("%n zone(s)", nullptr, project_.zoneCount()));
        if (project_.warnings.empty())
            showStatus(ready, "good");
        else
            showStatus(ready + " " +
                           tr("Please read the %n warning(s) above.", nullptr, sizeOf(project_.warnings)),
                       "warning");
        return;
    }
    QString advice = tr("Settle this with “%1”.").arg(controlName(attempt.setting));
    if (attempt.setting == ImportSetting::MergeRepeats)
        advice = tr("Tick more columns as the cell id, or “%1”.").arg(controlName(attempt.setting));
    if (attempt.setting == ImportSetting::Id)
        advice = tr("Tick other columns as the cell id.");
    if (attempt.setting == ImportSetting::Columns)
        advice = tr("Choose what each column holds in the table above.");
    showStatus(sentence(attempt.error) + (attempt.setting == ImportSetting::None ? "" : " " + advice),
               "danger");
    if (QWidget* widget = form_->controlFor(attempt.setting))
        formArea_->ensureWidgetVisible(widget);
    if (ColumnTable* table = tableFor(attempt.setting))
        tabs_->setCurrentWidget(table);
}

void ImportDialog::showAccount(const Account& account) {
    const Theme& theme = Theme::current();
    QString warnings;
    QString routine;
    for (const Remark& remark : account) {
        const bool isWarning = remark.kind == Remark::Kind::Warning;
        const QString control = controlName(remark.setting);
        (isWarning ? warnings : routine) +=
            QString("<tr><td><b style='color:%1'>%2&nbsp;</b></td><td>%3 <span "
                    "style='color:%4'>%5</span></td></tr>")
                .arg((isWarning || remark.kind == Remark::Kind::Missing ? theme.warning : theme.mutedText)
                         .name(),
                     toQt(labelOf(remark.kind)).toHtmlEscaped(), toQt(remark.text).toHtmlEscaped(),
                     theme.mutedText.name(), control.isEmpty() ? "" : "→ " + control.toHtmlEscaped());
    }
    // The warnings come first and stand apart, so that the routine lines do not hide them.
    const QString table = "<table cellspacing=3>%1</table>";
    const QString html = (warnings.isEmpty() ? "" : table.arg(warnings) + "<hr>") + table.arg(routine);
    account_->setHtml(account.empty() ? "" : html);
}

void ImportDialog::showHours(const Import& import) {
    QList<BilingualText> hours;
    std::vector<BarChart::Bars> zones;
    for (int zone = 0; !import.hours.empty() && zone < import.project.zoneCount(); ++zone)
        zones.push_back(
            {verbatim(toQt(import.project.zones[zone].name)), QList<double>(sizeOf(import.hours))});
    for (const ImportedHour& hour : import.hours) {
        zones[hour.zone].values[hours.size()] = hour.erlangs;
        hours << verbatim(QString::number(hour.hour));
    }
    hours_->setBars(hours, std::move(zones));
}

void ImportDialog::showStatus(const QString& text, const char* role) {
    status_->setText(text);
    setRole(status_, role);
}

ColumnTable* ImportDialog::tableFor(ImportSetting setting) const {
    if (setting == ImportSetting::Columns || setting == ImportSetting::Id)
        return cells_;
    return setting == ImportSetting::TrafficColumns ? traffic_ : nullptr;
}

QString ImportDialog::controlName(ImportSetting setting) const {
    const QWidget* control = tableFor(setting) != nullptr ? tableFor(setting) : form_->controlFor(setting);
    return control != nullptr ? control->accessibleName() : QString();
}

} // namespace retune::ui
