#include "tests/app/debugger/fixture.h"

#include <QAbstractItemModelTester>
#include <QListWidget>

namespace cannonball::test {
namespace {

TEST_F(Debugger, ChecksFollowEveryEditAndMethod) {
    const QAbstractItemModelTester tester(part<QListView>("checks").model(),
                                          QAbstractItemModelTester::FailureReportingMode::Fatal);
    loadExample("step2-short");
    EXPECT_EQ(checkRow(Claim::Step2Spare), "Step 2 spare: repaired, slack −1");
    setDemand({0, 0, 1}, 2);
    EXPECT_EQ(checkRow(Claim::Step2Spare), "Step 2 spare: vacuous");
    press({"Ctrl+Z"});
    press({"A"});
    EXPECT_EQ(checkRow(Claim::Step2Spare), "Step 2 spare: fails, slack −1");
    EXPECT_EQ(shell().tabs->tabText(0), "Checks (1 failing)");
    EXPECT_THAT(said("asPrintedBanner"), HasSubstr("Failing: Step 2 spare"));
    clickCheck(Claim::Step2Spare);

    workspace().solver().setMethod(Method::Layered);
    settle();
    EXPECT_THAT(checkRow(Claim{0}), testing::StartsWith("Guarantee: holds"));
    EXPECT_EQ(said("checksSummary"), "2\u00A0hold");
    EXPECT_FALSE(part("asPrintedBanner").isVisible());
    EXPECT_FALSE(part("witnessBar").isVisible());
    EXPECT_TRUE(workspace().view().spotlight.balls.empty());
}

TEST_F(Debugger, EveryCheckOpensAtItsStep) {
    loadExample("skeleton-clash");
    for (const ClaimText& text : allClaims) {
        clickCheck(text.claim);
        const Check check = checkClaim(Transcript(*workspace().coloring()), text.claim);
        EXPECT_EQ(workspace().view().moment, Moment{text.step}) << text.id;
        EXPECT_EQ(workspace().view().spotlight.balls,
                  check.witnesses.empty() ? std::vector<Site>() : check.witnesses[0].balls)
            << text.id;
        EXPECT_EQ(part("shrink").isEnabled(), !check.witnesses.empty()) << text.id;
    }
}

TEST_F(Debugger, WalksTheWitnessesAndLeavesThem) {
    loadExample("seven-cycle");
    clickCheck(Claim::Lemma42);
    std::set<std::vector<Site>> edges;
    for (int i = 0; i < 7; ++i) {
        edges.insert(workspace().view().spotlight.balls);
        click(part("nextWitness"));
    }
    EXPECT_EQ(edges.size(), 7U);
    EXPECT_EQ(said("witnessCount"), "1 of 7");
    press({"Shift+W"});
    EXPECT_EQ(said("witnessCount"), "7 of 7");

    press(Qt::Key_Escape);
    EXPECT_FALSE(part("witnessBar").isVisible());
    EXPECT_EQ(workspace().shown().picture->balls.size(), 7U);
    clickCheck(Claim::Lemma42);
    loadExample("seven-cycle");
    EXPECT_FALSE(part("witnessBar").isVisible());
    EXPECT_TRUE(workspace().view().spotlight.balls.empty());
}

TEST_F(Debugger, AWitnessGoesWithTheEditThatEndsItAndComesBackWithUndo) {
    loadExample("step3-clash-fcc");
    clickCheck(Claim::Step3Disjoint);
    EXPECT_THAT(said("witnessText"), HasSubstr("as printed both would borrow"));
    setDemand(secondBorrower, 1);
    EXPECT_TRUE(workspace().view().spotlight.balls.empty());
    EXPECT_THAT(said("witnessTitle"), HasSubstr("is vacuous"));
    press({"Ctrl+Z"});
    EXPECT_THAT(workspace().view().spotlight.balls, ElementsAre(firstBorrower, secondBorrower));
}

TEST_F(Debugger, ColorsBySlackWhilePainting) {
    loadExample("step3-clash-fcc");
    clickCheck(Claim::Lemma44);
    click(part("colorBySlack"));
    const auto label = [this] { return workspace().styler()->ball(stack().find(firstBorrower)).label; };
    EXPECT_EQ(workspace().styler()->view().colorBy, ColorBy::Values);
    EXPECT_FALSE(workspace().view().spotlight.isolate);
    EXPECT_EQ(label(), 1);
    setDemand({-2, 0, 2}, 0);
    EXPECT_EQ(workspace().styler()->view().colorBy, ColorBy::Values);
    EXPECT_EQ(label(), 2);
    click(part("leaveWitness"));
    EXPECT_EQ(workspace().view().colorBy, ColorBy::Base);
}

TEST_F(Debugger, ShrinkingTwiceChangesNothing) {
    loadExample("every-step");
    clickCheck(Claim::Lemma44);
    shrinkAndWait();
    const int edits = workspace().document().history().count();
    shrinkAndWait();
    EXPECT_EQ(workspace().document().history().count(), edits);
    EXPECT_TRUE(notices.last().contains("as small as it gets"));
}

TEST_F(Debugger, AnEditDropsAShrinkUnderWay) {
    loadExample("skeleton-clash");
    clickCheck(Claim::Step3Disjoint);
    part<QAbstractButton>("shrink").click();
    setDemand(stack().site(0), 77);
    QTest::qWait(300);
    EXPECT_EQ(stack().demand(0), 77);
    EXPECT_EQ(stack().vertexCount(), 281U);
}

TEST_F(Debugger, ALargeStackNeverShowsTheChecksOfAnother) {
    load(skeletonBlock(30, 6));
    ASSERT_TRUE(waitFor([this] { return said("checksSummary") != "Checking…"; }));
    EXPECT_THAT(checkRow(Claim::Proper), HasSubstr("holds"));
    clickCheck(Claim::Step3Disjoint);

    workspace().solver().setAsPrinted(true);
    EXPECT_EQ(checkRow(Claim::Proper), "Proper");
    EXPECT_EQ(said("witnessText"), "Checking…");
    QCoreApplication::processEvents();
    workspace().solver().setAsPrinted(false);
    ASSERT_TRUE(waitFor([this] { return said("checksSummary") != "Checking…"; }));
    EXPECT_THAT(checkRow(Claim::Proper), HasSubstr("holds"));
    EXPECT_THAT(said("witnessText"), HasSubstr("would borrow"));
}

TEST_F(Debugger, PseudocodeMarksTheLinesOfEachSmallStep) {
    loadExample("step3-clash-fcc");
    press({"C"});
    const auto& list = part<QListWidget>("pseudocode");
    ASSERT_TRUE(list.isVisible());
    const auto marked = [&list] {
        std::vector<std::string> lines;
        for (int i = 0; i < list.count(); ++i) {
            if (list.item(i)->background() != QBrush()) {
                lines.push_back(list.item(i)->text().toStdString());
            }
        }
        return lines;
    };
    EXPECT_THAT(marked(), ElementsAre());
    workspace().goTo({2});
    press({"Shift+Right"});
    EXPECT_THAT(marked(), ElementsAre(HasSubstr("lowest free"), HasSubstr("take d2")));
    press({"Shift+Right"});
    EXPECT_THAT(marked(), ElementsAre(HasSubstr("skip")));
    press({"A"});
    EXPECT_THAT(marked(), ElementsAre(HasSubstr("lowest free"), HasSubstr("take d2")));
    workspace().goTo({4, 0});
    EXPECT_THAT(marked(), ElementsAre(HasSubstr("Brooks")));
    workspace().goTo({4, 3});
    press({"Shift+Left"});
    EXPECT_THAT(marked(), ElementsAre(HasSubstr("H1")));
}

} // namespace
} // namespace cannonball::test
