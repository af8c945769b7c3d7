#include "ui/document/offering.h"

#include <QAction>

namespace retune::ui {

void offerOnlyIf(QAction* action, Document& document, const ProjectFilter& suits) {
    const auto follow = [action, &document, suits] { action->setVisible(suits(document.project())); };
    QObject::connect(&document, &Document::changed, action, follow);
    follow();
}

} // namespace retune::ui
