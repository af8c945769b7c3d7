#pragma once

#include "core/export/export.h"
#include "core/io/bytes/disk.h"

#include <functional>

namespace retune {

/// One kind of file that Retune exports. The window's menu and the command line are built from these.
struct ExportFormat {
    /// With its dot.
    std::string extension;
    /// What the file is, such as "Excel workbook".
    std::string title;
    /// The files for a report; the first has the path given. Unset for pictures, which need Qt, and for the
    /// project file.
    std::function<std::vector<FileContents>(const std::filesystem::path&, const Report&,
                                            const ExportOptions&)>
        contents;
    bool isPicture = false;
    bool holdsOneZone = false;
    /// A map of the network is worth having before there is a plan.
    bool needsPlan = true;
    /// It has BSICs even where the project names no GSM band.
    bool needsBsics = false;
    /// It places cells on a map of the world.
    bool isGeographic = false;
    /// It holds a map of the predicted coverage, and nothing else.
    bool needsCoverage = false;
    /// It is a format of GSM, and cannot hold PCIs.
    bool needsFrequencies = false;
    /// Sentences on where the files of a zone differ from the project. Unset where they never do.
    std::function<std::vector<std::string>(const Report&, int zone)> notes;
};

/// The one table of formats. Its titles are in the language of the moment.
std::vector<ExportFormat> exportFormats();

/// By the path's extension. Throws an InputError that lists the formats.
ExportFormat exportFormatOf(const std::filesystem::path& path);

} // namespace retune
