#pragma once

#include "ui/document/planner.h"

#include <QFrame>

class QLabel;
class QToolButton;

namespace retune::ui {

/// The three choices of the last run, side by side above the map. A click takes one. It hides itself when
/// the choices are all the same, or the plans on show are none of them.
class ChoiceStrip : public QFrame {
    Q_OBJECT

public:
    ChoiceStrip(Document& document, Planner& planner);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Card {
        QToolButton* button;
        QLabel* title;
        QLabel* steps;
    };

    Card makeCard(Prefer prefer);
    void showChoice(const Card& card, const Choice& choice, bool isOnShow);
    void refresh();

    Planner& planner_;
    QLabel* goal_;
    QLabel* stepNames_;
    std::map<Prefer, Card> cards_;
    bool dismissed_ = false;
};

} // namespace retune::ui
