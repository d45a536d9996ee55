// What the web page does in a browser is tested in tests/web.
#include "app/features/lessons/lesson_handout.h"
#include "app/shell/export_actions.h"
#include "tests/app/lessons/lesson_test.h"

#include <QProcess>

namespace cannonball::test {
namespace {

using namespace app;
using testing::HasSubstr;

class DeckExport : public LessonTest {
protected:
    std::filesystem::path exported(const QString& command, const char* name) {
        choosePath(folder / name);
        action(command).trigger();
        shell().exports->finish();
        return folder / name;
    }
    /// Each page's text, without its spaces.
    std::vector<std::string> handout(const QString& command) {
        QProcess reader;
        reader.start("pdftotext", {"-raw", qPath(exported(command, "handout.pdf")), "-"});
        EXPECT_TRUE(reader.waitForFinished());
        std::vector<std::string> pages;
        for (QString& page :
             QString::fromUtf8(reader.readAllStandardOutput()).split('\f', Qt::SkipEmptyParts)) {
            pages.push_back(page.remove(' ').toStdString());
        }
        return pages;
    }
};

TEST_F(DeckExport, AHandoutsPageIsTheScene) {
    openLesson("step2-gap:4");
    const Handout made = handoutOf(deckOfLesson(tour().lesson(), tour().title()));
    EXPECT_EQ(plainOf(made.pages.at(3).caption), caption());
    EXPECT_EQ(made.pages.at(3).picture->balls, workspace().shown().picture->balls);
    EXPECT_FALSE(made.pages.at(3).picture->warning.isEmpty());
    EXPECT_TRUE(made.pages.at(5).picture->warning.isEmpty());
}

TEST_F(DeckExport, AHandoutHasTheBarsTheFormulasAndTheColoring) {
    workspace().goTo({3});
    workspace().select({1, 1, 1});
    tour().add({.title = "<b>Plain</b>", .text = R"($|f(v)| \le \lceil \omega/3 \rceil$)"});
    tour().add({.title = "Bars", .bars = true});
    const std::vector<std::string> pages = handout("Handout of the Lesson");
    ASSERT_EQ(pages.size(), 3U);
    EXPECT_THAT(pages[0],
                testing::AllOf(HasSubstr("<b>Plain</b>"), HasSubstr("|f(v)|≤⌈ω/3⌉"), HasSubstr("palette3")));
    EXPECT_THAT(pages[0], testing::Not(HasSubstr("1,2,1")));
    EXPECT_THAT(pages[1], HasSubstr("1,2,1")) << "a neighbor's row in the bars";
    for (BallId id = 0; id < stack().size(); ++id) {
        std::string line = toString(stack().site(id)) + std::to_string(stack().demand(id)) +
                           toString(workspace().coloring()->channels(id)) + '\n';
        std::erase(line, ' ');
        EXPECT_THAT(pages[2], HasSubstr(line));
    }
}

TEST_F(DeckExport, TheListOfALargeStackSaysWhereItStops) {
    std::vector<Ball> balls;
    for (int x = 0; x <= static_cast<int>(mostBallsListed); ++x) {
        balls.push_back({{x, 0, 0}, 1});
    }
    load(Stack(Stacking("A"), balls));
    const std::vector<std::string> pages = handout("Handout of the Steps");
    EXPECT_THAT(pages.back(), testing::AllOf(HasSubstr("first2,000"), HasSubstr("(1999,0,0)")));
    EXPECT_THAT(pages.back(), testing::Not(HasSubstr("(2000,0,0)")));

    EXPECT_FALSE(std::filesystem::exists(exported("Web Page", "large.html")));
    EXPECT_THAT(problems.join("").toStdString(), HasSubstr("at most 500 balls"));
}

TEST_F(DeckExport, TheWebPageIsTheLessonOrElseTheSteps) {
    EXPECT_THAT(fileContents(exported("Web Page", "steps.html")), HasSubstr("<h2>Step 1: Own palette</h2>"));
    tour().add({.title = "Mine"});
    const std::string page = fileContents(exported("Web Page", "lesson.html"));
    EXPECT_THAT(page, testing::AllOf(HasSubstr("<h2>Mine</h2>"), testing::Not(HasSubstr("<h2>Step 1"))));
}

} // namespace
} // namespace cannonball::test
