#include "ui/results/assumptions_line.h"

#include "core/model/live/licence.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"

#include <QDialog>
#include <QFormLayout>
#include <QLineEdit>

namespace retune::ui {

AssumptionsLine::AssumptionsLine(const char* name, Document& document, QWidget* parent)
    : QLabel(parent), document_(document) {
    setObjectName(name);
    setWordWrap(true);
    setTextFormat(Qt::RichText);
    setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    connect(this, &QLabel::linkActivated, this, &AssumptionsLine::showDetails);
    connect(&document, &Document::audited, this, &AssumptionsLine::refresh);
    refresh();
}

void AssumptionsLine::refresh() {
    assumptions_ = document_.audit() ? document_.audit()->assumptions : std::vector<Assumption>();
    setText(tr("Assumptions: %1.").arg(toQt(summaryOf(assumptions_))).toHtmlEscaped() + ' ' +
            htmlLink("details", tr("Details…")));
    setHidden(assumptions_.empty());
}

void AssumptionsLine::showDetails() {
    QDialog dialog(this);
    dialog.setWindowTitle(tr("What the Verdict Rests On"));
    QFormLayout* form = makeForm();
    form->setVerticalSpacing(10);
    QLineEdit* licence = nullptr;
    for (const Assumption& assumption : assumptions_) {
        form->addRow(makeLabel(toQt(assumption.sentence)));
        if (assumption.kind != Assumption::Kind::Band)
            continue;
        licence = makeLineEdit("licence", tr("such as 1-62,75-124"));
        addField(form, tr("Licensed channels"), licence, tr("The channels that plans may use"));
    }
    finishDialog(&dialog, form);
    constexpr int width = 520;
    dialog.resize(width, dialog.heightForWidth(width));
    if (dialog.exec() != QDialog::Accepted || !licence || licence->text().trimmed().isEmpty())
        return;
    document_.edit(tr("Enter the licensed channels"),
                   [text = licence->text().toStdString()](Project& project) {
                       Band band = Band::parse(text);
                       project = withLicence(std::move(project), std::move(band));
                   });
}

} // namespace retune::ui
