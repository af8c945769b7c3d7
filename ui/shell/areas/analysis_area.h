#pragma once

#include <QWidget>

class QDialog;
class QLabel;
class QListWidget;
class QListWidgetItem;
class QStackedWidget;

namespace retune::ui {

/// The charts and studies: a list, and the chosen one beside it or in a window of its own.
class AnalysisArea : public QWidget {
    Q_OBJECT

public:
    AnalysisArea();

    /// Owns the panel, and lists it under the heading. `action` chooses it, and hides it while it is hidden
    /// itself.
    void add(QWidget* panel, QAction* action, const QString& heading);
    bool hasOwnWindow(const QAction* action) const;
    void closeOwnWindows();
    void continueFrom(const AnalysisArea& other);

    /// Checked while the chosen panel takes the map's room too.
    QAction* enlargeAction() const { return enlarge_; }
    QAction* ownWindowAction() const { return ownWindow_; }

private:
    struct ListedPanel {
        QAction* action;
        QListWidgetItem* item;
        /// Its place in the stack, which holds the content unless `window` does.
        QWidget* page;
        QWidget* content;
        QDialog* window = nullptr;
    };

    void choose(int index);
    void followVisibility(int index);
    void moveToOwnWindow(int index);

    QListWidget* list_;
    QLabel* title_;
    QStackedWidget* pages_;
    QAction* enlarge_;
    QAction* ownWindow_;
    QStringList headings_;
    std::vector<ListedPanel> panels_;
};

} // namespace retune::ui
