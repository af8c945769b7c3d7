#include "ui/panels/cell_table_model.h"

#include "core/model/parameter.h"
#include "ui/base/theme.h"
#include "ui/base/words.h"
#include "ui/document/demand_edits.h"
#include "ui/document/demand_sheet.h"

#include <numeric>

namespace retune::ui {

CellTableModel::CellTableModel(Document& document, QObject* parent)
    : QAbstractTableModel(parent), document_(document) {
    connect(&document, &Document::changed, this, &CellTableModel::followDocument);
    connect(&document, &Document::zoneChanged, this, &CellTableModel::followDocument);
    connect(&document, &Document::replaced, this, [this] {
        zones_ = 0;
        followDocument();
    });
    followDocument();
}

void CellTableModel::followDocument() {
    const Project& project = document_.project();
    if (project.cellCount() == sizeOf(order_) && project.zoneCount() == zones_) {
        emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
        if (!order_.empty())
            emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        return;
    }
    beginResetModel();
    zones_ = project.zoneCount();
    order_ = selectedOrAll(project, {});
    endResetModel();
}

std::optional<int> CellTableModel::zoneIn(int column) const {
    return column >= 1 && column <= zones_ && !isFrequencyColumn(column) ? std::optional(column - 1)
                                                                         : std::nullopt;
}

bool CellTableModel::isFrequencyColumn(int column) const {
    return column == 1 && !parameterOf(document_.project()).isSpectrum;
}

const Channels* CellTableModel::channelsOf(int cell) const {
    const Plan* plan = document_.shownPlan();
    return plan ? &(*plan)[cell] : nullptr;
}

int CellTableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : sizeOf(order_);
}

int CellTableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : zones_ + 2;
}

QVariant CellTableModel::data(const QModelIndex& index, int role) const {
    const Project& project = document_.project();
    const int cell = order_[index.row()];
    const std::optional<int> zone = zoneIn(index.column());
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>((zone ? Qt::AlignHCenter : Qt::AlignLeft) | Qt::AlignVCenter);
    if (role == Qt::BackgroundRole && zone == document_.zoneIndex() && !document_.showsLive())
        return blend(Theme::current().surface, Theme::current().accent, index.row() % 2 == 0 ? 0.08 : 0.12);
    if (role != Qt::DisplayRole && role != Qt::EditRole)
        return {};
    if (zone)
        return demandField(project.zones[*zone].demand[cell]);
    if (index.column() == 0)
        return toQt(project.cells[cell].id);
    if (isFrequencyColumn(index.column()))
        return project.cells[cell].frequency ? QString::number(*project.cells[cell].frequency) : QString();
    const Channels* channels = channelsOf(cell);
    return channels ? channelsText(*channels, sizeOf(*channels)) : QString();
}

QVariant CellTableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    const std::optional<int> zone = zoneIn(section);
    if (orientation != Qt::Horizontal)
        return {};
    if (role == Qt::TextAlignmentRole && zone)
        return static_cast<int>(Qt::AlignCenter);
    if (role != Qt::DisplayRole)
        return {};
    if (isFrequencyColumn(section))
        return tr("Frequency");
    if (zone)
        return toQt(document_.project().zones[*zone].name);
    if (section == 0)
        return tr("Cell");
    const Parameter& parameter = parameterOf(document_.project());
    if (document_.showsLive())
        return toQt(parameter.words.labels().inLivePlan);
    return parameter.followsDemand ? tr("Channels in %1").arg(toQt(document_.zone().name))
                                   : tr("%1 in the new plan").arg(toQt(parameter.words.labels().value));
}

Qt::ItemFlags CellTableModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable,
                                                     index.column() == 0 || zoneIn(index.column()));
}

bool CellTableModel::setData(const QModelIndex& index, const QVariant& value, int /*role*/) {
    const int cell = order_[index.row()];
    const QString text = value.toString().trimmed();
    if (const std::optional<int> zone = zoneIn(index.column()))
        return document_.edit(tr("Set demand"), [&](Project& project) {
            project.zones[*zone].demand[cell] = parseDemand(text);
        });
    return document_.edit(tr("Rename cell"),
                          [&](Project& project) { project.cells[cell].id = text.toStdString(); });
}

void CellTableModel::sort(int column, Qt::SortOrder direction) {
    const Project& project = document_.project();
    const std::optional<int> zone = zoneIn(column);
    const auto keyOf = [&](int cell) -> std::tuple<double, std::string_view, int> {
        if (zone)
            return {project.zones[*zone].demand[cell], {}, cell};
        if (isFrequencyColumn(column))
            return {static_cast<double>(project.cells[cell].frequency.value_or(-1)), {}, cell};
        if (column > 0 && !parameterOf(project).followsDemand)
            return {
                channelsOf(cell) && !channelsOf(cell)->empty() ? channelsOf(cell)->front() : -1.0, {}, cell};
        if (column > 0)
            return {channelsOf(cell) ? 1.0 * sizeOf(*channelsOf(cell)) : 0.0, {}, cell};
        // Shorter first, so that 9 comes before 10.
        return {1.0 * sizeOf(project.cells[cell].id), project.cells[cell].id, cell};
    };
    beginResetModel();
    std::iota(order_.begin(), order_.end(), 0);
    if (column >= 0)
        std::ranges::sort(order_, {}, keyOf);
    if (column >= 0 && direction == Qt::DescendingOrder)
        std::ranges::reverse(order_);
    endResetModel();
}

} // namespace retune::ui
