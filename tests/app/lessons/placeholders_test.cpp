#include "app/features/lessons/placeholders.h"
#include "engine/methods/paper/run.h"
#include "tests/app/lessons/lesson_test.h"

namespace cannonball::test {
namespace {

using namespace app;

Stack exampleStack(const std::string& name) {
    return readDocument(fileContents(sourcePath("resources/examples/" + name + ".cannonball")), name).stack;
}

std::string filledFor(const std::string& example, const QString& text, const ViewState& view = {}) {
    const cannonball::Run run(exampleStack(example));
    return fillPlaceholders(text, {run.stack(), &run, view}).toStdString();
}

TEST(Placeholders, GiveTheKnownValuesOfThePyramid) {
    EXPECT_EQ(filledFor("every-step", "{balls} {stacking} {omega 1} {omega 2} {omega 3} {omega} "
                                      "{kappa-bound} {guarantee} {lower-bound}"),
              "35 ABCAB 9 18 22 26 8 44 26");
    EXPECT_EQ(filledFor("every-step", "{light} {heavy} {very-heavy} {in-need 1} {in-need 3} {omega-left 3}"),
              "22 11 2 13 12 4");
    EXPECT_EQ(filledFor("every-step", "{demand 1,1,1} {kappa 1, 1, 1} {status 1,1,1} {left 1,1,1 2} {used "
                                      "1,1,1 1} {spare 1,1,1 1} {grants 1,1,1 3}"),
              "8 7 heavy 1 3 4 index 4 of palette 1");
}

TEST(Placeholders, AnUnknownOneIsNamedOutsideFormulasOnly) {
    const cannonball::Run run(exampleStack("every-step"));
    const ViewState view;
    const TextSubject subject{run.stack(), &run, view};
    EXPECT_EQ(unknownPlaceholder("{colors} of {channels}", subject), "{channels}");
    EXPECT_EQ(unknownPlaceholder(R"({colors}, {1, 2} and $\frac{a}{b}$)", subject), "");
}

TEST(Placeholders, GiveTheKnownValuesOfTheShortStep2) {
    ViewState view;
    view.spotlight.balls = {{0, 0, 1}, {-1, 0, 1}, {0, 1, 1}};
    EXPECT_EQ(
        filledFor(
            "step2-short",
            "{sum}; {spare 0,0,1} {took 0,0,1 2} {colors 1} {colors 2} {width 0} {colors} {ratio} {class 3}",
            view),
        "9 + 3 + 0 = 12; 3 3 13 16 4 18 1.50 1");
    EXPECT_EQ(filledFor("step2-short", "{channels -1,0,1}"), "9–11");
}

TEST(Placeholders, WithoutAValueBecomeAQuestionMark) {
    EXPECT_EQ(
        filledFor(
            "one-ball",
            "{kappa 5,5,0} {kappa 0,0,9999999} {omega 5} {left 0,0,0 9} {width -1} {used 0,0,0 4} {sum}"),
        "? ? ? ? ? ? ?");
    EXPECT_EQ(fillPlaceholders("{balls} {omega} {light}", {exampleStack("one-ball"), nullptr, {}}), "1 ? ?");
}

TEST(Placeholders, LeaveOtherTextAlone) {
    const std::string text = "{1, 2} {u,v} {kappa} {nothing 1} <b>%1</b> {";
    EXPECT_EQ(filledFor("one-ball", QString::fromStdString(text)), text);
}

TEST(Placeholders, AreAllInTheManual) {
    const std::string manual = fileContents(sourcePath("docs/teaching.md"));
    for (const PlaceholderHelp& help : placeholderHelp()) {
        EXPECT_NE(manual.find('`' + help.form.toStdString() + '`'), std::string::npos)
            << help.form.toStdString();
    }
}

} // namespace
} // namespace cannonball::test
