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
    /// Offers the sheets of the workbooks that were read.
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

    void addFiles();
    void addRowChoices();
    void addDemandChoices();
    void addBandChoices();
    void addRuleChoices();
    void addReadingChoices();

    QLineEdit* addFile(const char* name, const QString& label, const QString& placeholder,
                       TableSource ImportOptions::*source);
    QComboBox* addSheet(const char* name, const QString& label, TableSource ImportOptions::*source);
    QWidget* addTick(const char* name, const QString& label, bool ImportOptions::*option);
    QWidget* addCount(const char* name, const QString& label, int lowest, int highest,
                      int ImportOptions::*option);
    QWidget* addText(const char* name, const QString& label, const QString& placeholder,
                     const std::function<void(ImportOptions&, const std::string&)>& read);
    template <typename Value>
    QWidget* addChoice(const char* name, const QString& label,
                       const std::vector<std::pair<QString, Value>>& choices, Value ImportOptions::*option);

    QFormLayout* form_;
    QLineEdit* cellFile_ = nullptr;
    QComboBox* cellSheet_ = nullptr;
    QComboBox* trafficSheet_ = nullptr;
    std::vector<Reader> readers_;
    std::map<ImportSetting, QWidget*> controls_;
};

} // namespace retune::ui
