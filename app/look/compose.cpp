#include "app/look/compose.h"

#include "app/look/buried.h"
#include "app/look/legend_rows.h"
#include "app/look/plates.h"
#include "app/look/rods.h"
#include "engine/edits/layers.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace cannonball::app {
namespace {

/// The balls of a close-up with their neighbors, in order. None if the view is no close-up.
std::optional<std::vector<BallId>> closeUp(const Styler& styler) {
    const ViewState& view = styler.view();
    const bool spotlit = view.spotlight.isolate && !view.spotlight.balls.empty();
    if (!styler.isCloseUp()) {
        return std::nullopt;
    }
    const Stack& stack = styler.stack();
    std::vector<BallId> ids;
    for (const Site site : spotlit ? view.spotlight.balls : view.selection) {
        ids.push_back(stack.find(site));
        for (const Site neighbor : stack.stacking().neighbors(site)) {
            ids.push_back(stack.find(neighbor));
        }
    }
    std::erase_if(ids, [&](BallId id) { return id == noBall || stack.demand(id) == 0; });
    std::ranges::sort(ids);
    ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
    return ids;
}

void addBalls(Picture& picture, const Styler& styler, BallRange range) {
    BallId id = range.begin;
    for (const Ball& ball : styler.stack().balls(range)) {
        if (ball.demand > 0) {
            picture.balls.push_back(styler.ball(id, ball));
        }
        ++id;
    }
}

void cutAway(Picture& picture, const ViewState& view) {
    if (view.slice <= 0 || picture.balls.empty()) {
        return;
    }
    const std::array<QVector3D, 3> sides{QVector3D(0, -1, 0), QVector3D(1, 0, 0), QVector3D(0, 0, 1)};
    const auto outward = [side = sides.at(static_cast<std::size_t>(view.sliceFrom))](const DrawnBall& ball) {
        return QVector3D::dotProduct(ball.center, side);
    };
    const auto [inner, outer] = std::ranges::minmax_element(picture.balls, {}, outward);
    const float cut = std::lerp(outward(*outer), outward(*inner), static_cast<float>(view.slice)) + 0.01F;
    std::erase_if(picture.balls, [&](const DrawnBall& ball) { return outward(ball) > cut; });
}

void addGhosts(Picture& picture, const Styler& styler) {
    const ViewState& view = styler.view();
    const Stack& stack = styler.stack();
    if ((view.ghosts && !view.hiddenLayers.contains(view.currentLayer)) || stack.vertexCount() == 0) {
        for (const Site site : vacancies(stack, view.currentLayer)) {
            picture.ghosts.push_back({styler.position(site), site});
        }
    }
    for (const Site site : view.spotlight.balls) {
        if (stack.demandAt(site) == 0) {
            picture.ghosts.push_back({styler.position(site), site});
        }
    }
}

void finishPicture(Picture& picture, const Styler& styler) {
    picture.backdrop = styler.backdrop();
    picture.stretch = styler.stretch();
    const RodKinds rods = addRods(picture, styler);
    if (styler.view().legend) {
        picture.legend = legendFor(picture, styler, rods);
    }
    if (styler.coloring() && styler.coloring()->asPrinted()) {
        picture.warning = "As printed: no repairs, so the coloring may be improper";
    }
}

DrawnBall blendBall(const DrawnBall& from, const DrawnBall& to, double share) {
    DrawnBall drawn = share < 0.5 ? from : to;
    const auto t = static_cast<float>(share);
    drawn.center = from.center + (to.center - from.center) * t;
    drawn.radius = std::lerp(from.radius, to.radius, t);
    drawn.color = mixColors(from.color, to.color, share);
    drawn.fade = static_cast<std::uint8_t>(std::lerp(from.fade, to.fade, share));
    return drawn;
}

} // namespace

