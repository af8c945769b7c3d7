#pragma once

#include <QImage>

namespace retune::ui {

/// Throws InputError unless the bytes are a PNG or JPEG picture of a tile's size.
QImage decodeTile(const QByteArray& bytes);

} // namespace retune::ui
