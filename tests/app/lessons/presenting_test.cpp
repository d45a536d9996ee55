#include "tests/app/lessons/lesson_test.h"

#include <QCheckBox>
#include <QComboBox>
#include <QMenuBar>

namespace cannonball::test {
namespace {

using namespace app;

TEST_F(LessonTest, APresentationShowsOnlyTheViewAndALargeCaption) {
    openLesson("walkthrough");
    const auto* text = window().findChild<QLabel*>("lessonText");
    const int usual = text->fontMetrics().height();
    const auto chromeOnShow = [this] { return std::ranges::count_if(shell().chrome, &QWidget::isVisible); };
    const auto usualChrome = chromeOnShow();
    press(Qt::Key_F5);
    settle();
    EXPECT_TRUE(window().isFullScreen());
    EXPECT_GE(text->fontMetrics().height(), usual * 3 / 2);
    EXPECT_EQ(view().width(), window().width());
    EXPECT_EQ(chromeOnShow(), 0);
    EXPECT_TRUE(text->isVisible());

    press(Qt::Key_PageDown);
    press(Qt::Key_PageDown);
    press(Qt::Key_PageUp);
    EXPECT_EQ(heading(), "A wrong answer");
    EXPECT_THROW(named("Palette bars"), std::exception);
    press(Qt::Key_F6);
    settle();
    EXPECT_GT(named("Palette bars").width(), window().width() / 3);

    press(Qt::Key_Escape);
    settle();
    EXPECT_FALSE(window().isFullScreen());
    EXPECT_EQ(chromeOnShow(), usualChrome);
    EXPECT_EQ(text->fontMetrics().height(), usual);
    EXPECT_EQ(heading(), "A wrong answer");
}

TEST_F(LessonTest, TheAsPrintedBannerFollowsTheScenesOfAPresentation) {
    openLesson("step2-gap:5");
    const auto& banner = *window().findChild<QWidget*>("asPrintedBanner");
    const int usual = banner.height();
    press(Qt::Key_F5);
    settle();
    EXPECT_TRUE(banner.isVisible());
    EXPECT_GT(banner.height(), usual);
    press(Qt::Key_PageDown);
    press(Qt::Key_F5);
    settle();
    EXPECT_FALSE(banner.isVisible());
}

TEST_F(LessonTest, AClickerWalksTheStepsWhereThereIsNoLesson) {
    press(Qt::Key_F5);
    press(Qt::Key_PageDown);
    press(Qt::Key_PageDown);
    EXPECT_TRUE(heading().startsWith("Step 1"));
    EXPECT_EQ(caption().toStdString(), workspace().coloring()->steps()[1].caption);
    press(Qt::Key_PageUp);
    EXPECT_EQ(workspace().view().moment, Moment{0});
    press(Qt::Key_F5);
    EXPECT_TRUE(window().menuBar()->isVisible());
}

TEST_F(LessonTest, APredictionMarksRightWrongAndMissed) {
    loadExample("philadelphia-p1");
    workspace().goTo({4});
    const QSize panel = shell().tabs->size();
    press(Qt::Key_F7);
    settle();
    EXPECT_FALSE(workspace().styler()->showsStatus());
    EXPECT_FALSE(shell().tabs->isVisible());
    EXPECT_FALSE(shell().inspectorArea->parentWidget()->isVisible());
    for (const Site site : {Site{1, 1, 0}, {0, 2, 0}, {0, 0, 0}, {4, 1, 0}, {0, 0, 0}}) {
        clickBall(site);
    }
    EXPECT_TRUE(workspace().view().selection.empty());
    press(Qt::Key_Right);
    EXPECT_EQ(workspace().view().marks, (std::map<Site, Halo>{{{1, 1, 0}, Halo::Right},
                                                              {{4, 1, 0}, Halo::Right},
                                                              {{0, 2, 0}, Halo::Failing},
                                                              {{-3, 2, 0}, Halo::Missed}}));
    EXPECT_TRUE(caption().startsWith("2 right, 1 wrong, 1 missed."));
    EXPECT_TRUE(workspace().styler()->showsStatus());

    press(Qt::Key_Escape);
    settle();
    EXPECT_TRUE(workspace().view().marks.empty());
    EXPECT_EQ(workspace().view().moment, Moment{4});
    EXPECT_EQ(shell().tabs->size(), panel);
    clickBall({1, 1, 0});
    EXPECT_EQ(workspace().view().focus, (Site{1, 1, 0}));
}

TEST_F(LessonTest, ABuriedBallIsPickedFromTheKeyboard) {
    press(Qt::Key_F8);
    auto& list = named<QComboBox>("Ball to pick");
    list.setCurrentIndex(list.findText("(1, 1, 1): 8"));
    named("Pick this ball").setFocus(Qt::TabFocusReason);
    press(Qt::Key_Space);
    press(Qt::Key_PageDown);
    EXPECT_EQ(workspace().view().marks,
              (std::map<Site, Halo>{
                  {{1, 1, 1}, Halo::Right}, {{0, 0, 0}, Halo::Missed}, {{0, 2, 0}, Halo::Missed}}));
}

TEST_F(LessonTest, APredictionInALessonReturnsToItsScene) {
    openLesson("walkthrough:7");
    press(Qt::Key_F5);
    press(Qt::Key_F7);
    press(Qt::Key_PageDown);
    EXPECT_TRUE(caption().startsWith("0 right, 0 wrong, 13 missed."));
    press(Qt::Key_PageDown);
    EXPECT_EQ(heading(), tour().lesson().scene(6).words.title);
    EXPECT_EQ(workspace().view().focus, (Site{0, 1, 2}));
    EXPECT_TRUE(window().isFullScreen());
}

TEST_F(LessonTest, APresentationStartsAtItsScenesOwnStep) {
    openLesson("walkthrough:9");
    workspace().goTo({Moment::result});
    press(Qt::Key_F5);
    EXPECT_EQ(workspace().view().moment, Moment{1});
}

TEST_F(LessonTest, APickedBallShowsWhichBallsItTouches) {
    press(Qt::Key_F7);
    settle();
    EXPECT_THAT(workspace().shown().picture->rods, testing::IsEmpty());
    clickBall({0, 0, 0});
    settle();
    EXPECT_THAT(workspace().shown().picture->rods, testing::SizeIs(3));
}

TEST_F(LessonTest, APredictionHidesNoBallsNumberAndGivesTheCameraBack) {
    const Camera before = workspace().camera();
    press(Qt::Key_F7);
    settle();
    for (const Ball& ball : stack().balls()) {
        clickBall(ball.site);
        EXPECT_TRUE(teaching().prediction().picked(ball.site)) << toString(ball.site);
    }
    press(Qt::Key_Escape);
    settle();
    EXPECT_EQ(std::pair(workspace().camera().yaw, workspace().camera().pitch),
              std::pair(before.yaw, before.pitch));
}

TEST_F(LessonTest, AnEditEndsAPrediction) {
    paint({0, 0, 4}, 30);
    press(Qt::Key_F7);
    teaching().prediction().toggle({0, 0, 4});
    press(QKeySequence::Undo);
    EXPECT_EQ(heading(), "");
    EXPECT_TRUE(workspace().view().marks.empty());
    EXPECT_TRUE(shell().tabs->isVisible());
}

} // namespace
} // namespace cannonball::test
