#pragma once

#include "ui/base/panel.h"
#include "ui/document/document.h"

class QHBoxLayout;
class QScrollArea;
class QToolButton;

namespace retune::ui {

/// The live plan and the zones of the day in a row, with the changes between each and the next.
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

    Stop makeStop(const QString& name, const QString& transitionName);
    void addStop();
    void showLivePlan();
    void showZone(int zone);
    void showTransition(int zone);
    void showChanges(QToolButton* button, const QString& between, const std::optional<Changes>& changes,
                     bool closesDay) const;

    Document& document_;
    QHBoxLayout* layout_;
    QHBoxLayout* row_;
    QScrollArea* scroller_;
    Stop live_{};
    std::vector<Stop> stops_;
    TimelinePlace scrolledTo_;
};

} // namespace retune::ui
