#include "engine/coloring/changes.h"
#include "tests/app/debugger/fixture.h"

#include <QListWidget>

namespace cannonball::test {
namespace {

using LocalMethod = Debugger;

TEST_F(LocalMethod, AStrokeRingsTheBallsWhoseGrantsChangedForAMoment) {
    loadExample("skeleton");
    action("Local").trigger();
    workspace().goTo({Moment::last});
    settle();
    QTest::qWait(300);
    const auto before = workspace().coloring();
    const Site painted = stack().site(static_cast<BallId>(stack().size() - 20));
    setDemand(painted, 60);
    ASSERT_TRUE(waitFor([&] { return !workspace().view().flashed.empty(); }));
    const std::vector<Site> ringed = workspace().view().flashed;
    EXPECT_EQ(ringed, changedGrants(*before, *workspace().coloring()));
    EXPECT_THAT(ringed, AllOf(testing::Contains(painted), testing::SizeIs(testing::Lt(20))));
    EXPECT_EQ(workspace().view().flashText, QString("grants changed: %1 of 277 balls").arg(ringed.size()));
    EXPECT_TRUE(waitFor([&] { return workspace().view().flashed.empty(); }));
}

TEST_F(LocalMethod, TheExplorerShowsAllTheSetsOfTheLemma) {
    window().findChild<QAction*>("showExplorer-local")->trigger();
    auto& explorer = part<QDialog>("explorer-local");
    const auto* cards = explorer.findChild<QListWidget*>();
    EXPECT_EQ(cards->count(), 108);
    EXPECT_THAT(said("explorerTally"),
                AllOf(HasSubstr("57 leave 3 slots or more"), Not(HasSubstr("nothing"))));
    explorer.findChild<QTabBar*>()->setCurrentIndex(1);
    EXPECT_EQ(cards->count(), 108);
    EXPECT_THAT(said("explorerTally"),
                AllOf(HasSubstr("3 leave 2 slots and pair two colors"), Not(HasSubstr("nothing"))));
    EXPECT_EQ(cards->findItems("2 slots, pairs", Qt::MatchStartsWith).size(), 3);
}

} // namespace
} // namespace cannonball::test
