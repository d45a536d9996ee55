#include "app/render/specks.h"

#include "app/render/marks.h"
#include "app/render/visible_parts.h"

#include <QThread>
#include <algorithm>
#include <array>
#include <cmath>
#include <span>
#include <thread>

namespace cannonball::app {
namespace {

/// Goes through balls from the nearest, with no sorting: a plane parts any two layers, and any two rows.
template <class Visit>
void nearestFirst(std::span<const DrawnBall> balls, QVector3D back, int axis, const Visit& visit) {
    const bool fromEnd = back[axis] > 0;
    if (axis == 0 && !visit.reaches(balls)) {
        return;
    }
    for (std::size_t i = 0; axis == 0 && i < balls.size(); ++i) {
        visit(balls[fromEnd ? balls.size() - 1 - i : i]);
    }
    while (axis > 0 && !balls.empty()) {
        const float level = (fromEnd ? balls.back() : balls.front()).center[axis];
        const auto split = std::ranges::partition_point(
            balls, [&](const DrawnBall& ball) { return (ball.center[axis] == level) != fromEnd; });
        const std::span before(balls.begin(), split);
        const std::span after(split, balls.end());
        nearestFirst(fromEnd ? after : before, back, axis - 1, visit);
        balls = fromEnd ? before : after;
    }
}

/// Each part of a premultiplied color, times `share` of 256.
QRgb timesShare(QRgb color, unsigned share) {
    return ((color & 0xff00ff) * share >> 8 & 0xff00ff) | ((color >> 8 & 0xff00ff) * share & 0xff00ff00);
}

/// Fills the rows `top` up to `end` of an image from the front, so that a ball behind full pixels costs next
/// to nothing.
class SpeckPainter {
public:
    SpeckPainter(const Picture& picture, const PartMaker& make, QImage& image, int top, int end)
        : picture_(picture), make_(make), pixels_(reinterpret_cast<QRgb*>(image.bits())),
          width_(image.width()), top_(top), end_(end) {}

    /// Whether a straight row of balls can touch the band.
    bool reaches(std::span<const DrawnBall> row) const {
        const ScreenPart first = make_(row.front().center, 1);
        const ScreenPart last = make_(row.back().center, 1);
        return std::max(first.y, last.y) + first.radius + 1 >= static_cast<float>(top_) &&
               std::min(first.y, last.y) - first.radius <= static_cast<float>(end_);
    }

    void operator()(const DrawnBall& ball) const {
        const ScreenPart disc = make_(ball.center, ball.radius);
        if (ball.inFocus || !make_.inView(disc, disc.radius)) {
            return;
        }
        const int left = std::max(static_cast<int>(disc.x - disc.radius), 0);
        const int right = std::min(static_cast<int>(disc.x + disc.radius), width_ - 1);
        const int top = std::max(static_cast<int>(disc.y - disc.radius), top_);
        const int bottom = std::min(static_cast<int>(disc.y + disc.radius), end_ - 1);
        if (top > bottom || (right - left < window && bottom - top < window && isFull(left, top))) {
            return;
        }
        const float inverse = 1 / disc.radius;
        QRgb color = 0;
        for (int y = top; y <= bottom; ++y) {
            QRgb* row = pixels_ + static_cast<std::ptrdiff_t>(y) * width_;
            const float down = (static_cast<float>(y) + 0.5F - disc.y) * inverse;
            for (int x = left; x <= right; ++x) {
                const unsigned open = 255 - (row[x] >> 24);
                if (open < leastOpen) {
                    continue;
                }
                const float across = (static_cast<float>(x) + 0.5F - disc.x) * inverse;
                const float away = across * across + down * down;
                const float cover = std::min((1 - away) * disc.radius * 0.5F + 0.5F, 1.0F);
                if (cover > 0) {
                    color = color != 0 ? color : colorOf(ball);
                    const auto light = static_cast<unsigned>(256 * (1 - rimShare * std::min(away, 1.0F)));
                    row[x] += timesShare(timesShare(color, light) | ~RGB_MASK,
                                         static_cast<unsigned>(cover * static_cast<float>(open)));
                }
            }
        }
    }

private:
    /// Half of the rim's shade: a speck's pixels each take in much of it.
    static constexpr auto rimShare = static_cast<float>(marks::rimShade / 2);

    static constexpr unsigned leastOpen = 12;
    static constexpr int window = 4;

    /// Whether nothing more shows in a square of `window` pixels. Most balls end here, without a branch for
    /// each.
    bool isFull(int left, int top) const {
        if (left + window > width_ || top + window > end_) {
            return false;
        }
        std::array<QRgb, window> open{};
        for (int y = top; y < top + window; ++y) {
            const QRgb* row = pixels_ + static_cast<std::ptrdiff_t>(y) * width_ + left;
            for (std::size_t x = 0; x < open.size(); ++x) {
                open[x] |= static_cast<QRgb>(qAlpha(row[x]) <= static_cast<int>(255 - leastOpen));
            }
        }
        return (open[0] | open[1] | open[2] | open[3]) == 0;
    }

    QRgb colorOf(const DrawnBall& ball) const {
        const QRgb own = ball.halo != Halo::None ? haloColor(ball.halo, picture_.backdrop)
                                                 : timesShare(ball.color, ball.bands > 1 ? 140 : 256);
        const QRgb faded = timesShare(own, 256U - ball.fade) + timesShare(picture_.backdrop.paper, ball.fade);
        return timesShare(faded, make_.lightAt(ball.center) + 1U) | ~RGB_MASK;
    }

    const Picture& picture_;
    const PartMaker& make_;
    QRgb* pixels_;
    int width_;
    int top_;
    int end_;
};

} // namespace

bool seenAsSpecks(const Picture& picture, const Camera& camera, QSize size) {
    const std::size_t count = picture.balls.size();
    return count > 5000 && Projection(camera, size).scale() < (count > 400'000 ? 14 : 6);
}

std::vector<std::size_t> overSpecks(const Picture& picture) {
    constexpr std::size_t mostRings = 500;
    std::vector<std::size_t> places;
    std::size_t rings = 0;
    for (std::size_t i = 0; i < picture.balls.size(); ++i) {
        const DrawnBall& ball = picture.balls[i];
        if (ball.inFocus || (ball.halo != Halo::None && ++rings <= mostRings)) {
            places.push_back(i);
        }
    }
    std::erase_if(places, [&](std::size_t i) { return rings > mostRings && !picture.balls[i].inFocus; });
    return places;
}

QImage specksOf(const Picture& picture, const Camera& camera, QSize size) {
    const PartMaker make(picture, camera, size);
    QImage image(size, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    const Projection view(camera, size);
    // Each core paints a band of the image.
    const int bands = std::clamp(QThread::idealThreadCount(), 1, 8);
    std::vector<std::jthread> threads;
    for (int band = 0; band < bands; ++band) {
        const SpeckPainter painter(picture, make, image, size.height() * band / bands,
                                   size.height() * (band + 1) / bands);
        threads.emplace_back([&, painter] { nearestFirst(picture.balls, view.back(), 2, painter); });
    }
    threads.clear();
    return image;
}

} // namespace cannonball::app
