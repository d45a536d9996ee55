// A method that is written in this one file works everywhere, with no other change.
#include "app/cli/commands/commands.h"
#include "engine/checks/cases.h"
#include "engine/coloring/recorded.h"
#include "engine/io/files.h"
#include "tests/app/debugger/fixture.h"

namespace cannonball::test {
namespace {

/// Each ball takes its whole demand from the palette of its base color.
std::shared_ptr<const Coloring> colorLavishly(const Stack& stack, const MethodOptions& options) {
    const auto coloring = std::make_shared<RecordedColoring>(options.method, stack, 1, baseColorCount);
    coloring->fill([&](BallId id) { return Grants{{1, baseColor(stack.site(id)), {1, stack.demand(id)}}}; },
                   options.progress);
    coloring->describe(4 * coloring->omega()[0],
                       {{"Sort", "The balls are sorted."}, {"Feast", "Each ball takes all it wants."}});
    return coloring;
}

void judgeModesty(const Audit& /*audit*/, const Around& around, Cases& cases) {
    cases.add(Ruling::bySlack(7 - around.demand), {around.ball},
              [&] { return Wording{toString(around.site) + " is greedy."}; });
}

Method registerLavish() {
    return addMethod(
        {.name = "lavish",
         .title = "Lavish",
         .color = colorLavishly,
         .checks = {{"modesty", "Modesty", "No ball wants more than 7", "7 − d", 1, judgeModesty}}});
}

// The window and the command line read the registry when they start.
const Method lavish = registerLavish(); // NOLINT(cert-err58-cpp)

struct Printed {
    cli::Exit exit;
    std::string text;
};

Printed commandLine(const std::vector<std::string>& words) {
    testing::internal::CaptureStdout();
    const cli::Exit exit = cli::runProgram(words);
    return {exit, testing::internal::GetCapturedStdout()};
}

TEST(NewMethod, WorksOnTheCommandLine) {
    const ScratchFolder folder;
    const std::string input = sourcePath("tests/cases/every-step.cannonball");
    const std::string output = folder / "out.json";
    EXPECT_EQ(commandLine({"color", input, "--method", "lavish", "-o", output}).exit, cli::Exit::Done);
    EXPECT_THAT(fileContents(output), HasSubstr("\"lavish\""));
    EXPECT_THAT(commandLine({"verify", output}).text, HasSubstr("Proper: 35 balls"));
    EXPECT_THAT(commandLine({"color", "--help"}).text, HasSubstr("lavish"));
    EXPECT_THAT(commandLine({"completion", "bash"}).text, HasSubstr("lavish"));
    EXPECT_THAT(commandLine({"compare", input, "--time-limit", "0.1"}).text, HasSubstr("avish"));

    const Printed lemmas = commandLine({"lemmas", input, "--method", "lavish"});
    EXPECT_NE(lemmas.exit, cli::Exit::Done);
    EXPECT_THAT(lemmas.text, AllOf(HasSubstr("is greedy."), HasSubstr("uarantee"), HasSubstr("roper")));
}

TEST_F(Debugger, ANewMethodWorksInTheWindow) {
    action("Lavish").trigger();
    settle();
    ASSERT_EQ(workspace().coloring()->method(), lavish);
    workspace().goTo({0});
    press({"Right"});
    EXPECT_EQ(workspace().view().moment, Moment{1});
    const auto labels = window().findChildren<QLabel*>();
    EXPECT_TRUE(std::ranges::any_of(labels, [](const QLabel* label) {
        return label->isVisible() && label->text().contains("Each ball takes all it wants.");
    }));
    workspace().select({0, 0, 0});
    settle();
    EXPECT_THAT(said("inspectorDetails"), HasSubstr("Takes indices 1–" + std::to_string(stack().demand(0))));

    shell().exports->writeColoring(workspace().coloring(), qPath(folder / "out.json"));
    shell().exports->finish();
    EXPECT_THAT(fileContents(folder / "out.json"), HasSubstr("\"lavish\""));

    EXPECT_THAT(checkRow(Claim{0}), testing::StartsWith("Modesty: fails"));
    EXPECT_THAT(checkRow(Claim{1}), testing::StartsWith("Guarantee: holds"));
    EXPECT_THAT(checkRow(Claim{2}), testing::StartsWith("Proper: holds"));
    clickCheck(Claim{0});
    shrinkAndWait();
    EXPECT_THAT(stack().demands(), ElementsAre(8));
}

} // namespace
} // namespace cannonball::test
