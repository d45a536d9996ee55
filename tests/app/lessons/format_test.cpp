#include "app/features/lessons/deck.h"
#include "app/features/lessons/lesson_format.h"
#include "tests/app/lessons/lesson_test.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace cannonball::test {
namespace {

using namespace app;

Document frozenDocument() {
    return readDocument(fileContents(frozenLesson()), "frozen");
}

std::string rewritten(const Document& document) {
    return lessonJson(readLesson(*lessonJsonOf(document)));
}

void expectFrozenValues(const Lesson& lesson) {
    ASSERT_EQ(lesson.sceneCount(), 3);
    const LessonScene& plain = lesson.scene(0);
    EXPECT_EQ(plain.view.moment, Moment{});
    EXPECT_EQ(plain.method, Method::Paper);
    EXPECT_TRUE(plain.fit && plain.view.legend && plain.view.shrinkFinished && !plain.asPrinted &&
                !plain.words.bars);

    const LessonScene& scene = lesson.scene(1);
    const ViewState& view = scene.view;
    EXPECT_EQ(scene.words.title, "Every key");
    EXPECT_EQ(scene.words.text, "κ is {kappa 0,0,1}.");
    EXPECT_EQ(lesson.stackOf(scene).demandAt({0, 0, 1}), 9);
    EXPECT_EQ(lesson.stackOf(scene).stacking().letters(), "ABC");
    EXPECT_TRUE(scene.asPrinted && scene.words.bars && !scene.fit);
    EXPECT_EQ(scene.camera, (Camera{{0.5F, 0, -1}, -30, 45, 2.5F}));
    EXPECT_EQ(std::tuple(view.origin.x, view.origin.y, view.origin.z), std::tuple(1, 2, 3));
    EXPECT_EQ(view.moment, (Moment{2, 0}));
    EXPECT_EQ(view.selection, (std::vector<Site>{{0, 0, 1}, {0, 0, 2}}));
    EXPECT_EQ(view.focus, (Site{0, 0, 2}));
    EXPECT_EQ(std::tuple(view.colorBy, view.numbers, view.edges, view.sliceFrom),
              std::tuple(ColorBy::Kappa, Numbers::BaseColor, Edges::G2, SliceFrom::Right));
    EXPECT_TRUE(!view.shrinkFinished && !view.legend && view.onlyNeighbors);
    EXPECT_EQ(std::tuple(view.explode, view.slice, view.currentLayer, view.channel),
              std::tuple(0.25, 0.5, 2, 3));
    EXPECT_EQ(view.hiddenLayers, std::set{0});
    EXPECT_EQ(view.spotlight, (Spotlight{{{0, 0, 2}, {0, 0, 3}}, Halo::Failing, true, "an edge"}));
    EXPECT_EQ(view.marks, (std::map<Site, Halo>{{{1, 0, 0}, Halo::Missed}}));
    EXPECT_EQ(view.markTexts.at(Halo::Missed), "look here");

    EXPECT_EQ(lesson.scene(2).method, Method::Bipartite);
    ASSERT_EQ(lesson.kept.size(), 1U);
    EXPECT_EQ(lesson.kept[0].label, "Before the lesson");
    EXPECT_EQ(lesson.stacks.at(lesson.kept[0].stack).demandAt({7, 7, 0}), 7);
}

TEST(LessonFormat, ReadsEveryKeyOfVersion1) {
    expectFrozenValues(readLesson(*lessonJsonOf(frozenDocument())));
}

TEST(LessonFormat, ReadsVersion1AsTheFirstReleaseSavedIt) {
    const std::string saved = fileContents(sourcePath("tests/frozen/lesson-1-saved.cannonball"));
    expectFrozenValues(readLesson(*lessonJsonOf(readDocument(saved, "saved"))));
}

TEST(LessonFormat, WritesWhatItRead) {
    expectFrozenValues(readLesson(rewritten(frozenDocument())));
}

TEST(LessonFormat, Version1KeepsThePictureThatItsWordsSpeakOf) {
    const ViewState view = readLesson(rewritten(frozenDocument())).scene(0).view;
    EXPECT_FALSE(view.neutralInput || view.partLayers || view.focusOnStep);
}

TEST(LessonFormat, ReadsAndWritesEveryKeyOfVersion2) {
    const Document frozen =
        readDocument(fileContents(sourcePath("tests/frozen/lesson-2.cannonball")), "frozen");
    for (const std::string& json : {*lessonJsonOf(frozen), rewritten(frozen)}) {
        const std::vector<Slide> slides = deckOfLesson(readLesson(json), {}).slides;
        ASSERT_EQ(slides.size(), 3U);
        EXPECT_EQ(plainOf(slides[0].heading), "The floor ω");
        EXPECT_EQ(plainOf(slides[0].text), "ω2 ≤ 6 costs $1: 2 + 4 = 6.");
        EXPECT_TRUE(slides[0].view.neutralInput && slides[0].view.partLayers && slides[0].view.focusOnStep);
        EXPECT_EQ(slides[1].text, "1–2, 7 of 7");
        EXPECT_EQ(slides[1].view.moment, Moment{Moment::result});
        const ViewState& view = slides[2].view;
        EXPECT_TRUE(view.dials && !view.names && !view.neutralInput && !view.partLayers && !view.focusOnStep);
        EXPECT_EQ(toString(slides[2].coloring->method()), "local");
    }
}

TEST(LessonFormat, AStackKeepsItsBallsNames) {
    const Document frozen =
        readDocument(fileContents(sourcePath("tests/frozen/lesson-2.cannonball")), "frozen");
    Lesson made;
    const QString name = made.enter(readLesson(*lessonJsonOf(frozen)).stacks.at("row"));
    EXPECT_EQ(readLesson(lessonJson(made)).stacks.at(name).label(1).name, "Zürich");
}

TEST(LessonFormat, RefusesChannelsThatBelongToNoBallOrAreNoRange) {
    for (const std::string entry :
         {"[5,0,0,1,2]", "[0,0,9,1,2]", "[0,0,0,0,2]", "[0,0,0,3,2]", "[0,0,0,1]", "7"}) {
        const std::string json = R"({"version": 2, "stacks": {"s": {"stacking": "A", "balls": [[0,0,0,2]]}},
            "scenes": [{"stack": "s", "channels": [[0,0,0,1,1], )" +
                                 entry + "]}]}";
        EXPECT_THAT([&] { readLesson(json); },
                    testing::ThrowsMessage<InputError>(testing::HasSubstr("entry 2")))
            << entry;
    }
}

TEST(LessonFormat, DollarSignsOfVersion1StayDollarSigns) {
    const std::string old = R"({"version": 1, "stacks": {"s": {"stacking": "A", "balls": [[0,0,0,1]]}},
        "scenes": [{"stack": "s", "title": "$a$", "text": "$x_1$ or \\$2, $$ and \\omega"}]})";
    for (const std::string& json : {old, lessonJson(readLesson(old))}) {
        const SceneWords words = readLesson(json).scene(0).words;
        EXPECT_EQ(htmlWithMath(words.title), "$a$");
        EXPECT_EQ(htmlWithMath(words.text), "$x_1$ or \\$2, $$ and \\omega");
    }
}

TEST(LessonFormat, KeepsKeysThatItDoesNotKnow) {
    const QJsonDocument json =
        QJsonDocument::fromJson(QByteArray::fromStdString(rewritten(frozenDocument())));
    EXPECT_EQ(json["author"]["room"].toInt(), 12);
    EXPECT_EQ(json["stacks"]["short"]["source"].toString(), "by hand");
    EXPECT_EQ(json["scenes"][1]["minutes"].toInt(), 3);
    EXPECT_TRUE(json["scenes"][1]["view"]["fog"].toBool());
}

TEST(LessonFormat, NamesThePlaceAndTheCauseOfAFault) {
    const auto withScene = [](const std::string& keys) {
        return R"({"stacks": {"s": {"stacking": "A", "balls": [[0,0,0,1]]}}, "scenes": [{"stack": "s"}, {"stack": "s", )" +
               keys + "}]}";
    };
    const std::vector<std::pair<std::string, std::string>> cases{
        {R"("week 3")", "the lesson must be an object"},
        {R"({"version": 3})", "has version 3"},
        {R"({"scenes": {}})", R"("scenes" must be a list)"},
        {R"({"scenes": [7]})", "scene 1 must be an object"},
        {R"({"scenes": [{"stack": "gone"}]})", R"(in scene 1, "stack" must be the name of)"},
        {R"({"kept": [{"stack": "gone"}]})", "kept stack 1"},
        {R"({"stacks": {"s": {"stacking": "AA"}}})", R"(in the stack "s")"},
        {R"({"stacks": {"s": {"stacking": "A", "balls": [[0,0,0,1],[0,0,1]]}}})", "ball 2 is not"},
        {R"({"stacks": {"s": {"stacking": "A", "balls": [[0,0,0,1],[0,0,0,2]]}}})", "(0, 0, 0)"},
        {withScene(R"("step": 1.5)"), R"(in scene 2, "step" must be a whole number)"},
        {withScene(R"("title": 4)"), R"("title" must be text)"},
        {withScene(R"("method": "greedy")"), "one of paper, layered, bipartite, three-color, best"},
        {withScene(R"("selection": [[0,0,5]])"), "with z from 0 to 0"},
        {withScene(R"("view": {"explode": 2})"),
         R"(in "view" of scene 2, "explode" must be a number from 0 to 1)"},
        {withScene(R"("camera": {"fit": false, "reach": 0})"), R"("reach")"},
        {withScene(R"("marks": [{"halo": "blue"}])"), "a mark of scene 2"},
    };
    for (const auto& [json, message] : cases) {
        EXPECT_THAT([&text = json] { readLesson(text); },
                    testing::ThrowsMessage<InputError>(testing::HasSubstr(message)))
            << json;
    }
}

TEST_F(LessonTest, ABrokenLessonIsExplainedAndSurvivesASave) {
    const auto path = folder.write(
        "broken.cannonball", R"({"format": "cannonball", "version": 1, "stacking": "A", "balls": [[0,0,0,4]],
        "lesson": {"scenes": [{"text": "An hour of work",
        "stack": "gone"}]}})");
    EXPECT_THAT([&] { shell().openLesson(qPath(path)); },
                testing::ThrowsMessage<InputError>(
                    testing::AllOf(testing::HasSubstr("broken.cannonball"), testing::HasSubstr("scene 1"))));
    settle();
    EXPECT_EQ(stack().demandAt({0, 0, 0}), 4);
    EXPECT_TRUE(heading().contains("broken"));
    EXPECT_TRUE(caption().contains("Line 3: in scene 1, \"stack\" must be"));

    action("Add This View").trigger();
    EXPECT_EQ(std::exchange(problems, {}).size(), 1);
    paint({0, 0, 0}, 6);
    saveAndReopen();
    EXPECT_EQ(stack().demandAt({0, 0, 0}), 6);
    EXPECT_THAT(*lessonJsonOf(document().contents()), testing::HasSubstr("An hour of work"));
    click(named("Close the lesson or prediction"));
    EXPECT_EQ(heading(), "");
}

} // namespace
} // namespace cannonball::test
