#include "core/io/table_file.h"

#include "core/io/bytes/disk.h"
#include "core/io/bytes/text.h"
#include "core/io/osmo_bsc_config.h"
#include "core/io/osmo_bsc_reader.h"
#include "core/io/syntax/csv.h"

namespace retune {

TableFile readTable(const std::filesystem::path& path, const TableFormat& format) {
    const std::string origin = path.string();
    std::string bytes = readBytes(path);
    if (bytes.starts_with("PK\x03\x04"))
        return namingPlace(origin, [&] { return parseWorkbook(bytes, format.sheet); });
    if (bytes.starts_with("\xD0\xCF\x11\xE0"))
        reject("{} is a binary .xls workbook or is protected by a password; save as .xlsx or .csv", origin);
    if (bytes.starts_with("\x1F\x8B"))
        reject("{} is compressed; unpack it first", origin);

    const DecodedText decoded =
        namingPlace(origin, [&] { return decodeText(std::move(bytes), format.encoding); });
    const std::string start = lowered(trimmed(std::string_view(decoded.text).substr(0, 200)));
    for (const std::string_view markup : {"<?xml", "<html", "<table", "<!doctype"})
        if (start.starts_with(markup))
            reject("{} is an XML or HTML page; open it in a spreadsheet program and save as .xlsx or .csv",
                   origin);

    TableFile file{.format = {.encoding = decoded.encoding}};
    if (start.starts_with('{')) {
        file.kind = TableFile::Kind::GeoJson;
        file.table = namingPlace(origin, [&] { return parseGeoJson(decoded.text); });
    } else if (osmo::looksLikeConfiguration(decoded.text)) {
        file = parseOsmoBsc(decoded.text, origin);
        file.format.encoding = decoded.encoding;
    } else {
        file.format.delimiter = format.delimiter ? *format.delimiter : guessDelimiter(decoded.text);
        file.table = parseCsv(decoded.text, *file.format.delimiter, origin);
    }
    return file;
}

} // namespace retune
