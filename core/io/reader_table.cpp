#include "core/io/reader_table.h"

#include "core/base/error.h"
#include "core/base/registered.h"
#include "core/io/bytes/disk.h"
#include "core/io/cost259.h"
#include "core/io/dimacs.h"
#include "core/io/files.h"
#include "core/io/pci_instance.h"

#include <algorithm>

namespace retune {

ProjectReader projectReaderFor(const std::filesystem::path& path, std::string_view text) {
    const std::vector<ProjectReader> readers = {
        {".retune", {"{"}, parseProject},
        {".scen", {"FORMAT"}, parseScenario},
        {".col", {"c ", "p "}, parseDimacs},
        {".pci", {"instance_name", "instance_group", "min_allowed_pci"}, parsePciInstance},
    };
    const std::string extension = extensionOf(path);
    if (const auto named = std::ranges::find(readers, extension, &ProjectReader::extension);
        named != readers.end())
        return *named;
    // GeoJSON begins as a project does, but is a table of cells.
    for (const ProjectReader& reader : readers)
        for (const std::string_view opening : reader.openings)
            if (trimmed(text).starts_with(opening) && extension != ".geojson")
                return reader;
    reject("{} is not a .retune project, a .col graph, a .scen scenario or a PCI instance; a table of cells "
           "must be imported",
           path.string());
}

} // namespace retune
