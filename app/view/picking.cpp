#include "app/view/picking.h"

#include "app/render/marks.h"
#include "app/render/visible_parts.h"

#include <algorithm>
#include <cmath>

namespace cannonball::app {
namespace {

/// How far from the ray a point lies, squared.
float offRay(const Projection& view, QVector3D origin, QVector3D point) {
    const float across = QVector3D::dotProduct(point - origin, view.right());
    const float upward = QVector3D::dotProduct(point - origin, view.up());
    return across * across + upward * upward;
}

struct BallHit {
    const DrawnBall* ball = nullptr;
    float height = 0;
};

BallHit nearestBall(const Picture& picture, const Projection& view, QVector3D origin) {
    const auto leastRadius = static_cast<float>(2 / view.scale()); // Even a speck can be clicked.
    BallHit hit;
    for (const DrawnBall& ball : picture.balls) {
        const float offset = offRay(view, origin, ball.center);
        const float radius = std::max(ball.radius, leastRadius);
        if (offset <= radius * radius) {
            const float height = view.height(ball.center) + std::sqrt(radius * radius - offset);
            if (hit.ball == nullptr ||
                std::pair(ball.inFocus, height) > std::pair(hit.ball->inFocus, hit.height)) {
                hit = {&ball, height};
            }
        }
    }
    return hit;
}

} // namespace

std::optional<Site> pick(const Picture& picture, const Stack& stack, const Projection& view, QPointF pixel) {
    const QVector3D origin = view.rayAt(pixel).origin;
    const BallHit hit = nearestBall(picture, view, origin);
    const std::optional<Site> ball =
        hit.ball != nullptr ? std::optional(stack.site(hit.ball->id)) : std::nullopt;
    // A ghost takes every click inside its ring, where that is drawn: in front, and clear of the number.
    const auto shows = [&](const Ghost& ghost) {
        return !ball || (!hit.ball->inFocus && view.height(ghost.center) > view.height(hit.ball->center) &&
                         std::sqrt(offRay(view, hit.ball->center, ghost.center)) >
                             Ghost::radius + numberReach * hit.ball->radius - 1 / view.scale());
    };
    float reach = ball ? Ghost::radius : 2 * Ghost::radius;
    std::optional<Site> picked = ball;
    for (const Ghost& ghost : picture.ghosts) {
        if (const float offset = std::sqrt(offRay(view, origin, ghost.center));
            offset < reach && shows(ghost)) {
            reach = offset;
            picked = ghost.site;
        }
    }
    return picked;
}

Demand pickChannel(const Picture& picture, const Projection& view, QPointF pixel) {
    const DrawnBall* ball = nearestBall(picture, view, view.rayAt(pixel).origin).ball;
    if (ball == nullptr || marks::coreOf(*ball, ball->radius * view.scale()) == 1) {
        return 0;
    }
    const QPointF place = (pixel - view.toPixel(ball->center)) / (ball->radius * view.scale());
    return marks::channelAt(*ball->details, {place.x(), -place.y()});
}

std::optional<Site> pickInLayer(const Styler& styler, int z, const Projection& view, QPointF pixel) {
    const Ray ray = view.rayAt(pixel);
    if (std::abs(ray.direction.z()) < 0.1F) {
        return std::nullopt;
    }
    const QVector3D corner = styler.position({0, 0, z});
    const QVector3D point = ray.origin + ray.direction * ((corner.z() - ray.origin.z()) / ray.direction.z());
    const double row = (point.y() - corner.y()) / styler.spread() / rowSpacing;
    const double column = (point.x() - corner.x()) / styler.spread() - row / 2;
    if (std::max(std::abs(row), std::abs(column)) > maxCoordinate) {
        return std::nullopt;
    }
    const auto x = static_cast<int>(std::floor(column));
    const auto y = static_cast<int>(std::floor(row));
    return std::ranges::min({Site{x, y, z}, Site{x + 1, y, z}, Site{x, y + 1, z}, Site{x + 1, y + 1, z}}, {},
                            [&](Site site) { return (styler.position(site) - point).lengthSquared(); });
}

std::vector<Site> pickBox(const Picture& picture, const Stack& stack, const Projection& view,
                          const QRectF& box) {
    std::vector<Site> sites;
    for (const DrawnBall& ball : picture.balls) {
        if (box.contains(view.toPixel(ball.center))) {
            sites.push_back(stack.site(ball.id));
        }
    }
    return sites;
}

} // namespace cannonball::app
