#include "app/window/launch.h"
#include "tests/app/window/fixtures.h"

#include <QAbstractButton>
#include <QLabel>

namespace cannonball::test {
namespace {

using testing::HasSubstr;

class Stepping : public WindowTest {
protected:
    int step() { return workspace().view().moment.step; }
    std::string caption() { return window().findChild<QLabel*>("caption")->text().toStdString(); }
    void launch(const QStringList& arguments) {
        app::applyLaunchOptions(window(), app::parseLaunchOptions(QStringList("cannonball") + arguments));
    }
};

TEST_F(Stepping, TheArrowsWalkTheStepsOfOneRun) {
    const auto run = workspace().coloring();
    EXPECT_THAT(caption(), HasSubstr("35 balls in 5 layers"));
    for (int expected = 0; expected <= 4; ++expected) {
        press(Qt::Key_Right);
        EXPECT_EQ(step(), expected);
        EXPECT_THAT(caption(), HasSubstr("Step " + std::to_string(expected)));
    }
    press(Qt::Key_Right);
    press(Qt::Key_Right);
    EXPECT_EQ(step(), Moment::result);
    press(Qt::Key_Left);
    EXPECT_EQ(step(), 4);
    EXPECT_EQ(workspace().coloring(), run);
}

TEST_F(Stepping, AButtonJumpsAndSpacePlaysToTheEnd) {
    click(named("2  Very heavy"));
    EXPECT_EQ(step(), 2);
    shell().player->setSpeed(40);
    press(Qt::Key_Space);
    EXPECT_TRUE(
        QTest::qWaitFor([this] { return step() == Moment::result && !shell().player->playing(); }, 30'000));
}

TEST_F(Stepping, SmallStepsGoBackTheWayTheyCame) {
    loadExample("skeleton-clash");
    click(named("Small steps"));
    std::vector<Moment> way{workspace().view().moment};
    while (shell().player->forward()) {
        way.push_back(workspace().view().moment);
    }
    const auto inStep3 =
        std::ranges::count_if(way, [](Moment moment) { return moment.step == 3 && moment.part >= 0; });
    EXPECT_EQ(inStep3, workspace().coloring()->partCount(3));
    for (; !way.empty(); way.pop_back()) {
        EXPECT_TRUE(workspace().view().moment == way.back());
        press(Qt::Key_Left);
    }
}

TEST_F(Stepping, EveryMethodEndsInResult) {
    loadExample("one-ball");
    for (const Method method : methods()) {
        workspace().solver().setMethod(method);
        press(Qt::Key_Home);
        settle();
        click(named<QAbstractButton>("Result"));
        EXPECT_EQ(step(), Moment::result);
        EXPECT_THAT(caption(), HasSubstr("Result"));
    }
}

TEST_F(Stepping, ARefusedMethodKeepsNoOthersButtons) {
    workspace().solver().setMethod(Method::Layered);
    const QString title = "1  " + QString::fromStdString(workspace().coloring()->steps().at(1).title);
    settle();
    EXPECT_NO_THROW(named(title));
    workspace().solver().setMethod(Method::Bipartite);
    EXPECT_THAT(caption(), HasSubstr("No coloring"));
    EXPECT_THROW(named(title), std::runtime_error);
}

TEST_F(Stepping, AStepOfFewPartsHasAButtonForEach) {
    workspace().goTo({4});
    settle();
    click(named("H1"));
    EXPECT_TRUE(workspace().view().moment == (Moment{4, 2}));
    click(named("H1"));
    EXPECT_TRUE(workspace().view().moment == Moment{4});
}

TEST_F(Stepping, TheEdgesAreThoseOfTheGraphThatIsLeft) {
    loadExample("cage-bipartite");
    workspace().goTo({3});
    EXPECT_EQ(workspace().shown().picture->rods.size(), 18U * 3 / 2);
    workspace().goTo({0});
    EXPECT_TRUE(workspace().shown().picture->rods.empty());
}

TEST_F(Stepping, AWidgetReachedByTabKeepsItsKeys) {
    named("Explode").setFocus(Qt::TabFocusReason);
    press(Qt::Key_Right);
    EXPECT_GT(workspace().view().explode, 0);
    EXPECT_EQ(step(), Moment::input);
}

TEST_F(Stepping, TheFlagsSetTheView) {
    launch({qPath(sourcePath("tests/cases/uniform.cannonball")), "--step", "3", "--as-printed"});
    EXPECT_EQ(stack().vertexCount(), 180U);
    EXPECT_EQ(step(), 3);
    EXPECT_TRUE(workspace().coloring()->asPrinted());
    launch({"--method=layered", "--select", "0,0,4"});
    EXPECT_EQ(workspace().coloring()->method(), Method::Layered);
    EXPECT_EQ(workspace().view().focus, tip);
}

TEST_F(Stepping, TheFlagsSetUpAFigure) {
    launch({"--step", "result", "--view", "-30,12.5"});
    EXPECT_EQ(step(), Moment::result);
    EXPECT_EQ(workspace().camera().yaw, -30);
    EXPECT_EQ(workspace().camera().pitch, 12.5);
    launch({"--view", "top"});
    EXPECT_EQ(workspace().camera().pitch, 90);
}

TEST_F(Stepping, ANegativeCoordinateIsNoFlag) {
    EXPECT_EQ(app::parseLaunchOptions({"cannonball", "--select", "-1,-2,0"}).selected, (Site{-1, -2, 0}));
}

TEST_F(Stepping, BadFlagsAreRefusedByName) {
    for (const QString bad :
         {"--step=5", "--step=1.5", "--method=magic", "--select=1,2", "--select=9,9,9", "--size=0x5",
          "--size=big", "--export=a.bmp", "--screenshot=a.svg", "--nonsense", "--view=1", "--view=0,91",
          "--view=nan,0", "--figure=cake", "--transparent"}) {
        EXPECT_THAT([&] { launch({bad}); }, testing::ThrowsMessage<InputError>(
                                                HasSubstr(bad.mid(2).section('=', 0, 0).toStdString())));
    }
}

} // namespace
} // namespace cannonball::test
