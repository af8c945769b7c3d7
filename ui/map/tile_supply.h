#pragma once

#include "core/raster/tiles.h"

#include <QImage>

namespace retune::ui {

/// Where the painter of a base map gets its tiles.
class TileSupply {
public:
    virtual ~TileSupply() = default;

    /// Tells which tiles the next picture is made of.
    virtual void want(const std::vector<TileKey>& tiles) = 0;
    /// Null when it is not at hand.
    virtual QImage tile(TileKey key) const = 0;
    /// The attribution, or what is wrong.
    virtual QString caption() const = 0;
};

/// Makes tiles from a map file, or from the terrain. Immutable, so any thread may use it. Throws InputError.
class TileMaker {
public:
    /// Shades the terrain unless the base map is a file.
    explicit TileMaker(const Ground& ground);

    QImage make(TileKey key) const;
    /// Plain text.
    const QString& attribution() const { return attribution_; }

private:
    std::optional<RasterFile> picture_;
    Terrain terrain_;
    QString attribution_;
};

/// For an exported map: tiles that are made on the spot. Null when the project has no base map. An export
/// contacts no server, and shows the terrain instead.
std::unique_ptr<TileSupply> makeExportTiles(const Ground& ground);

} // namespace retune::ui
