#pragma once

#include <QAbstractTableModel>

#include <functional>

namespace retune::ui {

/// A read-only table that asks for its text as rows come into view, so that length costs nothing.
class RowModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// Must own, or share, what it reads.
    using TextOf = std::function<QString(int row, int column)>;

    RowModel(QStringList headings, QObject* parent);

    void setHeading(int column, const QString& heading);
    void setRows(int count, TextOf textOf);
    void setRows(const QList<QStringList>& rows);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QStringList headings_;
    int count_ = 0;
    TextOf textOf_;
};

} // namespace retune::ui
