#include "ui/coverage/ground_form.h"

#include "core/base/error.h"
#include "ui/base/widgets.h"
#include "ui/tiles/base_map_tiles.h"

#include <QComboBox>
#include <QDialog>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace retune::ui {
namespace {

struct KnownServer {
    const char* name;
    const char* address;
    const char* attribution;
};

constexpr std::array<KnownServer, 2> knownServers = {
    {{"OpenStreetMap", "https://tile.openstreetmap.org/{z}/{x}/{y}.png", "© OpenStreetMap contributors"},
     {"OpenTopoMap", "https://tile.opentopomap.org/{z}/{x}/{y}.png",
      "© OpenStreetMap contributors, SRTM · © OpenTopoMap (CC-BY-SA)"}}};

QString fileLine(const std::string& path, const std::vector<std::string>& missing) {
    const QString name = toQt(std::filesystem::path(path).filename());
    return std::ranges::count(missing, path) > 0 ? GroundForm::tr("%1 (missing)").arg(name) : name;
}

} // namespace

GroundForm::GroundForm(PanelHost& host, BaseMapTiles& tiles)
    : host_(host), tiles_(tiles), terrain_(makeLabel()),
      removeTerrain_(makeButton("removeTerrain", tr("Remove the Terrain"))),
      baseMap_(makeComboBox("baseMap",
                            {tr("None"), tr("Shaded terrain"), tr("A map file…"), tr("A tile server…")})),
      source_(makeLabel({}, "muted")), loadTiles_(makeButton("loadTiles", tr("Load Tiles"))) {
    QPushButton* addFile = makeButton("addTerrainFile", tr("Add File…"));
    QPushButton* addFolder = makeButton("addTerrainFolder", tr("Add Folder…"));
    terrain_->setObjectName("terrainFiles");
    QFormLayout* form = makeNarrowForm(this);
    form->setContentsMargins({});
    addHeading(form, tr("Terrain"));
    form->addRow(terrain_);
    form->addRow(addFile, addFolder);
    form->addRow(removeTerrain_);
    addField(form, tr("Base map"), baseMap_,
             tr("Retune contacts a tile server only after you have chosen it"));
    form->addRow(source_);
    form->addRow(loadTiles_);

    Document& document = host.document();
    connect(addFile, &QPushButton::clicked, this,
            [this] { addTerrain(askOpenPath(this, tr("Add Terrain"), tr("Terrain (*.hgt *.tif *.tiff)"))); });
    connect(addFolder, &QPushButton::clicked, this,
            [this] { addTerrain(QFileDialog::getExistingDirectory(this, tr("Add Terrain"))); });
    connect(removeTerrain_, &QPushButton::clicked, this, [&document] {
        document.edit(tr("Remove the Terrain"), [](Project& project) {
            project.ground.terrain.clear();
            if (project.ground.baseMap.kind == BaseMap::Kind::Terrain)
                project.ground.baseMap = {};
        });
    });
    connect(baseMap_, &QComboBox::activated, this, [this](int kind) {
        chooseBaseMap(static_cast<BaseMap::Kind>(kind));
        refreshSoon();
    });
    connect(loadTiles_, &QPushButton::clicked, this, [this, &document] {
        tiles_.allowServer(toQt(document.project().ground.baseMap.source));
        refreshSoon();
    });
    connect(&document, &Document::changed, this, &Panel::refreshSoon);
}

void GroundForm::addTerrain(const QString& path) {
    if (path.isEmpty())
        return;
    host_.document().edit(tr("Add Terrain"), [added = toPath(path).string()](Project& project) {
        Ground& ground = project.ground;
        // Opening it refuses a damaged file now, and not at the first prediction.
        const Terrain opened({added});
        // A file of the same name has moved here.
        const std::vector<std::string> missing = missingFilesOf(ground);
        std::erase_if(ground.terrain, [&](const std::filesystem::path& known) {
            return known == added || (std::ranges::count(missing, known.string()) > 0 &&
                                      known.filename() == std::filesystem::path(added).filename());
        });
        ground.terrain.push_back(added);
        if (ground.baseMap.kind == BaseMap::Kind::None)
            ground.baseMap.kind = BaseMap::Kind::Terrain;
    });
}

void GroundForm::chooseBaseMap(BaseMap::Kind kind) {
    std::optional<BaseMap> chosen = BaseMap{kind};
    if (kind == BaseMap::Kind::File)
        chosen->source =
            toPath(askOpenPath(this, tr("Base map"), tr("Maps (*.mbtiles *.tif *.tiff)"))).string();
    if (kind == BaseMap::Kind::Server)
        chosen = askForServer();
    if (!chosen || (kind == BaseMap::Kind::File && chosen->source.empty()))
        return;
    host_.document().edit(tr("Change the Base Map"), [&](Project& project) {
        // Each of these refuses a source that cannot be read.
        if (kind == BaseMap::Kind::File)
            chosen->attribution = TileMaker({.baseMap = *chosen}).attribution().toStdString();
        if (kind == BaseMap::Kind::Server) {
            tileAddress(toQt(chosen->source), {});
            tiles_.allowServer(toQt(chosen->source));
        }
        project.ground.baseMap = *chosen;
    });
}

std::optional<BaseMap> GroundForm::askForServer() {
    QDialog dialog(this);
    dialog.setWindowTitle(tr("Tile Server"));
    QComboBox* known = makeComboBox("knownServer", {tr("Another server")});
    QLineEdit* address = makeLineEdit("tileAddress", "https://…/{z}/{x}/{y}.png");
    QLineEdit* attribution = makeLineEdit("tileAttribution");
    address->setMinimumWidth(26 * fontMetrics().height());
    for (const KnownServer& server : knownServers)
        known->addItem(server.name);
    if (const BaseMap& present = host_.document().project().ground.baseMap;
        present.kind == BaseMap::Kind::Server) {
        address->setText(toQt(present.source));
        attribution->setText(toQt(present.attribution));
    }
    connect(known, &QComboBox::currentIndexChanged, &dialog, [&](int index) {
        address->setText(index > 0 ? knownServers[index - 1].address : "");
        attribution->setText(index > 0 ? knownServers[index - 1].attribution : "");
    });
    QFormLayout* form = makeForm();
    addField(form, tr("Server"), known);
    addField(form, tr("Address"), address);
    addField(form, tr("Attribution"), attribution, tr("The credit that the map's makers ask for"));
    form->addRow(
        makeLabel(tr("The server learns which area you look at. It receives nothing else from your project."),
                  "muted"));
    finishDialog(&dialog, form);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    return BaseMap{BaseMap::Kind::Server, address->text().trimmed().toStdString(),
                   attribution->text().toStdString()};
}

void GroundForm::refresh() {
    const Ground& ground = host_.document().project().ground;
    const std::vector<std::string> missing = missingFilesOf(ground);
    QStringList files;
    for (const std::string& path : ground.terrain)
        files << fileLine(path, missing);
    terrain_->setText(files.empty() ? tr("Without terrain, the ground is taken as flat.") : files.join('\n'));
    removeTerrain_->setVisible(!files.empty());
    const BaseMap& map = ground.baseMap;
    baseMap_->setCurrentIndex(static_cast<int>(map.kind));
    source_->setText(map.kind == BaseMap::Kind::File ? fileLine(map.source, missing)
                                                     : QUrl(toQt(map.source)).host());
    source_->setVisible(!source_->text().isEmpty());
    loadTiles_->setVisible(tiles_.awaitsConsent());
}

} // namespace retune::ui
