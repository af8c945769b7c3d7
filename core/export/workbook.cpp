#include "core/base/temporary_folder.h"
#include "core/export/formats.h"
#include "core/export/parameter_exports.h"
#include "core/io/bytes/disk.h"
#include "core/io/plan_table.h"
#include "core/model/parameter.h"

#include <xlsxwriter.h>

#include <algorithm>
#include <utility>

namespace retune {
namespace {

[[noreturn]] void rejectTemporaryFolder(const std::string& cause) {
    reject(
        "the workbook cannot be made: {}. Check that the temporary folder (TMPDIR) has room, or export .csv",
        cause);
}

void requireWritten(lxw_error error) {
    if (error >= LXW_ERROR_CREATING_XLSX_FILE && error <= LXW_ERROR_ZIP_CLOSE)
        rejectTemporaryFolder(lxw_strerror(error));
    if (error != LXW_NO_ERROR)
        reject("the workbook cannot be made: {}", lxw_strerror(error));
}

/// Text that happens to look like the format's escape, _x0041_, must have its underscore escaped.
std::string withLiteralEscapes(std::string text) {
    for (std::size_t at = 0; (at = text.find("_x", at)) != std::string::npos; at += 2)
        if (at + 6 < text.size() && text[at + 6] == '_' &&
            text.find_first_not_of("0123456789abcdefABCDEF", at + 2) == at + 6)
            text.insert(std::exchange(at, at + 5) + 1, "x005F_");
    return text;
}

class WorkbookWriter {
public:
    WorkbookWriter() : book_(workbook_new(path_.c_str()), lxw_workbook_free) {
        if (!book_)
            requireWritten(LXW_ERROR_MEMORY_MALLOC_FAILED);
        heading_ = workbook_add_format(book_.get());
        format_set_bold(heading_);
        format_set_bottom(heading_, LXW_BORDER_THIN);
        // The Text format keeps 00123 as it is when someone edits the cell.
        text_ = workbook_add_format(book_.get());
        format_set_num_format(text_, "@");
    }

    void addSheet(const std::string& name, const ReportTable& table) {
        if (table.rows.size() >= LXW_ROW_MAX)
            reject("the sheet \"{}\" would have {} rows, more than a workbook can hold; export .csv instead",
                   name, table.rows.size());
        lxw_worksheet* sheet = workbook_add_worksheet(book_.get(), name.c_str());
        for (int column = 0; column < sizeOf(table.headings); ++column) {
            requireWritten(
                worksheet_write_string(sheet, 0, column, table.headings[column].c_str(), heading_));
            std::size_t width = table.headings[column].size() + 2;
            for (int row = 1; const std::vector<ReportValue>& values : table.rows)
                width = std::max(width, write(sheet, row++, column, values[column]));
            worksheet_set_column(sheet, column, column, std::min(static_cast<double>(width) + 2, 100.0),
                                 nullptr);
        }
        worksheet_freeze_panes(sheet, 1, 0);
        worksheet_autofilter(sheet, 0, 0, sizeOf(table.rows), sizeOf(table.headings) - 1);
    }

    std::string finish() {
        requireWritten(workbook_close(book_.release()));
        return readBytes(path_);
    }

private:
    /// Returns the width of what it wrote.
    std::size_t write(lxw_worksheet* sheet, int row, int column, const ReportValue& value) const {
        const std::string text = textOf(value);
        if (const auto* number = std::get_if<double>(&value))
            requireWritten(worksheet_write_number(sheet, row, column, *number, nullptr));
        else if (!text.empty())
            requireWritten(
                worksheet_write_string(sheet, row, column, withLiteralEscapes(text).c_str(), text_));
        return text.size();
    }

    /// libxlsxwriter only writes to a file that it opens by name.
    TemporaryFolder folder_;
    std::filesystem::path path_ = folder_ / "report.xlsx";
    std::unique_ptr<lxw_workbook, void (*)(lxw_workbook*)> book_;
    lxw_format* heading_ = nullptr;
    lxw_format* text_ = nullptr;
};

} // namespace

std::string formatWorkbook(const Report& report) try {
    WorkbookWriter writer;
    writer.addSheet("Summary", makeTable(report, TableKind::Summary));
    writer.addSheet(std::string(planSheetName), makeTable(report, TableKind::Plan));
    writer.addSheet("Changes", makeTable(report, TableKind::Changes));
    writer.addSheet("Violations", makeTable(report, TableKind::Violations));
    if (const ParameterExports* own = report.network().parameter().exports)
        for (const auto& [name, make] : own->sheets)
            writer.addSheet(name, make(report));
    writer.addSheet("Cells", makeTable(report, TableKind::Cells));
    ReportTable notes{{"note"}};
    if (!report.verdict.empty())
        notes.rows.push_back({report.verdict});
    for (const std::vector<std::string>* sentences : {&report.remarks, &report.assumptions, &report.notes})
        for (const std::string& sentence : *sentences)
            notes.rows.push_back({sentence});
    if (!notes.rows.empty())
        writer.addSheet("Notes", notes);
    return writer.finish();
} catch (const std::system_error& error) {
    rejectTemporaryFolder(error.code().message());
}

} // namespace retune
