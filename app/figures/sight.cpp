#include "app/figures/sight.h"

#include "app/figures/cover.h"
#include "app/figures/marks.h"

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
constexpr float smallestSpot = 0.7F;
/// An edge is smoothed this far to either side, in pixels.
constexpr float edgeBlur = 0.5F;

/// A Projection that is inlined, for loops over a million balls.
class SpotMaker {
public:
    SpotMaker(const Camera& camera, QSize size)
        : target_(camera.target), width_(static_cast<float>(size.width())),
          height_(static_cast<float>(size.height())) {
        const Projection view(camera, size);
        scale_ = static_cast<float>(view.scale());
        right_ = view.right() * scale_;
        down_ = view.up() * -scale_;
        back_ = view.back();
    }

    Spot operator()(QVector3D center, float radius, std::size_t index) const {
        const QVector3D offset = center - target_;
        return {width_ / 2 + QVector3D::dotProduct(offset, right_),
                height_ / 2 + QVector3D::dotProduct(offset, down_), QVector3D::dotProduct(offset, back_),
                std::max(radius * scale_, smallestSpot), static_cast<std::uint32_t>(index)};
    }

    bool inView(const Spot& spot, float reach) const {
        return spot.x > -reach && spot.y > -reach && spot.x < width_ + reach && spot.y < height_ + reach;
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
void sortNearestFirst(std::vector<Spot>& spots) {
    if (spots.empty()) {
        return;
    }
    const auto [low, high] = std::ranges::minmax(spots, {}, &Spot::height);
    const auto stepOf = [top = high.height](const Spot& spot) {
        return static_cast<std::size_t>(static_cast<std::int64_t>((top - spot.height) * (1 / heightStep)));
    };
    if (stepOf(low) > spots.size()) {
        std::ranges::stable_sort(spots, std::greater(), &Spot::height);
        return;
    }
    std::vector<std::uint32_t> starts(stepOf(low) + 2);
    for (const Spot& spot : spots) {
        ++starts[stepOf(spot) + 1];
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<Spot> sorted(spots.size());
    for (const Spot& spot : spots) {
        sorted[starts[stepOf(spot)]++] = spot;
    }
    spots = std::move(sorted);
}

/// Goes through spots from the nearest, and keeps those that the cover does not hide.
class Sieve {
public:
    explicit Sieve(std::vector<Spot>& spots) : spots_(spots) { sortNearestFirst(spots_); }

    void passDownTo(float height, Cover& cover) {
        for (; next_ < spots_.size() && spots_[next_].height >= height; ++next_) {
            const Spot& spot = spots_[next_];
            if (!cover.hides(spot.x, spot.y, spot.radius + 2 * edgeBlur)) {
                spots_[kept_++] = spot;
            }
        }
    }

    void finish(Cover& cover) {
        passDownTo(std::numeric_limits<float>::lowest(), cover);
        spots_.resize(kept_);
        std::ranges::reverse(spots_);
    }

private:
    std::vector<Spot>& spots_;
    std::size_t next_ = 0;
    std::size_t kept_ = 0;
};

void addRodsAndGhosts(Sight& sight, const Picture& picture, const SpotMaker& spotOf) {
    for (std::size_t i = 0; i < picture.rods.size(); ++i) {
        const Rod& rod = picture.rods[i];
        const Spot from = spotOf(rod.from, rod.radius, i);
        const Spot to = spotOf(rod.to, rod.radius, i);
        const float width = from.radius * static_cast<float>(rod.arrow ? marks::headRadius : 1);
        const Spot around{(from.x + to.x) / 2, (from.y + to.y) / 2,
                          rod.onTop ? sight.nearest + 1 : std::max(from.height, to.height),
                          std::hypot(from.x - to.x, from.y - to.y) / 2 + width, from.index};
        if (spotOf.inView(around, around.radius)) {
            sight.rods.push_back(around);
        }
    }
    for (std::size_t i = 0; i < picture.ghosts.size(); ++i) {
        const Spot spot = spotOf(picture.ghosts[i].center, Ghost::radius, i);
        if (spotOf.inView(spot, spot.radius)) {
            sight.ghosts.push_back(spot);
        }
    }
}

} // namespace

float Sight::lightAt(float height) const {
    constexpr float dimming = 0.22F;
    constexpr float shallowest = 8;
    return 1 -
           dimming * std::clamp((nearest - height) / std::max(nearest - farthest, shallowest), 0.0F, 1.0F);
}

Sight sightOf(const Picture& picture, const Camera& camera, QSize size, double pixelRatio) {
    const SpotMaker spotOf(camera, size);
    const auto haloRoom = static_cast<float>(marks::thinnestHalo * pixelRatio);
    const auto reachOf = [haloRoom](const Spot& spot, Halo halo) {
        return spot.radius + edgeBlur +
               (halo == Halo::None ? 0 : static_cast<float>(marks::haloWidth(halo)) * spot.radius + haloRoom);
    };
    Sight sight;
    sight.balls.reserve(picture.balls.size());
    if (!picture.balls.empty()) {
        sight.nearest = sight.farthest = spotOf(picture.balls.front().center, 0, 0).height;
    }
    // Looking a sorted spot's ball up would miss the cache, so the few with halos are noted here.
    std::vector<bool> haloed(picture.balls.size());
    for (std::size_t i = 0; i < picture.balls.size(); ++i) {
        const BallLook& ball = picture.balls[i];
        Spot spot = spotOf(ball.center, ball.radius, i);
        sight.nearest = std::max(sight.nearest, spot.height);
        sight.farthest = std::min(sight.farthest, spot.height);
        if (ball.halo != Halo::None) {
            haloed[i] = true;
            spot.height += haloLift;
        }
        if (ball.radius > 0 && spotOf.inView(spot, reachOf(spot, ball.halo))) {
            sight.balls.push_back(spot);
        }
    }
    addRodsAndGhosts(sight, picture, spotOf);

    sortNearestFirst(sight.balls);
    Cover cover(size);
    Sieve rods(sight.rods);
    Sieve ghosts(sight.ghosts);
    std::size_t kept = 0;
    for (const Spot spot : sight.balls) {
        rods.passDownTo(spot.height - haloLift, cover);
        ghosts.passDownTo(spot.height - haloLift, cover);
        const Halo halo = haloed[spot.index] ? picture.balls[spot.index].halo : Halo::None;
        if (!cover.hides(spot.x, spot.y, reachOf(spot, halo))) {
            cover.add(spot.x, spot.y, spot.radius - edgeBlur);
            sight.balls[kept++] = spot;
        }
    }
    rods.finish(cover);
    ghosts.finish(cover);
    sight.balls.resize(kept);
    std::ranges::reverse(sight.balls);
    return sight;
}

} // namespace cannonball::app
