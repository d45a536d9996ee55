#include "app/render/visible_parts.h"

#include "app/render/cover.h"
#include "app/render/labels.h"
#include "app/render/marks.h"
#include "app/render/specks.h"

#include <QVector2D>
#include <algorithm>
#include <limits>
#include <numeric>

namespace cannonball::app {
namespace {

using Kind = ScreenPart::Kind;

/// Balls this close in height overlap by less than a thousandth of their width, so their order is free.
constexpr float heightStep = 0.03F;
/// Lifts a halo over the neighbors that stand at its ball's height.
constexpr float haloLift = 0.12F;
/// An edge is smoothed this far to either side, in pixels.
constexpr float edgeBlur = 0.5F;
/// A ball that overlaps a rod on the screen is more than half this far from it in height. So a piece of rod
/// that rises no more than this can be drawn at the height of its middle.
constexpr float steepestPiece = 0.6F;

/// The least and the greatest of a direction's products with the balls' centers, from a sample if they are
/// many.
std::pair<float, float> extentAlong(const Picture& picture, QVector3D direction) {
    float low = std::numeric_limits<float>::max();
    float high = -low;
    for (std::size_t i = 0; i < picture.balls.size(); i += 1 + picture.balls.size() / 4000) {
        const float at = QVector3D::dotProduct(picture.balls[i].center, direction);
        low = std::min(low, at);
        high = std::max(high, at);
    }
    return low <= high ? std::pair(low, high) : std::pair(0.0F, 0.0F);
}

/// A counting sort, unless there are fewer parts than steps of height.
void sortNearestFirst(std::vector<ScreenPart>& parts) {
    if (parts.empty()) {
        return;
    }
    const auto [low, high] = std::ranges::minmax(parts, {}, &ScreenPart::order);
    const auto stepOf = [top = high.order](const ScreenPart& part) {
        return static_cast<std::size_t>(static_cast<std::int64_t>((top - part.order) * (1 / heightStep)));
    };
    if (stepOf(low) > 4 * parts.size()) {
        std::ranges::stable_sort(parts, std::greater(), &ScreenPart::order);
        return;
    }
    std::vector<std::uint32_t> starts(stepOf(low) + 2);
    for (const ScreenPart& part : parts) {
        ++starts[stepOf(part) + 1];
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<ScreenPart> sorted(parts.size());
    for (const ScreenPart& part : parts) {
        sorted[starts[stepOf(part)]++] = part;
    }
    parts = std::move(sorted);
}

class PartFinder {
public:
    PartFinder(const Picture& picture, const Camera& camera, QSize size, double pixelRatio)
        : picture_(picture), view_(camera, size), make_(picture, camera, size), size_(size),
          pixelRatio_(static_cast<float>(pixelRatio)), fromAbove_(camera.pitch >= 0),
          haloed_(picture.balls.size()) {
        for (const Plate& plate : picture.plates) {
            if (plate.opacity > 0) {
                levels_.push_back(plate.outline.front().z());
            }
        }
        const auto [low, high] = extentAlong(picture, view_.back());
        slabDepth_ = 2 * (high - low) + 8;
        farthest_ = (3 * low - high) / 2 - 4 - QVector3D::dotProduct(camera.target, view_.back());
    }

    VisibleParts find(bool specks) && {
        addBalls(specks);
        for (std::size_t i = 0; i < picture_.ghosts.size(); ++i) {
            add(make_(picture_.ghosts[i].center, Ghost::radius), Kind::Ghost, i,
                slabAt(picture_.ghosts[i].center.z(), false));
        }
        // Thinner lines would only gray the picture.
        const auto thinnest = static_cast<float>(0.2 * pixelRatio_ / view_.scale());
        for (const Rod& rod : picture_.rods) {
            if (rod.onTop || rod.inFocus || (rod.radius >= thinnest && !specks)) {
                addRod(rod);
            }
        }
        for (const Plate& plate : picture_.plates) {
            addPlate(plate);
        }
        dropHidden();
        dropGhostsOverNumbers();
        return std::move(visible_);
    }

private:
    /// Slabs count from the farthest. After the last come what is in focus, and what is on top.
    float slabAt(float z, bool inFocus) const {
        const auto under = std::ranges::lower_bound(levels_, z) - levels_.begin();
        const auto count = std::ssize(levels_);
        return static_cast<float>(inFocus ? count + 2 : fromAbove_ ? under : count - under);
    }

    void add(ScreenPart part, Kind kind, std::size_t index, float slab) {
        part.kind = kind;
        part.index = static_cast<std::uint32_t>(index);
        part.order += slab * slabDepth_ - farthest_;
        if (make_.inView(part, reachOf(part))) {
            visible_.parts.push_back(part);
        }
    }

    float reachOf(const ScreenPart& part) const {
        const bool halo = part.kind == Kind::Ball && haloed_[part.index];
        return (halo ? part.radius * static_cast<float>(1 + marks::haloWidth(Halo::Failing)) +
                           static_cast<float>(marks::thinnestHalo) * pixelRatio_
                     : part.radius) +
               edgeBlur;
    }

    void addBalls(bool specks) {
        visible_.parts.reserve(specks ? 0 : picture_.balls.size() + picture_.rods.size());
        const std::vector<std::size_t> places = specks ? overSpecks(picture_) : std::vector<std::size_t>();
        for (std::size_t each = 0; each < (specks ? places.size() : picture_.balls.size()); ++each) {
            const std::size_t i = specks ? places[each] : each;
            const DrawnBall& ball = picture_.balls[i];
            const bool halo = ball.halo != Halo::None;
            if (ball.radius > 0) {
                ScreenPart part = make_(ball.center, ball.radius);
                part.light = ball.inFocus ? 255 : make_.lightAt(ball.center);
                if (halo) {
                    haloed_[i] = true;
                    part.order += haloLift;
                }
                add(part, Kind::Ball, i, slabAt(ball.center.z(), ball.inFocus));
            }
        }
    }

    /// In pieces, which end where it passes through a plate. The head of an arrow stays whole.
    void addRod(const Rod& rod) {
        const ScreenPart from = make_(rod.from, 0);
        const ScreenPart to = make_(rod.to, 0);
        const QLineF line(from.x, from.y, to.x, to.y);
        const auto radius = static_cast<float>(rod.radius * view_.scale());
        const double neck = rod.arrow ? 1 - marks::headLength * radius / std::max(line.length(), 0.01) : 1;
        const float stride = rod.onTop ? 1 : steepestPiece / std::max(std::abs(to.order - from.order), 0.01F);
        for (float start = 0; start < 1;) {
            float end = std::min(start + stride, 1.0F);
            for (std::size_t i = 0; i < levels_.size() && !rod.onTop && !rod.inFocus; ++i) {
                const float through = (levels_[i] - rod.from.z()) / (rod.to.z() - rod.from.z());
                end = through > start && through < end ? through : end;
            }
            end = end > neck ? 1 : end;
            const QLineF piece(line.pointAt(start), line.pointAt(end));
            const QVector3D middle = rod.from + (rod.to - rod.from) * (start + end) / 2;
            ScreenPart part = make_(middle, 0);
            part.radius =
                static_cast<float>(piece.length() / 2 + radius * (rod.arrow ? marks::headRadius : 1));
            add(part, Kind::Line, visible_.lines.size(),
                slabAt(middle.z(), rod.onTop || rod.inFocus) + (rod.onTop ? 1.0F : 0.0F));
            visible_.lines.push_back({piece, radius, rod.color, rod.arrow && end == 1});
            start = end;
        }
    }

    void addPlate(const Plate& plate) {
        ScreenPlate seen{
            &plate, {}, std::clamp(view_.scale() / 60, 1.0 * pixelRatio_, 2.5 * pixelRatio_), {}};
        for (const QVector3D corner : plate.outline) {
            seen.outline.append(view_.toPixel(corner));
        }
        const float z = plate.outline.front().z();
        if (plate.opacity > 0) {
            seen.outline.append(seen.outline.front());
            addShadows(seen, z);
        } else {
            // The outline runs counterclockwise, so its near half goes from the left to the right.
            std::ranges::rotate(seen.outline, std::ranges::min_element(seen.outline, {}, &QPointF::x));
            seen.outline.erase(std::ranges::max_element(seen.outline, {}, &QPointF::x) + 1,
                               seen.outline.end());
        }
        const QRectF box = seen.outline.boundingRect();
        const float slab = plate.opacity > 0 ? std::max(slabAt(z - 0.01F, false), slabAt(z + 0.01F, false))
                                             : slabAt(z, true) - 1;
        add({static_cast<float>(box.center().x()), static_cast<float>(box.center().y()),
             static_cast<float>(box.width() + box.height()), farthest_},
            Kind::Plate, visible_.plates.size(), slab);
        visible_.plates.push_back(std::move(seen));
    }

    void addShadows(ScreenPlate& seen, float z) const {
        const double flatness = view_.back().z();
        for (auto ball = std::ranges::lower_bound(picture_.balls, seen.plate->firstBall, {}, &DrawnBall::id);
             flatness > 0.05 && ball != picture_.balls.end() && ball->id < seen.plate->endBall; ++ball) {
            const double radius = 0.92 * ball->radius * view_.scale();
            const QPointF center =
                view_.toPixel({QVector2D(ball->center), z}) +
                0.35 * radius * QPointF(-marks::highlight.x(), marks::highlight.y() * flatness);
            const QPointF reach(radius, radius * flatness);
            if (const QRectF box(center - reach, center + reach);
                radius > 2 * pixelRatio_ && ball->fade < 150 && box.intersects({QPointF(), size_})) {
                seen.shadows.push_back(box);
            }
        }
    }

    void dropHidden() {
        std::vector<ScreenPart>& parts = visible_.parts;
        sortNearestFirst(parts);
        Cover cover(size_);
        std::size_t kept = 0;
        for (const ScreenPart part : parts) {
            if (part.kind == Kind::Plate || !cover.hides(part.x, part.y, reachOf(part))) {
                if (part.kind == Kind::Ball) {
                    cover.add(part.x, part.y, part.radius - edgeBlur);
                }
                parts[kept++] = part;
            }
        }
        parts.resize(kept);
        std::ranges::reverse(parts);
    }

    void dropGhostsOverNumbers() {
        if (picture_.ghosts.empty()) {
            return;
        }
        // Only the numbers that show count: each ball claims its own if no nearer ball covers it.
        Cover balls(size_);
        std::vector<bool> shows(visible_.parts.size());
        for (std::size_t i = shows.size(); i-- > 0;) {
            if (const ScreenPart& part = visible_.parts[i]; part.kind == Kind::Ball) {
                shows[i] = !balls.hides(part.x, part.y, part.radius * numberReach);
                balls.add(part.x, part.y, part.radius);
            }
        }
        Cover numbers(size_);
        std::size_t kept = 0;
        for (std::size_t i = 0; i < shows.size(); ++i) {
            const ScreenPart part = visible_.parts[i];
            if (shows[i]) {
                numbers.add(part.x, part.y, part.radius * numberReach);
            }
            if (part.kind != Kind::Ghost || numbers.spares(part.x, part.y, part.radius)) {
                visible_.parts[kept++] = part;
            }
        }
        visible_.parts.resize(kept);
    }

    const Picture& picture_;
    Projection view_;
    PartMaker make_;
    QSize size_;
    float pixelRatio_;
    bool fromAbove_;
    /// The heights of the plates that veil, ascending.
    std::vector<float> levels_;
    /// All heights lie within this much of the farthest.
    float slabDepth_ = 0;
    float farthest_ = 0;
    /// Looking a sorted part's ball up would miss the cache, so the few with halos are noted here.
    std::vector<bool> haloed_;
    VisibleParts visible_;
};

} // namespace

PartMaker::PartMaker(const Picture& picture, const Camera& camera, QSize size)
    : target_(camera.target), width_(static_cast<float>(size.width())),
      height_(static_cast<float>(size.height())) {
    const Projection view(camera, size);
    scale_ = static_cast<float>(view.scale());
    right_ = view.right() * scale_;
    down_ = view.up() * -scale_;
    back_ = view.back();
    // Plates show the depth of a small stack, and one layer has none.
    if (picture.balls.empty() || picture.balls.front().center.z() == picture.balls.back().center.z() ||
        (picture.plates.size() > 1 && picture.plates.front().opacity > 0)) {
        return;
    }
    const QVector2D across(marks::highlight);
    const QVector3D lamp = view.right() * across.x() + view.up() * across.y() + back_ * 0.6F;
    const auto [low, high] = extentAlong(picture, lamp);
    const float dimming = 255 * std::clamp((high - low - 6) / 12, 0.0F, 0.95F);
    lamp_ = lamp * dimming / std::max(high - low, 1.0F);
    brightest_ = 255 + 0.12F * dimming - dimming * high / std::max(high - low, 1.0F);
    darkest_ = 80;
}

VisibleParts visibleParts(const Picture& picture, const Camera& camera, QSize size, double pixelRatio,
                          bool specks) {
    VisibleParts visible = PartFinder(picture, camera, size, pixelRatio).find(specks);
    visible.labels = labelsOf(picture, visible, camera, size, pixelRatio);
    return visible;
}

} // namespace cannonball::app
