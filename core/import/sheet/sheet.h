#pragma once

#include "core/import/choices/account.h"
#include "core/import/choices/options.h"

#include <functional>
#include <memory>

namespace retune {

class Heading;

/// The columns that hold each field.
using Columns = std::map<Field, std::vector<int>>;

/// A planner's table with its header found, and its titles, second header and footer set aside.
class Sheet {
public:
    /// How much a row looks like the header: the number of headings recognised, or `data`.
    using HeaderScore = std::function<int(const Table& table, int row)>;
    static constexpr int data = -1;

    Sheet(const TableSource& source, const HeaderScore& score);

    /// Counts the headings that name one of the fields, or that the user chose.
    static HeaderScore headingsAmong(std::span<const Field> fields, const ColumnChoices& choices);

    /// The file's name, for messages.
    const std::string& name() const { return name_; }
    /// How the file was read, and what was set aside.
    const Account& account() const { return account_; }
    const std::vector<std::string>& sheetNames() const { return file_.sheets; }
    bool hasHeader() const { return header_ >= 0; }
    bool isHeaded(int column) const { return hasHeader() && !file_.table.at(header_, column).empty(); }
    /// A column without a heading has its number.
    const std::vector<std::string>& headings() const { return headings_; }
    const Heading& heading(int column) const;
    TableFile::Kind kind() const { return file_.kind; }
    /// See `TableFile::outsideNeighbours`.
    const std::multimap<int, OutsideNeighbour>& outsideNeighbours() const { return file_.outsideNeighbours; }
    int columnCount() const { return sizeOf(headings_); }
    int rowCount() const { return sizeOf(rows_); }
    /// From 0 to the last.
    std::vector<int> allRows() const;
    std::string_view at(int row, int column) const { return file_.table.at(rows_[row], column); }
    /// The fields of several columns, joined by hyphens.
    std::string joined(int row, const std::vector<int>& columns) const;
    int line(int row) const { return file_.table.line(rows_[row]); }
    /// Throws InputError when the row has values beyond the last column.
    void requireWithinHeader(int row) const;

    /// By heading, in any case, or by number from 1. Throws an InputError that lists the headings.
    int columnNamed(std::string_view name) const;
    /// The columns whose headings name the field, the likeliest first.
    std::vector<int> candidates(Field field) const;
    /// The user's choices, and for the other fields the likeliest columns that are still free.
    Columns match(std::span<const Field> fields, const ColumnChoices& choices) const;
    /// Such as `id: "Cell", latitude: "Lat"`.
    std::string describe(const Columns& columns) const;
    std::string quotedHeadings(const std::vector<int>& columns) const;
    std::string quotedHeadings() const;

    /// The decimal mark of the columns: the user's, the one their values prove, or a guess that is accounted
    /// for.
    char decimalMark(const std::vector<int>& columns, const ImportOptions& options, Account& account) const;

private:
    int findHeader(const HeaderScore& score);
    void describeFile(const TableSource& source);
    void nameColumns();
    void collectRows();
    bool isSecondHeader(int row) const;
    bool isFooter(int row) const;
    bool repeatsHeader(int row) const;

    std::string name_;
    TableFile file_;
    Account account_;
    int header_ = -1;
    std::vector<std::string> headings_;
    std::shared_ptr<const std::vector<Heading>> meanings_;
    std::vector<int> rows_;
};

/// The field's first column, or -1, in which every row is empty.
int firstColumn(const Columns& columns, Field field);

/// The field's columns, or none.
const std::vector<int>& columnsOf(const Columns& columns, Field field);

/// Calls `read` for each row. Rows for which it throws InputError are named together: in the account when
/// the user chose to skip such rows, and otherwise in an ImportQuestion.
void readRows(const Sheet& sheet, const ImportOptions& options, Account& account,
              const std::function<void(int row)>& read);

/// The same for some of the rows, and returns the number skipped. When most of them are bad, the question is
/// about `columnSetting`, since skipping them would be no remedy.
int readRows(const Sheet& sheet, const std::vector<int>& rows, ImportSetting columnSetting,
             const ImportOptions& options, Account& account, const std::function<void(int row)>& read);

} // namespace retune
