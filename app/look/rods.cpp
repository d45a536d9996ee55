#include "app/look/rods.h"

#include "app/look/compose.h"
#include "app/look/proof.h"
#include "engine/checks/explanation.h"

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
    const auto inGraph = [&](BallId id) {
        return id != noBall && styler.coloring()->remaining(id, step) > 0;
    };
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
                const bool back = styler.coloring()->pointsTo(neighbor, ball.id, styler.view().moment);
                picture.rods.push_back(rodBetween(back ? *other : ball, back ? ball : *other, 0.065F, color));
                picture.rods.back().arrow =
                    back || styler.coloring()->pointsTo(ball.id, neighbor, styler.view().moment);
            }
        }
    }
    return picture.rods.size() > before;
}

/// Arrows go to the balls that borrow at this moment, and to the selected ones for all they have borrowed.
bool addArrows(Picture& picture, const Styler& styler) {
    const Moment moment = styler.view().moment;
    const BallId acting = styler.coloring()->actingBall(moment);
    const std::size_t before = picture.rods.size();
    for (const DrawnBall& ball : picture.balls) {
        if (ball.worn == 0) {
            continue;
        }
        for (const Grant& grant : grantsAt(*styler.coloring(), ball.id, moment)) {
            const bool now = grant.step == moment.step && (moment.part == Moment::whole || acting == ball.id);
            if (!now && ball.halo != Halo::Selected) {
                continue;
            }
            for (const BallId neighbor : styler.coloring()->limiters(ball.id, grant)) {
                if (const DrawnBall* lender = findBall(picture, neighbor)) {
                    const QRgb color =
                        paletteColors.at(static_cast<std::size_t>(styler.coloring()->hueOf(grant.palette)));
                    picture.rods.push_back(
                        rodBetween(*lender, ball, 0.04F, mixColors(color, styler.backdrop().ink, 0.15)));
                    picture.rods.back().arrow = true;
                }
            }
        }
    }
    return picture.rods.size() > before;
}

bool addClashes(Picture& picture, const Styler& styler) {
    const std::size_t before = picture.rods.size();
    for (DrawnBall& ball : picture.balls) {
        for (const SharedColors& shared : clashesOf(*styler.coloring(), ball.id, styler.view().moment)) {
            const DrawnBall* other = findBall(picture, shared.other);
            ball.halo = other != nullptr ? Halo::Failing : ball.halo;
            if (other != nullptr && shared.other > ball.id) {
                picture.rods.push_back(
                    rodBetween(ball, *other, 0.1F, haloColor(Halo::Failing, styler.backdrop())));
                picture.rods.back().onTop = true;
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
    if (styler.coloring()) {
        kinds.edges = addEdges(picture, styler);
        kinds.arrows = styler.shrinksFinished() && addArrows(picture, styler);
        kinds.clashes = styler.coloring()->mayBeImproper() && styler.view().moment.step >= 1 &&
                        addClashes(picture, styler);
    }
    addSpotlight(picture, styler);
    return kinds;
}

} // namespace cannonball::app
