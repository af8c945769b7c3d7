#pragma once

#include "ui/map/map_view.h"

class QLabel;
class QLineEdit;

namespace retune::ui {

/// Finds cells by their name or their site's, as it is typed. Enter goes on to the next, and Esc closes it.
class FindBar : public QWidget {
    Q_OBJECT

public:
    FindBar(Document& document, MapView& map);

    void start();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// A whole name comes first.
    std::vector<int> matches() const;
    void showMatch(int index);
    void finish();

    Document& document_;
    MapView& map_;
    QLineEdit* name_;
    QLabel* count_;
    int shown_ = 0;
};

} // namespace retune::ui
