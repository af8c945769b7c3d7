#include "ui/import/import_dialog.h"

#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/base/workbench.h"
#include "ui/charts/bar_chart.h"
#include "ui/import/column_table.h"
#include "ui/import/import_form.h"
#include "ui/jobs/failure.h"

#include <QAction>
#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabWidget>
#include <QTextBrowser>

namespace retune::ui {

void installImport(Workbench& workbench) {
    auto* action = new QAction(ImportDialog::tr("&Cells and Traffic…"), workbench.widget());
    action->setObjectName("importNetwork");
    action->setShortcut(QKeySequence("Ctrl+Shift+O"));
    QObject::connect(action, &QAction::triggered, workbench.widget(), [&workbench, action] {
        ImportDialog dialog(action->data().toString(), workbench.widget());
        if (dialog.exec() == QDialog::Accepted)
            workbench.adopt(dialog.takeProject());
    });
    workbench.addMenuAction(Workbench::Menu::Import, action);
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

    auto* grid = new QGridLayout(this);
    grid->addWidget(formArea_, 0, 0, 3, 1);
    grid->addWidget(tabs_, 0, 1, 1, 2);
    grid->addWidget(account_, 1, 1, 1, 2);
    grid->addWidget(status_, 2, 1);
    grid->addWidget(buttons, 2, 2, Qt::AlignBottom);
    grid->setRowStretch(0, 3);
    grid->setRowStretch(1, 2);
    grid->setColumnStretch(1, 1);
    resize(1120, 660);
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
        options = form_->options();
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
    options.cells.columns = cells_->choices();
    options.traffic.columns = traffic_->choices();
    job_.start(
        [options](JobContext& context) {
            Attempt attempt;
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
        [this](Attempt attempt) { showAttempt(std::move(attempt)); });
}

void ImportDialog::showAttempt(Attempt attempt) {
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
        showStatus(tr("Ready: %1, %2.")
                       .arg(tr("%Ln cell(s)", nullptr, project_.cellCount()),
                            tr("%n zone(s)", nullptr, project_.zoneCount())),
                   "good");
        return;
    }
    QString advice = tr("Settle this with “%1”.").arg(controlName(attempt.setting));
    if (attempt.setting == ImportSetting::MergeRepeats)
        advice = tr("Tick more columns as the cell id, or “%1”.").arg(controlName(attempt.setting));
    showStatus(sentence(attempt.error) + (attempt.setting == ImportSetting::None ? "" : " " + advice),
               "danger");
    if (QWidget* widget = form_->controlFor(attempt.setting))
        formArea_->ensureWidgetVisible(widget);
    if (attempt.setting == ImportSetting::TrafficColumns || attempt.setting == ImportSetting::Columns)
        tabs_->setCurrentWidget(attempt.setting == ImportSetting::Columns ? cells_ : traffic_);
}

void ImportDialog::showAccount(const Account& account) {
    const Theme& theme = Theme::current();
    QString html = "<table cellspacing=3>";
    for (const Remark& remark : account) {
        const bool needsAttention =
            remark.kind == Remark::Kind::Warning || remark.kind == Remark::Kind::Missing;
        const QString control = controlName(remark.setting);
        html += QString("<tr><td><b style='color:%1'>%2&nbsp;</b></td><td>%3 <span "
                        "style='color:%4'>%5</span></td></tr>")
                    .arg((needsAttention ? theme.warning : theme.mutedText).name(),
                         toQt(labelOf(remark.kind)).toHtmlEscaped(), toQt(remark.text).toHtmlEscaped(),
                         theme.mutedText.name(), control.isEmpty() ? "" : "→ " + control.toHtmlEscaped());
    }
    account_->setHtml(account.empty() ? "" : html + "</table>");
}

void ImportDialog::showHours(const Import& import) {
    QList<Term> hours;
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

QString ImportDialog::controlName(ImportSetting setting) const {
    if (setting == ImportSetting::Columns || setting == ImportSetting::TrafficColumns)
        return (setting == ImportSetting::Columns ? cells_ : traffic_)->accessibleName();
    const QWidget* control = form_->controlFor(setting);
    return control != nullptr ? control->accessibleName() : QString();
}

} // namespace retune::ui
