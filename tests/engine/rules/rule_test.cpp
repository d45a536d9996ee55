#include "engine/coloring/verifier.h"
#include "engine/hunt/counterexample.h"
#include "engine/methods/rule/rule.h"
#include "engine/methods/rule/rule_process.h"
#include "tests/support/cases.h"
#include "tests/support/paths.h"
#include "tests/support/samples.h"

#include <gmock/gmock.h>

namespace cannonball::test {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

class Rules : public testing::Test {
protected:
    void TearDown() override { closeRule(); }

    void open(const std::string& source) {
        const auto listen = [this](std::string_view text) {
            printed += text;
            if (printed.ends_with("stop me\n")) {
                stop.request_stop();
            }
        };
        options = {.method = useRule(ruleInProcess("mine.py", source, {.onOutput = listen})),
                   .progress = {stop.get_token()}};
    }
    void openShipped(const std::string& name) { open(fileContents(sourcePath("resources/rules/" + name))); }
    std::shared_ptr<const Coloring> run(std::string_view name = "every-step") const {
        return color(loadCase(name), options);
    }

    std::string printed;
    std::stop_source stop;
    MethodOptions options;
};

std::vector<Stack> stacksForRules() {
    std::vector<Stack> stacks;
    for (const std::string& name : caseNames()) {
        stacks.push_back(loadCase(name));
    }
    for (std::uint64_t seed = 1; seed <= 30; ++seed) {
        stacks.push_back(sampleStack({.holes = static_cast<int>(seed % 4) * 10,
                                      .pattern = {static_cast<Pattern::Kind>(seed % 3), 1, 60, seed}}));
    }
    return stacks;
}

Grants grantsThroughStepThree(const Coloring& coloring, BallId id) {
    Grants grants = coloring.grants(id);
    grants.erase(std::ranges::find(grants, 4, &Grant::step), grants.end());
    return grants;
}

TEST_F(Rules, ThePaperInPythonEqualsTheEngineThroughStepThree) {
    openShipped("paper.py");
    std::array<int, 4> seen{};
    for (const Stack& stack : stacksForRules()) {
        const auto ours = color(stack);
        const auto theirs = color(stack, options);
        for (BallId id = 0; id < stack.size(); ++id) {
            ASSERT_EQ(grantsThroughStepThree(*theirs, id), grantsThroughStepThree(*ours, id))
                << stack.site(id);
            for (const Grant& grant : grantsThroughStepThree(*ours, id)) {
                ++seen.at(static_cast<std::size_t>(grant.step));
            }
        }
        EXPECT_TRUE(verify(*theirs).proper());
    }
    EXPECT_GT(std::min(seen[2], seen[3]), 20);
}

TEST_F(Rules, TheTemplateIsProper) {
    openShipped("template.py");
    for (const Stack& stack : stacksForRules()) {
        EXPECT_TRUE(verify(*color(stack, options)).proper());
    }
}

TEST_F(Rules, TheHuntRefutesDegreeThree) {
    openShipped("degree-three.py");
    options.timeLimit = std::chrono::minutes(5);
    const auto hunt = findCounterexample(checksOf(options.method).back(), {options});
    ASSERT_TRUE(hunt.found);
    EXPECT_LE(hunt.found->vertexCount(), 12U);
    EXPECT_FALSE(verify(*color(*hunt.found, options)).proper());
}

TEST_F(Rules, StepsFollowThoseOfThePaper) {
    open("def color(board):\n"
         "    board.paper(through=1)\n"
         "    board.step('Mine', 'One\\nball')\n"
         "    next(ball for ball in board.balls if ball.need).take(5, 2, 2)\n");
    const auto coloring = run();
    ASSERT_EQ(coloring->lastStep(), 2);
    EXPECT_EQ(coloring->steps()[1].title, color(coloring->stack())->steps()[1].title);
    EXPECT_THAT(coloring->steps()[2].caption, testing::StartsWith("One ball. 1 ball takes channels"));
    ASSERT_EQ(coloring->partCount(2), 1);
    EXPECT_EQ(coloring->grants(coloring->actingBall({2, 0})).back(), (Grant{2, 5, {2, 2}}));
    EXPECT_EQ(verify(*coloring).findings.at(0).kind, Finding::Kind::TooFew);
}

TEST_F(Rules, TheProcessLivesOnBetweenRunsAndAfterAnException) {
    open("runs = 0\n"
         "def color(board):\n"
         "    global runs\n"
         "    runs += 1\n"
         "    print(runs)\n"
         "    1 / (runs - 2)\n");
    run();
    EXPECT_THAT([&] { run(); }, ThrowsMessage<RuleError>("mine.py:6: ZeroDivisionError: division by zero"));
    run();
    EXPECT_EQ(printed, "1\n2\n3\n");
}

TEST_F(Rules, EveryFaultIsNamedWithItsLine) {
    for (const auto& [body, message] : std::vector<std::pair<std::string, std::string>>{
             {"if", "mine.py:3: SyntaxError"},
             {"board.balls[0].take(0, 0, 1)", "mine.py:3: ValueError: the ball at"},
             {"board.balls[0].take(0, 1, 1.5)", "mine.py:3: TypeError"},
             {"board.balls[0].take(-1, 1, 1)", "there is no palette -1"},
             {"board.balls[0].take(0, 1, 9999)", "but 1 to 9999 are 9999"},
             {"board.step('a'); board.paper()", "has to come before"},
             {"input()", "mine.py:3: EOFError"},
             {"sys.exit(4)", "mine.py:3: SystemExit: 4"},
             {"os._exit(7)", "ended with status 7"},
             {"os.kill(os.getpid(), 9)", "ended with signal 9"},
             {"board._grants.extend([10**6, 1, 0, 1, 1])", "garbled"},
             {"pass\ndel color", "it has no function color(board)"}}) {
        open("import os, sys\ndef color(board):\n    " + body + "\n");
        EXPECT_THAT([&] { run(); }, ThrowsMessage<RuleError>(HasSubstr(message))) << body;
    }
}

TEST_F(Rules, AnEndlessOneIsStoppedAndTheNextRunStartsAfresh) {
    open("def color(board):\n"
         "    if len(board.balls) > 1:\n"
         "        print('stop me')\n"
         "        while True: pass\n"
         "    board.paper()\n");
    EXPECT_THROW(run(), Canceled);
    options.progress = {};
    EXPECT_TRUE(verify(*run("one-ball")).proper());
}

TEST_F(Rules, WithoutPythonTheMessageSaysWhatToDo) {
    options.method = useRule(ruleInProcess("mine.py", "", {.python = "/no/such/python"}));
    EXPECT_THAT([&] { run(); }, ThrowsMessage<RuleError>(HasSubstr("a rule needs Python 3")));
}

TEST_F(Rules, ARuleIsListedOnlyWhileItIsOpen) {
    open("");
    EXPECT_EQ(methodNamed("rule"), options.method);
    closeRule();
    EXPECT_EQ(methodNamed("rule"), std::nullopt);
}

} // namespace
} // namespace cannonball::test
