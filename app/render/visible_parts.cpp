#include "app/render/visible_parts.h"

#include "app/render/cover.h"
#include "app/render/marks.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace cannonball::app {
namespace {

/// Balls this close in height overlap by less than a thousandth of their width, so their order is free.
constexpr float heightStep = 0.03F;
/// Lifts a halo over the neighbors that stand at its ball's height.
constexpr float haloLift = 0.12F;
/// In pixels. However far the camera is, a ball stays a visible dot.
constexpr float smallestDisc = 0.7F;
/// An edge is smoothed this far to either side, in pixels.
constexpr float edgeBlur = 0.5F;

/// A Projection that is inlined, for loops over a million balls.
class DiscMaker {
public:
    DiscMaker(const Camera& camera, QSize size)
        : target_(camera.target), width_(static_cast<float>(size.width())),
          height_(static_cast<float>(size.height())) {
        const Projection view(camera, size);
        scale_ = static_cast<float>(view.scale());
        right_ = view.right() * scale_;
        down_ = view.up() * -scale_;
        back_ = view.back();
    }

    ScreenDisc operator()(QVector3D center, float radius, std::size_t index) const {
        const QVector3D offset = center - target_;
        return {width_ / 2 + QVector3D::dotProduct(offset, right_),
                height_ / 2 + QVector3D::dotProduct(offset, down_), QVector3D::dotProduct(offset, back_),
                std::max(radius * scale_, smallestDisc), static_cast<std::uint32_t>(index)};
    }

    bool inView(const ScreenDisc& disc, float reach) const {
        return disc.x > -reach && disc.y > -reach && disc.x < width_ + reach && disc.y < height_ + reach;
    }

private:
    QVector3D target_;
    QVector3D right_;
    QVector3D down_;
    QVector3D back_;
    float width_;
    float height_;
    float scale_;
};

/// A counting sort, unless there are fewer spots than steps of height.
void sortNearestFirst(std::vector<ScreenDisc>& discs) {
    if (discs.empty()) {
        return;
    }
    const auto [low, high] = std::ranges::minmax(discs, {}, &ScreenDisc::height);
    const auto stepOf = [top = high.height](const ScreenDisc& disc) {
        return static_cast<std::size_t>(static_cast<std::int64_t>((top - disc.height) * (1 / heightStep)));
    };
    if (stepOf(low) > discs.size()) {
        std::ranges::stable_sort(discs, std::greater(), &ScreenDisc::height);
        return;
    }
    std::vector<std::uint32_t> starts(stepOf(low) + 2);
    for (const ScreenDisc& disc : discs) {
        ++starts[stepOf(disc) + 1];
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<ScreenDisc> sorted(discs.size());
    for (const ScreenDisc& disc : discs) {
        sorted[starts[stepOf(disc)]++] = disc;
    }
    discs = std::move(sorted);
}

/// Goes through spots from the nearest, and keeps those that the cover does not hide.
class Sieve {
public:
    explicit Sieve(std::vector<ScreenDisc>& discs) : discs_(discs) { sortNearestFirst(discs_); }

    void passDownTo(float height, Cover& cover) {
        for (; next_ < discs_.size() && discs_[next_].height >= height; ++next_) {
            const ScreenDisc& disc = discs_[next_];
            if (!cover.hides(disc.x, disc.y, disc.radius + 2 * edgeBlur)) {
                discs_[kept_++] = disc;
            }
        }
    }

    void finish(Cover& cover) {
        passDownTo(std::numeric_limits<float>::lowest(), cover);
        discs_.resize(kept_);
        std::ranges::reverse(discs_);
    }

private:
    std::vector<ScreenDisc>& discs_;
    std::size_t next_ = 0;
    std::size_t kept_ = 0;
};

void addRodsAndGhosts(VisibleParts& visible, const Picture& picture, const DiscMaker& discOf) {
    for (std::size_t i = 0; i < picture.rods.size(); ++i) {
        const Rod& rod = picture.rods[i];
        const ScreenDisc from = discOf(rod.from, rod.radius, i);
        const ScreenDisc to = discOf(rod.to, rod.radius, i);
        const float width = from.radius * static_cast<float>(rod.arrow ? marks::headRadius : 1);
        const ScreenDisc around{(from.x + to.x) / 2, (from.y + to.y) / 2,
                                rod.onTop ? visible.nearest + 1 : std::max(from.height, to.height),
                                std::hypot(from.x - to.x, from.y - to.y) / 2 + width, from.index};
        if (discOf.inView(around, around.radius)) {
            visible.rods.push_back(around);
        }
    }
    for (std::size_t i = 0; i < picture.ghosts.size(); ++i) {
        const ScreenDisc disc = discOf(picture.ghosts[i].center, Ghost::radius, i);
        if (discOf.inView(disc, disc.radius)) {
            visible.ghosts.push_back(disc);
        }
    }
}

} // namespace

float VisibleParts::lightAt(float height) const {
    constexpr float dimming = 0.22F;
    constexpr float shallowest = 8;
    return 1 -
           dimming * std::clamp((nearest - height) / std::max(nearest - farthest, shallowest), 0.0F, 1.0F);
}

VisibleParts visibleParts(const Picture& picture, const Camera& camera, QSize size, double pixelRatio) {
    const DiscMaker discOf(camera, size);
    const auto haloRoom = static_cast<float>(marks::thinnestHalo * pixelRatio);
    const auto reachOf = [haloRoom](const ScreenDisc& disc, Halo halo) {
        return disc.radius + edgeBlur +
               (halo == Halo::None ? 0 : static_cast<float>(marks::haloWidth(halo)) * disc.radius + haloRoom);
    };
    VisibleParts visible;
    visible.balls.reserve(picture.balls.size());
    if (!picture.balls.empty()) {
        visible.nearest = visible.farthest = discOf(picture.balls.front().center, 0, 0).height;
    }
    // Looking a sorted spot's ball up would miss the cache, so the few with halos are noted here.
    std::vector<bool> haloed(picture.balls.size());
    for (std::size_t i = 0; i < picture.balls.size(); ++i) {
        const DrawnBall& ball = picture.balls[i];
        ScreenDisc disc = discOf(ball.center, ball.radius, i);
        visible.nearest = std::max(visible.nearest, disc.height);
        visible.farthest = std::min(visible.farthest, disc.height);
        if (ball.halo != Halo::None) {
            haloed[i] = true;
            disc.height += haloLift;
        }
        if (ball.radius > 0 && discOf.inView(disc, reachOf(disc, ball.halo))) {
            visible.balls.push_back(disc);
        }
    }
    addRodsAndGhosts(visible, picture, discOf);

    sortNearestFirst(visible.balls);
    Cover cover(size);
    Sieve rods(visible.rods);
    Sieve ghosts(visible.ghosts);
    std::size_t kept = 0;
    for (const ScreenDisc disc : visible.balls) {
        rods.passDownTo(disc.height - haloLift, cover);
        ghosts.passDownTo(disc.height - haloLift, cover);
        const Halo halo = haloed[disc.index] ? picture.balls[disc.index].halo : Halo::None;
        if (!cover.hides(disc.x, disc.y, reachOf(disc, halo))) {
            cover.add(disc.x, disc.y, disc.radius - edgeBlur);
            visible.balls[kept++] = disc;
        }
    }
    rods.finish(cover);
    ghosts.finish(cover);
    visible.balls.resize(kept);
    std::ranges::reverse(visible.balls);
    return visible;
}

} // namespace cannonball::app
