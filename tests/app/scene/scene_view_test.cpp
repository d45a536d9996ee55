// The 3D view as a widget.
#include "app/scene/scene_view.h"
#include "tests/app/figures/pictures.h"

#include <QDir>
#include <QPainter>
#include <QRegularExpression>
#include <QResource>
#include <QScreen>
#include <QTest>
#include <QVBoxLayout>
#include <QWindow>
#include <gmock/gmock.h>

namespace cannonball::test {
namespace {

using namespace app;

class SceneWidget : public testing::Test {
protected:
    void SetUp() override {
        auto* layout = new QVBoxLayout(&window);
        layout->setContentsMargins({});
        layout->addWidget(view);
        window.resize(viewSize);
        view->setCamera(fromTheFront);
        view->setPicture(pictureOf({{.center = {1, 0, 1}, .color = paletteColors[2]}}));
        window.show();
        ASSERT_TRUE(QTest::qWaitForWindowExposed(&window));
        view->finishFrame();
    }

    QImage grabbed() { return window.grab().toImage(); }

    void expectAStandIn(const char* cause) {
        EXPECT_THAT(view->problem().toStdString(), testing::HasSubstr(cause));
        const QImage image = grabbed();
        EXPECT_EQ(baseColorSeen(seenAt(image, 1, 1)), 2);
        QImage blank(640, 40, QImage::Format_RGB32);
        blank.fill(lightBackdrop.paper);
        EXPECT_GT(differingShare(image.copy(blank.rect()), blank, 60), 0.01) << "the message";
    }

