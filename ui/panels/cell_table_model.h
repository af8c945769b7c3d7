#pragma once

#include "ui/document/document.h"

#include <QAbstractTableModel>

namespace retune::ui {

/// A row for each cell: its name, its demand in each zone, and its channels in the current one.
/// Rows keep their order while values are edited, as in a spreadsheet.
class CellTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    CellTableModel(Document& document, QObject* parent);

    int cellIn(int row) const { return order_[row]; }
    /// None for the columns that hold no demand.
    std::optional<int> zoneIn(int column) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    void sort(int column, Qt::SortOrder direction) override;

private:
    void followDocument();
    /// Identities have no demand, and show their frequency in its place.
    bool isFrequencyColumn(int column) const;
    const Channels* channelsOf(int cell) const;

    Document& document_;
    std::vector<int> order_;
    int zones_ = 0;
};

} // namespace retune::ui
