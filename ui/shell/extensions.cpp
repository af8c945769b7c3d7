#include "ui/shell/extensions.h"

#include "ui/export/export_menu.h"
#include "ui/import/import_dialog.h"
#include "ui/studies/studies.h"

namespace retune::ui {

void installExtensions(Workbench& workbench) {
    installImport(workbench);
    installExport(workbench);
    installStudies(workbench);
}

} // namespace retune::ui