    QWidget window;
    SceneView* view = new SceneView;
};

TEST_F(SceneWidget, ThePictureIsOnTheDisplayAndInAGrabOfTheWindow) {
    EXPECT_EQ(view->problem().toStdString(), "");
    EXPECT_EQ(baseColorSeen(seenAt(grabbed(), 1, 1)), 2);
    EXPECT_EQ(seenAt(grabbed(), 1, -1), lightBackdrop.paper);
    EXPECT_TRUE(QTest::qWaitFor([&] {
        return baseColorSeen(seenAt(window.screen()->grabWindow(window.winId()).toImage(), 1, 1)) == 2;
    }));
}

TEST_F(SceneWidget, DrawsNoFrameUnlessSomethingChanged) {
    const std::uint64_t frames = view->frameCount();
    view->setCamera(fromTheFront);
    view->update();
    QTest::qWait(100);
    EXPECT_EQ(view->frameCount(), frames);

    for (const float yaw : {10.0F, 20.0F, 30.0F}) {
        view->setCamera({{}, yaw, 0, 2});
    }
    EXPECT_TRUE(QTest::qWaitFor([&] { return view->frameCount() > frames; }));
    QTest::qWait(100);
    EXPECT_EQ(view->frameCount(), frames + 1);
}

TEST_F(SceneWidget, TheOverlayCoversTheSceneAndCostsNoFrame) {
    const std::uint64_t frames = view->frameCount();
    view->setOverlay([](QPainter& painter) { painter.fillRect(0, 0, 640, 240, Qt::red); });
    EXPECT_EQ(seenAt(grabbed(), 1, 1), qRgb(255, 0, 0));
    EXPECT_EQ(view->frameCount(), frames);
}

TEST_F(SceneWidget, ALargePictureArrivesLaterAndEndsAtTheLatestCamera) {
    const auto crowd = pictureOf({});
    for (std::size_t i = 0; i < 160'000; ++i) {
        const auto [row, column] = std::div(static_cast<int>(i), 400);
        const QVector3D center(static_cast<float>(column), 0, static_cast<float>(row));
        crowd->balls.push_back({.center = center, .radius = 0.3F, .color = paletteColors.at(i % 3)});
        if (i % 7 == 0) {
            crowd->rods.push_back({center, center + QVector3D(1, -1, 0), 0.1F, paletteColors[3]});
        }
    }
    const Camera camera{{200, 0, 200}, 0, 0, 90};
    const std::uint64_t frames = view->frameCount();
    view->setPicture(crowd);
    EXPECT_EQ(baseColorSeen(seenAt(grabbed(), 1, 1)), 2) << "the last frame stays";
    view->setCamera(camera);
    ASSERT_TRUE(QTest::qWaitFor([&] { return view->frameCount() == frames + 2; }, 60'000));
    const QImage inSlices = grabbed();

    view->setPicture(std::make_shared<Picture>(*crowd));
    view->finishFrame();
    EXPECT_EQ(view->frameCount(), frames + 3);
    EXPECT_EQ(differingShare(inSlices, grabbed(), 0), 0);

    view->setCamera(fromTheFront);
    view->repaint();
    view->setPicture(pictureOf({}));
    QTest::qWait(200);
    EXPECT_EQ(view->frameCount(), frames + 4) << "the frame under way is dropped";
    EXPECT_EQ(seenAt(grabbed(), 1, 1), lightBackdrop.paper);
}

TEST_F(SceneWidget, FollowsAResize) {
    window.resize(333, 251);
    ASSERT_TRUE(QTest::qWaitFor([&] { return view->width() == 333; }));
    EXPECT_EQ(baseColorSeen(seenAt(grabbed(), 1, 1)), 2);
    EXPECT_EQ(grabbed().pixel(332, 250), lightBackdrop.paper);
}

TEST_F(SceneWidget, TwoViewsKeepTheirOwnPictures) {
    {
        SceneView other;
        other.resize(viewSize);
        other.setCamera(fromTheFront);
        other.setPicture(pictureOf({{.center = {1, 0, 1}, .color = paletteColors[0]}}));
        EXPECT_EQ(baseColorSeen(seenAt(other.grab().toImage(), 1, 1)), 0);
        EXPECT_EQ(baseColorSeen(seenAt(grabbed(), 1, 1)), 2);
    }
    view->setPicture(pictureOf({{.center = {1, 0, 1}, .color = paletteColors[3]}}));
    EXPECT_EQ(baseColorSeen(seenAt(grabbed(), 1, 1)), 3);
}

TEST_F(SceneWidget, AtScaleFactorTwoItDrawsEveryDevicePixel) {
    if (ranAgainWith({"QT_SCALE_FACTOR=2"})) {
        return;
    }
    const QImage image = grabbed();
    ASSERT_EQ(image.size(), viewSize * 2);
    // The ball's center is at (880, 240), and its radius 120.
    EXPECT_EQ(baseColorSeen(image.pixel(880 + 119, 240)), 2);
    EXPECT_EQ(image.pixel(880 + 120, 240), lightBackdrop.paper);
}

TEST_F(SceneWidget, AMovingCameraDrawsStraightToTheScreenAndTheMouseStillArrives) {
    view->setOverlay([](QPainter& painter) { painter.fillRect(10, 10, 40, 20, Qt::red); });
    view->setPicture(everyStepAt(1));
    const auto glassIsUp = [&] {
        return std::ranges::any_of(window.windowHandle()->findChildren<QWindow*>(), &QWindow::isVisible);
    };
    Camera camera{{}, 0, 20, 6};
    QImage moving;
    for (int straight = 0; straight < 2 && camera.yaw < 200; straight += glassIsUp() ? 1 : 0) {
        const std::uint64_t frames = view->frameCount();
        ++camera.yaw;
        view->setCamera(camera);
        while (view->frameCount() == frames) {
            QCoreApplication::processEvents();
        }
        moving = window.screen()->grabWindow(window.winId()).toImage();
    }
    ASSERT_LT(camera.yaw, 200);
    EXPECT_TRUE(
        window.windowHandle()->findChild<QWindow*>()->flags().testFlag(Qt::WindowTransparentForInput));
    EXPECT_TRUE(QTest::qWaitFor([&] { return !glassIsUp(); }));
    EXPECT_EQ(moving.pixel(20, 20), qRgb(255, 0, 0));
    EXPECT_LT(differingShare(moving, grabbed(), 8), 0.001);
}

TEST_F(SceneWidget, WithoutOpenGlItSaysSoAndPaintsThePicture) {
    if (!ranAgainWith({"QT_XCB_GL_INTEGRATION=none"})) {
        expectAStandIn("needs OpenGL 3.3");
    }
}

TEST_F(SceneWidget, WithShadersThatDoNotCompileItSaysSoAndPaintsThePicture) {
    if (!ranAgainWith({"MESA_GL_VERSION_OVERRIDE=3.3", "MESA_GLSL_VERSION_OVERRIDE=150"})) {
        expectAStandIn("refused the 3D view's shaders");
    }
}

TEST_F(SceneWidget, WithADriverThatSilentlyDrawsNothingItSaysSoAndPaintsThePicture) {
    if (!ranAgainWith({"GALLIUM_DRIVER=softpipe", "SOFTPIPE_DEBUG=no_rast", "LIBGL_ALWAYS_SOFTWARE=1"})) {
        expectAStandIn("could not draw");
    }
}

// Drivers count built-in inputs against these limits, and round each variable up to four components.
TEST(Shaders, UseAtMostHalfOfWhatOpenGlPromises) {
    const QStringList files = QDir(":/shaders").entryList();
    ASSERT_THAT(files, testing::Contains("ball.vert"));
    for (const QString& name : files) {
        const QString code = QResource(":/shaders/" + name).uncompressedData();
        const auto declared = [&](const QString& kind) {
            EXPECT_FALSE(code.contains(QRegularExpression("\\b" + kind + " (mat|[^;(]*[,\\[].*;)")))
                << "one slot each";
            return code.count(
                QRegularExpression("^(flat )?" + kind + ' ', QRegularExpression::MultilineOption));
        };
        const int builtIn = (code.contains("gl_VertexID") ? 1 : 0) + (code.contains("gl_InstanceID") ? 1 : 0);
        EXPECT_LE(declared("in") + builtIn, 16 / 2) << name.toStdString();
        EXPECT_LE(declared("out"), 15 / 2) << name.toStdString();
        EXPECT_LE(declared("uniform"), 16 / 2) << name.toStdString();
    }
}

} // namespace
} // namespace cannonball::test
