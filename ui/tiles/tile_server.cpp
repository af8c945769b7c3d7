#include "ui/tiles/tile_server.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "ui/base/words.h"
#include "ui/tiles/tile_picture.h"

#include <QNetworkAccessManager>
#include <QNetworkDiskCache>
#include <QNetworkReply>
#include <QStandardPaths>

namespace retune::ui {
namespace {

constexpr qint64 tileCacheBytes = 200 << 20;
constexpr int tileTimeoutMilliseconds = 20'000;

QImage tileIn(QNetworkReply& reply) {
    if (reply.property("tooLarge").toBool())
        refuse(TileServer::tr("The server sent more than %1 MB for one tile.").arg(limits::tileBytes >> 20));
    if (reply.error() == QNetworkReply::ContentNotFoundError)
        refuse(TileServer::tr("The server has no tiles for a part of this view."));
    if (reply.error() != QNetworkReply::NoError)
        refuse(TileServer::tr("The tiles from %1 did not come: %2")
                   .arg(reply.url().host(), reply.errorString()));
    return decodeTile(reply.readAll());
}

} // namespace

QUrl tileAddress(const QString& pattern, TileKey key) {
    QString address = pattern;
    bool complete = true;
    for (const auto& [mark, number] : {std::pair("{z}", key.zoom), {"{x}", key.x}, {"{y}", key.y}}) {
        complete = complete && address.contains(mark);
        address.replace(mark, QString::number(number));
    }
    QUrl url(address, QUrl::StrictMode);
    if (!complete || !url.isValid() || url.host().isEmpty() ||
        (url.scheme() != "http" && url.scheme() != "https"))
        refuse(TileServer::tr(
            "The address of a tile server begins with http:// or https://, and contains {z}, {x} and {y}."));
    return url;
}

TileServer::TileServer(QString pattern)
    : pattern_(std::move(pattern)), network_(new QNetworkAccessManager(this)) {
    auto* cache = new QNetworkDiskCache;
    cache->setCacheDirectory(QStandardPaths::writableLocation(QStandardPaths::CacheLocation) + "/tiles");
    cache->setMaximumCacheSize(tileCacheBytes);
    network_->setCache(cache);
    network_->setTransferTimeout(tileTimeoutMilliseconds);
    // The user has chosen this server, and no other.
    network_->setRedirectPolicy(QNetworkRequest::SameOriginRedirectPolicy);
}

void TileServer::fetch(TileKey key) {
    QNetworkRequest request(tileAddress(pattern_, key));
    request.setHeader(QNetworkRequest::UserAgentHeader, "Retune/" RETUNE_VERSION);
    request.setAttribute(QNetworkRequest::CacheLoadControlAttribute, QNetworkRequest::PreferCache);
    QNetworkReply* reply = network_->get(request);
    connect(reply, &QNetworkReply::downloadProgress, this, [reply](qint64 received, qint64 total) {
        if (std::max(received, total) > limits::tileBytes) {
            reply->setProperty("tooLarge", true);
            reply->abort();
        }
    });
    connect(reply, &QNetworkReply::finished, this, [this, reply, key] {
        reply->deleteLater();
        try {
            emit fetched(key, tileIn(*reply), {});
        } catch (const InputError& error) {
            emit fetched(key, {}, error.what());
        }
    });
}

} // namespace retune::ui
