#include "app/look/plates.h"

#include <QVector2D>
#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>

namespace cannonball::app {
namespace {

/// Counterclockwise. A layer's balls come sorted by y and then x, as Andrew's monotone chain needs them.
std::vector<QVector2D> hullOf(std::span<const DrawnBall> layer) {
    std::vector<QVector2D> hull;
    for (const bool back : {false, true}) {
        const std::size_t start = hull.size();
        for (std::size_t i = 0; i < layer.size(); ++i) {
            const QVector2D next(layer[back ? layer.size() - 1 - i : i].center);
            while (hull.size() >= start + 2) {
                const QVector2D along = hull.back() - hull[hull.size() - 2];
                const QVector2D onward = next - hull.back();
                if (along.x() * onward.y() - along.y() * onward.x() > 0.1F) {
                    break;
                }
                hull.pop_back();
            }
            hull.push_back(next);
        }
        hull.pop_back();
    }
    return hull.empty() ? std::vector{QVector2D(layer.front().center)} : hull;
}

/// The hull grown by the margin, with round corners.
std::vector<QVector3D> outlineOf(const std::vector<QVector2D>& hull, float margin, float z) {
    constexpr float fullTurn = 2 * std::numbers::pi_v<float>;
    const auto outward = [&](std::size_t side) {
        const QVector2D along = hull[(side + 1) % hull.size()] - hull[side % hull.size()];
        return std::atan2(-along.x(), along.y());
    };
    std::vector<QVector3D> outline;
    for (std::size_t i = 0; i < hull.size(); ++i) {
        const float from = outward(i + hull.size() - 1);
        const float turn = hull.size() == 1 ? fullTurn : std::fmod(outward(i) - from + fullTurn, fullTurn);
        const int steps = 1 + static_cast<int>(turn * 6);
        for (int step = 0; step <= steps; ++step) {
            const float angle = from + turn * static_cast<float>(step) / static_cast<float>(steps);
            outline.emplace_back(hull[i] + margin * QVector2D(std::cos(angle), std::sin(angle)), z);
        }
    }
    return outline;
}

} // namespace

QVector3D readableStretch(const Stack& stack) {
    std::size_t widest = 0;
    int filled = 0;
    for (int z = 0; z < stack.stacking().layers(); ++z) {
        widest = std::max(widest, stack.layer(z).size());
        filled += stack.layer(z).size() > 0 ? 1 : 0;
    }
    if (filled < 2 || stack.vertexCount() > mostReadableBalls) {
        return {1, 1, 1};
    }
    // A wider layer reaches farther under the next. But a tall stack has to fit the view.
    const double width = std::sqrt(static_cast<double>(widest));
    const double gap = std::min(0.8 + 0.32 * width, (5.4 + 0.8 * width) / (filled - 1));
    // In notches, so that the stack stays put while a few balls are painted.
    const float upward = std::max(std::round(static_cast<float>(gap / layerSpacing) * 3) / 3, 4.0F / 3);
    // Room within a layer comes free, as a view is wider than it is high.
    const float across = stack.vertexCount() <= fewBalls ? 1.9F : std::min(1 + 0.4F * (upward - 1), 1.4F);
    return {across, across, std::max(upward, 1.2F * across)};
}

void addPlates(Picture& picture, const Styler& styler) {
    constexpr int mostContours = 24;
    const float drop = styler.largestRadius();
    const float margin = 0.58F * std::min(styler.stretch().x(), 1.4F);
    const float room = static_cast<float>(layerSpacing) * styler.stretch().z() - 2 * drop;
    const bool readable = styler.isCloseUp() || styler.stack().vertexCount() <= mostReadableBalls;
    if (room < 0 && !readable) {
        return;
    }
    const int layers = styler.stack().stacking().layers();
    int every = 1;
    for (int notch = 0; !styler.isCloseUp() && layers > every * mostContours; ++notch) {
        every = notch % 3 == 1 ? every * 5 / 2 : every * 2;
    }
    for (std::span<const DrawnBall> rest = picture.balls; !rest.empty();) {
        const int z = styler.stack().site(rest.front().id).z;
        const BallRange ids = styler.stack().layer(z);
        const std::span layer(rest.begin(), std::ranges::lower_bound(rest, ids.end, {}, &DrawnBall::id));
        rest = rest.subspan(layer.size());
        const bool floor = picture.plates.empty();
        if (floor || (room >= 0 && z % every == 0)) {
            // Plates that lie close would veil each other's balls many times over.
            const float opacity = floor ? 1 : std::min(0.35F + 0.65F * room, 1.0F);
            picture.plates.push_back({z,
                                      outlineOf(hullOf(layer), margin, styler.position({0, 0, z}).z() - drop),
                                      ids.begin, ids.end, readable ? opacity : 0});
        }
    }
}

} // namespace cannonball::app
