#include "tests/app/debugger/fixture.h"

#include <QSpinBox>

namespace cannonball::test {
namespace {

TEST_F(Debugger, InspectorExplainsABallAndLightsItsTriangle) {
    loadExample("step3-clash-fcc");
    EXPECT_THAT(said("inspectorLead"), AllOf(HasSubstr("8, 8, 7 balls"), HasSubstr("Skip Step 3")));
    workspace().select(secondBorrower);
    EXPECT_EQ(said("inspectorTitle"), "Ball (0, 0, 1)");
    EXPECT_THAT(said("inspectorLead"), AllOf(HasSubstr("heavy"), HasSubstr("/3⌉ = 4")));
    EXPECT_THAT(said("inspectorDetails"),
                AllOf(HasSubstr("its neighbor (-1, 0, 1) has already borrowed"), HasSubstr("D0 = 4 − 1 = 3"),
                      HasSubstr("degree 3, needs d3 = 2")));
    const std::vector<Site> triangle = workspace().styler()->view().spotlight.balls;
    ASSERT_EQ(triangle.size(), 3U);
    EXPECT_EQ(
        (stack().demandAt(triangle[0]) + stack().demandAt(triangle[1]) + stack().demandAt(triangle[2]) + 2) /
            3,
        4);
    EXPECT_EQ(workspace().shown().picture->rods.size(), 3U);
    action("Triangle of κ").trigger();
    EXPECT_TRUE(workspace().shown().picture->rods.empty());
}

TEST_F(Debugger, EveryBallNamedIsALink) {
    loadExample("step3-clash-fcc");
    workspace().select(secondBorrower);
    auto& details = part<QLabel>("inspectorDetails");
    for (const Site site : stack().stacking().neighbors(secondBorrower)) {
        EXPECT_TRUE(
            details.text().contains(QString(R"(href="ball:%1:%2:%3")").arg(site.x).arg(site.y).arg(site.z)));
    }
    Q_EMIT details.linkActivated("ball:-1:0:1");
    EXPECT_EQ(workspace().view().focus, firstBorrower);
    Q_EMIT details.linkActivated("ball:1:0:1");
    EXPECT_THAT(said("inspectorLead"), HasSubstr("No ball is here"));
}

TEST_F(Debugger, InspectorShowsTheChannelsUnderAnotherMethod) {
    loadExample("tetrahedron");
    workspace().select(stack().site(0));
    for (const Method method : {Method::Layered, Method::Best}) {
        workspace().solver().setMethod(method);
        settle();
        EXPECT_THAT(said("inspectorLead"),
                    HasSubstr("Channels " + toString(workspace().coloring()->channels(0))));
        EXPECT_EQ(bars().chart()->rows.size(), 4U);
        EXPECT_EQ(bars().chart()->kappa, std::nullopt);
    }
}

TEST_F(Debugger, PickingAChannelLightsItsHolders) {
    loadExample("every-step");
    part<QSpinBox>("channel").setValue(3);
    EXPECT_EQ(workspace().view().moment, Moment{4});
    int holders = 0;
    for (const DrawnBall& ball : workspace().shown().picture->balls) {
        const bool holds = std::ranges::any_of(workspace().coloring()->channels(ball.id),
                                               [](Range range) { return range.contains(3); });
        EXPECT_EQ(ball.halo == Halo::Lit, holds);
        holders += holds ? 1 : 0;
    }
    EXPECT_GT(holders, 0);

    workspace().select({1, 1, 1});
    settle();
    const Grant own = bars().chart()->rows[0].grants[0];
    click(bars(), bars().barRect(0, own.palette, {2, 2}).center().toPoint());
    EXPECT_EQ(workspace().view().channel, workspace().coloring()->channels(own).first + 1);
    EXPECT_EQ(part<QSpinBox>("channel").value(), workspace().view().channel);
}

TEST_F(Debugger, BarsKeepTheirProportionsAtAnyDemand) {
    std::vector<QRectF> places;
    for (const Demand factor : {1, 100'000}) {
        loadExample("step3-clash-fcc");
        std::vector<Ball> balls = stack().balls();
        for (Ball& ball : balls) {
            ball.demand *= factor;
        }
        load({stack().stacking(), balls});
        workspace().goTo({3});
        workspace().select(firstBorrower);
        settle();
        const Grant loan = bars().chart()->rows[0].grants.back();
        EXPECT_EQ(loan, (Grant{3, 0, {factor + 1, 3 * factor}}));
        places.push_back(bars().barRect(0, 0, loan.indices));
        EXPECT_GE(bars().barRect(0, 0, {1, 1}).width(), 1.9);
        const QPoint own = bars().barRect(0, 2, {1, factor}).topLeft().toPoint() + QPoint(2, 2);
        EXPECT_EQ(bars().grab().toImage().pixel(own), paletteColors[2]);
    }
    EXPECT_NEAR(places[0].left(), places[1].left(), 1);
    EXPECT_NEAR(places[0].width(), places[1].width(), 1);
}

TEST_F(Debugger, ExportsTheBarsWithTheWarningAsPrinted) {
    loadExample("step3-clash-fcc");
    EXPECT_FALSE(action("Palette Bars").isEnabled());
    press({"A"});
    clickCheck(Claim::Step3Disjoint);
    for (const char* name : {"bars.svg", "bars.tex", "bars.pdf", "bars.png"}) {
        choosePath(folder / name);
        action("Palette Bars").trigger();
        awaitDialogs();
        shell().exports->finish();
    }
    for (const char* name : {"bars.svg", "bars.tex"}) {
        EXPECT_THAT(fileContents(folder / name),
                    AllOf(HasSubstr("may be improper"), HasSubstr("Hard clash")));
    }
    EXPECT_THAT(fileContents(folder / "bars.pdf"), testing::StartsWith("%PDF"));
    EXPECT_GT(QImage(qPath(folder / "bars.png")).width(), 2000);
}

} // namespace
} // namespace cannonball::test
