#include "ui/map/spectrum_strip.h"

#include "ui/base/cell_look.h"
#include "ui/base/theme.h"

#include <QKeyEvent>
#include <QPainter>

#include <algorithm>

namespace retune::ui {

SpectrumStrip::SpectrumStrip(Document& document) : document_(document) {
    setObjectName("spectrum");
    setAccessibleName(tr("Use of each channel"));
    setAccessibleDescription(
        tr("The arrow keys go from channel to channel, and Enter keeps one on the map."));
    setFixedHeight(2 * fontMetrics().height() + 34);
    setMouseTracking(true);
    setFocusPolicy(Qt::TabFocus);
    connect(&document, &Document::changed, this, &Panel::refreshSoon);
    for (const auto signal : {&Document::audited, &Document::zoneChanged, &Document::selectionChanged})
        connect(&document, signal, this, &Panel::refreshSoon);
}

void SpectrumStrip::refresh() {
    key_ = document_.audit() ? document_.audit()->channelKey : nullptr;
    users_.assign(key_ ? key_->axis().size() : 0, {});
    mostUsers_ = 0;
    placesOfSelection_.clear();
    const Plan* plan = key_ ? document_.shownPlan() : nullptr;
    for (int cell = 0; plan && cell < sizeOf(*plan); ++cell) {
        const bool selected = document_.selection().size() == 1 && document_.selection().front() == cell;
        for (const int channel : (*plan)[cell]) {
            const int place = key_->placeOf(channel);
            if (place == ChannelKey::none)
                continue;
            mostUsers_ = std::max(mostUsers_, ++users_[place].all);
            users_[place].first += channel == (*plan)[cell].front() ? 1 : 0;
            if (selected)
                placesOfSelection_.push_back(place);
        }
    }
    if (pointed_ >= sizeOf(users_))
        pointAt(std::nullopt);
    update();
}

int SpectrumStrip::usersOf(int channel) const {
    const int place = key_ ? key_->placeOf(channel) : ChannelKey::none;
    return place == ChannelKey::none ? 0 : users_[place].all;
}

QPoint SpectrumStrip::positionOf(int channel) const {
    return column(key_->placeOf(channel)).center().toPoint();
}

QRectF SpectrumStrip::plot() const {
    const int line = fontMetrics().height();
    return QRectF(rect()).adjusted(12, line + 5, -12, -line);
}

QRectF SpectrumStrip::column(int place) const {
    const QRectF area = plot();
    const double width = area.width() / std::max(1, sizeOf(users_));
    return {area.left() + place * width, area.top(), width, area.height()};
}

void SpectrumStrip::pointAt(std::optional<int> place) {
    if (place)
        place = users_.empty() ? std::nullopt : std::optional(std::clamp(*place, 0, sizeOf(users_) - 1));
    if (!place && !pointed_)
        return;
    pointed_ = place;
    emit pointedAt(place ? std::optional(key_->axis()[*place]) : std::nullopt);
    update();
}

bool SpectrumStrip::event(QEvent* event) {
    if (event->type() == QEvent::MouseMove || event->type() == QEvent::MouseButtonPress) {
        const double across = static_cast<QMouseEvent*>(event)->position().x() - plot().left();
        pointAt(static_cast<int>(across / column(0).width()));
        if (event->type() == QEvent::MouseButtonPress && pointed_)
            emit chosen(key_->axis()[*pointed_]);
    } else if (event->type() == QEvent::Leave || event->type() == QEvent::FocusOut ||
               event->type() == QEvent::Hide) {
        pointAt(std::nullopt);
    }
    return Panel::event(event);
}

void SpectrumStrip::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right)
        pointAt(pointed_.value_or(-1) + (event->key() == Qt::Key_Left ? -1 : 1));
    else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && pointed_)
        emit chosen(key_->axis()[*pointed_]);
    else
        Panel::keyPressEvent(event);
}

QString SpectrumStrip::caption() const {
    if (pointed_)
        return tr("Channel %1 is used by %Ln cell(s).", nullptr, users_[*pointed_].all)
            .arg(key_->axis()[*pointed_]);
    const QString brief = tr("Cells on each channel (at most %L1)").arg(mostUsers_);
    const QString whole = brief + " · " + tr("Point at a channel to see its cells.");
    return fontMetrics().horizontalAdvance(whole) < plot().width() ? whole : brief;
}

void SpectrumStrip::paintBars(QPainter& painter) const {
    const Theme& theme = Theme::current();
    for (const int place : placesOfSelection_)
        painter.fillRect(column(place).adjusted(0, -2, 0, 2), blend(theme.canvas, theme.accent, 0.3));
    for (int place = 0; place < sizeOf(users_) && mostUsers_ > 0; ++place) {
        QRectF slot = column(place);
        slot.setWidth(slot.width() > 3 ? slot.width() - 1 : std::max(1.0, slot.width()));
        const auto barOf = [&](int users) {
            return slot.adjusted(0, slot.height() * (mostUsers_ - users) / mostUsers_, 0, 0);
        };
        const bool lit = pointed_ == place || std::ranges::count(placesOfSelection_, place) > 0;
        if (users_[place].all > 0)
            painter.fillRect(barOf(users_[place].all),
                             lit ? theme.accent : blend(theme.canvas, theme.mutedText, 0.45));
        if (const int look = key_->lookOf(key_->axis()[place]);
            !lit && users_[place].first > 0 && look != ChannelKey::none)
            paintSwatch(painter, barOf(users_[place].first), lookNumber(look));
    }
    painter.fillRect(QRectF(plot().bottomLeft(), QSizeF(plot().width(), 1)), theme.line);
}

void SpectrumStrip::paintNumbers(QPainter& painter) const {
    const std::vector<int>& axis = key_->axis();
    const double room = fontMetrics().horizontalAdvance(QString::number(std::ranges::max(axis))) + 6;
    int every = 1;
    for (int step = 0; every * column(0).width() < room; ++step)
        every = step % 3 == 1 ? every * 5 / 2 : every * 2;
    double free = -room;
    for (int place = 0; place < sizeOf(axis); ++place) {
        const double middle = column(place).center().x();
        if ((place > 0 && axis[place] % every != 0) || middle < free)
            continue;
        painter.drawText(QRectF(middle - room, plot().bottom(), 2 * room, fontMetrics().height()),
                         Qt::AlignCenter, QString::number(axis[place]));
        free = middle + room - 1;
    }
}

void SpectrumStrip::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = Theme::current();
    QPainter painter(this);
    painter.fillRect(rect(), theme.canvas);
    if (users_.empty())
        return;
    paintBars(painter);
    painter.setPen(pointed_ || hasFocus() ? theme.text : theme.mutedText);
    painter.drawText(rect().adjusted(8, 1, 0, 0), Qt::AlignLeft | Qt::AlignTop, caption());
    QFont small = font();
    small.setPixelSize(10);
    painter.setFont(small);
    painter.setPen(theme.mutedText);
    paintNumbers(painter);
}

} // namespace retune::ui
