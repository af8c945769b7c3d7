#include "ui/base/row_model.h"

#include "ui/base/words.h"

namespace retune::ui {

RowModel::RowModel(QStringList headings, QObject* parent)
    : QAbstractTableModel(parent), headings_(std::move(headings)) {}

void RowModel::setHeading(int column, const QString& heading) {
    headings_[column] = heading;
    emit headerDataChanged(Qt::Horizontal, column, column);
}

void RowModel::setRows(int count, TextOf textOf) {
    // With as many rows as before, views keep their place and their selection.
    if (count == count_ && count > 0) {
        textOf_ = std::move(textOf);
        emit dataChanged(index(0, 0), index(count - 1, columnCount() - 1));
        return;
    }
    beginResetModel();
    count_ = count;
    textOf_ = std::move(textOf);
    endResetModel();
}

void RowModel::setRows(const QList<QStringList>& rows) {
    setRows(static_cast<int>(rows.size()), [rows](int row, int column) { return rows[row].value(column); });
}

int RowModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : count_;
}

int RowModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(headings_.size());
}

QVariant RowModel::data(const QModelIndex& index, int role) const {
    if (role == Qt::ToolTipRole)
        return plainTooltip(data(index, Qt::DisplayRole).toString());
    return role == Qt::DisplayRole ? textOf_(index.row(), index.column()) : QVariant();
}

QVariant RowModel::headerData(int section, Qt::Orientation orientation, int role) const {
    return role == Qt::DisplayRole && orientation == Qt::Horizontal ? headings_[section] : QVariant();
}

} // namespace retune::ui
