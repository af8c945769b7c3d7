#include "ui/shell/extensions.h"

#include "ui/export/export_menu.h"
#include "ui/import/import_dialog.h"

namespace retune::ui {

void installExtensions(Workbench& workbench) {
    installImport(workbench);
    installExport(workbench);
}

} // namespace retune::ui
