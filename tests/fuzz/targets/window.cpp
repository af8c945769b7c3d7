#include "core/model/layouts.h"
#include "tests/fuzz/targets/targets.h"
#include "ui/document/demand_sheet.h"
#include "ui/tiles/tile_picture.h"

namespace retune::fuzz {

void pasteDemand(const std::string& bytes) {
    const std::vector<int> cells = {0, 1, 2};
    Project project = layouts::hexBlock(sizeOf(cells), 1);
    addZone(project, "morning");
    addZone(project, "noon");
    const ui::PastedRows rows = ui::splitSheet(QString::fromStdString(bytes));
    if (bytes.size() % 2 == 0 && ui::startsWithNumber(rows))
        ui::pasteDemandBlock(project, cells, 0, rows);
    else
        ui::pasteDemandById(project, 0, rows);
    validate(project);

    ui::pasteDemandById(project, 1, ui::splitSheet(ui::demandSheet(project, 0, cells)));
    require(project.zones[1].demand == project.zones[0].demand, "copied demand is pasted the same");
}

void readTile(const std::string& bytes) {
    const QImage tile = ui::decodeTile(QByteArray::fromStdString(bytes));
    require(tile.width() > 0 && tile.width() == tile.height() && tile.depth() == 32,
            "a tile is a square that the map can draw");
}

} // namespace retune::fuzz
