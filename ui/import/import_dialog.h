#pragma once

#include "core/import/import.h"
#include "ui/jobs/background_job.h"

#include <QDialog>

class QLabel;
class QPushButton;
class QScrollArea;
class QTabWidget;
class QTextBrowser;

namespace retune::ui {

class BarChart;
class ColumnTable;
class ImportForm;
class PanelHost;

/// Adds File > Import.
void installImport(PanelHost& host);

/// Imports again in the background after every change, so that what it shows is what Import opens.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(const QString& cellFile, QWidget* parent);

    /// These show a failure in the dialog.
    void loadChoicesFrom(const QString& path);
    void saveChoicesTo(const QString& path);

    /// Once the dialog has been accepted.
    Project takeProject() { return std::move(project_); }
    std::vector<std::filesystem::path> sourceFiles() const;

private:
    struct ImportAttempt {
        Import import;
        QString error;
        ImportSetting setting = ImportSetting::None;
    };

    void layOut();
    /// Throws an InputError that names the field which cannot be read.
    ImportOptions chosenOptions() const;
    void askToLoadChoices();
    void askToSaveChoices();
    void scheduleImport();
    void startImport();
    void showAttempt(ImportAttempt attempt);
    void showAccount(const Account& account);
    void showHours(const Import& import);
    void showStatus(const QString& text, const char* role);
    /// The table in which the choice is made, or null.
    ColumnTable* tableFor(ImportSetting setting) const;
    /// The label of the control that makes the choice; empty for none.
    QString controlName(ImportSetting setting) const;

    ImportForm* form_;
    QScrollArea* formArea_;
    ColumnTable* cells_;
    ColumnTable* traffic_;
    BarChart* hours_;
    QTabWidget* tabs_;
    QTextBrowser* account_;
    QLabel* status_;
    QPushButton* import_;
    Project project_;
    QTimer pause_;
    BackgroundJob job_;
};

} // namespace retune::ui
