#include "engine/methods/best/best.h"
#include "tests/support/cli.h"
#include "tests/support/window/window_test.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLabel>
#include <QSpinBox>

namespace cannonball::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::StartsWith;

class MethodsTab : public WindowTest {
protected:
    void open(const QString& example) {
        loadExample(example);
        workspace().solver().setTimeLimit(std::chrono::hours(1));
        action("Compare the Methods").trigger();
        settle();
    }

    static QAbstractButton& bar(const QString& name) { return named<QAbstractButton>(name + " method"); }
    static std::string figures(const QString& name) {
        return bar(name).accessibleDescription().toStdString();
    }
    static std::string verdict() { return named<QLabel>("Verdict").text().toStdString(); }

    std::size_t ringed(app::Halo halo) {
        return static_cast<std::size_t>(
            std::ranges::count(workspace().shown().picture->balls, halo, &app::DrawnBall::halo));
    }
};

TEST_F(MethodsTab, ComparesOnTheSkeletonAndExportsTheBestInOneClick) {
    open("skeleton");
    for (const auto& [name, method] :
         {std::pair("Paper", Method::Paper), std::pair("Layered", Method::Layered)}) {
        EXPECT_THAT(figures(name),
                    StartsWith(std::to_string(color(stack(), {.method = method})->colors()) + " colors"));
    }
    EXPECT_THAT(figures("Bipartite"), HasSubstr("odd cycle"));
    EXPECT_THAT(figures("Three-color"), HasSubstr("tetrahedron"));
    EXPECT_THAT(figures("Best"), AllOf(StartsWith("73 colors, 1.01 ω"), testing::EndsWith("s")));
    EXPECT_EQ(named("Chart lines").accessibleDescription(), "ω 72, guarantee 128");
    EXPECT_THAT(verdict(), HasSubstr("73 is optimal, 1 above ω"));
    EXPECT_EQ(named("Verdict").visibleRegion().boundingRect(), named("Verdict").rect());
    EXPECT_THROW(named("Export the bipartite coloring"), std::runtime_error);

    choosePath(folder / "best.json");
    click(named("Export the best coloring"));
    awaitDialogs();
    const CliResult checked = runCli({"verify", (folder / "best.json").string()});
    EXPECT_THAT(checked.out, AllOf(StartsWith("Proper: 277 balls"), HasSubstr("73 colors")));
    EXPECT_EQ(workspace().solver().method(), Method::Paper);
}

TEST_F(MethodsTab, ChoosesAMethodWhoseStepsCanBeWalked) {
    open("cage-bipartite");
    for (const Method method : {Method::Layered, Method::Bipartite, Method::ThreeColor}) {
        QString name = QString::fromStdString(std::string(toString(method)));
        name[0] = name[0].toUpper();
        click(bar(name));
        settle();
        ASSERT_EQ(workspace().coloring()->method(), method);
        EXPECT_TRUE(bar(name).isChecked());
        EXPECT_FALSE(bar("Paper").isChecked());
        press(Qt::Key_Home);
        for (int step = 0; step <= workspace().coloring()->lastStep(); ++step) {
            press(Qt::Key_Right);
            EXPECT_EQ(workspace().view().moment.step, step);
            EXPECT_THAT(window().findChild<QLabel*>("caption")->text().toStdString(),
                        HasSubstr(workspace().coloring()->steps().at(static_cast<std::size_t>(step)).title));
        }
    }
}

TEST_F(MethodsTab, ShowsWhatRulesAMethodOut) {
    open("seven-cycle");
    click(bar("Bipartite"));
    settle();
    EXPECT_EQ(workspace().coloring(), nullptr);
    EXPECT_EQ(ringed(app::Halo::Failing), 7U);
    loadExample("skeleton");
    click(bar("Three-color"));
    settle();
    EXPECT_EQ(ringed(app::Halo::Failing), 4U);
}

TEST_F(MethodsTab, ShowsTheProofInTheView) {
    open("cage-odd");
    click(named<QAbstractButton>("Show Proof"));
    settle();
    const auto& best = dynamic_cast<const BestColoring&>(*workspace().coloring());
    EXPECT_GT(best.lowerBound(), best.omega().back());
    EXPECT_EQ(ringed(app::Halo::Lit), best.proof().balls.size());
    press(Qt::Key_Right);
    settle();
    EXPECT_EQ(ringed(app::Halo::Lit), 0U);
}

TEST_F(MethodsTab, NeverShowsAnEarlierStacksResult) {
    open("seven-cycle");
    EXPECT_THAT(figures("Best"), StartsWith("14 colors"));
    workspace().document().replaceStack("Erase", stack().with(std::array{SiteChange{stack().site(0), 0}}));
    EXPECT_EQ(verdict(), "");
    EXPECT_THROW(named("Export the best coloring"), std::runtime_error);
    settle();
    EXPECT_THAT(figures("Best"), StartsWith("12 colors"));
    EXPECT_THAT(figures("Bipartite"), StartsWith("12 colors"));
}

TEST_F(MethodsTab, StatesTheGapOfTheChosenSearch) {
    open("skeleton");
    click(bar("Best"));
    workspace().solver().setTimeLimit(std::chrono::seconds(0));
    click(named<QAbstractButton>("Run Again"));
    settle();
    ASSERT_GT(workspace().coloring()->colors(), 73);
    EXPECT_THAT(figures("Best"), StartsWith(std::to_string(workspace().coloring()->colors()) + " colors"));
    EXPECT_THAT(verdict(), AllOf(HasSubstr("a gap of"), testing::Not(HasSubstr("optimal"))));
}

TEST_F(MethodsTab, HuntsAndOpensTheWorstInput) {
    open("seven-cycle");
    click(named<QAbstractButton>("Hunt…"));
    named<QSpinBox>("Hunt time limit").setValue(3600);
    named<QAbstractButton>("Start").click();
    settle();
    EXPECT_EQ(window().findChild<QLabel*>("huntRatio")->text(), "11/6 = 1.833");
    EXPECT_FALSE(named<QLabel>("Preview").pixmap().isNull());
    EXPECT_EQ(workspace().document().name(), "seven-cycle");

    named<QAbstractButton>("Open in the Window").click();
    settle();
    EXPECT_EQ(6 * workspace().coloring()->colors(), 11 * workspace().coloring()->omega().back());
    EXPECT_TRUE(workspace().document().modified());
}

TEST_F(MethodsTab, StopsAHuntWithTheWorstSoFarOnShow) {
    action("Hunt for Bad Inputs").trigger();
    named<QComboBox>("Goal").setCurrentIndex(1);
    named<QSpinBox>("Hunt time limit").setValue(3600);
    named<QAbstractButton>("Start").click();
    const QLabel* ratio = window().findChild<QLabel*>("huntRatio");
    EXPECT_TRUE(QTest::qWaitFor([&] { return ratio->text().contains('/'); }, 300'000));
    named<QAbstractButton>("Stop").click();
    settle();
    named<QAbstractButton>("Open in the Window").click();
    settle();
    EXPECT_GT(workspace().coloring()->lowerBound(), workspace().coloring()->omega().back());
}

} // namespace
} // namespace cannonball::test
