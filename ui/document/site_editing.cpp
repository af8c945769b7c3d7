#include "ui/document/site_editing.h"

#include "core/import/site_edits.h"
#include "ui/base/words.h"

namespace retune::ui {

void moveOrTurnCells(Document& document, const QString& name, const Document::Edit& change) {
    if (document.edit(name, change) && hasRelationsThatStay(document.project().rules))
        emit document.noted(
            UiText::tr("Imported or predicted relations do not follow this change. To renew them, "
                       "press Use in the Plan under Coverage."));
}

} // namespace retune::ui
