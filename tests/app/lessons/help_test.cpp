#include "app/features/help/entries.h"
#include "tests/app/lessons/lesson_test.h"

#include <QAbstractButton>
#include <QLineEdit>
#include <QMenuBar>
#include <QMessageBox>
#include <QTextBrowser>

namespace cannonball::test {
namespace {

using namespace app;
using Help = LessonTest;

TEST_F(Help, TheKeysAreThoseOfTheMenus) {
    action("Present").setShortcut(Qt::CTRL | Qt::Key_F11);
    press(Qt::Key_F1);
    const QString page = named<QTextBrowser>("Keys and Mouse").toPlainText();
    EXPECT_TRUE(page.contains("Ctrl+F11\nPresent"));
    EXPECT_TRUE(page.contains("Page Down\nNext Scene"));
    EXPECT_TRUE(page.contains("→\nStep Forward"));
    EXPECT_TRUE(page.contains("Wheel\nZoom"));
}

/// Qt runs neither of two commands that share a key.
TEST_F(Help, NoKeyHasTwoCommands) {
    std::map<QKeySequence, QString> taken;
    for (const QAction* command : window().findChildren<QAction*>()) {
        for (const QKeySequence& key : command->shortcuts()) {
            const auto [other, fresh] = taken.emplace(key, command->text());
            EXPECT_TRUE(fresh)
                << (key.toString() + ": " + other->second + ", " + command->text()).toStdString();
        }
    }
    EXPECT_GT(taken.size(), 40U);
}

TEST_F(Help, TheGlossaryIsWholeAndCanBeSearchedWithoutGreekKeys) {
    const QString source = QString::fromStdString(fileContents(sourcePath("resources/text/glossary.md")));
    EXPECT_EQ(std::ssize(glossaryEntries()), source.count("\n- "));
    action("Glossary").trigger();
    QTest::keyClicks(&named<QLineEdit>("Search"), "2kappa HEAVY\r");
    const QString page = named<QTextBrowser>("Glossary").toPlainText();
    EXPECT_TRUE(page.contains("d > 2κ"));
    EXPECT_FALSE(page.contains("close packing"));
}

TEST_F(Help, AboutNamesThePaperAndTheVersion) {
    onDialog([](QDialog& dialog) {
        const QString text = dynamic_cast<QMessageBox&>(dialog).text();
        EXPECT_TRUE(text.contains("arXiv:1307.2688") && text.contains(CANNONBALL_VERSION));
        dialog.reject();
    });
    action("About Cannonball").trigger();
    awaitDialogs();
}

TEST_F(Help, TheLessonsControlsHaveNamesAndTakeTheFocus) {
    openLesson("walkthrough");
    press(QKeySequence("Ctrl+3"));
    settle();
    QList<QAbstractButton*> buttons =
        window().findChild<QWidget*>("lessonStrip")->findChildren<QAbstractButton*>();
    buttons << named("Scenes").parentWidget()->findChildren<QAbstractButton*>();
    EXPECT_GE(buttons.size(), 12);
    for (const QAbstractButton* button : buttons) {
        EXPECT_FALSE(button->accessibleName().isEmpty()) << button->text().toStdString();
        EXPECT_NE(button->focusPolicy() & Qt::TabFocus, 0) << button->text().toStdString();
    }
}

} // namespace
} // namespace cannonball::test
