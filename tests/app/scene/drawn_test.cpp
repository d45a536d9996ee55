// What the 3D view draws, pixel by pixel.
#include "app/figures/figure.h"
#include "app/look/buried.h"
#include "app/render/marks.h"
#include "app/render/specks.h"
#include "app/scene/scene_view.h"
#include "engine/shapes/patterns.h"
#include "engine/shapes/shapes.h"
#include "tests/app/figures/pictures.h"

namespace cannonball::test {
namespace {

using namespace app;

class Drawn : public testing::Test {
protected:
    static void SetUpTestSuite() { view = std::make_unique<SceneView>(); }
    static void TearDownTestSuite() { view.reset(); }

    static QImage drawn(const std::shared_ptr<Picture>& picture, const Camera& camera = fromTheFront) {
        view->resize(viewSize);
        view->setPicture(std::make_shared<Picture>(*picture));
        view->setCamera(camera);
        return view->grab().toImage();
    }

    static inline std::unique_ptr<SceneView> view;
};

Stack blockOf(int size, const Stacking& stacking) {
    return {stacking, applyPattern({}, stacking, shapeSites(Shape::Block, size, stacking))};
}

/// How often the brightness jumps between a ball's middle and its right rim.
int edgesAcross(const QImage& image) {
    int edges = 0;
    for (int x = 322; x < 376; ++x) {
        if (std::abs(qGray(image.pixel(x + 2, 240)) - qGray(image.pixel(x, 240))) > 35) {
            ++edges;
            x += 2;
        }
    }
    return edges;
}

TEST_F(Drawn, ABallHasItsColorAndItsBands) {
    for (int base = 0; base < 4; ++base) {
        for (const std::uint8_t bands : std::array<std::uint8_t, 3>{0, 1, 2}) {
            const QImage image = drawn(
                pictureOf({{.color = paletteColors.at(static_cast<std::size_t>(base)), .bands = bands}}));
            EXPECT_EQ(baseColorSeen(seenAt(image, 0, 0)), base);
            EXPECT_EQ(edgesAcross(image), 2 * bands) << "base color " << base;
        }
    }
}

TEST_F(Drawn, TheNearerBallIsInFrontFromEitherSide) {
    const auto picture = pictureOf({{.center = {0.2F, 1, 0}, .color = paletteColors[0]},
                                    {.center = {-0.2F, 0, 0}, .color = paletteColors[1]}});
    EXPECT_EQ(baseColorSeen(seenAt(drawn(picture), 0, 0)), 1);
    EXPECT_EQ(baseColorSeen(seenAt(drawn(picture, {{}, 180, 0, 2}), 0, 0)), 0);
}

TEST_F(Drawn, ARodPassesInFrontOfOneBallAndBehindAnother) {
    const auto picture = pictureOf(
        {{.center = {-1, 0, 0}, .color = paletteColors[0]}, {.center = {1, 0, 0}, .color = paletteColors[1]}},
        {{{-2, -2, 0}, {2, 2, 0}, 0.05F, paletteColors[2]}});
    EXPECT_EQ(baseColorSeen(seenAt(drawn(picture), -1, 0)), 2);
    EXPECT_EQ(baseColorSeen(seenAt(drawn(picture), 1, 0)), 1);
    picture->rods[0].onTop = true;
    EXPECT_EQ(baseColorSeen(seenAt(drawn(picture), 1, 0)), 2);
}

TEST_F(Drawn, AnArrowHasAHeadAtItsEnd) {
    const QImage image = drawn(pictureOf({}, {{{-1, 0, 0}, {1, 0, 0}, 0.05F, paletteColors[2], true}}));
    EXPECT_EQ(baseColorSeen(seenAt(image, 0.73F, 0.09F)), 2);
    EXPECT_EQ(seenAt(image, -0.73F, 0.09F), lightBackdrop.paper);
}

TEST_F(Drawn, AHaloACapAFadeAndAGhostShow) {
    const auto picture =
        pictureOf({{.center = {-1.5, 0, 0}, .color = paletteColors[0], .halo = Halo::Failing},
                   {.center = {0, 0, 0}, .color = paletteColors[0], .worn = 0b0110},
                   {.center = {1.5, 0, 0}, .color = paletteColors[0], .fade = 255}});
    picture->ghosts.push_back({{0, 0, -1}});
    const QImage image = drawn(picture);
    EXPECT_EQ(seenAt(image, -1.5, 0.56F), haloColor(Halo::Failing, lightBackdrop));
    EXPECT_EQ(baseColorSeen(seenAt(image, -0.1F, 0.38F)), 1);
    EXPECT_EQ(baseColorSeen(seenAt(image, 0.1F, 0.38F)), 2);
    EXPECT_EQ(seenAt(image, 1.5, 0), lightBackdrop.paper);
    EXPECT_GT(colorDistance(seenAt(image, Ghost::radius, -1), lightBackdrop.paper), 50);
    EXPECT_EQ(seenAt(image, 0, -1), lightBackdrop.paper);
}

TEST_F(Drawn, NumbersAreThoseThatTheFontWrites) {
    const auto labeled = [](std::int32_t label) {
        return pictureOf({{.color = paletteColors[1], .label = label}});
    };
    const Camera close{{}, 0, 0, 0.6F};
    const auto written = [&](std::int32_t label) {
        return renderFigure({labeled(label), close, {}, {viewSize}});
    };
    for (const std::int32_t label : {0, 17, 234, 5689, 1'000'000}) {
        const QImage image = drawn(labeled(label), close);
        EXPECT_LT(differingShare(image, written(label), 100),
                  differingShare(image, written(label + 1), 100) / 2)
            << label;
    }
}

TEST_F(Drawn, APngOfTheSameViewIsTheSamePicture) {
    for (const int step : {Moment::input, 0, 1, 2, 3, 4, Moment::result}) {
        const auto picture = everyStepAt(step, {.legend = false});
        const Camera camera = fitted({}, *picture, viewSize);
        EXPECT_LT(differingShare(drawn(picture, camera), renderFigure({picture, camera, {}, {viewSize}}), 40),
                  0.01)
            << "step " << step;
    }
}

TEST_F(Drawn, SmallBallsAreThoseOfThePngUpToTheViewsEdges) {
    const auto picture =
        std::make_shared<Picture>(composePicture(stylerAt(blockOf(60, Stacking::fcc(2)), 0)));
    picture->legend.clear();
    const Camera camera{{}, 20, 70, 16};
    EXPECT_LT(differingShare(drawn(picture, camera), renderFigure({picture, camera, {}, {viewSize}}), 40),
              0.005);
}

TEST_F(Drawn, SpecksLookLikeTheBallsThatTheyStandForFromEverySide) {
    const auto picture = std::make_shared<Picture>(
        composePicture(stylerAt(blockOf(24, Stacking::fcc(20)), 1, {.legend = false})));
    const auto blurred = [](const QImage& image) {
        return image.scaled(viewSize / 4, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    };
    for (const auto& [yaw, pitch] : {std::pair(20.0F, 24.0F), {200, 10}, {110, -40}}) {
        const Camera camera{{}, yaw, pitch, 42};
        ASSERT_TRUE(seenAsSpecks(*picture, camera, viewSize));
        EXPECT_LT(differingShare(blurred(drawn(picture, camera)),
                                 blurred(renderFigure({picture, camera, {}, {viewSize}})), 30),
                  0.003)
            << yaw;
    }
}

TEST_F(Drawn, APlateVeilsTheBallUnderItUnlessThatIsInFocus) {
    const auto picture = pictureOf({{.center = {0, 0, -1}, .color = paletteColors[2]}});
    const Camera above{{}, 0, 90, 2};
    const QRgb bare = drawn(picture, above).pixel(320, 240);
    picture->plates.push_back({0, {{-1, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}}});
    EXPECT_GT(colorDistance(drawn(picture, above).pixel(320, 240), bare), 60);
    picture->balls[0].inFocus = true;
    EXPECT_EQ(drawn(picture, above).pixel(320, 240), bare);
}

TEST_F(Drawn, ALargeStackIsLitAsOneBody) {
    const Stacking stacking = Stacking::fcc(37);
    const Stack sphere(stacking, applyPattern({}, stacking, shapeSites(Shape::Sphere, 30, stacking)));
    const auto picture = std::make_shared<Picture>(composePicture(stylerAt(sphere, 1)));
    const QImage image = drawn(picture, fitted({}, *picture, viewSize));
    const auto grayAround = [&](int x, int y) {
        return qGray(image.copy(x - 30, y - 30, 60, 60)
                         .scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                         .pixel(0, 0));
    };
    EXPECT_GT(grayAround(250, 160), grayAround(390, 320) + 25);
}

TEST_F(Drawn, LeavingOutBuriedBallsDoesNotChangeThePicture) {
    for (const Stacking& stacking : {Stacking::fcc(18), Stacking::hcp(18)}) {
        const Styler styler = stylerAt(blockOf(18, stacking), 0);
        const auto whole = std::make_shared<Picture>(composePicture(styler));
        const auto outside = std::make_shared<Picture>(composeUnburied(styler));
        EXPECT_LT(outside->balls.size(), whole->balls.size() * 4 / 5);
        for (const auto& [yaw, pitch] : {std::pair(20.0F, 24.0F), {0, 90}, {0, 0}, {90, 0}, {47, 55}}) {
            const Camera camera = fitted({{}, yaw, pitch}, *whole, viewSize);
            EXPECT_LT(differingShare(drawn(whole, camera), drawn(outside, camera), 40), 0.002)
                << stacking.letters() << " from " << yaw << ", " << pitch;
        }
    }
}

TEST_F(Drawn, ExactlyTheBallsUnderThreeFullShellsAreBuried) {
    const Stack block = blockOf(15, Stacking("ABCBABACABCACB"));
    const std::array<SiteChange, 2> holes{{{block.site(1500), 0}, {block.site(900), std::nullopt}}};
    const Stack stack = block.with(holes);
    std::vector<bool> buried(stack.size());
    for (BallId id = 0; id < stack.size(); ++id) {
        buried[id] = stack.demand(id) > 0 && stack.site(id).z != 12;
    }
    const std::vector<bool> shown = buried;
    for (int shell = 0; shell < 3; ++shell) {
        const std::vector<bool> before = buried;
        for (BallId id = 0; id < stack.size(); ++id) {
            buried[id] = before[id] && std::ranges::all_of(stack.neighbors(id), [&](BallId other) {
                             return other != noBall && before[other];
                         });
        }
    }
    ASSERT_GT(std::ranges::count(buried, true), 50);
    const Styler styler = stylerAt(stack, 0, {.hiddenLayers = {12}});
    Picture dropped = composePicture(styler);
    dropBuried(dropped, stack);
    EXPECT_EQ(composeUnburied(styler).balls, dropped.balls);
    for (BallId id = 0; id < stack.size(); ++id) {
        ASSERT_EQ(findBall(dropped, id) != nullptr, shown[id] && !buried[id]) << id;
    }
}

TEST_F(Drawn, AnEmptyPictureIsItsPaperAndBallsFarApartStayVisible) {
    const auto picture = pictureOf({{.center = {-1e6, 0, 0}, .color = paletteColors[0]},
                                    {.center = {1e6, 5e5, 0}, .color = paletteColors[1]}});
    picture->backdrop = darkBackdrop;
    const Camera far{{}, 0, 0, 1e6};
    const QImage dots = drawn(picture, far);
    picture->balls.clear();
    const QImage empty = drawn(picture, far);
    EXPECT_EQ(empty.pixel(80, 240), darkBackdrop.paper);
    EXPECT_GT(colorDistance(dots.pixel(80, 240), darkBackdrop.paper), 30);
    EXPECT_GT(colorDistance(dots.pixel(560, 240), darkBackdrop.paper), 30);
}

} // namespace
} // namespace cannonball::test
