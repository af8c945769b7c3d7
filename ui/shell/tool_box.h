#pragma once

#include "ui/map/map_input.h"
#include "ui/map/tools/demand_tools.h"
#include "ui/map/tools/site_tools.h"

#include <QWidget>

class QActionGroup;
class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QMenu;
class QSpinBox;

namespace retune::ui {

/// Owns the map's tools, and shows the options of the current one in a row above the map.
class ToolBox : public QWidget {
    Q_OBJECT

public:
    /// Fills the menu with the tools' actions.
    ToolBox(Document& document, MapView& map, QMenu* menu);

    QList<QAction*> toolActions() const;
    /// While it is shown, the notice takes the place of the tool's hint.
    void addNotice(QWidget* notice);

signals:
    void pathDrawn(const retune::ui::DrawnPath& path);

protected:
    bool eventFilter(QObject* notice, QEvent* event) override;

private:
    /// How much of the brush a tool uses.
    enum class BrushOptions { None, Amount, Mode, Shape };

    void addOptions();
    void addGroundTools(QMenu* menu);
    QAction* addTool(QMenu* menu, const char* name, const QString& text, Qt::Key key,
                     std::unique_ptr<MapTool> tool, BrushOptions options, const QString& hint);
    void followDocument();
    void pick(int cell);

    Document& document_;
    MapView& map_;
    MapInput* input_;
    Brush brush_;
    std::vector<std::unique_ptr<MapTool>> tools_;
    BrushOptions options_ = BrushOptions::None;
    QActionGroup* actions_;

    QComboBox* mode_;
    QDoubleSpinBox* amount_;
    QSpinBox* radius_;
    QCheckBox* soft_;
    QLabel* hint_;
    QList<QWidget*> notices_;
};

} // namespace retune::ui
