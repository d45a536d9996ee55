#include "app/features/files/autosave.h"
#include "app/features/files/examples.h"
#include "app/shell/recent_files.h"
#include "tests/app/window/fixtures.h"

#include <QApplication>
#include <QClipboard>
#include <QDir>
#include <QDropEvent>
#include <QLabel>
#include <QLineEdit>
#include <QUrl>

namespace cannonball::test {
namespace {

constexpr auto pairText =
    R"({"format": "cannonball", "version": 1, "stacking": "A", "lab": {"room": 12}, "balls": [[0,0,0,3],[1,0,0,4]]})";

class Files : public WindowTest {
protected:
    app::OpenDocument& document() { return workspace().document(); }
    std::vector<Demand> demands() { return {stack().demands().begin(), stack().demands().end()}; }

    void open(const std::filesystem::path& path) {
        window().files().open(qPath(path));
        awaitDialogs();
    }
    void change() {
        workspace().edit("Paint",
                         [](const Stack& now) { return Edit{.sites = {{now.site(0), now.demand(0) + 1}}}; });
    }
    void acceptImport() {
        onDialog([](QDialog& dialog) { QTest::keyClick(&dialog, Qt::Key_Return); });
    }
    static Document saved(const std::filesystem::path& path) {
        return readDocument(fileContents(path), path.string());
    }
    static qsizetype autosaves() { return QDir(app::Autosave::folder()).entryList({"*.cannonball"}).size(); }
};

TEST_F(Files, SaveAsksForANameOnceAndKeepsUnknownKeys) {
    const auto path = folder / std::filesystem::path(u8"Übung 1.5");
    choosePath(path);
    press({"Ctrl+S"});
    EXPECT_TRUE(saved(path.u8string() + u8".cannonball").stack == stack());

    const auto pair = folder.write("pair.cannonball", pairText);
    open(pair);
    change();
    press({"Ctrl+S"});
    EXPECT_EQ(saved(pair).stack.demand(0), 4);
    EXPECT_THAT(fileContents(pair), testing::HasSubstr("\"room\""));
    EXPECT_FALSE(document().modified());
    EXPECT_EQ(app::recentFiles().front(), qPath(pair));
}

TEST_F(Files, ABrokenFileLeavesTheOpenDocumentAlone) {
    change();
    const Stack before = stack();
    open(folder.write("twice.cannonball", "{\"format\": \"cannonball\", \"version\": 1, \"stacking\": "
                                          "\"A\",\n\"balls\": [[0,0,0,3],\n[0,0,0,4]]}"));
    ASSERT_EQ(problems.size(), 1);
    EXPECT_THAT(problems.front().toStdString(), testing::HasSubstr("twice.cannonball:3"));
    EXPECT_TRUE(stack() == before);
    EXPECT_TRUE(document().history().canUndo());
}

TEST_F(Files, NewOpenAndQuitAskAboutUnsavedWork) {
    change();
    const Stack before = stack();
    const auto pair = folder.write("pair.cannonball", pairText);
    answer("Create");
    answer("Cancel");
    press({"Ctrl+N"});
    awaitDialogs();
    answer("Cancel");
    open(pair);
    answer("Cancel");
    press({"Ctrl+Q"});
    EXPECT_TRUE(window().isVisible());
    EXPECT_TRUE(stack() == before);
    answer("Don't Save");
    open(pair);
    EXPECT_EQ(stack().size(), 2U);
}

TEST_F(Files, ReopeningAFileAndSavingOnTheWayShowsWhatWasSaved) {
    const auto pair = folder.write("pair.cannonball", pairText);
    open(pair);
    change();
    answer("Save");
    open(pair);
    EXPECT_EQ(stack().demand(0), 4);
}

TEST_F(Files, AFailedSaveSaysWhyAndKeepsTheWorkUnsaved) {
    change();
    EXPECT_FALSE(window().files().saveTo(qPath(folder / "gone" / "a.cannonball")));
    ASSERT_EQ(problems.size(), 1);
    EXPECT_THAT(problems.front().toStdString(), testing::HasSubstr("gone/a.cannonball"));
    EXPECT_TRUE(document().modified());
}

TEST_F(Files, AChangeOnDiskIsNoticedBeforeItIsOverwritten) {
    const auto pair = folder.write("pair.cannonball", pairText);
    open(pair);
    change();
    folder.write("pair.cannonball", "somebody else's work");
    answer("Cancel");
    press({"Ctrl+S"});
    EXPECT_EQ(fileContents(pair), "somebody else's work");
    answer("Overwrite");
    press({"Ctrl+S"});
    EXPECT_TRUE(saved(pair).stack == stack());
}

TEST_F(Files, ARecentFileThatIsGoneIsReportedAndForgotten) {
    app::rememberFile(qPath(folder / "gone.cannonball"));
    open(folder / "gone.cannonball");
    EXPECT_EQ(problems.size(), 1);
    EXPECT_TRUE(app::recentFiles().empty());
}

TEST_F(Files, ADroppedTableIsPreviewedAndNeverSavedOver) {
    QMimeData data;
    data.setUrls(
        {QUrl::fromLocalFile(qPath(folder.write("cells.csv", "X;Y;Weight\r\n0;0;3,00\r\n1;0;4,00\r\n")))});
    const QPoint at = view().mapTo(&window(), view().rect().center());
    QDragEnterEvent enter(at, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop(at, Qt::CopyAction, &data, Qt::LeftButton, {});
    acceptImport();
    QApplication::sendEvent(window().windowHandle(), &enter);
    QApplication::sendEvent(window().windowHandle(), &drop);
    awaitDialogs();
    EXPECT_THAT(demands(), testing::ElementsAre(3, 4));
    EXPECT_TRUE(document().path().isEmpty());
}

TEST_F(Files, PastedCellsAreUnsavedWork) {
    QApplication::clipboard()->setText("x\ty\tdemand\n0\t0\t5\n0\t1\t6\n");
    acceptImport();
    press({"Ctrl+V"});
    awaitDialogs();
    EXPECT_THAT(demands(), testing::ElementsAre(5, 6));
    EXPECT_TRUE(document().modified());
    loadExample("tetrahedron");
    EXPECT_FALSE(window().isWindowModified());
}

TEST_F(Files, EveryExampleOpensFromItsMenu) {
    const QList<app::Example> examples = app::examples();
    const QList<QAction*> entries = qobject_cast<QMenu*>(action(examples.front().title).parent())->actions();
    ASSERT_GE(examples.size(), 16);
    for (const app::Example& example : examples) {
        const auto entry = std::ranges::find(entries, example.title, &QAction::text);
        ASSERT_NE(entry, entries.end());
        (*entry)->trigger();
        EXPECT_EQ(document().name(), example.name);
        EXPECT_GT(workspace().coloring()->colors(), 0);
    }
}

TEST_F(Files, TheTitleCanBeEditedAndUndone) {
    const std::string before = document().contents().title;
    onDialog([](QDialog& dialog) {
        dialog.findChild<QLineEdit*>()->setText("<b>50 % & more</b>");
        dialog.accept();
    });
    action("Title and Notes").trigger();
    EXPECT_EQ(document().contents().title, "<b>50 % & more</b>");
    EXPECT_THAT(window().findChild<QLabel*>("inspectorDetails")->text().toStdString(),
                testing::HasSubstr("&lt;b&gt;50 % &amp; more"));
    press({"Ctrl+Z"});
    EXPECT_EQ(document().contents().title, before);
}

TEST_F(Files, EachKindOfExportWritesItsFormat) {
    workspace().goTo({2});
    const auto write = [this](const QString& command, const std::string& name, bool hasStyle) {
        if (hasStyle) {
            answer("Export…");
        }
        choosePath(folder / name);
        action(command).trigger();
        awaitDialogs();
        return fileContents(folder / name);
    };
    EXPECT_THAT(write("Coloring…", "a.csv", false), testing::HasSubstr("channels"));
    EXPECT_THAT(write("Figure…", "a.png", true), testing::StartsWith("\x89PNG"));
    EXPECT_THAT(write("Figure…", "a.tex", true), testing::HasSubstr("tikzpicture"));
    EXPECT_THAT(write("Layer Maps…", "a.svg", true), testing::HasSubstr("Layer 4"));
    EXPECT_THAT(write("Handout of the Steps", "a.pdf", false), testing::HasSubstr("/Count 8"));
    press({"Ctrl+Shift+C"});
    settle();
    EXPECT_EQ(QApplication::clipboard()->image().width(), 1600);
    EXPECT_TRUE(problems.empty());
}

TEST_F(Files, AnAutosaveLastsOnlyAsLongAsTheWorkIsUnsaved) {
    change();
    EXPECT_TRUE(QTest::qWaitFor([] { return autosaves() == 1; }, 30'000));
    EXPECT_FALSE(window().autosave().findOrphan()) << "its window is alive";
    window().files().saveTo(qPath(folder / "a.cannonball"));
    settle();
    EXPECT_EQ(autosaves(), 0);
}

TEST_F(Files, ABrokenAutosaveIsReportedOnceAndKept) {
    QDir().mkpath(app::Autosave::folder());
    const QString copy = app::Autosave::folder() + "/broken.cannonball";
    QFile::copy(qPath(folder.write("broken", "{\"format\"")), copy);
    window().offerRecovery();
    window().offerRecovery();
    EXPECT_EQ(problems.size(), 1);
    EXPECT_TRUE(QFile::exists(copy + ".unreadable"));
}

} // namespace
} // namespace cannonball::test
