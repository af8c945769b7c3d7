#include "app/cli/commands/import_options.h"

#include "app/cli/inputs.h"
#include "core/base/limits.h"
#include "core/import/choices/choice_words.h"
#include "core/import/choices/choices_file.h"
#include "core/io/bytes/disk.h"
#include "core/io/bytes/text.h"

namespace retune::cli {
namespace {

template <typename Value, std::size_t Count>
std::optional<Value> chosenWord(const Arguments& arguments, const std::string& flag,
                                const ChoiceWords<Value, Count>& words) {
    const auto text = arguments.text(flag);
    if (!text)
        return {};
    if (const auto* entry = entryFor(words, lowered(*text)))
        return entry->meaning;
    reject("{} is one of {}, not \"{}\"", flag, listed(allWordsOf(words)), *text);
}

ColumnChoices chosenColumns(const Arguments& arguments, const std::string& flag,
                            std::span<const Field> fields) {
    ColumnChoices choices;
    for (const std::string& choice : arguments.texts(flag)) {
        const std::size_t equals = choice.find('=');
        if (equals == std::string::npos)
            reject("{} needs FIELD=COLUMN, not \"{}\"", flag, choice);
        auto& columns =
            choices[namingPlace(flag, [&] { return fieldNamed(choice.substr(0, equals), fields); })];
        if (equals + 1 < choice.size())
            columns.push_back(choice.substr(equals + 1));
    }
    return choices;
}

/// A flag overrules the saved choice.
template <typename Option, typename Value>
void overrule(Option& option, const std::optional<Value>& given) {
    if (given)
        option = Value(*given);
}

void chooseSources(const Arguments& arguments, ImportOptions& options) {
    const auto delimiter = chosenWord(arguments, "--delimiter", delimiterWords);
    const auto choose = [&](TableSource& table, const std::string& file, const std::string& sheet) {
        overrule(table.path, arguments.text(file));
        overrule(table.format.encoding, arguments.text("--encoding"));
        overrule(table.format.delimiter, delimiter);
        overrule(table.format.sheet, arguments.text(sheet));
    };
    choose(options.cells, "CELLS", "--sheet");
    choose(options.traffic, "--traffic", "--traffic-sheet");
    choose(options.neighbours, "--neighbours", "--neighbours-sheet");
    choose(options.interference, "--interference", "--interference-sheet");
    for (const auto& [field, columns] : chosenColumns(arguments, "--column", cellFields()))
        options.cells.columns[field] = columns;
    for (const auto& [field, columns] : chosenColumns(arguments, "--traffic-column", trafficFields()))
        options.traffic.columns[field] = columns;
    if (arguments.has("--id"))
        options.cells.columns[Field::Id] = arguments.list("--id");
    if (arguments.has("--where"))
        options.filters.clear();
    for (const std::string& filter : arguments.texts("--where"))
        options.filters.push_back(RowFilter::parse(filter));
    options.mergeRepeats = options.mergeRepeats || arguments.has("--merge");
    options.skipBadRows = options.skipBadRows || arguments.has("--skip-bad-rows");
    overrule(options.decimalMark, chosenWord(arguments, "--decimal", decimalMarkWords));
    overrule(options.bsicFormat, chosenWord(arguments, "--bsic", bsicFormatWords));
}

void chooseDemand(const Arguments& arguments, ImportOptions& options) {
    overrule(options.defaultCarriers, arguments.integer("--demand", 0, limits::carriersPerCell));
    overrule(options.dateOrder, chosenWord(arguments, "--date-order", dateOrderWords));
    overrule(options.days, chosenWord(arguments, "--days", daysUsedWords));
    overrule(options.dailyLoad, chosenWord(arguments, "--daily", dailyLoadWords));
    overrule(options.scale, arguments.number("--scale", trafficScaleRange));
    overrule(options.zones, arguments.integer("--zones", 1, 24));
    overrule(options.gradeOfService, arguments.share("--grade-of-service"));
    options.keepErlangs = options.keepErlangs || arguments.has("--keep-erlangs");
    options.expand = options.expand || arguments.has("--expand");
}

void chooseBandAndRules(const Arguments& arguments, ImportOptions& options) {
    overrule(options.band, arguments.text("--band"));
    overrule(options.channels, chosenBand(arguments));
    overrule(options.controlChannels, chosenBand(arguments, "--control-channels"));
    overrule(options.trafficChannels, chosenBand(arguments, "--traffic-channels"));
    overrule(options.firstMegahertz, arguments.number("--first-mhz", firstMegahertzRange));
    overrule(options.spacingMegahertz, arguments.number("--spacing-mhz", spacingMegahertzRange));
    overrule(options.callsPerChannel, arguments.integer("--calls-per-channel", 1, limits::callsPerChannel));
    overrule(options.signalling, arguments.integer("--signalling", 0, limits::callsPerChannel));
    overrule(options.coCell, arguments.integer("--co-cell", 1, limits::gap));
    overrule(options.coSite, arguments.integer("--co-site", 0, limits::gap));
    options.estimate = options.estimate && !arguments.has("--no-estimate");
    overrule(options.pathLossExponent, arguments.number("--path-loss", pathLossExponentRange));
    if (!arguments.has("--neighbour-gap"))
        return;
    const std::vector<std::string> gaps = arguments.list("--neighbour-gap");
    for (int kind = 0; kind < 4; ++kind) {
        const int gap =
            gaps.size() == 1 || gaps.size() == 4 ? parseInt(gaps[kind % gaps.size()]).value_or(-1) : -1;
        if (gap < 0 || gap > limits::gap)
            reject("--neighbour-gap needs one gap or four, such as 2,1,2,1, each from 0 to {}", limits::gap);
        options.neighbourGaps[kind] = gap;
    }
}

void chooseIdentities(const Arguments& arguments, ImportOptions& options) {
    overrule(options.radio, chosenWord(arguments, "--radio", radioWords));
    overrule(options.modulus, arguments.integer("--mod", 2, limits::modulus));
    overrule(options.topNeighbours, chosenWord(arguments, "--top", topNeighbourWords));
    options.oneGroupPerSite = options.oneGroupPerSite || arguments.has("--site-groups");
    if (arguments.has("--range"))
        options.ranges.clear();
    for (const std::string& range : arguments.texts("--range"))
        options.ranges.push_back(PciRange::parse(range));
}

} // namespace

Options importFlags() {
    return {
        {"CELLS", "", "The cell table: CSV, TSV, XLSX, GeoJSON or an OpenCelliD extract", true},
        outputOption("The .retune file to write; without it, only the account is shown"),
        {"--traffic", "FILE", "Hourly traffic, long or wide"},
        {"--neighbours", "FILE", "A neighbour list (default: estimated)"},
        {"--interference", "FILE", "An interference list or matrix (default: estimated)"},
        {"--choices", "FILE", "Use the choices saved in this file; other flags overrule them"},
        {"--save-choices", "FILE", "Save every choice but the tables' paths, to use on a later export"},
        {"--patterns", "PATH",
         "A folder of .msi antenna patterns that the table names, or one file for all sectors"},
        {"--radio", "NAME", "gsm, or for identities lte, nr or lte+nr (default: by the table)"},
        modulusOption(),
        {"--top", "WHICH",
         "Top neighbours: sites, or also the strongest relations (default: strongest if measured)"},
        {"--site-groups", "", "Give the sectors of a site PCIs from one group (PCI ÷ 3)"},
        {"--range", "COLUMN=VALUES:PCIS", "Limit these cells to these PCIs, as in Type=indoor:480-503", false,
         true},
        {"--band", "NAME",
         "gsm900, egsm900, rgsm900, gsm850, dcs1800, pcs1900, two as in gsm900+dcs1800, or other"},
        {"--channels", "LIST",
         "The licensed channels, such as 1-62,75-124 (default: the blocks on air), or the PCIs"},
        {"--control-channels", "LIST", "The channels for the BCCH"},
        {"--traffic-channels", "LIST", "The channels for the other carriers"},
        {"--first-mhz", "MHZ", "For other bands: the frequency of the first channel"},
        {"--spacing-mhz", "MHZ", "For other bands: the distance between channels"},
        {"--id", "COLUMNS", "Build each id from these columns, such as site,sector"},
        {"--column", "FIELD=COLUMN", "Overrule a guess, by heading or number; FIELD= ignores the field",
         false, true},
        {"--traffic-column", "FIELD=COLUMN", "The same for id, date, time and traffic in the traffic table",
         false, true},
        {"--where", "COLUMN=VALUES", "Keep only these rows, or with != the others", false, true},
        {"--merge", "", "Merge rows that have the same id"},
        {"--skip-bad-rows", "", "List and leave out the rows that cannot be used, instead of stopping"},
        {"--demand", "N", "Carriers of a cell whose demand no file gives (default 1)"},
        {"--zones", "N", "Zones to group the hours into (default 4)"},
        {"--days", "WHICH", "all (default), weekdays or weekends"},
        {"--daily", "HOW", "Take the mean (default) or the peak of each hour over the days"},
        {"--scale", "FACTOR", "Erlangs for each unit of the traffic (default 1)"},
        {"--grade-of-service", "SHARE", "The blocking that carriers are dimensioned for (default 2%)"},
        {"--expand", "", "Let traffic ask for more carriers than the table says are installed"},
        {"--keep-erlangs", "", "Store the Erlangs instead of the carriers, to plan or simulate blocking"},
        {"--calls-per-channel", "N", "Calls that a carrier serves (GSM: 8)"},
        {"--signalling", "N", "Of a cell's calls, those lost to signalling (GSM: 2)"},
        {"--co-cell", "GAP", "The gap inside a cell (default 3)"},
        {"--co-site", "GAP", "The gap between cells of one site (default 2)"},
        {"--neighbour-gap", "GAP", "Between neighbours (default 1); or BCCH-BCCH,BCCH-TCH,TCH-BCCH,TCH-TCH"},
        {"--path-loss", "EXPONENT", "For the estimate (default 3.5)"},
        {"--no-estimate", "", "Estimate neither neighbours nor interference"},
        {"--bsic", "FORM", "octal (NCC and BCC as two digits) or decimal (0 to 63)"},
        {"--date-order", "ORDER", "dmy or mdy"},
        {"--decimal", "MARK", "point or comma"},
        {"--delimiter", "NAME", "comma, semicolon, tab, bar or space"},
        {"--encoding", "NAME", "Of text files, such as Windows-1250 or GBK"},
        {"--sheet", "NAME", "The workbook's sheet of cells"},
        {"--traffic-sheet", "NAME", "The workbook's sheet of traffic"},
        {"--neighbours-sheet", "NAME", "The workbook's sheet of neighbours"},
        {"--interference-sheet", "NAME", "The workbook's sheet of interference"}};
}

ImportOptions chosenImportOptions(const Arguments& arguments) {
    const auto saved = arguments.text("--choices");
    ImportOptions options = saved ? loadChoices(*saved) : ImportOptions();
    chooseSources(arguments, options);
    chooseDemand(arguments, options);
    chooseBandAndRules(arguments, options);
    chooseIdentities(arguments, options);
    overrule(options.patterns, arguments.text("--patterns"));
    return options;
}

std::string flagsFor(ImportSetting setting) {
    static const std::map<ImportSetting, std::string> flags = {
        {ImportSetting::Columns, "--column FIELD=COLUMN, or --column FIELD= to ignore a field"},
        {ImportSetting::TrafficColumns, "--traffic-column FIELD=COLUMN, for id, date, time or traffic"},
        {ImportSetting::Filter, "--where COLUMN=VALUE or COLUMN!=VALUE"},
        {ImportSetting::MergeRepeats,
         "--id COLUMN,COLUMN to build ids from several columns, or --merge to merge rows with one id"},
        {ImportSetting::Id, "--id COLUMN, or --id COLUMN,COLUMN to build ids from several columns"},
        {ImportSetting::SkipBadRows,
         "--skip-bad-rows to leave them out, or --column if a column was misread"},
        {ImportSetting::Encoding, "--encoding"},
        {ImportSetting::Sheet, "--sheet"},
        {ImportSetting::DecimalMark, "--decimal point or comma"},
        {ImportSetting::BsicFormat, "--bsic octal or decimal"},
        {ImportSetting::DateOrder, "--date-order dmy or mdy"},
        {ImportSetting::Band, "--band"},
        {ImportSetting::Channels, "--channels"},
        {ImportSetting::Expand, "--expand"},
        {ImportSetting::Carriers, "--demand"},
        {ImportSetting::Radio, "--radio gsm, lte or nr"},
        {ImportSetting::Patterns, "--patterns"},
        {ImportSetting::TopNeighbours, "--top sites or strongest"},
        {ImportSetting::Scale, "--scale"},
        {ImportSetting::KeepErlangs, "--grade-of-service, or --keep-erlangs"}};
    const auto found = flags.find(setting);
    return found == flags.end() ? "" : found->second;
}

} // namespace retune::cli
