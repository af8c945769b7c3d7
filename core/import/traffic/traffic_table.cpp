#include "core/import/traffic/traffic_table.h"

#include "core/io/bytes/text.h"
#include "core/vocabulary/values.h"

namespace retune {
namespace {

class TrafficReader {
public:
    TrafficReader(const Sheet& sheet, const TrafficShape& shape, const CellLookup& cells,
                  const ImportOptions& options, Account& account)
        : sheet_(sheet), shape_(shape), cells_(cells), options_(options), account_(account),
          valueColumns_(shape.columns.at(Field::Erlangs)),
          dateColumn_(firstColumn(shape.columns, Field::Date)),
          timeColumn_(firstColumn(shape.columns, Field::Time)),
          decimalMark_(sheet.decimalMark(valueColumns_, options, account)) {}

    Traffic read() {
        readRows(sheet_, sheet_.allRows(), ImportSetting::TrafficColumns, options_, account_,
                 [&](int row) { readRow(row); });
        if (!unknown_.empty() && traffic_.samples.empty())
            throw ImportQuestion(
                phrase("{}: none of its cells is in the cell table: {}", sheet_.name(), unknown_.text()),
                ImportSetting::TrafficColumns);
        if (traffic_.samples.empty())
            reject("{}: every traffic value is missing", sheet_.name());
        if (!unknown_.empty())
            account_.push_back(
                {Remark::Kind::Skipped,
                 phrase("{}: the traffic of {}: {}", sheet_.name(),
                        counted(unknown_.count(), "{} unknown cell", "{} unknown cells"), unknown_.text())});
        if (!missing_.empty())
            account_.push_back({Remark::Kind::Missing,
                                phrase("{}: {} taken as missing, not as zero: {}", sheet_.name(),
                                       counted(missing_.count(), "{} value", "{} values"), missing_.text())});
        return std::move(traffic_);
    }

private:
    void readRow(int row) {
        const bool cellsAreColumns = shape_.kind == TrafficShape::Kind::ColumnPerCell;
        const auto rowCell =
            cellsAreColumns ? std::nullopt : cellNamed(sheet_.joined(row, shape_.columns.at(Field::Id)), row);
        for (const int column : valueColumns_) {
            const std::string& heading = sheet_.headings()[column];
            const auto cell = cellsAreColumns ? cellNamed(heading, row) : rowCell;
            if (!cell)
                continue;
            const bool timesAreColumns = shape_.kind == TrafficShape::Kind::ColumnPerTime;
            const int time = timeOf(sheet_.at(row, dateColumn_),
                                    timesAreColumns ? heading : sheet_.at(row, timeColumn_), row);
            if (const auto erlangs = erlangsAt(row, column))
                traffic_.samples.push_back({*cell, time, *erlangs});
        }
    }

    std::optional<int> cellNamed(const std::string& name, int row) {
        const auto [entry, isNew] = cellWritten_.try_emplace(name);
        if (isNew)
            entry->second = cells_.find(name);
        if (isNew && !entry->second)
            unknown_.addValue(name, sheet_.line(row));
        return entry->second;
    }

    int timeOf(std::string_view date, std::string_view time, int row) {
        key_.assign(date).append(date.empty() || time.empty() ? "" : " ").append(time);
        if (const auto known = timeWritten_.find(key_); known != timeWritten_.end())
            return known->second;
        Moment moment = parseMoment(time).value_or(Moment());
        const Moment day = parseMoment(date).value_or(Moment());
        // A lone date is midnight, as spreadsheets write it.
        if (!moment.second && (time.empty() || moment.date))
            moment.second =
                day.second ? day.second : (day.date || moment.date ? std::optional(0) : std::nullopt);
        moment.date = moment.date ? moment.date : day.date;
        if (!moment.second && (dateColumn_ >= 0 || timeColumn_ >= 0))
            reject("\"{}\" is not a date or a time", excerpt(key_));
        traffic_.times.push_back({moment, key_, sheet_.line(row)});
        return timeWritten_[key_] = sizeOf(traffic_.times) - 1;
    }

    std::optional<double> erlangsAt(int row, int column) {
        const std::string_view text = sheet_.at(row, column);
        if (isMissing(text)) {
            missing_.addValue(text, sheet_.line(row));
            return std::nullopt;
        }
        const auto value = parseNumber(text, decimalMark_);
        if (!value || *value < 0)
            reject("{} is \"{}\", which is not {}", excerpt(sheet_.headings()[column]), excerpt(text),
                   phrase("an amount of traffic"));
        return *value * options_.scale;
    }

    const Sheet& sheet_;
    const TrafficShape& shape_;
    const CellLookup& cells_;
    const ImportOptions& options_;
    Account& account_;
    const std::vector<int>& valueColumns_;
    int dateColumn_;
    int timeColumn_;
    char decimalMark_;
    std::unordered_map<std::string, std::optional<int>> cellWritten_;
    std::unordered_map<std::string, int> timeWritten_;
    std::string key_;
    Examples unknown_;
    Examples missing_;
    Traffic traffic_;
};

} // namespace

Traffic readTraffic(const Sheet& sheet, const TrafficShape& shape, const CellLookup& cells,
                    const ImportOptions& options, Account& account) {
    return TrafficReader(sheet, shape, cells, options, account).read();
}

} // namespace retune
