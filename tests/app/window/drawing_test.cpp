#include "tests/app/window/fixtures.h"

#include <QApplication>
#include <QHelpEvent>
#include <QScreen>
#include <QSlider>
#include <QToolButton>
#include <QToolTip>

namespace cannonball::test {
namespace {

class Pixels : public WindowTest {
protected:
    /// What the display really shows, not what the widgets would paint.
    QImage onScreen() {
        settle();
        view().repaint();
        return window()
            .screen()
            ->grabWindow(window().winId())
            .toImage()
            .copy(QRect(view().mapTo(&window(), QPoint()), view().size()));
    }

    int radius() {
        return static_cast<int>(app::Projection(workspace().camera(), view().size()).scale() / 2);
    }

    /// How often, from its number to its left edge, a ball turns paler or darker than the ball at `plain`.
    int bandsOn(const QImage& image, Site site, Site plain) {
        int bands = 0;
        bool inBand = false;
        for (int along = radius() * 4 / 10; along < radius() * 9 / 10; ++along) {
            const auto gray = [&](Site ball) {
                return qGray(image.pixel(view().pixelOf(ball) - QPoint(along, 0)));
            };
            const bool differs = std::abs(gray(site) - gray(plain)) > 30;
            bands += differs && !inBand ? 1 : 0;
            inBand = differs;
        }
        return bands;
    }
};

TEST_F(Pixels, EachBallHasItsBaseColor) {
    load(evenBlock(2, 1, 3));
    press(Qt::Key_Right);
    press(Qt::Key_T);
    const QImage image = onScreen();
    for (const Ball& ball : stack().balls()) {
        const QColor seen = image.pixelColor(view().pixelOf(ball.site) + QPoint(radius() * 6 / 10, 0));
        EXPECT_NEAR(seen.hue(),
                    QColor(app::paletteColors.at(static_cast<std::size_t>(baseColor(ball.site)))).hue(), 8)
            << toString(ball.site);
    }
}

TEST_F(Pixels, TheThreeStatusesDifferInGray) {
    // All of base color 0, and none touches another.
    const Site light{0, 0, 0};
    const Site heavy{4, 0, 0};
    const Site veryHeavy{2, 2, 0};
    load({Stacking(),
          std::vector<Ball>{{light, 1}, {{1, 0, 0}, 8}, {heavy, 6}, {{5, 0, 0}, 3}, {veryHeavy, 9}}});
    press(Qt::Key_Right);
    press(Qt::Key_T);
    const QImage image = onScreen();
    EXPECT_EQ(bandsOn(image, heavy, light), 1);
    EXPECT_EQ(bandsOn(image, veryHeavy, light), 2);
}

TEST_F(Pixels, PaintingChangesThemAndUndoRestoresThem) {
    press(Qt::Key_B);
    const QRect around(view().pixelOf(tip) - QPoint(radius(), radius()) / 2, QSize(radius(), radius()));
    const auto look = [&] {
        QTest::mouseMove(window().windowHandle(), view().mapTo(&window(), QPoint(3, 3)));
        return onScreen().copy(around);
    };
    const QImage before = look();
    type("47");
    clickBall(tip);
    EXPECT_FALSE(look() == before);
    press({"Ctrl+Z"});
    EXPECT_TRUE(look() == before);
}

TEST_F(Pixels, AnIdleWindowDrawsNoFrames) {
    press(Qt::Key_Right);
    settle();
    const std::uint64_t frames = view().frameCount();
    QTest::qWait(500);
    EXPECT_EQ(view().frameCount(), frames);
    press(Qt::Key_Right);
    settle();
    EXPECT_GT(view().frameCount(), frames);
}

TEST_F(Pixels, OrbitingTurnsAboutTheSelection) {
    clickBall(tip);
    settle();
    const QPoint before = view().pixelOf(tip);
    const float yaw = workspace().camera().yaw;
    drag(view(), {20, 60}, {120, 90});
    EXPECT_NE(workspace().camera().yaw, yaw);
    EXPECT_LE((view().pixelOf(tip) - before).manhattanLength(), 2);
}

TEST_F(Pixels, ATurnedStackStaysInViewAsItGrowsAndAPannedOneStaysPut) {
    drag(view(), {20, 60}, {60, 70});
    named<QSlider>("Explode").setValue(100);
    press({"Ctrl+L"});
    const Site far{12, 0, 0};
    workspace().edit("Paint", [far](const Stack&) { return Edit{.sites = {{far, 1}}}; });
    settle();
    for (const Ball& ball : stack().balls()) {
        EXPECT_TRUE(view().rect().contains(view().pixelOf(ball.site))) << toString(ball.site);
    }
    drag(view(), {20, 60}, {320, 60}, Qt::ControlModifier);
    const app::Camera panned = workspace().camera();
    press({"Ctrl+L"});
    EXPECT_TRUE(workspace().camera() == panned);
}

TEST_F(Pixels, SlicingHidingAndTheCloseUpLeaveBallsOut) {
    const auto shown = [this] { return workspace().shown().picture->balls.size(); };
    auto& slice = named<QSlider>("Slice");
    slice.setValue(slice.maximum());
    EXPECT_EQ(shown(), 1U); // The back corner of the base.
    slice.setValue(0);
    press(Qt::Key_H);
    EXPECT_EQ(shown(), 35U - 15U);
    press({"Shift+H"});
    workspace().select(tip);
    press(Qt::Key_N);
    EXPECT_EQ(shown(), 4U);
    press(Qt::Key_Escape);
    EXPECT_EQ(shown(), 35U);
}

TEST_F(Pixels, HoveringShowsABallsValues) {
    using testing::HasSubstr;
    press(Qt::Key_Right);
    settle();
    QHelpEvent hover(QEvent::ToolTip, view().pixelOf(tip), view().mapToGlobal(view().pixelOf(tip)));
    QApplication::sendEvent(&view(), &hover);
    EXPECT_THAT(QToolTip::text().toStdString(),
                testing::AllOf(HasSubstr("(0, 0, 4)"), HasSubstr("demand 6"), HasSubstr("κ 8")));
    QToolTip::hideText();
}

TEST_F(Pixels, NothingIsClippedAt1280By720) {
    for (const Method method : allMethods) {
        workspace().solver().setMethod(method);
        workspace().solver().setAsPrinted(method == Method::Paper);
        workspace().select(tip);
        settle();
        press(Qt::Key_End);
        settle();
        EXPECT_EQ(window().size(), QSize(1280, 720)) << toString(method);
        for (const QAbstractButton* button :
             window().findChild<QWidget*>("stepBar")->findChildren<QAbstractButton*>()) {
            EXPECT_TRUE(!button->isVisible() || button->width() >= button->sizeHint().width())
                << button->text().toStdString();
        }
    }
    EXPECT_FALSE(window().findChild<QWidget*>("qt_toolbar_ext_button")->isVisible());
}

} // namespace
} // namespace cannonball::test
