#include "tests/ui/coverage/tile_mock.h"

#include <QBuffer>
#include <QImage>
#include <QTcpSocket>

namespace retune::ui {

TileMock::TileMock() {
    QImage tile(256, 256, QImage::Format_RGB32);
    tile.fill(colour);
    QBuffer buffer(&body);
    tile.save(&buffer, "PNG");
    listen(QHostAddress::LocalHost);
    connect(this, &QTcpServer::newConnection, this, [this] {
        QTcpSocket* socket = nextPendingConnection();
        connect(socket, &QTcpSocket::readyRead, socket, [this, socket] {
            if (!socket->peek(4096).contains("\r\n\r\n"))
                return;
            requests << socket->readAll();
            socket->write("HTTP/1.1 " + status + "\r\nCache-Control: max-age=3600\r\nContent-Length: " +
                          QByteArray::number(body.size()) + "\r\n\r\n" + body);
        });
    });
}

} // namespace retune::ui
