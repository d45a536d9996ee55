// The 3D view as a widget.
#include "app/scene/scene_view.h"
#include "tests/app/figures/pictures.h"

#include <QPainter>
#include <QScreen>
#include <QTest>
#include <QVBoxLayout>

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

TEST_F(SceneWidget, WithoutOpenGlItSaysSo) {
    if (ranAgainWith({"QT_XCB_GL_INTEGRATION=none"})) {
        return;
    }
    EXPECT_TRUE(view->problem().contains("needs OpenGL 3.3"));
    EXPECT_EQ(view->frameCount(), 0U);
    QImage blank(viewSize, QImage::Format_RGB32);
    blank.fill(lightBackdrop.paper);
    const double written = differingShare(grabbed(), blank, 60);
    EXPECT_GT(written, 0.001);
    EXPECT_LT(written, 0.05);
}

} // namespace
} // namespace cannonball::test
