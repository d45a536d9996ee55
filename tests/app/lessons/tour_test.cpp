#include "app/features/lessons/inspector_foot.h"
#include "app/features/lessons/welcome.h"
#include "engine/coloring/verifier.h"
#include "tests/app/lessons/lesson_test.h"

#include <QApplication>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QSettings>

namespace cannonball::test {
namespace {

using namespace app;

TEST_F(LessonTest, TheArrowsWalkTheScenesUntilTheLessonIsClosed) {
    openLesson("walkthrough");
    press(Qt::Key_Right);
    press(Qt::Key_Right);
    press(Qt::Key_Left);
    EXPECT_EQ(tour().current(), 1);
    click(named("Next scene"));
    EXPECT_EQ(tour().current(), 2);
    click(named("Close the lesson or prediction"));
    press(Qt::Key_Right);
    EXPECT_EQ(tour().current(), std::nullopt);
    EXPECT_EQ(workspace().view().moment, Moment{0});
    EXPECT_EQ(stack().vertexCount(), 35U);
    EXPECT_EQ(workspace().solver().method(), Method::Paper);
}

TEST_F(LessonTest, TheWalkthroughBeginsWithAWrongAnswerAndARightOne) {
    openLesson("walkthrough:2");
    const Verdict wrong = verify(*workspace().coloring());
    ASSERT_EQ(wrong.findingCount, 1U);
    EXPECT_EQ(wrong.findings[0].text, "(0, 0, 0) and (1, 0, 0) touch and share channel 3");
    EXPECT_EQ(workspace().shown().picture->balls.at(1).halo, Halo::Failing);
    press(Qt::Key_Right);
    EXPECT_TRUE(verify(*workspace().coloring()).proper());
    EXPECT_EQ(workspace().coloring()->colors(), workspace().coloring()->omega().back());

    paint({0, 0, 0}, 9);
    EXPECT_TRUE(tour().strayed());
    tour().restore();
    EXPECT_FALSE(tour().strayed());
    EXPECT_EQ(toString(workspace().coloring()->channels(BallId{1})), "4–5");
}

TEST_F(LessonTest, TheEditingPanelsStepBackWhileAShippedLessonRuns) {
    window().resize(1280, 720);
    settle();
    const int usual = view().width();
    openLesson("walkthrough:9");
    EXPECT_FALSE(shell().tabs->isVisible());
    EXPECT_GT(view().width(), usual + 150);
    EXPECT_GT(view().height(), 440);
    press(QKeySequence("Ctrl+2"));
    EXPECT_EQ(heading(), "Step 1: own palette") << "the words went away with the inspector";
    press(QKeySequence("Ctrl+2"));
    for (const Qt::Key key : {Qt::Key_F7, Qt::Key_Escape, Qt::Key_F5, Qt::Key_Escape}) {
        press(key);
        EXPECT_FALSE(shell().tabs->isVisible());
    }
    action("Close Lesson").trigger();
    settle();
    EXPECT_TRUE(shell().tabs->isVisible());
    EXPECT_EQ(view().width(), usual);

    openLesson(qPath(frozenLesson()));
    EXPECT_TRUE(shell().tabs->isVisible());
}

TEST_F(LessonTest, ASceneKeepsChannelsThatNoMethodCanMakeAgain) {
    openLesson("walkthrough:2");
    tour().add({.title = "Copy"});
    saveAndReopen();
    tour().show(2);
    EXPECT_EQ(heading(), "Copy");
    EXPECT_EQ(toString(workspace().coloring()->channels(BallId{1})), "3–4");
    EXPECT_EQ(workspace().view().moment, Moment{Moment::result});
}

TEST_F(LessonTest, PlayingLeavesTimeToRead) {
    openLesson("walkthrough");
    auto* timer = shell().player->findChild<QTimer*>();
    press(Qt::Key_Space);
    ASSERT_EQ(tour().current(), 1);
    int pauses = 0;
    for (; tour().current() == 1 && pauses < 100; ++pauses) {
        QTimerEvent tick(timer->timerId());
        QCoreApplication::sendEvent(timer, &tick);
    }
    EXPECT_THAT(pauses, testing::AllOf(testing::Ge(4), testing::Le(8)));
}

TEST_F(LessonTest, TheNumbersFollowTheBrushAndTheSceneComesBack) {
    openLesson("walkthrough:7");
    const Stack original = stack();
    EXPECT_TRUE(caption().contains("9 + 4 + 9 = 22, so κ = 8"));
    paint({0, 1, 2}, 19);
    EXPECT_TRUE(caption().contains("19 + 4 + 9 = 32, so κ = 11"));
    click(named("Restore the scene's own stack and method"));
    EXPECT_EQ(stack(), original);
    press(QKeySequence::Undo);
    EXPECT_EQ(stack().demandAt({0, 1, 2}), 19);
}

TEST_F(LessonTest, WhatWasPaintedIsKeptWhenTheLessonGoesOn) {
    openLesson("walkthrough:7");
    const Stack original = stack();
    paint({0, 1, 2}, 19);
    press(Qt::Key_PageDown);
    EXPECT_EQ(stack(), original);
    EXPECT_TRUE(document().modified());
    press(QKeySequence::Undo);
    EXPECT_EQ(tour().current(), 6);
    EXPECT_EQ(stack().demandAt({0, 1, 2}), 19);
    press(Qt::Key_PageDown);

    saveAndReopen();
    QMenu& kept = *window().findChild<QMenu*>("keptStacks");
    Q_EMIT kept.aboutToShow();
    kept.actions().front()->trigger();
    EXPECT_EQ(stack().demandAt({0, 1, 2}), 19);
}

TEST_F(LessonTest, ADocumentGetsItsOwnStackBackAfterItsLesson) {
    window().files().openAtOnce(qPath(frozenLesson()));
    paint({0, 0, 0}, 50);
    const Stack own = stack();
    click(named("Start the lesson"));
    EXPECT_TRUE(notices.last().contains("Kept Stacks"));
    EXPECT_TRUE(window().findChild<QLabel*>("lessonAside")->text().contains("Kept Stacks"));
    press(Qt::Key_PageDown);
    EXPECT_NE(stack(), own);
    EXPECT_TRUE(workspace().solver().asPrinted());
    action("Close Lesson").trigger();
    EXPECT_EQ(stack(), own);
    EXPECT_FALSE(workspace().solver().asPrinted());
}

TEST_F(LessonTest, AScenesMethodDoesNotCarryOverToAnotherDocument) {
    openLesson("bipartite");
    loadExample("tetrahedron");
    EXPECT_NE(workspace().coloring(), nullptr);
    EXPECT_EQ(heading(), "");
}

class LessonEditor : public LessonTest {
protected:
    void write(const QString& command, const QString& title, const QString& text) {
        onDialog([=](QDialog& dialog) {
            named<QLineEdit>("Title").setText(title);
            named<QPlainTextEdit>("Text").setPlainText(text);
            dialog.accept();
        });
        action(command).trigger();
        window().activateWindow();
        settle();
    }
};

TEST_F(LessonEditor, ALectureIsMadeInTheWindowAndSaved) {
    const Stack pyramid = stack();
    const Camera camera{{1, 0, 0.5F}, 75, 10, 3};
    workspace().goTo({2});
    workspace().select({1, 1, 1});
    workspace().changeView([](ViewState& view) { view.explode = 0.5; });
    workspace().setCamera(camera);
    write("Add This View", "<b>First</b>", "ω is {omega} & <i>so</i> on");
    paint({0, 0, 4}, 30);
    workspace().goTo({4});
    write("Add This View", "Second", "ω is {omega}");
    saveAndReopen();

    press(Qt::Key_PageDown);
    settle();
    EXPECT_EQ(heading(), "<b>First</b>");
    EXPECT_EQ(caption(), "ω is 26 & <i>so</i> on");
    EXPECT_EQ(stack(), pyramid);
    EXPECT_EQ(workspace().camera(), camera);
    EXPECT_EQ(workspace().view().moment, Moment{2});
    EXPECT_EQ(workspace().view().focus, (Site{1, 1, 1}));
    EXPECT_EQ(workspace().view().explode, 0.5);
    press(Qt::Key_PageDown);
    EXPECT_EQ(caption(), "ω is 50");
    EXPECT_FALSE(document().modified());
}

TEST_F(LessonEditor, ThreeScenesAreMadeWithTheArrowsAndPresentedWithThem) {
    for (const char* title : {"a", "b", "c"}) {
        press(Qt::Key_Right);
        write("Add This View", title, "$|f(v)| = d(v)$");
    }
    EXPECT_EQ(caption(), "|f(v)| = d(v)");
    for (const bool reopened : {false, true}) {
        if (reopened) {
            saveAndReopen();
        }
        press(Qt::Key_F5);
        for (int scene = 0; scene < 3; ++scene) {
            EXPECT_EQ(tour().current(), scene);
            EXPECT_EQ(workspace().view().moment, Moment{scene});
            press(Qt::Key_Right);
        }
        press(Qt::Key_F5);
    }
}

TEST_F(LessonEditor, TheRingsAnswerTheirQuestionOnAnyStack) {
    const std::vector<Site> top{{0, 0, 3}, {1, 0, 3}, {0, 1, 3}, {0, 0, 4}};
    const auto* aside = window().findChild<QLabel*>("lessonAside");
    tour().add({.text = "{sum}", .question = 4});
    tour().add({.text = "{sum}"});
    tour().show(0);
    EXPECT_EQ(workspace().view().spotlight, (Spotlight{top, Halo::Lit, false, "the heaviest clique"}));
    EXPECT_FALSE(aside->text().contains("out of date"));

    paint({2, 0, 0}, 30);
    for (int round = 0; round < 2; ++round) {
        EXPECT_TRUE(caption().endsWith("= 41")) << caption().toStdString();
        EXPECT_THAT(workspace().view().spotlight.balls, testing::Contains(Site{2, 0, 0}));
        EXPECT_TRUE(aside->text().contains("out of date"));
        press(Qt::Key_PageDown);
        press(QKeySequence::Undo);
    }
    press(QKeySequence::Undo);
    EXPECT_EQ(workspace().view().spotlight.balls, top);
    EXPECT_FALSE(aside->text().contains("out of date"));
}

TEST_F(LessonEditor, RingsOnFixedBallsAreNotShownOnAnotherStack) {
    workspace().changeView(
        [](ViewState& view) { view.spotlight = {.balls = {{0, 0, 4}}, .text = "the top"}; });
    tour().add({});
    tour().add({});
    tour().show(0);
    paint({2, 0, 0}, 30);
    press(Qt::Key_PageDown);
    press(QKeySequence::Undo);
    EXPECT_TRUE(workspace().view().spotlight.balls.empty());
    press(QKeySequence::Undo);
    EXPECT_EQ(workspace().view().spotlight.text, "the top");
}

TEST_F(LessonTest, NotesAreMarkedOnceTheStackIsEdited) {
    const auto marked = [this] {
        workspace().changeView([](ViewState& view) { view.select({}); });
        return window().findChild<InspectorFoot*>()->findChild<QLabel*>()->isVisible();
    };
    document().setDetails("Edit", "", "ω is 26");
    EXPECT_FALSE(marked());
    paint({2, 0, 0}, 30);
    EXPECT_TRUE(marked());
    press(QKeySequence::Undo);
    EXPECT_FALSE(marked());
    press(QKeySequence::Redo);
    saveAndReopen();
    EXPECT_TRUE(marked());
    document().setDetails("Edit", "", "ω is 41");
    EXPECT_FALSE(marked());
    press(QKeySequence::Undo);
    EXPECT_TRUE(marked());
    settle();
    click(named("They still hold"));
    saveAndReopen();
    EXPECT_FALSE(marked());
}

TEST_F(LessonTest, AnEmptyInspectorOffersTheWalkthrough) {
    workspace().select({0, 0, 4});
    EXPECT_THROW(named("Walk me through the algorithm"), std::exception);
    workspace().changeView([](ViewState& view) { view.select({}); });
    settle();
    click(named("Walk me through the algorithm"));
    EXPECT_EQ(tour().current(), 0);
}

TEST_F(LessonTest, UndoGivesAStoredLessonBackLetterForLetter) {
    openLesson(qPath(frozenLesson()));
    const std::vector<ExtraKey> extras = document().contents().extras;
    tour().reword({.title = "new"});
    EXPECT_NE(document().contents().extras, extras);
    press(QKeySequence::Undo);
    EXPECT_EQ(document().contents().extras, extras);
}

TEST_F(LessonEditor, EachChangeIsOneUndo) {
    for (const char* title : {"a", "b", "c"}) {
        write("Add This View", title, "");
    }
    action("Move Scene Earlier").trigger();
    EXPECT_EQ(titles().join(""), "acb");
    write("Edit Scene", "d", "new");
    EXPECT_EQ(titles().join(""), "adb");
    workspace().goTo({3});
    action("Update Scene").trigger();
    EXPECT_EQ(tour().scene()->view.moment, Moment{3});
    action("Remove Scene").trigger();
    EXPECT_EQ(named<QListWidget>("Scenes").count(), 2);

    for (const char* expected : {"adb", "adb", "acb", "abc", "ab", "a", ""}) {
        document().history().undo();
        EXPECT_EQ(titles().join(""), expected);
    }
    EXPECT_FALSE(document().modified());
}

TEST_F(LessonTest, AClickInTheListGoesToThatScene) {
    openLesson("cliques");
    press(QKeySequence("Ctrl+3"));
    settle();
    auto& list = named<QListWidget>("Scenes");
    click(*list.viewport(), list.visualItemRect(list.item(2)).center());
    EXPECT_EQ(heading(), "A triangle");
}

TEST_F(LessonTest, OnlyTheFirstStartOffersTheWalkthrough) {
    const auto offers = [] { return MainWindow().findChild<QWidget*>("welcome") != nullptr; };
    const QVariant scripted = qApp->property("scripted");
    QSettings().clear();
    qApp->setProperty("scripted", true);
    EXPECT_FALSE(offers());
    qApp->setProperty("scripted", false);
    offerWalkthrough(shell(), [this] { action("Take the Walkthrough").trigger(); });
    EXPECT_FALSE(offers());
    QSettings().clear();
    EXPECT_TRUE(offers());
    qApp->setProperty("scripted", scripted);

    settle();
    press(Qt::Key_Right);
    EXPECT_EQ(workspace().view().moment, Moment{0}) << "the offer took the keys";
    click(named("Take the walkthrough"));
    EXPECT_EQ(heading(), "The problem");
    EXPECT_THROW(named("Not now"), std::exception);
}

} // namespace
} // namespace cannonball::test
