#include "engine/coloring/verifier.h"
#include "tests/support/cases.h"
#include "tests/support/window/window_test.h"

#include <QLabel>
#include <QPlainTextEdit>
#include <QToolButton>

namespace cannonball::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class RulesInTheWindow : public WindowTest {
protected:
    void openRule(const std::string& source) {
        choosePath(folder.write("mine.py", source));
        action("Open a Rule").trigger();
        awaitDialogs();
    }
    /// As most editors do it: a new file takes the place of the old one.
    void save(const std::string& source) {
        std::filesystem::rename(folder.write("mine.py~", source), folder / "mine.py");
    }
    static bool comesToSay(const QString& words) {
        return QTest::qWaitFor([&] { return named<QLabel>("The rule's state").text().contains(words); },
                               60'000);
    }
    static std::string output() {
        return named<QPlainTextEdit>("The rule's output").toPlainText().toStdString();
    }
    std::ptrdiff_t marked() {
        settle();
        return std::ranges::count(workspace().shown().picture->balls, app::Halo::Failing,
                                  &app::DrawnBall::halo);
    }
};

TEST_F(RulesInTheWindow, TheDegreeThreeRuleFailsUntilItsLineIsMended) {
    choosePath(folder / "mine.py");
    action("Degree 3 Borrows Too").trigger();
    awaitDialogs();
    ASSERT_TRUE(comesToSay("is proper"));
    settle();
    click(named("Try to Break It"));
    ASSERT_TRUE(comesToSay("touch and share"));
    EXPECT_LE(stack().vertexCount(), 12U);
    EXPECT_GE(marked(), 2);
    EXPECT_EQ(workspace().view().moment, Moment{3});
    workspace().goTo({});
    click(named("Show Me"));
    EXPECT_EQ(workspace().view().moment, Moment{3});
    EXPECT_THAT(verify(*workspace().coloring()).findings.at(0).balls,
                testing::Contains(stack().site(workspace().focusedBall())));
    EXPECT_EQ(workspace().coloring()->remaining(workspace().focusedBall(), 3), 0)
        << "it is the one that borrowed";

    action("Compare the Methods").trigger();
    const auto inChart = [this] {
        settle();
        return named("mine.py method").accessibleDescription().toStdString();
    };
    EXPECT_THAT(inChart(), HasSubstr("improper"));

    std::string source = fileContents(folder / "mine.py");
    const std::string_view hope = "if ball.kappa >=";
    save(source.replace(source.find(hope), hope.size(), "if ball.spare(palette) >="));
    ASSERT_TRUE(comesToSay("is proper"));
    EXPECT_EQ(marked(), 0);
    EXPECT_THAT(inChart(), HasSubstr("ω"));
    EXPECT_THAT(problems, testing::IsEmpty());
}

TEST_F(RulesInTheWindow, ItRunsAgainAfterAnEditAndShowsWhatItPrints) {
    load(loadCase("tetrahedron"));
    openRule("def color(board):\n    print('<b>', len(board.balls))\n");
    ASSERT_TRUE(comesToSay("improper"));
    EXPECT_EQ(output(), "<b> 4");
    workspace().goTo({Moment::last});
    EXPECT_EQ(marked(), 4);
    workspace().document().replaceStack("Replace", loadCase("one-ball"));
    settle();
    EXPECT_EQ(output(), "<b> 1");

    action("Close the Rule").trigger();
    EXPECT_EQ(workspace().coloring()->method(), Method::Paper);
    EXPECT_THROW(output(), std::runtime_error);
}

TEST_F(RulesInTheWindow, ATracebackAnEndlessLoopAndACrashCostNothing) {
    openRule("def color(board):\n    board.oops\n");
    ASSERT_TRUE(comesToSay("has failed"));
    EXPECT_THAT(output(), AllOf(HasSubstr("\"mine.py\", line 2"), HasSubstr("AttributeError")));

    save("def color(board):\n    while True: print('on and on')\n");
    ASSERT_TRUE(comesToSay("still running"));
    click(named<QToolButton>("Cancel the rule"));
    ASSERT_TRUE(comesToSay("was canceled"));

    save("import os\nos._exit(9)\n");
    ASSERT_TRUE(comesToSay("has failed"));
    EXPECT_THAT(output(), HasSubstr("ended with status 9"));

    save("def color(board):\n    board.paper()\n");
    EXPECT_TRUE(comesToSay("is proper"));
    EXPECT_THROW(output(), std::runtime_error);
    EXPECT_THAT(problems, testing::IsEmpty());
}

TEST_F(RulesInTheWindow, AColoringShowsItsOwnChannelsUntilAnEdit) {
    // The method that it names runs nothing.
    const auto path = folder.write("theirs.json", R"({"format": "cannonball-coloring", "version": 1,
        "stacking": "A", "method": "rule", "balls": [
        {"x": 0, "y": 0, "z": 0, "demand": 2, "channels": [[7, 8]]},
        {"x": 1, "y": 0, "z": 0, "demand": 1, "channels": [[8, 8]]},
        {"x": 5, "y": 0, "z": 0, "demand": 1, "channels": [[8, 8]]}]})");
    workspace().solver().setMethod(Method::Layered);
    window().files().open(qPath(path));
    EXPECT_EQ(marked(), 2);
    EXPECT_EQ(workspace().coloring()->channels(BallId{0}), (Ranges{{7, 8}}));

    workspace().document().replaceStack("Replace", loadCase("tetrahedron"));
    EXPECT_EQ(marked(), 0);
    EXPECT_EQ(workspace().coloring()->method(), Method::Layered);
}

TEST_F(RulesInTheWindow, AColoringWhoseChannelsCannotBeReadOpensAsAStack) {
    window().files().open(qPath(folder.write("flat.json", R"({"format": "cannonball-coloring", "version": 1,
        "stacking": "A", "balls": [{"x": 0, "y": 0, "z": 0, "demand": 2, "channels": [1, 2]}]})")));
    settle();
    EXPECT_EQ(stack().vertexCount(), 1U);
    EXPECT_THAT(notices.join(' ').toStdString(), AllOf(HasSubstr("left out"), HasSubstr("flat.json:2")));
}

} // namespace
} // namespace cannonball::test
