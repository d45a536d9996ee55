// Nothing that fails, and nothing that is mistyped, costs the user any work.
#include "app/features/files/autosave.h"
#include "app/shell/recent_files.h"
#include "tests/app/window/fixtures.h"

#include <QComboBox>
#include <QDir>
#include <QLineEdit>
#include <QMessageBox>
#include <QSpinBox>

namespace cannonball::test {
namespace {

class LostWork : public WindowTest {
protected:
    app::OpenDocument& document() { return workspace().document(); }
    static void paintIn(app::Workspace& workspace) {
        workspace.edit("Paint",
                       [](const Stack& now) { return Edit{.sites = {{now.site(0), now.demand(0) + 1}}}; });
    }
    static qsizetype copies() { return QDir(app::Autosave::folder()).entryList({"*.cannonball"}).size(); }

    /// The next dialog is a message, whose text goes to `said`.
    void expectMessage() {
        onDialog([this](QDialog& dialog) {
            said = dynamic_cast<QMessageBox&>(dialog).text().toStdString();
            dialog.accept();
        });
    }
    /// Without a name, it picks the format too. With one, the dialog has to remember it.
    void chooseTable(const QString& name) {
        onDialog([name](QDialog& dialog) {
            if (name.isEmpty()) {
                QTest::keyClick(dialog.findChild<QComboBox*>("fileTypeCombo"), Qt::Key_Down);
            } else {
                dialog.findChild<QLineEdit*>("fileNameEdit")->setText(name);
            }
            dialog.accept();
        });
    }

