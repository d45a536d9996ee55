// What a picture holds at each moment, before anything is drawn.
#include "app/figures/flat_ball.h"
#include "app/figures/legend.h"
#include "app/render/marks.h"
#include "app/render/visible_parts.h"
#include "app/view/picking.h"
#include "app/workspace/workspace.h"
#include "tests/app/figures/pictures.h"

#include <QFontMetricsF>
#include <cmath>
#include <gmock/gmock.h>
#include <map>
#include <numbers>
#include <set>

namespace cannonball::test {
namespace {

using namespace app;
using testing::Contains;
using testing::Not;

Picture pictureAt(const std::string& name, int step, const ViewState& view = {}) {
    return composePicture(stylerAt(loadCase(name), step, view));
}

std::vector<std::string> legendTexts(const Picture& picture) {
    std::vector<std::string> texts;
    for (const LegendRow& row : picture.legend) {
        for (const LegendEntry& entry : row.entries) {
            texts.push_back(entry.text.toStdString());
        }
    }
    return texts;
}

std::set<Site> sitesWith(const Picture& picture, const Stack& stack, Halo halo) {
    std::set<Site> sites;
    for (const DrawnBall& ball : picture.balls) {
        if (ball.halo == halo) {
            sites.insert(stack.site(ball.id));
        }
    }
    return sites;
}

TEST(Pictures, TheInputIsGrayAndStepZeroHandsOutTheBaseColors) {
    const Stack stack = loadCase("every-step");
    for (const DrawnBall& ball : pictureAt("every-step", Moment::input).balls) {
        EXPECT_EQ(ball.color, neutralColor);
        EXPECT_EQ(ball.label, stack.demand(ball.id));
    }
    for (const DrawnBall& ball : pictureAt("every-step", 0).balls) {
        EXPECT_EQ(ball.color, paletteColors.at(static_cast<std::size_t>(baseColor(stack.site(ball.id)))));
    }
}

TEST(Pictures, FromStepOneEachLayerRestsOnItsOwnPlate) {
    const Stack stack = loadCase("every-step");
    EXPECT_EQ(pictureAt("every-step", 0).plates.size(), 1U);
    const Picture picture = pictureAt("every-step", 1);
    ASSERT_EQ(picture.plates.size(), 5U);
    for (const DrawnBall& ball : picture.balls) {
        const Plate& plate = picture.plates.at(static_cast<std::size_t>(stack.site(ball.id).z));
        EXPECT_EQ(plate.layer, stack.site(ball.id).z);
        EXPECT_NEAR(ball.center.z() - ball.radius, plate.outline[0].z(), 1e-4);
        QPolygonF outline;
        for (const QVector3D corner : plate.outline) {
            outline.append(corner.toPointF());
        }
        EXPECT_TRUE(outline.containsPoint(ball.center.toPointF(), Qt::OddEvenFill));
    }
}

TEST(Pictures, TheLayersPartSmoothlyUnlessExplodeOrTheSwitchSaysOtherwise) {
    const Picture pile = pictureAt("every-step", 0);
    const Picture parted = pictureAt("every-step", 1);
    EXPECT_EQ(pile.stretch.z(), 1);
    EXPECT_GT(parted.stretch.z(), 2);
    EXPECT_FLOAT_EQ(pictureAt("every-step", 1, {.explode = 0.1}).stretch.z(), 1.32F);
    EXPECT_EQ(pictureAt("every-step", 1, {.partLayers = false}).stretch.z(), 1);
    const Picture halfway = blend(pile, parted, 0.5);
    EXPECT_FLOAT_EQ(halfway.balls.back().center.z(),
                    (pile.balls.back().center + parted.balls.back().center).z() / 2);
    EXPECT_EQ(halfway.plates.back().presence, 0.5F);
    EXPECT_LT(halfway.plates.back().outline[0].z(), halfway.balls.back().center.z());
}

TEST(Pictures, TheThreeBorrowersOfTheSkeletonAreRingedAndNeverHidden) {
    const Stack stack = loadCase("skeleton");
    const Picture picture = pictureAt("skeleton", 3);
    const std::set<Site> borrowers{{-1, 1, 3}, {2, -2, 4}, {2, 0, 4}};
    EXPECT_EQ(sitesWith(picture, stack, Halo::Lit), borrowers);
    EXPECT_THAT(legendTexts(picture), Contains("borrows now"));
    EXPECT_EQ(std::ranges::count(picture.balls, true, &DrawnBall::inFocus), 3 + 4) << "with their limiters";
    for (const DrawnBall& ball : picture.balls) {
        EXPECT_EQ(ball.fade == 0, ball.inFocus);
    }
    for (int yaw = 0; yaw < 360; yaw += 30) {
        const Projection view(fitted({{}, static_cast<float>(yaw), 20}, picture, viewSize), viewSize);
        for (const Site site : borrowers) {
            const Site seen =
                *pick(picture, stack, view, view.toPixel(findBall(picture, stack.find(site))->center));
            EXPECT_TRUE(findBall(picture, stack.find(seen))->inFocus) << yaw;
        }
    }
    const Picture everything = pictureAt("skeleton", 3, {.focusOnStep = false});
    EXPECT_EQ(std::ranges::count(everything.balls, 0, &DrawnBall::fade), 119) << "all of G2";
}

TEST(Pictures, EachDialShowsExactlyItsBallsChannelsAndFillsAsTheStepsGo) {
    const Stack stack = loadCase("every-step");
    const cannonball::Run run(stack);
    for (const int step : {1, 2, 3, 4, Moment::result}) {
        for (const DrawnBall& ball : pictureAt("every-step", step, {.dials = true}).balls) {
            Ranges shown;
            Demand count = 0;
            for (const DialArc& arc : ball.details->arcs) {
                shown.push_back(arc.channels);
                count += arc.channels.size();
            }
            merge(shown);
            EXPECT_EQ(ball.details->dial, 34);
            EXPECT_EQ(count, stack.demand(ball.id) - run.remaining(ball.id, std::min(step, 4)));
            EXPECT_TRUE(step < 4 || shown == run.channels(ball.id));
        }
    }
    EXPECT_EQ(pictureAt("every-step", Moment::result).balls[0].details->below, "{1–3, 9–10, 17, 32}");
    EXPECT_EQ(pictureAt("every-step", 4).balls[0].details, nullptr);
}

TEST(Pictures, AResultsCloseUpIsAStarOfTheBallsContacts) {
    ViewState view{.onlyNeighbors = true};
    view.select({{2, 1, 0}});
    const Picture picture = pictureAt("every-step", Moment::result, view);
    EXPECT_EQ(picture.balls.size(), 10U);
    EXPECT_EQ(picture.rods.size(), 9U);
}

TEST(Pictures, NoLineReachesIntoADial) {
    const Picture picture = pictureAt("seven-cycle", Moment::result);
    ASSERT_EQ(picture.rods.size(), 7U);
    for (const Rod& rod : picture.rods) {
        for (const DrawnBall& ball : picture.balls) {
            EXPECT_GT(std::min(ball.center.distanceToPoint(rod.from), ball.center.distanceToPoint(rod.to)),
                      ball.radius);
        }
    }
}

TEST(Pictures, OneChannelCanBeSeenAndPointedAtAmongFiveOrHalfAMillion) {
    for (const Demand dial : {5, 500'000}) {
        for (const Demand channel : {1, dial / 2, dial}) {
            const BallDetails details{dial, {{{channel, channel}}}};
            const auto [start, span] = marks::arcTurns({channel, channel}, dial);
            EXPECT_GE(span, 0.01);
            const auto at = [&](double turn) {
                const double angle = 2 * std::numbers::pi * turn;
                return marks::channelAt(details, 0.85 * QPointF(std::sin(angle), std::cos(angle)));
            };
            EXPECT_EQ(at(start + span / 2), channel);
            EXPECT_EQ(at(start + span + 0.1), 0);
        }
    }
}

TEST(Pictures, AtFirstSightEveryBallsChannelsAreWrittenOutAndNoTwoTextsOverlap) {
    for (const char* name : {"seven-cycle", "philadelphia-p1"}) {
        const Picture picture = pictureAt(name, Moment::result);
        const QSize size(760, 440);
        const VisibleParts visible =
            visibleParts(picture, fitted(firstCamera(loadCase(name)), picture, size), size);
        QStringList texts;
        for (const ScreenLabel& label : visible.labels) {
            texts.append(label.text.simplified());
            EXPECT_EQ(std::ranges::count_if(
                          visible.labels,
                          [&](const ScreenLabel& other) { return other.box.intersects(label.box); }),
                      1);
        }
        for (const DrawnBall& ball : picture.balls) {
            EXPECT_TRUE(texts.removeOne(ball.details->below)) << ball.details->below.toStdString();
        }
    }
}

TEST(Pictures, SoftAndHardClashesDifferInColorAndInShape) {
    std::map<Halo, std::size_t> pieces;
    for (const char* name : {"step3-clash-fcc", "step3-clash-hcp", "skeleton-clash"}) {
        const Stack stack = loadCase(name);
        const auto run = std::make_shared<cannonball::Run>(stack, RunOptions{.asPrinted = true});
        const Picture picture = composePicture(Styler(stack, run, {.moment = {3}}, lightBackdrop));
        for (const auto& [halo, text] :
             {std::pair(Halo::Warned, "soft clash"), {Halo::Failing, "hard clash"}}) {
            if (const std::size_t pairs = sitesWith(picture, stack, halo).size() / 2; pairs > 0) {
                EXPECT_THAT(legendTexts(picture), Contains(text));
                pieces[halo] = static_cast<std::size_t>(std::ranges::count(
                                   picture.rods, haloColor(halo, lightBackdrop), &Rod::color)) /
                               pairs;
            }
        }
    }
    EXPECT_EQ(pieces[Halo::Failing], 1U);
    EXPECT_GE(pieces[Halo::Warned], 2U);
}

TEST(Pictures, TheTriangleOfKappaLiesOverNoBallAndNoArrow) {
    ViewState view;
    view.select({{0, 0, 0}});
    for (const int step : {0, 2}) {
        const Picture picture = pictureAt("every-step", step, view);
        EXPECT_EQ(std::ranges::count(picture.balls, Halo::Related, &DrawnBall::halo), 2);
        EXPECT_EQ(std::ranges::count(picture.rods, true, &Rod::onTop), 0);
        EXPECT_EQ(std::ranges::count(picture.rods, haloColor(Halo::Related, lightBackdrop), &Rod::color),
                  step == 0 ? 3 : 1);
    }
}

TEST(Pictures, TheLegendKeepsToTwoRowsAndToWhatIsShown) {
    ViewState view;
    view.select({{0, 0, 0}});
    QFont font;
    font.setPixelSize(13);
    for (const int step : {Moment::input, 0, 1, 2, 3, 4, Moment::result}) {
        EXPECT_LT(legendSize(pictureAt("every-step", step, view), font, 660).height(),
                  3.7 * QFontMetricsF(font).height())
            << step;
    }
    EXPECT_THAT(legendTexts(pictureAt("every-step", 1)), Contains("very heavy"));
    EXPECT_THAT(legendTexts(pictureAt("skeleton", 1)), Not(Contains("very heavy")));
}

TEST(Pictures, FinishedBallsHaveLightDigitsInTheDark) {
    for (std::size_t base = 0; base < 4; ++base) {
        EXPECT_GT(qGray(inksOf({.color = paletteColors.at(base), .fade = 60}, darkBackdrop).label), 200);
    }
}

TEST(Pictures, AClickInsideAnyRingThatIsDrawnTakesItsEmptySite) {
    const Stack stack = loadCase("every-step");
    int overBalls = 0;
    for (const int layer : {0, 1, 3}) {
        const Picture picture = composePicture(stylerAt(stack, 0, {.currentLayer = layer, .ghosts = true}));
        const Camera camera = fitted({}, picture, viewSize);
        const Projection view(camera, viewSize);
        const std::vector<ScreenPart> parts = visibleParts(picture, camera, viewSize).parts;
        for (auto ring = parts.begin(); ring != parts.end(); ++ring) {
            for (int eighth = 0; eighth < 8 && ring->kind == ScreenPart::Kind::Ghost; ++eighth) {
                const QPointF at =
                    QPointF(ring->x, ring->y) +
                    0.8 * ring->radius * QPointF(std::sin(eighth * 0.785), std::cos(eighth * 0.785));
                const auto isThere = [&](const ScreenPart& part) {
                    return part.kind == ScreenPart::Kind::Ball &&
                           QLineF(at, {part.x, part.y}).length() < part.radius;
                };
                if (std::none_of(ring, parts.end(), isThere)) {
                    overBalls += std::any_of(parts.begin(), ring, isThere) ? 1 : 0;
                    EXPECT_EQ(stack.demandAt(*pick(picture, stack, view, at)), 0);
                }
            }
        }
    }
    EXPECT_GT(overBalls, 10);
}

} // namespace
} // namespace cannonball::test
