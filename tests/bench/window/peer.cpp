#include "tests/bench/window/peer.h"

#include <QProcess>
#include <QTemporaryFile>

namespace cannonball::bench {

std::optional<PeerFrame> peerFrame(const app::Picture& picture, const app::Camera& camera, QSize size,
                                   int frames) {
    QTemporaryFile balls;
    if (!balls.open()) {
        return std::nullopt;
    }
    for (const app::DrawnBall& ball : picture.balls) {
        const std::array record{ball.center.x(),
                                ball.center.y(),
                                ball.center.z(),
                                ball.radius,
                                static_cast<float>(qRed(ball.color)),
                                static_cast<float>(qGreen(ball.color)),
                                static_cast<float>(qBlue(ball.color))};
        balls.write(reinterpret_cast<const char*>(record.data()), sizeof(record));
    }
    balls.flush();
    QStringList arguments{CANNONBALL_SOURCE_DIR "/tests/bench/window/vtk_peer.py", balls.fileName()};
    for (const double number : std::initializer_list<double>{
             1.0 * size.width(), 1.0 * size.height(), camera.target.x(), camera.target.y(), camera.target.z(),
             camera.yaw, camera.pitch, camera.reach, 1.0 * frames}) {
        arguments.append(QString::number(number));
    }
    QProcess python;
    python.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    python.start("/usr/bin/python3", arguments); // Debian's own, which is the one that has python3-vtk9.
    python.waitForFinished(-1);
    const QByteArrayList figures = python.readAllStandardOutput().trimmed().split(' ');
    if (figures.size() != 2) {
        return std::nullopt;
    }
    return PeerFrame{figures[0].toDouble(), figures[1].toDouble()};
}

} // namespace cannonball::bench
