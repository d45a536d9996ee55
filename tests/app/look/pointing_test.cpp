// The picture under the user's hand.
#include "app/look/compose.h"
#include "tests/support/window/window_test.h"

#include <QScreen>

namespace cannonball::test {
namespace {

class Pointing : public WindowTest {
protected:
    std::vector<BallId> ringed(app::Halo halo) {
        std::vector<BallId> ids;
        for (const app::DrawnBall& ball : workspace().shown().picture->balls) {
            if (ball.halo == halo) {
                ids.push_back(ball.id);
            }
        }
        return ids;
    }

    void hover(QPoint at) { QTest::mouseMove(window().windowHandle(), view().mapTo(&window(), at)); }
};

TEST_F(Pointing, ASingleLayerOpensFlatWithItsRowsLevel) {
    loadExample("philadelphia-p1");
    settle();
    const Site site = stack().site(0);
    const QPoint along = view().pixelOf({site.x + 1, site.y, 0}) - view().pixelOf(site);
    const QPoint across = view().pixelOf({site.x, site.y + 1, 0}) - view().pixelOf(site);
    EXPECT_EQ(along.y(), 0);
    EXPECT_NEAR(std::hypot(across.x(), across.y()), along.x(), 2);
}

TEST_F(Pointing, AnArcLightsEveryBallWithThatChannel) {
    loadExample("philadelphia-p1");
    workspace().goTo({Moment::result});
    settle();
    const auto& balls = workspace().shown().picture->balls;
    const app::DrawnBall widest = *std::ranges::find(balls, 57, &app::DrawnBall::label);
    const double radius = widest.radius * app::Projection(workspace().camera(), view().size()).scale();
    const QPoint center = view().pixelOf(stack().site(widest.id));
    hover(center + (QPointF(0.2, -0.82) * radius).toPoint());
    const Demand channel = workspace().view().pointedChannel;
    EXPECT_NEAR(channel, 9, 2) << "14° of 222 channels";
    std::vector<BallId> holders;
    for (BallId id = 0; id < stack().size(); ++id) {
        if (std::ranges::any_of(workspace().coloring()->channels(id),
                                [&](Range range) { return range.contains(channel); })) {
            holders.push_back(id);
        }
    }
    EXPECT_GT(holders.size(), 1U);
    EXPECT_EQ(ringed(app::Halo::Lit), holders);
    hover(center);
    EXPECT_THAT(ringed(app::Halo::Lit), testing::IsEmpty());
}

TEST_F(Pointing, AKeyWalksTheBallsThatActAndAnotherShowsEverything) {
    loadExample("skeleton");
    workspace().goTo({3});
    settle();
    for (const Site site : {Site{-1, 1, 3}, Site{2, -2, 4}, Site{2, 0, 4}, Site{-1, 1, 3}}) {
        press(Qt::Key_J);
        settle();
        EXPECT_EQ(workspace().view().focus, site);
        workspace().changeView([](app::ViewState& view) { view.select({}); });
        clickBall(site);
        EXPECT_EQ(workspace().view().focus, site) << "nothing hides it";
    }
    press(Qt::SHIFT | Qt::Key_J);
    EXPECT_EQ(workspace().view().focus, (Site{2, 0, 4}));
    EXPECT_EQ(ringed(app::Halo::Lit).size(), 2U);
    press(Qt::Key_O);
    EXPECT_THAT(ringed(app::Halo::Lit), testing::IsEmpty());
}

TEST_F(Pointing, FlashedBallsAreRingedForAMoment) {
    workspace().flash({stack().site(7), stack().site(3)}, "changed");
    EXPECT_THAT(ringed(app::Halo::Missed), testing::ElementsAre(3, 7));
    EXPECT_TRUE(QTest::qWaitFor([&] { return ringed(app::Halo::Missed).empty(); }, 30'000));
}

} // namespace
} // namespace cannonball::test
