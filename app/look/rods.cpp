#include "app/look/rods.h"

#include "app/look/compose.h"
#include "app/look/proof.h"

#include <algorithm>

namespace cannonball::app {
namespace {

/// From surface to surface, sunk in a little so that no seam shows.
Rod rodBetween(const DrawnBall& from, const DrawnBall& to, float radius, QRgb color) {
    const QVector3D along = (to.center - from.center).normalized();
    return {from.center + along * from.radius * 0.95F, to.center - along * to.radius * 0.95F, radius, color};
}

bool addEdges(Picture& picture, const Styler& styler) {
    if (styler.view().edges == Edges::None) {
        return false;
    }
    const int step = static_cast<int>(styler.view().edges) - static_cast<int>(Edges::G1) + 1;
    const auto inGraph = [&](BallId id) { return id != noBall && styler.run()->remaining(id, step) > 0; };
    const std::size_t before = picture.rods.size();
    const QRgb color = edgeColor(styler.backdrop());
    for (const DrawnBall& ball : picture.balls) {
        if (!inGraph(ball.id)) {
            continue;
        }
        for (const BallId neighbor : styler.stack().neighbors(ball.id)) {
            const DrawnBall* other =
                neighbor > ball.id && inGraph(neighbor) ? findBall(picture, neighbor) : nullptr;
            if (other != nullptr) {
                picture.rods.push_back(rodBetween(ball, *other, 0.065F, color));
            }
        }
    }
    return picture.rods.size() > before;
}

/// Arrows go to the balls that borrow at this moment, and to the selected ones for all they have borrowed.
bool addArrows(Picture& picture, const Styler& styler) {
    const Moment moment = styler.view().moment;
    const BallId acting = actingBall(*styler.run(), moment);
    const std::size_t before = picture.rods.size();
    for (const DrawnBall& ball : picture.balls) {
        if (ball.worn == 0) {
            continue;
        }
        for (const Grant& grant : grantsAt(*styler.run(), ball.id, moment)) {
            const bool now = grant.step == moment.step && (acting == noBall || acting == ball.id);
            if ((grant.step != 2 && grant.step != 3) || (!now && ball.halo != Halo::Selected)) {
                continue;
            }
            for (const BallId neighbor : limitingNeighbors(styler.stack(), ball.id, grant.palette)) {
                if (const DrawnBall* lender = findBall(picture, neighbor)) {
                    const QRgb color = paletteColors.at(static_cast<std::size_t>(grant.palette));
                    picture.rods.push_back(
                        rodBetween(*lender, ball, 0.04F, mixColors(color, styler.backdrop().ink, 0.15)));
                    picture.rods.back().arrow = true;
                }
            }
        }
    }
    return picture.rods.size() > before;
}

bool shareColors(const Grants& a, const Grants& b) {
    return std::ranges::any_of(a, [&](const Grant& mine) {
        return std::ranges::any_of(b, [&](const Grant& theirs) {
            return mine.palette == theirs.palette && mine.indices.first <= theirs.indices.last &&
                   theirs.indices.first <= mine.indices.last;
        });
    });
}

bool addClashes(Picture& picture, const Styler& styler) {
    const Run& run = *styler.run();
    const Moment moment = styler.view().moment;
    const std::size_t before = picture.rods.size();
    for (const DegreeFourTurn& turn : run.degreeFour()) {
        const DrawnBall* ball = findBall(picture, turn.ball);
        for (const BallId neighbor : styler.stack().neighbors(turn.ball)) {
            const DrawnBall* other =
                ball != nullptr && neighbor > turn.ball ? findBall(picture, neighbor) : nullptr;
            if (other == nullptr ||
                !shareColors(grantsAt(run, turn.ball, moment), grantsAt(run, neighbor, moment))) {
                continue;
            }
            picture.rods.push_back(
                rodBetween(*ball, *other, 0.1F, haloColor(Halo::Failing, styler.backdrop())));
            picture.rods.back().onTop = true;
            for (const DrawnBall* end : {ball, other}) {
                picture.balls[static_cast<std::size_t>(end - picture.balls.data())].halo = Halo::Failing;
            }
        }
    }
    return picture.rods.size() > before;
}

void addSpotlight(Picture& picture, const Styler& styler) {
    const Spotlight& spotlight = styler.view().spotlight;
    const std::set<Site> lit(spotlight.balls.begin(), spotlight.balls.end());
    const auto end = [&](Site site) -> std::optional<DrawnBall> {
        if (styler.stack().demandAt(site) == 0) {
            return DrawnBall{styler.position(site), Ghost::radius};
        }
        const DrawnBall* ball = findBall(picture, styler.stack().find(site));
        if (ball == nullptr) {
            return std::nullopt;
        }
        // Balls that touch leave no room for a line, so it starts just outside their numbers.
        return DrawnBall{ball->center, std::min(ball->radius, 0.3F)};
    };
    // An arrow may run along a side of the triangle of κ, and has to show around it.
    const bool yields = styler.view().kappaTriangle && styler.shrinksFinished();
    for (const Site site : lit) {
        for (const Site neighbor : styler.stack().stacking().neighbors(site)) {
            if (neighbor > site && lit.contains(neighbor) && end(site) && end(neighbor)) {
                picture.rods.push_back(rodBetween(*end(site), *end(neighbor), yields ? 0.022F : 0.035F,
                                                  haloColor(spotlight.halo, styler.backdrop())));
                picture.rods.back().onTop = !yields && !argues(styler);
            }
        }
    }
}

} // namespace

QRgb edgeColor(const Backdrop& backdrop) {
    return mixColors(backdrop.ink, backdrop.paper, 0.3);
}

RodKinds addRods(Picture& picture, const Styler& styler) {
    RodKinds kinds;
    if (styler.run() != nullptr) {
        kinds.edges = addEdges(picture, styler);
        kinds.arrows = styler.shrinksFinished() && addArrows(picture, styler);
        kinds.clashes =
            styler.run()->asPrinted() && styler.view().moment.step >= 3 && addClashes(picture, styler);
    }
    addSpotlight(picture, styler);
    return kinds;
}

} // namespace cannonball::app
