#include "app/look/rods.h"

#include "app/look/compose.h"
#include "app/look/plates.h"
#include "app/look/proof.h"
#include "engine/checks/explanation.h"

#include <algorithm>
#include <set>

namespace cannonball::app {
namespace {

constexpr float edgeRadius = 0.036F;
constexpr float thinRadius = 0.018F;

/// From surface to surface, sunk in a little so that no seam shows, but never into a dial. It is in focus if
/// both balls are.
Rod rodBetween(const DrawnBall& from, const DrawnBall& to, float radius, QRgb color) {
    const QVector3D way = to.center - from.center;
    const auto inset = [&](const DrawnBall& ball, float share) {
        return way.normalized() * (ball.wearsDial() ? std::min(ball.radius + radius, 0.49F * way.length())
                                                    : ball.radius * share);
    };
    return {.from = from.center + inset(from, 0.95F),
            .to = to.center - inset(to, to.halo == Halo::None ? 0.95F : 1.1F),
            .radius = radius,
            .color = color,
            .inFocus = from.inFocus && to.inFocus};
}

/// Two balls, the lower id first.
using BallPairs = std::set<std::pair<BallId, BallId>>;

/// Whether a ball shows its contacts where those of the others are left out.
bool isChosen(const DrawnBall& ball, const Styler& styler) {
    return ball.halo == Halo::Selected || (ball.halo == Halo::Lit && styler.asksToPick());
}

Rod edgeBetween(const DrawnBall& from, const DrawnBall& to, bool faint, const Backdrop& backdrop) {
    return faint || std::max(from.fade, to.fade) > 0
               ? rodBetween(from, to, thinRadius, faintEdgeColor(backdrop))
               : rodBetween(from, to, edgeRadius, edgeColor(backdrop));
}

/// Less those that are `joined` already.
bool addEdges(Picture& picture, const Styler& styler, const BallPairs& joined) {
    const bool contacts = styler.view().edges == Edges::None;
    if (contacts && !styler.showsContacts()) {
        return false;
    }
    const Coloring& coloring = *styler.coloring();
    const int step = static_cast<int>(styler.view().edges) - static_cast<int>(Edges::G1) + 1;
    const auto inGraph = [&](BallId id) {
        return id != noBall && (contacts || coloring.remaining(id, step) > 0);
    };
    // Through many layers, the lines of all the contacts would be a thicket.
    const Moment moment = styler.view().moment;
    const bool all =
        !contacts || (moment.step == Moment::result && !styler.isCloseUp() &&
                      (styler.stack().stacking().layers() == 1 || picture.balls.size() <= fewBalls));
    const bool directed = !coloring.arrowsAt(moment).empty();
    const auto join = [&](const DrawnBall& from, const DrawnBall& to) {
        const bool drawn = directed ? coloring.pointsTo(from.id, to.id, moment)
                                    : all || isChosen(from, styler) || isChosen(to, styler);
        if (drawn) {
            picture.rods.emplace_back(edgeBetween(from, to, contacts && all, styler.backdrop())).arrow =
                directed;
        }
        return drawn;
    };
    const std::size_t before = picture.rods.size();
    for (const DrawnBall& ball : picture.balls) {
        if (!inGraph(ball.id)) {
            continue;
        }
        for (const BallId neighbor : styler.stack().neighbors(ball.id)) {
            const bool wanted =
                neighbor > ball.id && inGraph(neighbor) && !joined.contains({ball.id, neighbor});
            const DrawnBall* other = wanted ? findBall(picture, neighbor) : nullptr;
            if (other != nullptr && !join(ball, *other)) {
                join(*other, ball);
            }
        }
    }
    return picture.rods.size() > before;
}

/// Arrows go to the balls that borrow at this moment, and to the selected ones for all they have borrowed.
BallPairs addArrows(Picture& picture, const Styler& styler) {
    const Coloring& coloring = *styler.coloring();
    const Moment moment = styler.view().moment;
    BallPairs joined;
    const auto addFor = [&](const DrawnBall& ball, const Grant& grant) {
        const QRgb hue = colorOfHue(coloring.hueOf(grant.palette));
        for (const BallId neighbor : coloring.limiters(ball.id, grant)) {
            if (const DrawnBall* limiter = findBall(picture, neighbor)) {
                // It stands in for the edge, so it points as that does.
                const bool away = coloring.pointsTo(ball.id, neighbor, moment);
                picture.rods.push_back(rodBetween(away ? ball : *limiter, away ? *limiter : ball, 0.042F,
                                                  mixColors(hue, styler.backdrop().ink, 0.15)));
                picture.rods.back().arrow = true;
                joined.insert(std::minmax(ball.id, neighbor));
            }
        }
    };
    for (const DrawnBall& ball : picture.balls) {
        const bool took = ball.worn != 0 || ball.wearsDial();
        for (const Grant& grant : took ? grantsAt(coloring, ball.id, moment) : Grants()) {
            if (madeAt(coloring, ball.id, grant, moment) || ball.halo == Halo::Selected) {
                addFor(ball, grant);
            }
        }
    }
    return joined;
}

/// Rings the balls that clash, and lists each pair from both ends.
auto markClashes(Picture& picture, const Styler& styler) {
    std::vector<std::pair<DrawnBall*, SharedColors>> clashes;
    for (DrawnBall& ball : picture.balls) {
        for (const SharedColors& shared : clashesOf(*styler.coloring(), ball.id, styler.view().moment)) {
            if (findBall(picture, shared.other) != nullptr) {
                const bool soft = shared.flaw == Flaw::SoftClash;
                ball.halo = soft && ball.halo != Halo::Failing ? Halo::Warned : Halo::Failing;
                ball.fade = 0;
                ball.inFocus = ball.radius < 0.5F;
                // Its ring is to leave room for the line.
                ball.radius =
                    ball.inFocus ? std::min(ball.radius, 0.27F * styler.stretch().x()) : ball.radius;
                clashes.emplace_back(&ball, shared);
            }
        }
    }
    return clashes;
}

/// A soft clash, which the two balls could have settled between them, is a broken line in a milder color.
void addClashes(Picture& picture, const Styler& styler, RodKinds& kinds, BallPairs& joined) {
    for (const auto& [ball, shared] : markClashes(picture, styler)) {
        const bool soft = shared.flaw == Flaw::SoftClash;
        (soft                             ? kinds.softClashes
         : shared.flaw == Flaw::HardClash ? kinds.hardClashes
                                          : kinds.clashes) = true;
        joined.insert(std::minmax(ball->id, shared.other));
        Rod whole = rodBetween(*ball, *findBall(picture, shared.other), soft ? 0.04F : 0.075F,
                               haloColor(soft ? Halo::Warned : Halo::Failing, styler.backdrop()));
        whole.onTop = !whole.inFocus;
        const int dashes = soft ? std::max(static_cast<int>((whole.to - whole.from).length() / 0.17F), 2) : 1;
        const QVector3D stride = (whole.to - whole.from) / static_cast<float>(dashes);
        for (int dash = 0; dash < dashes && shared.other > ball->id; ++dash) {
            Rod& rod = picture.rods.emplace_back(whole);
            rod.from += stride * (static_cast<float>(dash) + (soft ? 0.45F : 0));
            rod.to = rod.from + stride * (soft ? 0.15F : 1);
        }
    }
}

void addSpotlight(Picture& picture, const Styler& styler) {
    const Spotlight& spotlight = styler.view().spotlight;
    const std::set<Site> lit(spotlight.balls.begin(), spotlight.balls.end());
    // The corners of κ's triangle make room for its sides. Other balls may touch, and then a line has to lie
    // on top of them, from just outside their numbers.
    const bool onTop = !styler.view().kappaTriangle && !argues(styler) && !styler.shrinksFinished();
    // That triangle is not to pass for a part of a graph that has none.
    const float radius =
        styler.view().kappaTriangle && styler.shrinksFinished() ? thinRadius / 2 : edgeRadius;
    const auto end = [&](Site site) -> std::optional<DrawnBall> {
        if (styler.stack().demandAt(site) == 0) {
            return DrawnBall{.center = styler.position(site), .radius = Ghost::radius, .inFocus = true};
        }
        const DrawnBall* ball = findBall(picture, styler.stack().find(site));
        if (ball == nullptr) {
            return std::nullopt;
        }
        return DrawnBall{.center = ball->center,
                         .radius = std::min(ball->radius, onTop && !ball->wearsDial() ? 0.3F : 1),
                         .inFocus = ball->inFocus,
                         .details = ball->details};
    };
    const auto hasArrow = [&](const Rod& side) {
        return styler.view().kappaTriangle && std::ranges::any_of(picture.rods, [&](const Rod& rod) {
                   return rod.arrow && (rod.from + rod.to - side.from - side.to).length() < 0.15F;
               });
    };
    for (const Site site : lit) {
        for (const Site neighbor : styler.stack().stacking().neighbors(site)) {
            if (neighbor > site && lit.contains(neighbor) && end(site) && end(neighbor)) {
                Rod rod = rodBetween(*end(site), *end(neighbor), radius,
                                     haloColor(spotlight.halo, styler.backdrop()));
                rod.onTop = onTop;
                if (!hasArrow(rod)) {
                    picture.rods.push_back(rod);
                }
            }
        }
    }
}

} // namespace

QRgb edgeColor(const Backdrop& backdrop) {
    return mixColors(backdrop.ink, backdrop.paper, 0.2);
}

QRgb faintEdgeColor(const Backdrop& backdrop) {
    return mixColors(backdrop.ink, backdrop.paper, 0.66);
}

RodKinds addRods(Picture& picture, const Styler& styler) {
    RodKinds kinds;
    if (styler.coloring()) {
        BallPairs clashing;
        if (styler.coloring()->mayBeImproper() && styler.view().moment.step >= 1) {
            addClashes(picture, styler, kinds, clashing);
        }
        BallPairs joined = styler.shrinksFinished() ? addArrows(picture, styler) : BallPairs();
        kinds.arrows = !joined.empty();
        joined.merge(clashing);
        kinds.edges = addEdges(picture, styler, joined);
    }
    addSpotlight(picture, styler);
    return kinds;
}

} // namespace cannonball::app