    std::string said;
};

TEST_F(LostWork, AnEditThatRunsOutOfMemoryChangesNothingAndSaysSo) {
    const Stack before = stack();
    workspace().edit("Paint", [](const Stack&) -> Edit { throw std::bad_alloc(); });
    EXPECT_THAT(problems, testing::ElementsAre("There is not enough memory. Nothing was changed."));
    EXPECT_TRUE(stack() == before);
    EXPECT_FALSE(document().modified());
}

TEST_F(LostWork, AnEditOrAnUndoThatFailsHalfwayIsTakenBack) {
    const Stack before = stack();
    bool fails = true;
    const auto fault = QObject::connect(&document(), &app::OpenDocument::stackChanged, [&fails] {
        if (std::exchange(fails, false)) {
            throw std::bad_alloc();
        }
    });
    press({"Ctrl+D"});
    EXPECT_TRUE(stack() == before);
    EXPECT_TRUE(workspace().coloring()->stack() == before);
    EXPECT_EQ(document().history().count(), 0);

    press({"Ctrl+D"});
    fails = true;
    press({"Ctrl+Z"});
    EXPECT_EQ(stack().stacking().layers(), 6);
    press({"Ctrl+Z"});
    EXPECT_TRUE(stack() == before);
    EXPECT_EQ(problems.size(), 2);
    QObject::disconnect(fault);
}

TEST_F(LostWork, TheRecoveryCopyOutlivesAWindowThatWasNotClosed) {
    auto other = std::make_unique<app::MainWindow>();
    other->shell().workspace->document().load({.stack = stack()}, "other");
    paintIn(*other->shell().workspace);
    other->autosave().flush();
    other.reset();
    const auto orphan = window().autosave().findOrphan();
    ASSERT_TRUE(orphan);
    EXPECT_EQ(orphan->document.stack.demand(0), stack().demand(0) + 1);
}

TEST_F(LostWork, TheRecoveryCopyGoesWithAnAcceptedDiscardOnly) {
    paintIn(workspace());
    window().autosave().flush();
    answer("Cancel");
    window().close();
    EXPECT_EQ(copies(), 1);
    answer("Don't Save");
    window().close();
    EXPECT_EQ(copies(), 0);
}

TEST_F(LostWork, NoLockFileHidesARecoveryCopy) {
    QDir().mkpath(app::Autosave::folder());
    const QString copy = app::Autosave::folder() + "/left.cannonball";
    QFile::copy(qPath(sourcePath("tests/cases/tetrahedron.cannonball")), copy);
    for (const char* lock : {"", "4242\ncannonball\nanother-host\n0123456789abcdef\n\n", "\x01 garbage"}) {
        QFile::remove(copy + ".lock");
        ASSERT_TRUE(QFile::copy(qPath(folder.write("lock", lock)), copy + ".lock"));
        EXPECT_TRUE(window().autosave().findOrphan()) << lock;
    }
    QLockFile living(copy + ".lock");
    ASSERT_TRUE(living.tryLock());
    EXPECT_FALSE(window().autosave().findOrphan());
}

TEST_F(LostWork, DigitsPastTheLargestDemandAreRefused) {
    press(Qt::Key_B);
    type("2000000");
    EXPECT_THAT(problems.value(0).toStdString(), testing::HasSubstr("0 to 1,000,000, not “2000000”"));
    clickBall(tip);
    EXPECT_EQ(stack().demandAt(tip), 9);
}

TEST_F(LostWork, AFieldRefusesWhatItCannotTake) {
    auto& field = named<QSpinBox>("Brush demand");
    for (const char* text : {"2000000", "2.5", "2,5", "-3", "99999999999999999999"}) {
        field.selectAll();
        QTest::keyClicks(&field, text);
        expectMessage();
        QTest::keyClick(&field, Qt::Key_Return);
        awaitDialogs();
        EXPECT_THAT(said, testing::HasSubstr(text));
        EXPECT_EQ(field.text(), "9");
        EXPECT_EQ(shell().toolbox->brush().demand, 9);
    }
    field.selectAll();
    QTest::keyClicks(&field, "12,000\r");
    EXPECT_EQ(shell().toolbox->brush().demand, 12'000);
}

TEST_F(LostWork, ADialogDoesNotGoOnWithARefusedNumber) {
    onDialog([](QDialog& dialog) {
        auto& field = named<QSpinBox>("Highest demand");
        field.selectAll();
        QTest::keyClicks(&field, "2000000\r");
        EXPECT_TRUE(dialog.isVisible());
        EXPECT_EQ(field.value(), 30);
    });
    expectMessage();
    answer("Cancel");
    press(Qt::Key_P);
    awaitDialogs();
    EXPECT_THAT(said, testing::HasSubstr("It stays at 30"));
    EXPECT_FALSE(document().modified());
}

TEST_F(LostWork, TheBrushSaysWhereAddingStops) {
    press(Qt::Key_B);
    shell().toolbox->setBrush({maxDemand, 0, app::BrushMode::Add});
    clickBall(tip);
    EXPECT_EQ(stack().demandAt(tip), maxDemand);
    EXPECT_THAT(notices.value(0).toStdString(), testing::HasSubstr("stopped at 1,000,000"));
}

TEST_F(LostWork, AnEditThatChangesNothingIsNoUndoStep) {
    action("Make All (a)").trigger();
    EXPECT_EQ(document().history().count(), 0);
    load(Stack());
    action("Remove Layer").trigger();
    EXPECT_EQ(document().history().count(), 0);
}

TEST_F(LostWork, QtsDialogWritesTheChosenFormatAndConfirmsACompletedName) {
    app::rememberFolderOf(qPath(folder.write("results.csv", "a year's work")));
    chooseTable({});
    press({"Ctrl+E"});
    awaitDialogs();
    EXPECT_THAT(fileContents(folder / "every-step-paper.csv"), testing::HasSubstr("x,y,z,demand"));

    chooseTable("results");
    answer("No");
    answer("Cancel");
    press({"Ctrl+E"});
    awaitDialogs();
    EXPECT_EQ(fileContents(folder / "results.csv"), "a year's work");

    chooseTable("results.");
    answer("Yes");
    press({"Ctrl+E"});
    awaitDialogs();
    EXPECT_THAT(fileContents(folder / "results.csv"), testing::HasSubstr("x,y,z,demand"));
}

TEST_F(LostWork, ALargeDocumentIsSavedInTheBackgroundAndLaterEditsStayUnsaved) {
    window().hide();
    document().load({.stack = evenBlock(80, 25, 3)}, "large");
    const auto path = folder / "large.cannonball";
    const auto firstSaved = [&] { return readDocument(fileContents(path), "large").stack.demand(0); };
    window().files().saveTo(qPath(path));
    EXPECT_TRUE(document().path().isEmpty()) << "it has not waited";
    paintIn(workspace());
    window().finishJobs();
    EXPECT_EQ(firstSaved(), 3);
    EXPECT_TRUE(document().modified());

    window().files().save();
    paintIn(workspace());
    window().files().save();
    EXPECT_TRUE(window().files().mayDiscard());
    EXPECT_EQ(firstSaved(), 5);
}

} // namespace
} // namespace cannonball::test
