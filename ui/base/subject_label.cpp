#include "ui/base/subject_label.h"

#include "ui/base/widgets.h"

namespace retune::ui {

QString ResultSubject::line() const {
    return outOfDate ? SubjectLabel::tr("%1 · out of date: the project has changed since").arg(text) : text;
}

SubjectLabel::SubjectLabel(const QString& name) {
    setObjectName(name);
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
}

void SubjectLabel::setSubject(const ResultSubject& subject) {
    setText(subject.line());
    setRole(this, subject.outOfDate ? "warning" : "muted");
}

} // namespace retune::ui
