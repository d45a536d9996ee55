#include "app/look/vantage.h"

#include "app/look/plates.h"

#include <QLineF>
#include <QRectF>
#include <algorithm>
#include <cmath>

namespace cannonball::app {
namespace {

/// How deeply nearer balls reach into farther ones, seen this way.
double coverFrom(const Picture& closeUp, const Camera& camera) {
    const Projection projection(camera, {1, 1});
    double cover = 0;
    for (const DrawnBall& behind : closeUp.balls) {
        for (const DrawnBall& front : closeUp.balls) {
            if (projection.height(front.center) > projection.height(behind.center)) {
                const double apart =
                    QLineF(projection.toPixel(front.center), projection.toPixel(behind.center)).length() /
                    projection.scale();
                const double depth = std::max(front.radius + behind.radius + 0.1 - apart, 0.0);
                cover += depth * depth * (behind.halo == Halo::None ? 1 : 12);
            }
        }
    }
    return cover;
}

Camera clearestAmong(const Picture& closeUp, Camera camera, std::initializer_list<float> pitches) {
    Camera best = camera;
    double least = coverFrom(closeUp, camera);
    const float yaw = camera.yaw;
    for (int turn = -180; turn < 180; turn += 10) {
        for (const float pitch : pitches) {
            camera.yaw = std::remainder(yaw + static_cast<float>(turn), 360.0F);
            camera.pitch = pitch;
            if (const double cost = coverFrom(closeUp, camera) + 0.1 + 0.002 * std::abs(turn); cost < least) {
                least = cost;
                best = camera;
            }
        }
    }
    return best;
}

} // namespace

Camera clearestView(const Picture& closeUp, Camera camera) {
    return clearestAmong(closeUp, camera, {10, 20, 30, 40, 50, 60});
}

Camera turnedToShowAll(const Stack& stack, Camera camera) {
    if (stack.vertexCount() > fewBalls || stack.size() > 10 * fewBalls) {
        return camera;
    }
    // As at the result, with room for a dial and its text.
    const Styler styler(stack, nullptr, {.origin = middleOf(stack)}, {});
    Picture parted;
    for (const Ball& ball : stack.balls()) {
        if (ball.demand > 0) {
            parted.balls.push_back(
                {.center = styler.position(ball.site) * readableStretch(stack), .radius = 0.7F});
        }
    }
    return clearestAmong(parted, camera, {camera.pitch});
}

Camera viewOfBall(const Styler& styler, BallId id, Camera camera) {
    constexpr float farthestReadable = 12;
    constexpr std::size_t mostInTheWay = 60;
    Picture around{{styler.ball(id)}};
    const QVector3D center = around.balls[0].center;
    const auto add = [&](BallId other) {
        if (other != noBall && other != id && styler.stack().demand(other) > 0) {
            DrawnBall ball = styler.ball(other);
            ball.halo = Halo::None;
            if (ball.inFocus || (!around.balls[0].inFocus && ball.fade == 0)) {
                around.balls.push_back(ball);
            }
        }
    };
    std::ranges::for_each(styler.stack().neighbors(id), add);
    if (styler.cast().actors.size() <= mostInTheWay) {
        std::ranges::for_each(styler.cast().actors, add);
    }
    // One layer is best left flat.
    camera = styler.stack().stacking().layers() > 1 ? clearestView(around, camera) : camera;
    const QPointF place = Projection(camera, {1, 1}).toPixel(center);
    if (camera.reach > farthestReadable || !QRectF(0, 0.05, 1, 0.82).contains(place)) {
        camera.target = center;
        camera.reach = std::min(camera.reach, farthestReadable / 2);
    }
    return camera;
}

} // namespace cannonball::app
