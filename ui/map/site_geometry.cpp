#include "ui/map/site_geometry.h"

#include "core/import/traffic/service_areas.h"
#include "ui/base/words.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace retune::ui {
namespace {

class SiteGeometry : public MapGeometry {
public:
    SiteGeometry(const Project& project, std::optional<int> frequency) : plane_(MapPlane::of(project.cells)) {
        std::vector<int> shown;
        std::vector<Cell> cells;
        for (int cell = 0; cell < project.cellCount(); ++cell) {
            sectors_.push_back({.centre = onMap(project.cells[cell].position.value_or(Point()))});
            if (!frequency || project.cells[cell].frequency == frequency) {
                shown.push_back(cell);
                cells.push_back(project.cells[cell]);
            }
        }
        std::vector<double> rooms;
        for (const ServiceArea& area : serviceAreas(std::move(cells))) {
            QPolygonF outline;
            for (const Point corner : area.outline)
                outline << onMap(corner);
            sectors_[shown[rooms.size()]] = {onMap(area.mast), onMap(area.centre),     area.room,
                                             area.bearing,     outline.boundingRect(), outline};
            bounds_ |= outline.boundingRect();
            rooms.push_back(area.room);
        }
        std::ranges::sort(rooms);
        spacing_ = std::max(rooms[rooms.size() * 2 / 3], 1e-6 * bounds_.width());
    }

    bool shows(int cell) const override { return !sectors_[cell].outline.isEmpty(); }
    QPointF centre(int cell) const override { return sectors_[cell].centre; }
    QPolygonF outline(int cell) const override { return sectors_[cell].outline; }
    double room(int cell) const override { return std::min(sectors_[cell].room, 3 * spacing_); }
    std::optional<QPointF> mast(int cell) const override { return sectors_[cell].mast; }
    double spacing() const override { return spacing_; }
    QRectF bounds() const override { return bounds_; }
    std::optional<MapPlane> plane() const override { return plane_; }

    std::optional<int> cellAt(QPointF point) const override {
        for (int cell = 0; cell < sizeOf(sectors_); ++cell)
            if (covers(cell, point))
                return cell;
        return std::nullopt;
    }

    std::vector<int> cellsNear(const QRectF& area) const override {
        std::vector<int> cells;
        for (int cell = 0; cell < sizeOf(sectors_); ++cell) {
            const QRectF& box = sectors_[cell].box;
            if (shows(cell) && box.left() <= area.right() && box.right() >= area.left() &&
                box.top() <= area.bottom() && box.bottom() >= area.top())
                cells.push_back(cell);
        }
        return cells;
    }

    /// The cells found just outside the sides of the outline.
    std::vector<int> touching(int cell) const override {
        const Sector& sector = sectors_[cell];
        const double margin = 0.02 * sector.box.width() + 0.02 * sector.box.height();
        std::vector<QPointF> probes;
        for (int index = 0; index < sector.outline.size(); ++index) {
            const QPointF side = sector.outline[(index + 1) % sector.outline.size()] - sector.outline[index];
            for (const double along : {0.1, 0.5, 0.9})
                probes.push_back(sector.outline[index] + along * side + 0.001 * QPointF(side.y(), -side.x()));
        }
        std::vector<int> cells = cellsNear(sector.box.adjusted(-margin, -margin, margin, margin));
        std::erase_if(cells, [&](int other) {
            return other == cell ||
                   std::ranges::none_of(probes, [&](QPointF probe) { return covers(other, probe); });
        });
        return cells;
    }

    void decorate(QPainter& painter, const Viewport& viewport, const Theme& theme) const override {
        if (spacing_ * viewport.scale >= 9)
            for (const int cell : cellsNear(viewport.visible()))
                paintAntenna(painter, viewport, theme, sectors_[cell]);
        paintScaleBar(painter, viewport, theme);
    }

private:
    struct Sector {
        QPointF mast;
        QPointF centre;
        double room = 0;
        std::optional<double> azimuth;
        QRectF box;
        QPolygonF outline;
    };

    bool covers(int cell, QPointF point) const {
        return sectors_[cell].box.contains(point) &&
               sectors_[cell].outline.containsPoint(point, Qt::OddEvenFill);
    }

    void paintAntenna(QPainter& painter, const Viewport& viewport, const Theme& theme,
                      const Sector& sector) const {
        const QPointF mast = viewport.toScreen(sector.mast);
        const double size = std::clamp(spacing_ * viewport.scale / 3, 6.0, 16.0);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme.text);
        if (sector.azimuth) {
            const auto tip = [&](double turn) {
                return mast + QLineF::fromPolar(size, 90 - *sector.azimuth - turn).p2();
            };
            painter.drawPolygon(QPolygonF({mast, tip(-16), tip(16)}));
        } else if (QLineF(mast, viewport.toScreen(sector.centre)).length() >
                   0.2 * sector.room * viewport.scale) {
            // A mast in the middle of its cell would lie under the label.
            painter.drawEllipse(mast, size / 5, size / 5);
        }
    }

    void paintScaleBar(QPainter& painter, const Viewport& viewport, const Theme& theme) const {
        if (viewport.area.width() < 300)
            return;
        const double most = 9 * painter.fontMetrics().height() / viewport.scale;
        const double power = std::pow(10, std::floor(std::log10(most)));
        const double length = power * (most >= 5 * power ? 5 : (most >= 2 * power ? 2 : 1));
        QString text = UiText::tr("%1 units").arg(numberText(length, 4));
        if (plane_)
            text = length >= 1000 ? UiText::tr("%1 km").arg(numberText(length / 1000))
                                  : UiText::tr("%1 m").arg(numberText(length));
        const QPointF right = viewport.area.bottomRight() - QPointF(20, 16);
        const QPointF left = right - QPointF(length * viewport.scale, 0);
        const QRectF label(left - QPointF(0, painter.fontMetrics().height() + 3), right);
        painter.fillRect(label.adjusted(-6, -2, 6, 5), theme.canvas);
        painter.setPen(QPen(theme.text, 1.5));
        painter.drawPolyline(QPolygonF({left - QPointF(0, 5), left, right, right - QPointF(0, 5)}));
        painter.drawText(label, Qt::AlignHCenter | Qt::AlignTop | Qt::TextDontClip, text);
    }

    std::optional<MapPlane> plane_;
    std::vector<Sector> sectors_;
    QRectF bounds_;
    double spacing_ = 1;
};

} // namespace

std::unique_ptr<MapGeometry> makeSiteGeometry(const Project& project, std::optional<int> frequency) {
    if (std::ranges::none_of(project.cells, [](const Cell& cell) { return cell.position || cell.location; }))
        return nullptr;
    return std::make_unique<SiteGeometry>(project, frequency);
}

} // namespace retune::ui
