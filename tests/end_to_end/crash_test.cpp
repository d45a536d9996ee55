// The program is killed at the worst moments, and the next window gets the work back.
#include "app/features/files/autosave.h"
#include "engine/io/document.h"
#include "tests/end_to_end/program.h"
#include "tests/support/cli.h"
#include "tests/support/window/window_test.h"

#include <QAbstractButton>
#include <QDir>
#include <QElapsedTimer>

namespace cannonball::test {
namespace {

class Crash : public WindowTest {
protected:
    static bool autosaved() { return !QDir(app::Autosave::folder()).entryList({"*.cannonball"}).empty(); }
    static bool awaitAutosave() { return QTest::qWaitFor(autosaved, 120'000); }

    void recover() {
        window().offerRecovery();
        named<QAbstractButton>("Recover").click();
        settle();
    }

    /// True as soon as the process has a file of the test's folder open. False once its save is over.
    bool catchWriting(const Program& program) {
        const QString descriptors = QString("/proc/%1/fd").arg(program.id());
        QElapsedTimer waited;
        for (waited.start(); !waited.hasExpired(120'000) && autosaved();) {
            for (const QFileInfo& link : QDir(descriptors).entryInfoList(QDir::Files | QDir::System)) {
                if (link.symLinkTarget().startsWith(qPath(folder.path()) + '/')) {
                    return true;
                }
            }
        }
        return false;
    }
};

TEST_F(Crash, InTheMiddleOfAStrokeAtAScaleFactorOfTwo) {
    const auto path =
        folder.write("work.cannonball", fileContents(sourcePath("tests/cases/every-step.cannonball")));
    const Site tip{0, 0, 4};
    const Stack expected = stack().with(std::vector<SiteChange>{{tip, 4}});
    Program program({qPath(path), "--size", "1280x720", "--select", "0,0,0"}, {"QT_SCALE_FACTOR=2"});
    ASSERT_TRUE(program.focus("^work"));
    const QPoint at = view().mapTo(&window(), view().pixelOf(tip)) * 2;
    program.drive(QString("key b key 4 mousemove --window WINDOW %1 %2 mousedown 1").arg(at.x()).arg(at.y()));
    const bool saved = awaitAutosave();
    program.kill();
    program.drive("mouseup 1 mousemove 2800 1700");
    ASSERT_TRUE(saved);

    recover();
    EXPECT_TRUE(stack() == expected);
    EXPECT_TRUE(workspace().document().modified());
    EXPECT_TRUE(window().files().save());
    EXPECT_TRUE(readDocument(fileContents(path), "work").stack == expected);
    settle();
    EXPECT_FALSE(window().autosave().findOrphan());
}

TEST_F(Crash, WhenMemoryRunsOut) {
    const auto path = folder / "crystal.cannonball";
    ASSERT_EQ(runCli({"generate", "block", "--size", "100", "--layers", "30", "-o", path.string()}).status,
              0);
    Program program({qPath(path), "--step", "0"});
    ASSERT_TRUE(program.focus("^crystal"));
    program.drive("key ctrl+d");
    ASSERT_TRUE(awaitAutosave());
    // It may keep what it has and get no more. Qt or the graphics driver may well abort over that.
    ASSERT_EQ(QProcess::execute("prlimit", {"--pid", QString::number(program.id()), "--as=1", "--core=0"}),
              0);
    program.drive("key --delay 500 ctrl+d ctrl+d ctrl+d ctrl+d sleep 2");
    program.kill();

    recover();
    EXPECT_GT(stack().stacking().layers(), 30);
}

TEST_F(Crash, InTheMiddleOfASave) {
    const auto path = folder / "crystal.cannonball";
    ASSERT_EQ(runCli({"generate", "block", "--size", "100", "--layers", "30", "-o", path.string()}).status,
              0);
    Program program({qPath(path), "--step", "0"});
    ASSERT_TRUE(program.focus("^crystal"));
    // A save can slip through between two looks, so there are several chances.
    int layers = 30;
    bool caught = false;
    for (; !caught && layers < 50; ++layers) {
        program.drive("key ctrl+d");
        ASSERT_TRUE(awaitAutosave());
        program.drive("key --delay 0 ctrl+s");
        caught = catchWriting(program);
    }
    program.kill();
    ASSERT_TRUE(caught);

    const Stack onDisk = readDocument(fileContents(path), "crystal").stack;
    EXPECT_EQ(std::ssize(onDisk.demands()), onDisk.stacking().layers() * 10'000);
    if (onDisk.stacking().layers() != layers) { // Else the save won the race with the signal.
        EXPECT_EQ(onDisk.stacking().layers(), layers - 1);
        recover();
        EXPECT_EQ(stack().stacking().layers(), layers);
    }
}

} // namespace
} // namespace cannonball::test
