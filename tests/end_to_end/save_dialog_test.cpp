// GNOME's own save dialog. Qt's is tested in tests/app/window.
#include "app/shell/recent_files.h"
#include "tests/end_to_end/program.h"
#include "tests/support/window/window_test.h"

#include <QDir>
#include <QSettings>

namespace cannonball::test {
namespace {

class GnomeDialog : public testing::Test {
protected:
    void SetUp() override {
        app::rememberFolderOf(qPath(folder / "any"));
        QSettings().sync();
        program.emplace(QStringList{"--size", "1000x700"},
                        QStringList{"XDG_CURRENT_DESKTOP=GNOME", "QT_QPA_PLATFORMTHEME=gtk3",
                                    "GSETTINGS_BACKEND=memory", "NO_AT_BRIDGE=1", "GTK_USE_PORTAL=0"});
    }

    void open(const QString& keys, const QString& title) {
        ASSERT_TRUE(program->focus("Cannonball$"));
        program->drive("key " + keys);
        ASSERT_TRUE(program->focus(title));
        QFile maps(QString("/proc/%1/maps").arg(program->id()));
        ASSERT_TRUE(maps.open(QFile::ReadOnly) && maps.readAll().contains("libqgtk3"))
            << "no qt6-gtk-platformtheme";
    }
    /// The list of formats is three stops before the name, and Save is two after it.
    void chooseTheTableAndSave() {
        program->drive("sleep 1 key --delay 200 shift+Tab shift+Tab shift+Tab Down Tab Tab space");
    }
    bool comesWith(const std::string& name, const std::string& part) {
        return QTest::qWaitFor(
            [&] {
                return exists(folder / name) && fileContents(folder / name).find(part) != std::string::npos;
            },
            60'000);
    }
    QStringList files() const { return QDir(qPath(folder.path())).entryList(QDir::Files); }

    ScratchFolder folder;
    std::optional<Program> program;
};

TEST_F(GnomeDialog, TheChosenFormatIsWritten) {
    ASSERT_NO_FATAL_FAILURE(open("ctrl+e", "^Export the Coloring"));
    chooseTheTableAndSave();
    EXPECT_TRUE(comesWith("every-step-paper.csv", "x,y,z,demand"));
    EXPECT_EQ(files().size(), 1);
}

TEST_F(GnomeDialog, ACompletedNameIsConfirmed) {
    folder.write("results.csv", "a year's work");
    ASSERT_NO_FATAL_FAILURE(open("ctrl+e", "^Export the Coloring"));
    program->drive("sleep 1 type results");
    chooseTheTableAndSave();
    ASSERT_TRUE(program->focus("^Replace the File"));
    EXPECT_EQ(fileContents(folder / "results.csv"), "a year's work");
    program->drive("key alt+y");
    EXPECT_TRUE(comesWith("results.csv", "x,y,z,demand"));
}

TEST_F(GnomeDialog, SaveAsAddsTheExtension) {
    ASSERT_NO_FATAL_FAILURE(open("ctrl+shift+s", "^Save As"));
    program->drive("sleep 1 key ctrl+a type thesis");
    program->drive("sleep 1 key Return");
    EXPECT_TRUE(comesWith("thesis.cannonball", "\"balls\""));
    EXPECT_EQ(files().size(), 1);
}

} // namespace
} // namespace cannonball::test
