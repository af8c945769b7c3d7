#include "ui/tiles/base_map_tiles.h"

#include "core/base/error.h"
#include "ui/base/words.h"

#include <algorithm>

namespace retune::ui {
namespace {

/// In tiles of the usual size, which makes 128 MB.
constexpr int tilesInMemory = 512;
/// What public servers ask of their clients.
constexpr int mostOpenRequests = 2;

quint64 cacheKeyOf(TileKey key) {
    return static_cast<quint64>(key.zoom) << 56 | static_cast<quint64>(key.x) << 28 |
           static_cast<quint64>(key.y);
}

} // namespace

BaseMapTiles::BaseMapTiles(Document& document, QObject* parent)
    : QObject(parent), document_(document), cache_(tilesInMemory) {
    setObjectName("baseMapTiles");
    connect(&document, &Document::changed, this, &BaseMapTiles::followProject);
    connect(&making_, &BackgroundJob::failed, this, [this](const QString& message) {
        if (!loading_.empty())
            take(*loading_.begin(), {}, message);
    });
    followProject();
}

void BaseMapTiles::followProject() {
    const Ground& ground = document_.project().ground;
    if (ground.baseMap == ground_.baseMap && ground.terrain == ground_.terrain)
        return;
    ground_ = {ground.terrain, ground.baseMap};
    restart();
}

bool BaseMapTiles::awaitsConsent() const {
    return ground_.baseMap.kind == BaseMap::Kind::Server && !allowed_.contains(toQt(ground_.baseMap.source));
}

void BaseMapTiles::allowServer(const QString& pattern) {
    allowed_ << pattern;
    restart();
}

void BaseMapTiles::restart() {
    making_.abandon();
    maker_.reset();
    server_.reset();
    wanted_.clear();
    loading_.clear();
    cache_.clear();
    problem_.clear();
    if (ground_.baseMap.kind == BaseMap::Kind::Server && !awaitsConsent()) {
        server_ = std::make_unique<TileServer>(toQt(ground_.baseMap.source));
        connect(server_.get(), &TileServer::fetched, this, &BaseMapTiles::take);
    }
    emit changed();
}

void BaseMapTiles::want(const std::vector<TileKey>& tiles) {
    wanted_ = tiles;
    loadMore();
}

void BaseMapTiles::loadMore() {
    if (awaitsConsent())
        return;
    while (!wanted_.empty() && sizeOf(loading_) < (server_ ? mostOpenRequests : 1)) {
        const TileKey key = wanted_.front();
        wanted_.erase(wanted_.begin());
        if (cache_.contains(cacheKeyOf(key)) || !loading_.insert(key).second)
            continue;
        try {
            if (server_)
                server_->fetch(key);
            else
                makeInBackground(key);
        } catch (const InputError& error) {
            loading_.erase(key);
            problem_ = error.what();
        }
    }
}

void BaseMapTiles::makeInBackground(TileKey key) {
    making_.start(
        [maker = maker_, ground = ground_, key](JobContext&) mutable {
            if (!maker)
                maker = std::make_shared<const TileMaker>(ground);
            return std::pair(maker, maker->make(key));
        },
        [this, key](const auto& made) {
            maker_ = made.first;
            take(key, made.second, {});
        });
}

void BaseMapTiles::take(TileKey key, const QImage& image, const QString& problem) {
    loading_.erase(key);
    cache_.insert(cacheKeyOf(key), std::make_unique<QImage>(image).release(),
                  std::clamp(image.width() / tilePixels, 1, 3));
    if (!problem.isEmpty() || loading_.empty())
        problem_ = problem.isEmpty() ? problem : sentence(problem);
    loadMore();
    emit changed();
}

QImage BaseMapTiles::tile(TileKey key) const {
    const QImage* image = cache_.object(cacheKeyOf(key));
    return image ? *image : QImage();
}

QString BaseMapTiles::caption() const {
    if (awaitsConsent())
        return tr("The base map comes from a server. To load it, press Load Tiles under Coverage.");
    if (ground_.baseMap.kind == BaseMap::Kind::Terrain && ground_.terrain.empty())
        return tr("There is no terrain to shade. Add some under Coverage.");
    const QString credit = maker_ ? maker_->attribution() : toQt(ground_.baseMap.attribution);
    return credit + (credit.isEmpty() || problem_.isEmpty() ? "" : " · ") + problem_;
}

} // namespace retune::ui
