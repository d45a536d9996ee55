#include "app/features/lessons/deck.h"
#include "app/features/lessons/lesson_format.h"
#include "app/features/lessons/placeholders.h"
#include "app/features/lessons/shelf.h"
#include "app/look/compose.h"
#include "engine/methods/paper/run.h"
#include "tests/app/lessons/lesson_test.h"

#include <QDir>
#include <QRegularExpression>
#include <QScrollArea>
#include <QScrollBar>

namespace cannonball::test {
namespace {

using namespace app;

class ShippedLesson : public LessonTest, public testing::WithParamInterface<QString> {
protected:
    void expectSceneOnShow(const LessonScene& scene) {
        EXPECT_EQ(heading(), scene.words.title);
        EXPECT_FALSE(tour().strayed());
        // A scene that names a step or a ball that its coloring lacks would be corrected without a word.
        EXPECT_EQ(workspace().view().moment, scene.view.moment);
        EXPECT_EQ(workspace().styler()->view().channel, scene.view.channel);
        EXPECT_EQ(workspace().coloring() == nullptr, scene.words.title == "Where it stops");
        for (const Site site : scene.view.selection) {
            EXPECT_NE(findBall(*workspace().shown().picture, stack().find(site)), nullptr);
            EXPECT_TRUE(view().rect().contains(view().pixelOf(site)));
        }
        EXPECT_FALSE(caption().contains(QRegularExpression("[{}…]"))) << caption().toStdString();
        EXPECT_EQ(caption().count('?'), scene.words.text.count('?')) << caption().toStdString();
        EXPECT_EQ(named<QScrollArea>("Caption").verticalScrollBar()->maximum(), 0)
            << "the caption is cut off";
    }
};

TEST_P(ShippedLesson, PlaysThrough) {
    openLesson(GetParam());
    const Lesson lesson = tour().lesson();
    ASSERT_GE(lesson.sceneCount(), 5);
    for (int i = 0; i < lesson.sceneCount(); ++i) {
        SCOPED_TRACE("scene " + std::to_string(i + 1));
        ASSERT_EQ(tour().current(), i);
        expectSceneOnShow(lesson.scene(i));
        press(Qt::Key_PageDown);
        settle();
    }
    EXPECT_EQ(tour().current(), lesson.sceneCount() - 1);
    EXPECT_FALSE(document().modified());
    EXPECT_TRUE(tour().lesson().kept.empty());
    EXPECT_TRUE(problems.isEmpty());
}

INSTANTIATE_TEST_SUITE_P(All, ShippedLesson, testing::ValuesIn(shippedLessonNames()), [](const auto& lesson) {
    return QString(lesson.param).replace('-', '_').toStdString();
});

TEST(ShippedLessons, AreAllOnTheShelf) {
    QStringList names = shippedLessonNames();
    names.sort();
    EXPECT_EQ(names.size(), 14);
    EXPECT_EQ(QDir(":/lessons").entryList().replaceInStrings(".cannonball", ""), names);
}

/// The sentences around the numbers make claims too. These are the ones that a change to a method could undo.
TEST(ShippedLessons, SayWhatIsTrue) {
    const std::vector<std::tuple<QString, int, QString>> claims{
        {"cliques", 7, "fewer than 14 channels"},
        {"cliques", 8, "with 14 channels, which is 7/6"},
        {"bipartite", 3, "takes 1–7."},
        {"bipartite", 4, "m is 7, and it demands 5, so it takes 8–12."},
        {"bipartite", 5, "used 12 channels, and the ringed edge alone needs 7 + 5 = 12"},
        {"three-color", 4, "demands 7, and gets 4 here"},
        {"three-color", 7, "takes 18 channels: 1.50 times"},
        {"layered", 3, "needs 2 more. Its neighbors of class 1 demand at most 5,"},
        {"layered", 3, "It takes 2 from there"},
        {"step2-gap", 4, "palette 0 now has 5 channels, where the proof allows 4"},
        {"step2-gap", 4, "takes indices 4–5 of palette 0, index 4 of palette 1 and index 4 of palette 2"},
        {"local", 2, "demands 36, so its f is 12. Its κ is the average f of its heaviest triangle, 8."},
        {"local", 3, "gets 24 and still needs 12"},
        {"local", 8, "ω is 180, and it takes 320"},
        {"philadelphia", 5, "and takes 186."},
        {"step2-gap", 5, "κ is 400 and only 300 channels are spare, so palette 0 grows to 500"},
        {"step3-gap", 4, "One takes indices 2–3 of palette 0, and the other takes indices 2–3 of palette 0"},
        {"philadelphia", 6, "ends at 186, and it has to. The ringed cells alone need 52 + 77 + 57 = 186"},
    };
    std::map<QString, Deck> decks;
    for (const auto& [name, scene, words] : claims) {
        if (!decks.contains(name)) {
            decks[name] = deckOfLesson(readLesson(*lessonJsonOf(shippedLesson(name))), name);
        }
        EXPECT_THAT(decks[name].slides.at(static_cast<std::size_t>(scene - 1)).text.toStdString(),
                    testing::HasSubstr(words.toStdString()));
    }
}

TEST(ShippedLessons, AreRightAboutTheEmptyBrooksClass) {
    for (const char* name : {"walkthrough", "brooks"}) {
        const cannonball::Run run(shippedLesson(name).stack);
        EXPECT_EQ(fillPlaceholders("{brooks 2}", {run.stack(), &run, {}}), "0") << name;
    }
}

TEST_F(LessonTest, AnUnknownLessonIsAnsweredWithTheNames) {
    const Stack before = stack();
    EXPECT_THAT([&] { shell().openLesson("walk"); },
                testing::ThrowsMessage<InputError>(testing::HasSubstr("walkthrough, degree-four")));
    EXPECT_EQ(stack(), before);
    EXPECT_THAT([&] { shell().openLesson("brooks:99"); },
                testing::ThrowsMessage<InputError>(testing::HasSubstr("no scene 99")));
}

} // namespace
} // namespace cannonball::test
