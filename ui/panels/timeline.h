#pragma once

#include "ui/base/panel.h"
#include "ui/document/document.h"

class QHBoxLayout;
class QScrollArea;
class QToolButton;

namespace retune::ui {

/// The zones of the day in a row, with the retunes between each and the next.
class Timeline : public Panel {
    Q_OBJECT

public:
    explicit Timeline(Document& document);

    /// Buttons for these go before, and after, the zones.
    void addControls(const QList<QAction*>& before, const QList<QAction*>& after);

signals:
    /// Both are about the current zone.
    void zoneDoubleClicked();
    void transitionClicked();

protected:
    void refresh() override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Stop {
        QToolButton* zone;
        /// To the next zone.
        QToolButton* transition;
    };

    void addStop();
    void showZone(int zone);
    void showTransition(int zone);

    Document& document_;
    QHBoxLayout* layout_;
    QHBoxLayout* row_;
    QScrollArea* scroller_;
    std::vector<Stop> stops_;
    int scrolledTo_ = 0;
};

} // namespace retune::ui
