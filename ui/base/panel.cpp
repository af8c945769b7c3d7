#include "ui/base/panel.h"

#include <QEvent>

namespace retune::ui {

Panel::Panel(QWidget* parent) : QWidget(parent) {
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &Panel::refreshIfDue);
}

void Panel::refreshSoon() {
    due_ = true;
    if (isVisible() && !timer_.isActive())
        timer_.start(0);
}

void Panel::showEvent(QShowEvent* /*event*/) {
    refreshIfDue();
}

void Panel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        refreshSoon();
    QWidget::changeEvent(event);
}

void Panel::refreshIfDue() {
    if (isVisible() && std::exchange(due_, false))
        refresh();
}

} // namespace retune::ui
