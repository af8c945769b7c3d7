#include "ui/base/icons.h"

#include "ui/base/theme.h"

#include <QIconEngine>
#include <QPainter>
#include <QSvgRenderer>

namespace retune::ui {
namespace {

QColor colourOf(IconInk ink, QIcon::Mode mode) {
    const Theme& theme = Theme::current();
    if (mode == QIcon::Disabled)
        return blend(theme.text, theme.window, 0.65);
    switch (ink) {
    case IconInk::OnAccent:
        return inkOn(theme.accent);
    case IconInk::Good:
        return theme.good;
    case IconInk::Warning:
        return theme.warning;
    case IconInk::Danger:
        return theme.danger;
    case IconInk::Text:
        break;
    }
    return theme.text;
}

QPixmap clearPixmap(const QSize& size) {
    QPixmap pixmap(size);
    pixmap.fill(Qt::transparent);
    return pixmap;
}

class TintedIcon : public QIconEngine {
public:
    TintedIcon(QString name, IconInk ink) : name_(std::move(name)), ink_(ink) {}

    QIconEngine* clone() const override { return new TintedIcon(name_, ink_); }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        static QSvgRenderer sheet(QString(":/icons.svg"));
        QPixmap pixmap = clearPixmap(size);
        QPainter painter(&pixmap);
        painter.scale(size.width() / 24.0, size.height() / 24.0);
        sheet.render(&painter, name_, sheet.boundsOnElement(name_));
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(0, 0, 24, 24, colourOf(ink_, mode));
        return pixmap;
    }

    void paint(QPainter* painter, const QRect& area, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(area, pixmap(area.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

private:
    QString name_;
    IconInk ink_;
};

} // namespace

QIcon icon(const QString& name, IconInk ink) {
    return QIcon(new TintedIcon(name, ink));
}

QIcon applicationIcon() {
    QPixmap pixmap = clearPixmap({256, 256});
    QPainter painter(&pixmap);
    QSvgRenderer(QString(":/retune.svg")).render(&painter);
    painter.end();
    return pixmap;
}

} // namespace retune::ui