Picture composePicture(const Styler& styler) {
    Picture picture;
    if (const auto ids = closeUp(styler)) {
        for (const BallId id : *ids) {
            picture.balls.push_back(styler.ball(id));
        }
    } else {
        picture.balls.reserve(styler.stack().vertexCount());
        for (int z = 0; z < styler.stack().stacking().layers(); ++z) {
            if (!styler.view().hiddenLayers.contains(z)) {
                addBalls(picture, styler, styler.stack().layer(z));
            }
        }
        cutAway(picture, styler.view());
    }
    addGhosts(picture, styler);
    addPlates(picture, styler);
    finishPicture(picture, styler);
    return picture;
}

Picture composeUnburied(const Styler& styler) {
    constexpr std::size_t worthCulling = 2000;
    const ViewState& view = styler.view();
    const Stack& stack = styler.stack();
    if (stack.size() < worthCulling || styler.stretch().z() > 1 || view.onlyNeighbors) {
        return composePicture(styler);
    }
    // The lines of a spotlight or a clash show through the stack, so they need the buried balls.
    const bool linesOnTop =
        !view.spotlight.balls.empty() || (styler.coloring() && styler.coloring()->mayBeImproper());
    if (linesOnTop || view.slice > 0 || !styler.allFullSize()) {
        Picture picture = composePicture(styler);
        dropBuried(picture, stack);
        return picture;
    }
    const std::vector<BallRange> buried = buriedBalls(stack, view.hiddenLayers);
    Picture picture;
    picture.balls.reserve(
        std::accumulate(buried.begin(), buried.end(), stack.vertexCount(),
                        [](std::size_t left, BallRange range) { return left - range.size(); }));
    auto next = buried.begin();
    for (int z = 0; z < stack.stacking().layers(); ++z) {
        BallRange rest = view.hiddenLayers.contains(z) ? BallRange() : stack.layer(z);
        for (; next != buried.end() && next->begin < rest.end; ++next) {
            addBalls(picture, styler, {std::exchange(rest.begin, next->end), next->begin});
        }
        addBalls(picture, styler, rest);
    }
    addGhosts(picture, styler);
    addPlates(picture, styler);
    finishPicture(picture, styler);
    return picture;
}

Picture composeLayer(const Styler& styler, int z) {
    Picture picture;
    addBalls(picture, styler, styler.stack().layer(z));
    finishPicture(picture, styler);
    return picture;
}

const DrawnBall* findBall(const Picture& picture, BallId id) {
    const auto drawn = std::ranges::lower_bound(picture.balls, id, {}, &DrawnBall::id);
    return drawn != picture.balls.end() && drawn->id == id ? &*drawn : nullptr;
}

Picture blend(const Picture& from, const Picture& to, double share) {
    Picture frame = to;
    for (DrawnBall& drawn : frame.balls) {
        if (const DrawnBall* before = findBall(from, drawn.id)) {
            drawn = blendBall(*before, drawn, share);
        } else {
            drawn.radius *= static_cast<float>(share);
        }
    }
    frame.stretch = from.stretch + (to.stretch - from.stretch) * static_cast<float>(share);
    for (Plate& plate : frame.plates) {
        for (QVector3D& corner : plate.outline) {
            corner *= frame.stretch / to.stretch;
        }
        const auto before = std::ranges::find(from.plates, plate.layer, &Plate::layer);
        plate.presence = std::lerp(before == from.plates.end() ? 0 : before->presence, plate.presence,
                                   static_cast<float>(share));
    }
    // The old lines thin out in the first half, and the new ones grow in the second.
    const Picture& nearer = share < 0.5 ? from : to;
    frame.rods = nearer.rods;
    for (Rod& rod : frame.rods) {
        rod.from *= frame.stretch / nearer.stretch;
        rod.to *= frame.stretch / nearer.stretch;
        rod.radius *= static_cast<float>(std::max(std::abs(2 * share - 1), 0.05));
    }
    return frame;
}

bool sameBalls(const Stack& a, const Stack& b) {
    const std::size_t shared = std::min(a.size(), b.size());
    return shared > 0 && std::ranges::equal(a.demands().first(shared), b.demands().first(shared));
}

} // namespace cannonball::app
