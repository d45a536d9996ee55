// The main job from start to finish, by mouse and keys.
#include "engine/io/formats.h"
#include "tests/support/cli.h"
#include "tests/support/window/window_test.h"

#include <QComboBox>

namespace cannonball::test {
namespace {

using MainJob = WindowTest;

TEST_F(MainJob, FromPhiladelphiaToAVerifiedColoring) {
    action("Philadelphia P1").trigger();
    EXPECT_EQ(workspace().coloring()->omega().back(), 186);

    click(named("Add Layer"));
    click(named("Add Layer"));
    click(named("Flip Between (a) and (b)"));
    ASSERT_EQ(stack().stacking().letters(), "ABA");
    settle();

    const Site spot = stack().site(stack().layer(2).begin);
    const auto status = [&] { return workspace().coloring()->status(stack().find(spot)); };
    click(named("Brush"));
    named<QComboBox>("Brush mode").setFocus();
    press(Qt::Key_Down); // Add.
    view().setFocus();
    type("50");
    EXPECT_NE(status(), Status::VeryHeavy);
    for (int dabs = 0; dabs < 20 && status() != Status::VeryHeavy; ++dabs) {
        clickBall(spot);
    }
    ASSERT_EQ(status(), Status::VeryHeavy);

    for (int step = 0; step <= 4; ++step) {
        press(Qt::Key_Right);
        EXPECT_EQ(workspace().view().moment.step, step);
    }
    for (int step = 3; step >= 0; --step) {
        press(Qt::Key_Left);
        EXPECT_EQ(workspace().view().moment.step, step);
    }

    const auto path = folder / "philadelphia.json";
    choosePath(path);
    press({"Ctrl+E"});
    awaitDialogs();
    const CliResult verdict = runCli({"verify", path.string()});
    EXPECT_EQ(verdict.status, 0) << verdict.out << verdict.err;
    EXPECT_TRUE(readInput(fileContents(path), path.string()).document.stack == stack());
}

} // namespace
} // namespace cannonball::test
