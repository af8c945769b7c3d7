#pragma once

#include <QWidget>

class QHBoxLayout;
class QStackedWidget;
class QToolButton;

namespace retune::ui {

/// The tables below the map. A row of buttons opens one at a time, or none.
class TableDrawer : public QWidget {
    Q_OBJECT

public:
    static constexpr int closed = -1;

    TableDrawer();

    /// Owns the table. `action` opens it, and hides it while it is hidden itself.
    void add(QWidget* table, QAction* action);
    int openIndex() const { return open_; }
    void open(int index);
    /// Closes the drawer, or opens the table that was open last.
    void toggle();

signals:
    void openChanged();

private:
    QHBoxLayout* buttonRow_;
    QStackedWidget* pages_;
    QList<QToolButton*> buttons_;
    int open_ = closed;
};

} // namespace retune::ui
