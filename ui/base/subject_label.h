#pragma once

#include <QLabel>

namespace retune::ui {

/// The zone and the plan that a result is about.
struct ResultSubject {
    QString text;
    bool outOfDate = false;

    /// The text, with a warning after it if need be.
    QString line() const;
};

/// The line that stands above every result.
class SubjectLabel : public QLabel {
    Q_OBJECT

public:
    explicit SubjectLabel(const QString& name);

    void setSubject(const ResultSubject& subject);
};

} // namespace retune::ui
