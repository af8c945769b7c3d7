#pragma once

#include "core/import/import.h"

#include <QTableWidget>

namespace retune::ui {

/// The first rows of a table, under controls that show and change what each column is taken for.
class ColumnTable : public QTableWidget {
    Q_OBJECT

public:
    ColumnTable(const char* name, std::span<const Field> fields, QWidget* parent = nullptr);

    void setPreview(const TablePreview& preview);
    /// The fields whose guess the user has overruled.
    const ColumnChoices& choices() const { return choices_; }
    /// Choices from a file. They hold for whichever table is chosen next.
    void setSavedChoices(ColumnChoices choices);
    void forgetChoices() { choices_ = saved_; }

signals:
    void choicesChanged();

private:
    void addControls(int column);
    void showColumns();
    void assign(int column, std::optional<Field> field);
    void remember(Field field);

    std::vector<Field> fields_;
    TablePreview preview_;
    ColumnChoices choices_;
    ColumnChoices saved_;
};

} // namespace retune::ui
