#pragma once

#include "ui/document/document.h"

#include <QLabel>

namespace retune::ui {

/// One line on what a verdict on the project rests on. A click shows the details, and offers to enter the
/// licensed channels where those were guessed. It is hidden while nothing is assumed.
class AssumptionsLine : public QLabel {
    Q_OBJECT

public:
    AssumptionsLine(const char* name, Document& document, QWidget* parent);

    void showDetails();

private:
    void refresh();

    Document& document_;
    std::vector<Assumption> assumptions_;
};

} // namespace retune::ui
