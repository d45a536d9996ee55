// The walk of docs/debugging.md. With CANNONBALL_PICTURES set to a folder, it leaves that page's pictures
// there.
#include "engine/io/document.h"
#include "tests/app/debugger/fixture.h"

#include <QSpinBox>

namespace cannonball::test {
namespace {

TEST_F(Debugger, WalksFromTheSkeletonToASavedClashOfEightBalls) {
    loadExample("skeleton-clash");
    const Stack original = stack();
    EXPECT_THAT(checkRow(Claim::Step3Disjoint), HasSubstr("repaired"));
    EXPECT_FALSE(part("asPrintedBanner").isVisible());

    click(part("asPrinted"));
    settle();
    EXPECT_TRUE(part("asPrintedBanner").isVisible());
    EXPECT_THAT(checkRow(Claim::Step3Disjoint), HasSubstr("fails"));
    const auto& list = part<QListView>("checks");
    EXPECT_TRUE(list.viewport()->rect().contains(list.visualRect(checkIndex(Claim::Step3Disjoint))));
    keepPicture(window(), "debugging-as-printed");

    clickCheck(Claim::Step3Disjoint);
    const std::vector<Site> pair = workspace().view().spotlight.balls;
    ASSERT_EQ(pair.size(), 2U);
    EXPECT_EQ(workspace().view().moment, Moment{3});
    EXPECT_LE(workspace().shown().picture->balls.size(), 20U);
    // The first of the two also clashes with a third ball, softly.
    EXPECT_EQ(std::ranges::count(workspace().shown().picture->balls, Halo::Failing, &DrawnBall::halo), 2);
    EXPECT_EQ(std::ranges::count(workspace().shown().picture->balls, Halo::Warned, &DrawnBall::halo), 1);
    EXPECT_EQ(workspace().styler()->view().edges, Edges::G2);
    EXPECT_THAT(said("witnessText"), AllOf(HasSubstr("both borrow"), HasSubstr("soft")));
    ASSERT_EQ(bars().chart()->clashes.size(), 2U);
    EXPECT_FALSE(bars().chart()->clashes[0].hard());
    EXPECT_EQ(window().size(), QSize(1280, 720));
    keepPicture(window(), "debugging-witness");

    shrinkAndWait();
    EXPECT_EQ(stack().size(), 8U);
    EXPECT_EQ(workspace().view().spotlight.balls, pair);
    EXPECT_THAT(said("witnessText"), HasSubstr("soft"));
    keepPicture(window(), "debugging-shrunk");

    choosePath(folder / "clash.cannonball");
    press({"Ctrl+S"});
    awaitDialogs();
    EXPECT_EQ(readDocument(fileContents(folder / "clash.cannonball"), "clash").stack, stack());

    press({"Ctrl+Z"});
    EXPECT_EQ(stack(), original);
    EXPECT_EQ(workspace().view().spotlight.balls, pair);
}

TEST_F(Debugger, BarsShowWhyNoChoiceHelpsInAHardClash) {
    loadExample("step3-clash-fcc");
    press({"A"});
    clickCheck(Claim::Step3Disjoint);
    const BarChart chart = bars().chart().value();
    ASSERT_EQ(chart.clashes.size(), 1U);
    const BarClash& clash = chart.clashes[0];
    EXPECT_EQ(chart.rows[0].ball.site, firstBorrower);
    EXPECT_EQ(chart.rows[clash.row].ball.site, secondBorrower);
    EXPECT_EQ(clash.indices, (Range{2, 3}));
    EXPECT_THAT(clash.needs, ElementsAre(2, 2));
    EXPECT_EQ(clash.pooled, 3);
    EXPECT_TRUE(workspace().view().spotlight.text.endsWith("a hard clash"));
    EXPECT_THAT(chart.rows[0].spare, ElementsAre(Grant{0, 0, {2, 4}}));
    EXPECT_EQ(chart.rows[clash.row].spare, chart.rows[0].spare);
    for (const Site site : {firstBorrower, secondBorrower}) {
        workspace().changeView([](ViewState& state) { state.select({}); });
        clickBall(site);
        EXPECT_EQ(workspace().view().focus, site) << "another ball is in front";
    }
    clickCheck(Claim::Step3Disjoint);
    keepPicture(window(), "debugging-hard-clash");

    press(Qt::Key_Left);
    EXPECT_TRUE(bars().chart()->clashes.empty());
}

TEST_F(Debugger, ExplorerListsTheNeighborhoodsAndOpensOne) {
    action("Lemma 4.3 Explorer").trigger();
    QDialog& explorer = part<QDialog>("explorer-paper");
    const auto& cards = *explorer.findChild<QListView*>();
    for (const int arrangement : {1, 0}) {
        explorer.findChild<QTabBar*>()->setCurrentIndex(arrangement);
        EXPECT_EQ(cards.model()->rowCount(), 9);
        EXPECT_THAT(said("explorerTally"), HasSubstr("6 leave 1 free color and 3 leave 2 free colors"));
    }
    keepPicture(explorer, "debugging-explorer");
    explorer.findChild<QSpinBox*>()->setValue(5);
    EXPECT_EQ(cards.model()->rowCount(), 0);
    EXPECT_FALSE(part("openNeighborhood").isEnabled());

    explorer.findChild<QSpinBox*>()->setValue(4);
    explorer.findChild<QTabBar*>()->setCurrentIndex(1);
    part<QAbstractButton>("openNeighborhood").click();
    EXPECT_EQ(stack().stacking().letters(), "ABA");
    ASSERT_EQ(workspace().coloring()->partCount(3), 1);
    EXPECT_EQ(workspace().coloring()->actingBall({3, 0}), workspace().focusedBall());
}

} // namespace
} // namespace cannonball::test
