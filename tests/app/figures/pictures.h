// Pictures to draw, and ways to look at what was drawn.
#pragma once

#include "app/look/camera.h"
#include "app/look/compose.h"
#include "engine/steps/run.h"
#include "tests/support/cases.h"

#include <QCoreApplication>
#include <QImage>
#include <QProcess>
#include <gtest/gtest.h>

namespace cannonball::test {

inline constexpr QSize viewSize(640, 480);
/// Looks along +y at the origin, with 120 pixels to a ball's diameter.
inline constexpr app::Camera fromTheFront{{}, 0, 0, 2};

inline std::shared_ptr<app::Picture> pictureOf(std::vector<app::DrawnBall> balls,
                                               std::vector<app::Rod> rods = {}) {
    return std::make_shared<app::Picture>(app::Picture{std::move(balls), std::move(rods)});
}

inline app::Styler stylerAt(const Stack& stack, int step, app::ViewState view = {},
                            app::Backdrop backdrop = app::lightBackdrop) {
    view.moment = {step};
    view.origin = app::middleOf(stack);
    return {stack, std::make_shared<Run>(stack), view, backdrop};
}

inline std::shared_ptr<app::Picture> everyStepAt(int step, const app::ViewState& view = {}) {
    return std::make_shared<app::Picture>(app::composePicture(stylerAt(loadCase("every-step"), step, view)));
}

/// The pixel where fromTheFront sees a place.
inline QRgb seenAt(const QImage& image, float x, float z) {
    const QPointF at = app::Projection(fromTheFront, image.size()).toPixel({x, 0, z});
    return image.pixel(static_cast<int>(at.x()), static_cast<int>(at.y()));
}

inline int colorDistance(QRgb a, QRgb b) {
    return std::max(
        {std::abs(qRed(a) - qRed(b)), std::abs(qGreen(a) - qGreen(b)), std::abs(qBlue(a) - qBlue(b))});
}

/// The base color whose hue a shaded pixel has, or -1.
inline int baseColorSeen(QRgb pixel) {
    for (int base = 0; base < 4; ++base) {
        const QColor color(app::paletteColors.at(static_cast<std::size_t>(base)));
        if (QColor(pixel).saturation() > 50 && std::abs(QColor(pixel).hue() - color.hue()) < 12) {
            return base;
        }
    }
    return -1;
}

/// The share of the pixels in which two images of one size differ by more than `tolerance`.
inline double differingShare(const QImage& a, const QImage& b, int tolerance) {
    if (a.isNull() || a.size() != b.size()) {
        return 1;
    }
    int differing = 0;
    for (int y = 0; y < a.height(); ++y) {
        for (int x = 0; x < a.width(); ++x) {
            differing += colorDistance(a.pixel(x, y), b.pixel(x, y)) > tolerance ? 1 : 0;
        }
    }
    return 1.0 * differing / (a.width() * a.height());
}

/// What a program prints. It has to end well.
inline QString outputOf(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.start(program, arguments);
    const bool ended = process.waitForFinished(120'000);
    QString output = QString::fromUtf8(process.readAll());
    EXPECT_TRUE(ended && process.exitStatus() == QProcess::NormalExit && process.exitCode() == 0)
        << program.toStdString() << ": " << process.errorString().toStdString() << '\n'
        << output.toStdString();
    return output;
}

/// For settings that Qt reads only as it starts. Runs the present test in a new process with `settings`, such
/// as "A=1", in its environment, and returns true. In that process it returns false.
inline bool ranAgainWith(const QStringList& settings) {
    if (qEnvironmentVariableIsSet("CANNONBALL_TEST_AGAIN")) {
        return false;
    }
    const testing::TestInfo& test = *testing::UnitTest::GetInstance()->current_test_info();
    const QString output = outputOf(
        "env",
        settings + QStringList{"CANNONBALL_TEST_AGAIN=1", QCoreApplication::applicationFilePath(),
                               QString("--gtest_filter=%1.%2").arg(test.test_suite_name(), test.name())});
    EXPECT_TRUE(output.contains("[  PASSED  ] 1 test"));
    return true;
}

} // namespace cannonball::test
