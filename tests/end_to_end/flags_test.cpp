// The window's program as a script runs it.
#include "tests/end_to_end/program.h"
#include "tests/support/window/window_test.h"

namespace cannonball::test {
namespace {

using testing::HasSubstr;

QStringList noDisplay() {
    return {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"};
}

/// The share of the pixels in `part` that have a strong color.
double colorful(const QImage& image, const QRect& part) {
    int count = 0;
    for (int y = part.top(); y <= part.bottom(); ++y) {
        for (int x = part.left(); x <= part.right(); ++x) {
            count += image.pixelColor(x, y).saturation() > 80 ? 1 : 0;
        }
    }
    return static_cast<double>(count) / part.width() / part.height();
}

constexpr QRect middleOfView(450, 200, 300, 250);
constexpr QRect layerMap(10, 330, 230, 250);

TEST(Flags, AScreenshotHasThe3DViewAtAnyScaleFactor) {
    const ScratchFolder folder;
    const QString out = qPath(folder / "window.png");
    for (const int factor : {1, 2}) {
        Program program({"--screenshot", out, "--size", "1280x720", "--step", "0"},
                        {QString("QT_SCALE_FACTOR=%1").arg(factor)});
        ASSERT_EQ(program.wait(), 0) << program.errors();
        EXPECT_EQ(program.errors(), "");
        ASSERT_EQ(QImage(out).size(), QSize(1280, 720) * factor);
        EXPECT_GT(colorful(QImage(out).scaled(1280, 720), middleOfView), 0.3);
    }
}

TEST(Flags, AScreenshotWithoutOpenGLHasAStandInAndEndsWithStatusTwo) {
    const ScratchFolder folder;
    const QString out = qPath(folder / "window.png");
    for (const QStringList& settings :
         {QStringList{"QT_XCB_GL_INTEGRATION=none"},
          QStringList{"MESA_GL_VERSION_OVERRIDE=3.3", "MESA_GLSL_VERSION_OVERRIDE=150"}}) {
        Program program({"--screenshot", out, "--size", "1280x720", "--step", "0"}, settings);
        EXPECT_EQ(program.wait(), 2);
        EXPECT_THAT(program.errors(), HasSubstr("stand-in for the 3D view"));
        EXPECT_GT(colorful(QImage(out), middleOfView), 0.3);
        EXPECT_GT(colorful(QImage(out), layerMap), 0.1);
    }
}

TEST(Flags, FiguresNeedNoDisplay) {
    const ScratchFolder folder;
    for (const auto& [name, mark] :
         {std::pair("a.svg", "<svg"), {"a.pdf", "%PDF"}, {"a.tex", "tikzpicture"}, {"a.png", "PNG"}}) {
        Program program({"--step", "2", "--size", "640x400", "--export", qPath(folder / name)}, noDisplay());
        ASSERT_EQ(program.wait(), 0) << program.errors();
        EXPECT_THAT(fileContents(folder / name), HasSubstr(mark));
    }
    EXPECT_EQ(QImage(qPath(folder / "a.png")).size(), QSize(640, 400));
}

TEST(Flags, NoRepeatedFlagIsDroppedInSilence) {
    const ScratchFolder folder;
    Program program({"--step", "1", "--step", "result", "--figure", "spectrum", "--transparent", "--export",
                     qPath(folder / "a.svg"), "--export", qPath(folder / "a.png")},
                    noDisplay());
    ASSERT_EQ(program.wait(), 0) << program.errors();
    EXPECT_THAT(program.errors(), HasSubstr("--step is given more than once"));
    EXPECT_THAT(fileContents(folder / "a.svg"), HasSubstr("used 34"));
    EXPECT_EQ(QImage(qPath(folder / "a.png")).pixelColor(0, 0).alpha(), 0);
}

TEST(Flags, AWindowWithoutADisplayIsAnErrorAndNoCrash) {
    Program program({}, noDisplay());
    EXPECT_EQ(program.wait(), 2);
    EXPECT_THAT(program.errors(), HasSubstr("no window can be opened"));
}

TEST(Flags, TakeTheInputOptionsAndPrintTheNotices) {
    const ScratchFolder folder;
    Program program({qPath(sourcePath("tests/inputs/id-x-y-demand.txt")), "--columns", "x=2,y=3", "--columns",
                     "demand=4", "--export", qPath(folder / "a.svg")},
                    noDisplay());
    EXPECT_EQ(program.wait(), 0);
    EXPECT_THAT(program.errors(),
                testing::AllOf(HasSubstr("taken as axial"), testing::Not(HasSubstr("warning"))));

    Program named({qPath(folder.write("map.csv", "name,col,row\n<North>,0,1\nSouth,1,2\n")), "--layout",
                   "odd-r", "--step", "result", "--export", qPath(folder / "b.svg")},
                  noDisplay());
    EXPECT_EQ(named.wait(), 0);
    EXPECT_THAT(fileContents(folder / "b.svg"),
                testing::AllOf(HasSubstr("&lt;North&gt;"), HasSubstr("South")));
}

TEST(Flags, BadInputLeavesTheOutputAsItWas) {
    const ScratchFolder folder;
    const auto out = folder.write("a.svg", "old");
    Program program({qPath(folder.write("half.csv", "x,y,z,demand\n0,0,0,2.5\n")), "--export", qPath(out)},
                    noDisplay());
    EXPECT_EQ(program.wait(), 2);
    EXPECT_THAT(program.errors(), HasSubstr("half.csv:2"));
    EXPECT_EQ(fileContents(out), "old");
}

} // namespace
} // namespace cannonball::test
