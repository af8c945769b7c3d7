#pragma once

#include "core/import/import.h"

#include <QWidget>

#include <functional>

class QComboBox;
class QFormLayout;
class QLineEdit;

namespace retune::ui {

/// The files to import, and every choice about reading them but their columns.
class ImportForm : public QWidget {
    Q_OBJECT

public:
    explicit ImportForm(QWidget* parent = nullptr);

    void setCellFile(const QString& path);
    /// Throws an InputError that names the field which cannot be read.
    ImportOptions options() const;
    /// Sets every choice but the files and their columns.
    void setChoices(const ImportOptions& saved);
    /// Offers the sheets of the workbooks that were read, and the choices that suit the radio.
    void showSheets(const Import& import);

    /// The control that makes the choice, or null when that is in the preview. Its accessible name is its
    /// label.
    QWidget* controlFor(ImportSetting setting) const;

signals:
    void changed();
    void cellFileChanged();
    void trafficFileChanged();

private:
    using Reader = std::function<void(ImportOptions&)>;
    using Shower = std::function<void(const ImportOptions&)>;

    void addFiles();
    void addRowChoices();
    void addDemandChoices();
    void addBandChoices();
    void addRuleChoices();
    void addIdentityChoices();
    void addEstimateChoices();
    void addReadingChoices();

    QLineEdit* addFile(const char* name, const QString& label, const QString& placeholder,
                       TableSource ImportOptions::*source);
    QComboBox* addSheet(const char* name, const QString& label, TableSource ImportOptions::*source,
                        QLineEdit* file);
    QWidget* addTick(const char* name, const QString& label, bool ImportOptions::*option);
    QWidget* addCount(const char* name, const QString& label, int lowest, int highest,
                      int ImportOptions::*option);
    QWidget* addText(const char* name, const QString& label, const QString& placeholder,
                     const std::function<void(ImportOptions&, const std::string&)>& read,
                     const std::function<QString(const ImportOptions&)>& show);
    template <typename Number>
    QWidget* addNumber(const char* name, const QString& label, const QString& placeholder, double lowest,
                       double highest, Number ImportOptions::*option);
    template <typename Value>
    QWidget* addChoice(const char* name, const QString& label,
                       const std::vector<std::pair<QString, Value>>& choices, Value ImportOptions::*option);

    QFormLayout* form_;
    QLineEdit* cellFile_ = nullptr;
    QComboBox* cellSheet_ = nullptr;
    QComboBox* trafficSheet_ = nullptr;
    std::vector<Reader> readers_;
    std::vector<Shower> showers_;
    /// The choices last loaded, some of which only the command line can make.
    ImportOptions saved_;
    std::map<ImportSetting, QWidget*> controls_;
    /// The rows that suit only identities, or only frequencies.
    std::map<int, bool> isRowForIdentities_;
};

} // namespace retune::ui
