#pragma once

#include "core/raster/tiles.h"

#include <QImage>
#include <QUrl>

class QNetworkAccessManager;

namespace retune::ui {

/// The address of a tile. Throws InputError unless `pattern` is an HTTP or HTTPS address with {z}, {x} and
/// {y}.
QUrl tileAddress(const QString& pattern, TileKey key);

/// Fetches tiles from an XYZ server, and keeps them in a cache on disk.
class TileServer : public QObject {
    Q_OBJECT

public:
    explicit TileServer(QString pattern);

    /// `fetched` follows.
    void fetch(TileKey key);

signals:
    /// The image is null when the tile has failed.
    void fetched(retune::TileKey key, const QImage& image, const QString& problem);

private:
    QString pattern_;
    QNetworkAccessManager* network_;
};

} // namespace retune::ui
