#include "app/figures/contacts.h"

#include "app/render/marks.h"

#include <algorithm>
#include <bit>
#include <cmath>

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

} // namespace

std::vector<Contacts> contactsOf(const Picture& picture, const VisibleParts& visible, const Camera& camera,
                                 QSize size) {
    const Projection view(camera, size);
    const auto seen = [target = camera.target, right = view.right(), up = view.up(),
                       back = view.back()](const DrawnBall& ball) {
        const QVector3D offset = ball.center - target;
        return QVector3D(QVector3D::dotProduct(offset, right), QVector3D::dotProduct(offset, up),
                         QVector3D::dotProduct(offset, back));
    };
    const QSizeF half = QSizeF(size) / (2 * view.scale()) + QSizeF(2, 2);
    const float lowest = visible.balls.empty() ? 0 : visible.balls.front().height - 2;
    std::vector<PointGrid::Point> points;
    for (const DrawnBall& ball : picture.balls) {
        const QVector3D at = seen(ball);
        if (std::abs(at.x()) < half.width() && std::abs(at.y()) < half.height() && at.z() > lowest) {
            points.push_back({at, &ball});
        }
    }
    const PointGrid grid(std::move(points));

    std::vector<Contacts> all(visible.balls.size());
    std::vector<QVector4D> found;
    for (std::size_t i = 0; i < all.size(); ++i) {
        const DrawnBall& ball = picture.balls[visible.balls[i].index];
        const QVector3D at = seen(ball);
        const float strength =
            std::min((visible.balls[i].radius - smallestShaded) / (fullyShaded - smallestShaded), 1.0F);
        if (strength <= 0) {
            continue;
        }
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
        std::ranges::partial_sort_copy(found, all[i], std::greater(), &QVector4D::z, &QVector4D::z);
    }
    return all;
}

float lightPast(const Contacts& contacts, QVector3D normal) {
    float blocked = 0;
    for (const QVector4D& contact : contacts) {
        const QVector3D way = contact.toVector3D() - normal;
        const float inverse = 1 / std::sqrt(std::max(way.lengthSquared(), 0.01F));
        const float facing = std::max(QVector3D::dotProduct(way, normal) * inverse + 0.3F, 0.0F);
        blocked += contact.w() * inverse * inverse * facing;
    }
    return 1 / (1 + static_cast<float>(marks::contactShade) * blocked);
}

} // namespace cannonball::app
