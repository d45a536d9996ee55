#include "app/look/buried.h"

#include <algorithm>

namespace cannonball::app {
namespace {

/// Sites side by side in a row, from `first` up to but not including `end`. Shells are peeled off such spans
/// and not off single balls, so the work follows the surface of a stack and not its volume.
struct SiteSpan {
    std::int64_t first;
    std::int64_t end;
    BallId firstId;
};
using LayerSpans = std::vector<SiteSpan>;

/// A site's place in its layer, as a number that sorts by y and then x.
std::int64_t placeInLayer(int x, int y) {
    return std::int64_t{y} * 4 * maxCoordinate + x;
}

/// The balls of a layer for which `solid(id)` holds. It is asked in order.
template <class Solid>
LayerSpans solidSpans(const Stack& stack, int z, Solid solid) {
    LayerSpans spans;
    BallId id = stack.layer(z).begin;
    for (const Ball& ball : stack.balls(stack.layer(z))) {
        if (ball.demand > 0 && solid(id)) {
            const std::int64_t place = placeInLayer(ball.site.x, ball.site.y);
            if (spans.empty() || spans.back().end != place) {
                spans.push_back({place, place, id});
            }
            ++spans.back().end;
        }
        ++id;
    }
    return spans;
}

/// Those of `sites` that have one of `others` at `offset` from them.
LayerSpans flanked(const LayerSpans& sites, const LayerSpans& others, std::int64_t offset) {
    LayerSpans both;
    both.reserve(sites.size());
    auto other = others.begin();
    for (auto span = sites.begin(); span != sites.end() && other != others.end();) {
        const std::int64_t first = std::max(span->first, other->first - offset);
        const std::int64_t end = std::min(span->end, other->end - offset);
        if (first < end) {
            both.push_back({first, end, span->firstId + static_cast<BallId>(first - span->first)});
        }
        ++(end == span->end ? span : other);
    }
    return both;
}

/// What is left when the outermost shell is taken off.
std::vector<LayerSpans> peeled(const std::vector<LayerSpans>& layers, const Stacking& stacking) {
    std::vector<LayerSpans> inner(layers.size());
    for (std::size_t z = 1; z + 1 < layers.size(); ++z) {
        inner[z] = layers[z];
        for (const Site to : stacking.neighbors({0, 0, static_cast<int>(z)})) {
            inner[z] = flanked(inner[z], layers[static_cast<std::size_t>(to.z)], placeInLayer(to.x, to.y));
        }
    }
    return inner;
}

std::vector<BallRange> underThreeShells(std::vector<LayerSpans> layers, const Stacking& stacking) {
    for (int shell = 0; shell < 3; ++shell) {
        layers = peeled(layers, stacking);
    }
    std::vector<BallRange> ranges;
    for (const LayerSpans& spans : layers) {
        for (const SiteSpan& span : spans) {
            ranges.push_back({span.firstId, span.firstId + static_cast<BallId>(span.end - span.first)});
        }
    }
    return ranges;
}

} // namespace

std::vector<BallRange> buriedBalls(const Stack& stack, const std::set<int>& hiddenLayers) {
    std::vector<LayerSpans> layers;
    layers.reserve(static_cast<std::size_t>(stack.stacking().layers()));
    for (int z = 0; z < stack.stacking().layers(); ++z) {
        layers.push_back(hiddenLayers.contains(z) ? LayerSpans()
                                                  : solidSpans(stack, z, [](BallId) { return true; }));
    }
    return underThreeShells(std::move(layers), stack.stacking());
}

void dropBuried(Picture& picture, const Stack& stack) {
    const auto fullSize = [](const DrawnBall& ball) { return ball.radius >= 0.5F; };
    if (std::ranges::none_of(picture.balls, fullSize)) {
        return;
    }
    auto drawn = picture.balls.cbegin();
    const auto solid = [&](BallId id) {
        drawn =
            std::find_if(drawn, picture.balls.cend(), [id](const DrawnBall& ball) { return ball.id >= id; });
        return drawn != picture.balls.cend() && drawn->id == id && fullSize(*drawn);
    };
    std::vector<LayerSpans> layers;
    layers.reserve(static_cast<std::size_t>(stack.stacking().layers()));
    for (int z = 0; z < stack.stacking().layers(); ++z) {
        layers.push_back(solidSpans(stack, z, solid));
    }
    std::vector<bool> buried(stack.size());
    for (const BallRange range : underThreeShells(std::move(layers), stack.stacking())) {
        std::fill(buried.begin() + range.begin, buried.begin() + range.end, true);
    }
    std::erase_if(picture.balls, [&](const DrawnBall& ball) { return buried[ball.id] && !ball.inFocus; });
}

} // namespace cannonball::app
