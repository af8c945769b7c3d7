#pragma once

#include "ui/document/document.h"
#include "ui/map/tile_supply.h"
#include "ui/tiles/tile_server.h"

#include <QCache>

#include <set>

namespace retune::ui {

/// The tiles of the open project's base map. They load in the background, those in view first.
class BaseMapTiles : public QObject, public TileSupply {
    Q_OBJECT

public:
    BaseMapTiles(Document& document, QObject* parent);

    void want(const std::vector<TileKey>& tiles) override;
    QImage tile(TileKey key) const override;
    QString caption() const override;

    /// A project may come from anyone, so its server is contacted only after the user has asked for that.
    bool awaitsConsent() const;
    void allowServer(const QString& pattern);
    bool isLoading() const { return !loading_.empty(); }

signals:
    void changed();

private:
    void followProject();
    void restart();
    void loadMore();
    void makeInBackground(TileKey key);
    void take(TileKey key, const QImage& image, const QString& problem);

    Document& document_;
    /// Only its terrain and base map are set.
    Ground ground_;
    QStringList allowed_;
    std::unique_ptr<TileServer> server_;
    std::shared_ptr<const TileMaker> maker_;
    BackgroundJob making_;

    std::vector<TileKey> wanted_;
    std::set<TileKey> loading_;
    /// A tile that has failed is a null image, so that it is not asked for again and again.
    QCache<quint64, QImage> cache_;
    QString problem_;
};

} // namespace retune::ui
