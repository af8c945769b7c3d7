#pragma once

#include <QRgb>
#include <QTcpServer>

namespace retune::ui {

/// A tile server on loopback.
class TileMock : public QTcpServer {
public:
    /// The colour of every tile, unless `body` is changed.
    static constexpr QRgb colour = 0xff30c060;

    TileMock();

    QString pattern() const { return QString("http://127.0.0.1:%1/{z}/{x}/{y}.png").arg(serverPort()); }

    QByteArray status = "200 OK";
    QByteArray body;
    /// Each with its headers.
    QList<QByteArray> requests;
};

} // namespace retune::ui
