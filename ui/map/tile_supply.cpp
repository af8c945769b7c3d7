#include "ui/map/tile_supply.h"

#include "core/base/error.h"
#include "ui/base/words.h"

#include <QTextDocumentFragment>

namespace retune::ui {
namespace {

class ExportTiles : public TileSupply {
public:
    explicit ExportTiles(Ground ground) : ground_(std::move(ground)) {}

    void want(const std::vector<TileKey>& tiles) override {
        try {
            if (!maker_)
                maker_.emplace(ground_);
            caption_ = maker_->attribution();
            for (const TileKey key : tiles)
                if (!made_.contains(key))
                    made_[key] = maker_->make(key);
        } catch (const InputError& error) {
            caption_ = UiText::tr("The base map is not shown. %1").arg(sentence(error.what()));
        }
    }

    QImage tile(TileKey key) const override { return made_.contains(key) ? made_.at(key) : QImage(); }
    QString caption() const override { return caption_; }

private:
    Ground ground_;
    std::optional<TileMaker> maker_;
    std::map<TileKey, QImage> made_;
    QString caption_;
};

} // namespace

TileMaker::TileMaker(const Ground& ground) {
    if (ground.baseMap.kind != BaseMap::Kind::File) {
        terrain_ = Terrain(ground.terrain);
        return;
    }
    const RasterFile file(ground.baseMap.source);
    attribution_ = ground.baseMap.attribution.empty()
                       ? QTextDocumentFragment::fromHtml(toQt(file.attribution())).toPlainText().simplified()
                       : toQt(ground.baseMap.attribution);
    if (file.holdsHeights())
        terrain_ = Terrain({ground.baseMap.source});
    else
        picture_ = file;
}

QImage TileMaker::make(TileKey key) const {
    const std::vector<std::uint32_t> pixels =
        picture_ ? picture_->pictureIn(windowOf(key)) : shadedRelief(terrain_, key);
    return QImage(reinterpret_cast<const uchar*>(pixels.data()), tilePixels, tilePixels,
                  QImage::Format_ARGB32)
        .convertToFormat(QImage::Format_ARGB32_Premultiplied);
}

std::unique_ptr<TileSupply> makeExportTiles(const Ground& ground) {
    const BaseMap::Kind kind = ground.baseMap.kind;
    if (kind == BaseMap::Kind::None || (kind != BaseMap::Kind::File && ground.terrain.empty()))
        return nullptr;
    return std::make_unique<ExportTiles>(ground);
}

} // namespace retune::ui
