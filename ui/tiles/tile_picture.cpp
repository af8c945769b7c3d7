#include "ui/tiles/tile_picture.h"

#include "core/base/limits.h"
#include "ui/base/words.h"

#include <QBuffer>
#include <QImageReader>

namespace retune::ui {

QImage decodeTile(const QByteArray& bytes) {
    QBuffer buffer;
    buffer.setData(bytes);
    QImageReader reader(&buffer, bytes.startsWith("\x89PNG") ? "png" : "jpeg");
    reader.setAutoDetectImageFormat(false);
    const QSize size = reader.size();
    const QImage image =
        size.width() == size.height() && size.width() <= limits::tileSide ? reader.read() : QImage();
    if (image.isNull())
        refuse(UiText::tr(
                   "The server sent a tile that is not a square PNG or JPEG picture of at most %1 pixels.")
                   .arg(limits::tileSide));
    return image.convertToFormat(image.hasAlphaChannel() ? QImage::Format_ARGB32_Premultiplied
                                                         : QImage::Format_RGB32);
}

} // namespace retune::ui
