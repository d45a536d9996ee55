#include "app/render/contacts.h"

#include "app/render/marks.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <utility>

namespace cannonball::app {
namespace {

/// In ball diameters between centers. It stops short of a lattice's second neighbors, at √2.
constexpr float contactReach = 1.4F;

/// Points hashed by cubes so large that all within reach of a place lie in eight of them.
class PointGrid {
public:
    struct Point {
        QVector3D at;
        const DrawnBall* ball;
        std::size_t next = 0;
    };

    explicit PointGrid(std::vector<Point> points)
        : points_(std::move(points)), firsts_(std::bit_ceil(2 * points_.size() + 256), points_.size()) {
        for (std::size_t i = 0; i < points_.size(); ++i) {
            points_[i].next = std::exchange(firsts_[slotOf(points_[i].at, 0)], i);
        }
    }

    template <class Visit>
    void forEachNear(QVector3D at, Visit visit) const {
        for (int corner = 0; corner < 8; ++corner) {
            const std::size_t slot = slotOf(at - QVector3D(1, 1, 1) * contactReach, corner);
            for (std::size_t i = firsts_[slot]; i < points_.size(); i = points_[i].next) {
                visit(points_[i]);
            }
        }
    }

private:
    /// The strides keep the eight cubes about a place in different slots.
    std::size_t slotOf(QVector3D at, int corner) const {
        const auto cube = [&](int axis) {
            return static_cast<std::int64_t>(std::floor(at[axis] / (2 * contactReach))) +
                   (corner >> axis & 1);
        };
        return static_cast<std::size_t>(cube(0) + cube(1) * 1'219 + cube(2) * 786'449) & (firsts_.size() - 1);
    }

    std::vector<Point> points_;
    std::vector<std::size_t> firsts_;
};

/// Fits the light at the ball's middle and at eight places around it. A contact is a neighbor's center, in
/// the ball's radii, and how much it counts.
Daylight daylightPast(const std::vector<QVector4D>& contacts) {
    const auto lightAt = [&](float x, float y) {
        const QVector3D normal(x, y, std::sqrt(1 - x * x - y * y));
        float blocked = 0;
        for (const QVector4D& contact : contacts) {
            const QVector3D way = contact.toVector3D() - normal;
            const float inverse = 1 / std::sqrt(std::max(way.lengthSquared(), 0.01F));
            const float facing = std::max(QVector3D::dotProduct(way, normal) * inverse + 0.3F, 0.0F);
            blocked += contact.w() * inverse * inverse * facing;
        }
        return 1 / (1 + static_cast<float>(marks::contactShade) * blocked);
    };
    constexpr float reach = 0.8F;
    constexpr float slant = reach * 0.7071F;
    constexpr std::array<float, 8> sines{0, slant, reach, slant, 0, -slant, -reach, -slant};
    const float middle = lightAt(0, 0);
    Daylight slopes;
    for (std::size_t i = 0; i < sines.size(); ++i) {
        const float x = sines[i];
        const float y = sines[(i + 2) % sines.size()];
        slopes += (lightAt(x, y) - middle) * Daylight(0, 2 * x, 2 * y, 1);
    }
    return Daylight(middle, 0, 0, 0) + slopes / (8 * reach * reach);
}

} // namespace

std::vector<Daylight> daylightOf(const Picture& picture, const VisibleParts& visible, const Camera& camera,
                                 QSize size) {
    const Projection view(camera, size);
    const auto seen = [target = camera.target, right = view.right(), up = view.up(),
                       back = view.back()](const DrawnBall& ball) {
        const QVector3D offset = ball.center - target;
        return QVector3D(QVector3D::dotProduct(offset, right), QVector3D::dotProduct(offset, up),
                         QVector3D::dotProduct(offset, back));
    };
    const auto inShade = [&](const ScreenPart& part) {
        return part.kind == ScreenPart::Kind::Ball && part.radius > smallestShaded &&
               picture.balls[part.index].radius > 0.48F;
    };
    float lowest = std::numeric_limits<float>::max();
    for (const ScreenPart& part : visible.parts) {
        lowest = inShade(part) ? std::min(lowest, seen(picture.balls[part.index]).z() - 2) : lowest;
    }
    const QSizeF half = QSizeF(size) / (2 * view.scale()) + QSizeF(2, 2);
    std::vector<PointGrid::Point> points;
    for (std::size_t i = 0; i < picture.balls.size() && lowest < std::numeric_limits<float>::max(); ++i) {
        const QVector3D at = seen(picture.balls[i]);
        if (std::abs(at.x()) < half.width() && std::abs(at.y()) < half.height() && at.z() > lowest) {
            points.push_back({at, &picture.balls[i]});
        }
    }
    const PointGrid grid(std::move(points));

    std::vector<Daylight> all;
    all.reserve(visible.parts.size());
    std::vector<QVector4D> found;
    for (const ScreenPart& part : visible.parts) {
        const float light = static_cast<float>(part.light) / 255;
        if (!inShade(part)) {
            all.emplace_back(light, 0, 0, 0);
            continue;
        }
        const DrawnBall& ball = picture.balls[part.index];
        const QVector3D at = seen(ball);
        // It goes as the balls shrink, too.
        const float strength =
            std::min((part.radius - smallestShaded) / (fullyShaded - smallestShaded), 1.0F) *
            std::min((ball.radius - 0.48F) / 0.02F, 1.0F);
        found.clear();
        grid.forEachNear(at, [&](const PointGrid::Point& other) {
            const QVector3D offset = other.at - at;
            if (other.ball != &ball && offset.lengthSquared() < contactReach * contactReach) {
                const float nearness = std::min((contactReach - offset.length()) / (contactReach - 1), 1.0F);
                const float solidity = 1 - static_cast<float>(other.ball->fade) / 255;
                const float radius = other.ball->radius / ball.radius;
                found.emplace_back(offset / ball.radius, radius * radius * nearness * solidity * strength);
            }
        });
        all.push_back(daylightPast(found) * light);
    }
    return all;
}

} // namespace cannonball::app
