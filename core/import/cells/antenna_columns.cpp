#include "core/import/cells/antenna_columns.h"

#include "core/base/strings.h"
#include "core/io/bytes/disk.h"
#include "core/io/msi_pattern.h"
#include "core/model/ground_values.h"
#include "core/vocabulary/heading.h"
#include "core/vocabulary/values.h"

#include <cmath>

namespace retune {
namespace {

class AntennaReader {
public:
    AntennaReader(const std::vector<CellRow>& rows, const Sheet& sheet, const Columns& columns,
                  Project& project, Account& account)
        : rows_(rows), sheet_(sheet), columns_(columns), project_(project), account_(account) {}

    void readNumbers() {
        const double metres = says(Field::Height, {"ft", "feet"}) ? 0.3048 : 1;
        read(Field::Height, antennaHeight, [&](double height, const Cell&) { return metres * height; });
        const double overIsotropic = says(Field::Gain, {"dbd"}) ? dipoleGain : 0;
        read(Field::Gain, antennaGain, [&](double gain, const Cell&) { return gain + overIsotropic; });
        read(Field::BeamWidth, antennaBeamWidth, [](double width, const Cell&) { return width; });
        read(Field::Tilt, antennaTilt, [](double tilt, const Cell&) { return tilt; });
        // A tilt that is not called mechanical is the whole tilt already.
        if (!columns_.contains(Field::Tilt) || says(Field::Tilt, {"mtilt", "mech", "机械"}))
            read(Field::ElectricalTilt, antennaTilt, [](double tilt, const Cell& cell) {
                return cell.antenna.tilt.value_or(0) + (cell.antenna.pattern.empty() ? tilt : 0);
            });
        readPower();
    }

    void readPatterns(const ImportOptions& options) {
        if (options.patterns.empty())
            return;
        if (!std::filesystem::is_directory(options.patterns)) {
            const std::string name = adopt(options.patterns);
            for (Cell& cell : project_.cells)
                cell.antenna.pattern = cell.azimuth ? name : "";
            account_.push_back(
                {Remark::Kind::Read, phrase("every sector has the antenna pattern \"{}\"", name)});
            return;
        }
        if (!columns_.contains(Field::Pattern))
            throw ImportQuestion(
                phrase("{}: no column names each cell's antenna pattern; the columns are: {}", sheet_.name(),
                       sheet_.quotedHeadings()),
                ImportSetting::Columns);
        const auto files = patternFilesIn(options.patterns);
        Examples lacking;
        for (int cell = 0; cell < sizeOf(rows_); ++cell) {
            const std::string_view name = text(cell, Field::Pattern);
            if (const auto file = files.find(lowered(name)); file != files.end())
                project_.cells[cell].antenna.pattern = adopt(file->second);
            else if (!isMissing(name))
                lacking.addValue(name, rows_[cell].line);
        }
        account_.push_back({Remark::Kind::Read, counted(sizeOf(project_.ground.patterns),
                                                        "{} antenna pattern", "{} antenna patterns")});
        if (!lacking.empty())
            account_.push_back(
                {Remark::Kind::Missing,
                 phrase("{} has no file for these antenna patterns, so their cells get the default one: {}",
                        options.patterns.string(), lacking.text()),
                 ImportSetting::Patterns});
    }

private:
    /// By their names in lower case, with and without the extension.
    static std::map<std::string, std::filesystem::path> patternFilesIn(const std::filesystem::path& folder) {
        std::map<std::string, std::filesystem::path> files;
        std::error_code error;
        for (const auto& entry : std::filesystem::directory_iterator(folder, error))
            if (extensionOf(entry.path()) == ".msi" || extensionOf(entry.path()) == ".pln")
                for (const std::filesystem::path& name : {entry.path().filename(), entry.path().stem()})
                    files[lowered(name.string())] = entry.path();
        if (error)
            reject("the folder {} cannot be read: {}", folder.string(), error.message());
        return files;
    }

    std::string adopt(const std::filesystem::path& file) {
        std::string name = file.stem().string();
        if (!project_.ground.patterns.contains(name))
            project_.ground.patterns[name] = loadMsiPattern(file);
        return name;
    }

    std::string_view text(int cell, Field field) const {
        return sheet_.at(rows_[cell].row, firstColumn(columns_, field));
    }

    bool says(Field field, std::initializer_list<std::string_view> words) const {
        return columns_.contains(field) && std::ranges::any_of(words, [&](std::string_view word) {
                   return sheet_.heading(firstColumn(columns_, field)).plain().find(word) !=
                          std::string::npos;
               });
    }

    template <typename Convert>
    void read(Field field, const AntennaValue& value, Convert convert) {
        Examples unusable;
        for (int index = 0; index < sizeOf(rows_) && columns_.contains(field); ++index) {
            if (isMissing(text(index, field)))
                continue;
            Cell& cell = project_.cells[index];
            const auto number = parseDecimal(text(index, field));
            const double converted = number ? std::round(100 * convert(*number, cell)) / 100 + 0.0 : NAN;
            if (value.allows(converted))
                cell.antenna.*value.member = converted;
            else
                unusable.addValue(text(index, field), rows_[index].line);
        }
        if (!unusable.empty())
            account_.push_back(
                {Remark::Kind::Missing,
                 phrase("{}: some values in {} are not possible for an antenna, so the default is used: {}",
                        sheet_.name(), sheet_.quotedHeadings(columns_.at(field)), unusable.text())});
    }

    void readPower() {
        if (!columns_.contains(Field::Power))
            return;
        const bool inDbm = says(Field::Power, {"dbm"});
        const bool inWatts =
            !inDbm && (says(Field::Power, {"watt"}) ||
                       sheet_.heading(firstColumn(columns_, Field::Power)).plain().ends_with('w'));
        const bool inDbw = says(Field::Power, {"dbw"});
        const bool isEirp = says(Field::Power, {"eirp"});
        const bool isErp = says(Field::Power, {"erp"}) && !says(Field::Power, {"power"});
        if (!inDbm && !inWatts)
            account_.push_back(
                {Remark::Kind::Guessed,
                 phrase("{}: the power in {} is in dBm; add (W) to the heading if it is in watts",
                        sheet_.name(), sheet_.quotedHeadings(columns_.at(Field::Power)))});
        read(Field::Power, antennaPower, [&](double power, const Cell& cell) {
            if (inWatts)
                power = 30 + (inDbw ? power : 10 * std::log10(power));
            if (isEirp || isErp)
                power += (isErp ? dipoleGain : 0) - *antennaOf(project_.ground, cell).gain;
            return power;
        });
    }

    const std::vector<CellRow>& rows_;
    const Sheet& sheet_;
    const Columns& columns_;
    Project& project_;
    Account& account_;
};

} // namespace

void readAntennas(const std::vector<CellRow>& rows, const Sheet& sheet, const Columns& columns,
                  const ImportOptions& options, Project& project, Account& account) {
    AntennaReader reader(rows, sheet, columns, project, account);
    reader.readPatterns(options);
    reader.readNumbers();
}

} // namespace retune
