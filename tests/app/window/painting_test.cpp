#include "tests/app/window/fixtures.h"

#include <QComboBox>
#include <QSpinBox>

namespace cannonball::test {
namespace {

class Painting : public WindowTest {
protected:
    static app::MapView& map() {
        auto& found = named<app::MapView>("Layer map");
        found.repaint();
        return found;
    }
    int undoSteps() { return workspace().document().history().index(); }

    /// One layer of fives, from the top.
    void loadSheet(int size) {
        load(evenBlock(size, 1, 5));
        press(Qt::Key_T);
        settle();
    }
};

TEST_F(Painting, AClickPaintsTheBallUnderTheCursorAndUndoRestoresIt) {
    const Stack before = stack();
    press(Qt::Key_B);
    type("42");
    clickBall(tip);
    EXPECT_TRUE(stack() == before.with(std::vector<SiteChange>{{tip, 42}}));
    EXPECT_TRUE(window().isWindowModified());
    press({"Ctrl+Z"});
    EXPECT_TRUE(stack() == before);
    EXPECT_FALSE(window().isWindowModified());
    press({"Ctrl+Shift+Z"});
    EXPECT_EQ(stack().demandAt(tip), 42);
}

TEST_F(Painting, TheRunFollowsAtTheCurrentStep) {
    workspace().goTo({2});
    settle();
    press(Qt::Key_B);
    type("90");
    clickBall(tip);
    EXPECT_EQ(workspace().view().moment.step, 2);
    EXPECT_EQ(workspace().coloring()->status(stack().find(tip)), Status::VeryHeavy);
}

TEST_F(Painting, AStrokeAddsOnceToEachBallAndIsOneUndo) {
    loadSheet(5);
    press(Qt::Key_B);
    type("2");
    named<QComboBox>("Brush mode").setFocus();
    press(Qt::Key_Down); // Add.
    drag(view(), view().pixelOf(stack().site(0)), view().pixelOf(stack().site(4)));
    EXPECT_EQ(countOf(stack(), 7), 5);
    EXPECT_EQ(countOf(stack(), 5), 20);
    EXPECT_EQ(undoSteps(), 1);
    press({"Ctrl+Z"});
    EXPECT_EQ(countOf(stack(), 5), 25);
}

TEST_F(Painting, ARadiusOfOneReachesTheNeighbors) {
    loadSheet(5);
    press(Qt::Key_BracketRight);
    clickBall(stack().site(12));
    EXPECT_EQ(countOf(stack(), shell().toolbox->brush().demand), 7);
}

TEST_F(Painting, TheEraserTakesOnlyWhatWasInSightWhenTheStrokeBegan) {
    load(evenBlock(4, 3, 5));
    press(Qt::Key_T);
    press(Qt::Key_E);
    settle();
    const QPoint at = view().pixelOf(stack().site(stack().layer(2).begin + 5));
    drag(view(), at, at + QPoint(8, 0));
    EXPECT_EQ(stack().vertexCount(), 47U);
}

TEST_F(Painting, AClickOnAGhostMakesABall) {
    loadSheet(3);
    press(Qt::Key_B);
    settle();
    const Site empty{stack().site(2).x + 1, stack().site(2).y, 0};
    clickBall(empty);
    EXPECT_EQ(stack().demandAt(empty), shell().toolbox->brush().demand);
    EXPECT_EQ(stack().vertexCount(), 10U);
}

TEST_F(Painting, TheMapPaintsABuriedBallAndTheKeysWorkFromIt) {
    const Site buried{1, 1, 1};
    press({"Ctrl+Up"});
    click(map(), map().pixelOf(buried));
    EXPECT_EQ(workspace().view().focus, buried);
    ASSERT_TRUE(map().hasFocus());
    press(Qt::Key_B);
    type("3");
    click(map(), map().pixelOf(buried));
    EXPECT_EQ(stack().demandAt(buried), 3);
    press(Qt::Key_Right);
    EXPECT_EQ(workspace().view().moment.step, 0);
}

TEST_F(Painting, ShiftClickAndABoxSelectAndATypedValueGoesToAll) {
    loadSheet(4);
    clickBall(stack().site(15));
    clickBall(stack().site(14), Qt::ShiftModifier);
    const QPoint margin(9, 9);
    drag(view(), view().pixelOf(stack().site(0)) - margin, view().pixelOf(stack().site(2)) + margin,
         Qt::ShiftModifier);
    EXPECT_EQ(workspace().view().selection.size(), 5U);
    press(Qt::Key_F2);
    type("120");
    press(Qt::Key_Return);
    EXPECT_EQ(countOf(stack(), 120), 5);
    EXPECT_EQ(undoSteps(), 1);
    press({"Ctrl+Z"});
    EXPECT_EQ(countOf(stack(), 120), 0);
}

TEST_F(Painting, FillLayerTouchesOnlyTheCurrentLayer) {
    type("77");
    press({"Ctrl+Up"});
    click(named("Fill Layer"));
    EXPECT_EQ(countOf(stack(), 77), 10);
}

TEST_F(Painting, APatternWithASeedIsTheGeneratorsPattern) {
    load(evenBlock(5, 3, 1));
    onDialog([](QDialog& dialog) {
        named<QComboBox>("Demand pattern").setCurrentIndex(3);
        named<QSpinBox>("Seed").setValue(11);
        dialog.accept();
    });
    press(Qt::Key_P);
    EXPECT_TRUE(stack() == block(5, 3, parsePattern("skeleton", 11)));
}

TEST_F(Painting, APatternOnALargeStackArrivesLaterAndNeverOnAChangedOne) {
    load(evenBlock(60, 50, 4));
    shell().toolbox->paintPattern({.low = 6, .high = 6});
    EXPECT_EQ(countOf(stack(), 6), 0);
    settle();
    EXPECT_EQ(countOf(stack(), 6), 180'000);
    shell().toolbox->paintPattern({.low = 7, .high = 7});
    workspace().document().history().undo();
    settle();
    EXPECT_EQ(countOf(stack(), 4), 180'000);
    EXPECT_THAT(notices.join(' ').toStdString(), testing::HasSubstr("called off"));
}

TEST_F(Painting, ANewToolIsOneClass) {
    static const struct Doubler : app::Tool {
        app::Command command() const override { return {"Doubler", {}, "brush"}; }
        QString hint() const override { return "Doubles a demand"; }
        QString stroke() const override { return "Double"; }
        Demand painted(const app::Toolbox& /*toolbox*/, Demand before) const override { return 2 * before; }
    } doubler{};
    const Demand before = stack().demandAt(tip);
    shell().toolbox->setTool(doubler);
    settle();
    clickBall(tip);
    EXPECT_EQ(stack().demandAt(tip), 2 * before);
    EXPECT_EQ(workspace().document().history().undoText(), "Double");
}

TEST_F(Painting, TheKeysWorkFromANumberField) {
    click(named("Brush demand"));
    ASSERT_TRUE(named("Brush demand").hasFocus());
    press(Qt::Key_E);
    EXPECT_EQ(shell().toolbox->tool(), app::Tool::Eraser);
    press(Qt::Key_Right);
    EXPECT_EQ(workspace().view().moment.step, 0);
}

TEST_F(Painting, ALargeStackIsColoredInTheBackgroundAndNeverShownStale) {
    load(evenBlock(60, 50, 4));
    ASSERT_GT(stack().size(), app::instantBalls);
    workspace().edit("Paint", [](const Stack& now) { return Edit{.sites = {{now.site(0), 500}}}; });
    EXPECT_EQ(workspace().coloring(), nullptr);
    workspace().edit("Paint", [](const Stack& now) { return Edit{.sites = {{now.site(0), 900}}}; });
    settle();
    EXPECT_EQ(workspace().coloring()->omega().front(), 900);
    EXPECT_EQ(workspace().shown().styler->coloring(), workspace().coloring());
}

} // namespace
} // namespace cannonball::test
