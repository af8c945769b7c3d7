#include "core/import/sheet/sheet.h"

namespace retune {

int readRows(const Sheet& sheet, const std::vector<int>& rows, ImportSetting columnSetting,
             const ImportOptions& options, Account& account, const std::function<void(int row)>& read) {
    // Past this many, the columns are wrong rather than the rows, and each costs an exception.
    constexpr int mostBadRows = 20'000;
    Examples bad;
    for (auto row = rows.begin(); row != rows.end() && bad.count() < mostBadRows; ++row) {
        try {
            sheet.requireWithinHeader(*row);
            read(*row);
        } catch (const InputError& error) {
            bad.add([&] { return phrase("row {}: {}", sheet.line(*row), error.what()); });
        }
    }
    if (bad.empty())
        return 0;
    const std::string text = phrase("{}: {} cannot be used: {}", sheet.name(),
                                    counted(bad.count(), "{} row", "{} rows"), bad.text("; "));
    if (bad.count() == mostBadRows || bad.count() == sizeOf(rows) ||
        (!options.skipBadRows && 2 * bad.count() > sizeOf(rows))) {
        const std::string cause =
            phrase("{}. With so many, either a column was taken for the wrong field, or "
                   "the file needs to be corrected",
                   text);
        if (columnSetting == ImportSetting::None)
            throw InputError(cause);
        throw ImportQuestion(cause, columnSetting);
    }
    if (!options.skipBadRows)
        throw ImportQuestion(text, ImportSetting::SkipBadRows);
    account.push_back({Remark::Kind::Skipped, text});
    return bad.count();
}

void readRows(const Sheet& sheet, const ImportOptions& options, Account& account,
              const std::function<void(int row)>& read) {
    readRows(sheet, sheet.allRows(), ImportSetting::None, options, account, read);
}

} // namespace retune
