#include "ui/import/column_table.h"

#include "core/io/bytes/text.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>

#include <algorithm>

namespace retune::ui {
namespace {

constexpr int meaningRow = 0;
constexpr int idRow = 1;
constexpr int firstDataRow = 2;
constexpr int mostColumnsShown = 200;

QString fieldTitle(Field field) {
    const std::map<Field, QString> titles = {{Field::Site, UiText::tr("Site")},
                                             {Field::Sector, UiText::tr("Sector")},
                                             {Field::Latitude, UiText::tr("Latitude")},
                                             {Field::Longitude, UiText::tr("Longitude")},
                                             {Field::East, UiText::tr("East (m)")},
                                             {Field::North, UiText::tr("North (m)")},
                                             {Field::Azimuth, UiText::tr("Azimuth")},
                                             {Field::Carriers, UiText::tr("Carriers")},
                                             {Field::Erlangs, UiText::tr("Traffic")},
                                             {Field::Channel, UiText::tr("Channels")},
                                             {Field::CarrierNumber, UiText::tr("Carrier no.")},
                                             {Field::CarrierRole, UiText::tr("Carrier role")},
                                             {Field::Blocked, UiText::tr("Blocked")},
                                             {Field::Locked, UiText::tr("Locked")},
                                             {Field::Radio, UiText::tr("Radio")},
                                             {Field::Position, UiText::tr("Position")},
                                             {Field::Band, UiText::tr("Band")},
                                             {Field::Neighbour, UiText::tr("Neighbours")},
                                             {Field::NeighbourLac, UiText::tr("Neighbour's LAC")},
                                             {Field::Status, UiText::tr("Status")},
                                             {Field::Hopping, UiText::tr("Hopping")},
                                             {Field::OtherRadio, UiText::tr("Marks another radio")},
                                             {Field::AllowedPcis, UiText::tr("Allowed PCIs")},
                                             {Field::Height, UiText::tr("Height")},
                                             {Field::Power, UiText::tr("Power")},
                                             {Field::Gain, UiText::tr("Gain")},
                                             {Field::Tilt, UiText::tr("Tilt")},
                                             {Field::ElectricalTilt, UiText::tr("Electrical tilt")},
                                             {Field::BeamWidth, UiText::tr("Beam width")},
                                             {Field::Pattern, UiText::tr("Antenna pattern")},
                                             {Field::Date, UiText::tr("Date")},
                                             {Field::Time, UiText::tr("Time")}};
    const auto title = titles.find(field);
    // The rest are abbreviations, the same in every language.
    return title != titles.end() ? title->second : toQt(std::string(nameOf(field))).toUpper();
}

} // namespace

ColumnTable::ColumnTable(const char* name, std::span<const Field> fields, QWidget* parent)
    : QTableWidget(parent), fields_(fields.begin(), fields.end()) {
    std::erase(fields_, Field::Id);
    setObjectName(name);
    setFrameShape(QFrame::NoFrame);
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setShowGrid(false);
    setAlternatingRowColors(true);
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setMaximumSectionSize(16 * fontMetrics().height());
}

void ColumnTable::setPreview(const TablePreview& preview) {
    // Rebuilding the controls would take the focus from the one in use.
    const bool isSameTable = preview.headings == preview_.headings && preview.rows == preview_.rows;
    preview_ = preview;
    if (!isSameTable) {
        setRowCount(0);
        setColumnCount(std::min(sizeOf(preview.headings), mostColumnsShown));
        setRowCount(preview.headings.empty() ? 0 : firstDataRow + sizeOf(preview.rows));
        for (int column = 0; column < columnCount(); ++column) {
            setHorizontalHeaderItem(column, new QTableWidgetItem(toQt(excerpt(preview.headings[column]))));
            addControls(column);
            for (int row = firstDataRow; const auto& fields : preview.rows)
                setItem(row++, column, new QTableWidgetItem(toQt(excerpt(fields[column]))));
        }
        resizeColumnsToContents();
    }
    showColumns();
}

void ColumnTable::setSavedChoices(ColumnChoices choices) {
    saved_ = std::move(choices);
    forgetChoices();
}

void ColumnTable::addControls(int column) {
    const QString heading = toQt(excerpt(preview_.headings[column]));
    QComboBox* meaning = makeComboBox("", {QStringLiteral("–")});
    meaning->setObjectName(objectName() + "Meaning" + QString::number(column));
    meaning->setAccessibleName(tr("Meaning of %1").arg(heading));
    for (const Field field : fields_)
        meaning->addItem(fieldTitle(field));
    connect(meaning, &QComboBox::currentIndexChanged, this, [this, column](int index) {
        assign(column, index > 0 ? std::optional(fields_[index - 1]) : std::nullopt);
    });
    setCellWidget(meaningRow, column, meaning);

    auto* inId = new QCheckBox(tr("Cell id"));
    inId->setObjectName(objectName() + "Id" + QString::number(column));
    inId->setAccessibleName(tr("%1 is part of the cell id").arg(heading));
    inId->setToolTip(tr("Tick several columns to build the id from them"));
    connect(inId, &QCheckBox::clicked, this, [this, column](bool ticked) {
        std::vector<int>& columns = preview_.columns[Field::Id];
        std::erase(columns, column);
        if (ticked)
            columns.insert(std::ranges::upper_bound(columns, column), column);
        remember(Field::Id);
        emit choicesChanged();
    });
    setCellWidget(idRow, column, inId);
}

void ColumnTable::showColumns() {
    for (int column = 0; column < columnCount(); ++column) {
        const auto holds = [&](Field field) {
            return std::ranges::count(preview_.columns[field], column) > 0;
        };
        const auto field = std::ranges::find_if(fields_, holds);
        auto* meaning = static_cast<QComboBox*>(cellWidget(meaningRow, column));
        const QSignalBlocker quiet(meaning);
        meaning->setCurrentIndex(field == fields_.end() ? 0 : 1 + static_cast<int>(field - fields_.begin()));
        static_cast<QCheckBox*>(cellWidget(idRow, column))->setChecked(holds(Field::Id));
    }
}

void ColumnTable::assign(int column, std::optional<Field> field) {
    for (const Field old : fields_)
        if (std::erase(preview_.columns[old], column) > 0)
            remember(old);
    if (field) {
        std::vector<int>& columns = preview_.columns[*field];
        if (!takesSeveralColumns(*field))
            columns.clear();
        columns.insert(std::ranges::upper_bound(columns, column), column);
        remember(*field);
    }
    showColumns();
    emit choicesChanged();
}

void ColumnTable::remember(Field field) {
    std::vector<std::string>& names = choices_[field] = {};
    for (const int column : preview_.columns[field]) {
        const std::string& heading = preview_.headings[column];
        names.push_back(std::ranges::count(preview_.headings, heading) == 1 ? heading
                                                                            : std::to_string(column + 1));
    }
}

} // namespace retune::ui
