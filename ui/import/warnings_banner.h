#pragma once

#include <QFrame>

class QLabel;

namespace retune::ui {

class Document;

/// Shows the warnings that an import left in the project, and hides itself when there are none. Dismissing
/// them is an edit, which can be undone.
class WarningsBanner : public QFrame {
    Q_OBJECT

public:
    explicit WarningsBanner(Document& document, QWidget* parent = nullptr);

private:
    void refresh();
    void showAll();
    void dismiss(const std::vector<std::string>& warnings);

    Document& document_;
    QLabel* title_;
    QLabel* first_;
};

} // namespace retune::ui
