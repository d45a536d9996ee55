// What holds for a figure in every format.
#include "app/figures/drawing.h"
#include "app/figures/flat_ball.h"
#include "tests/app/figures/figure_files.h"

#include <QLocale>

namespace cannonball::test {
namespace {

using namespace app;

class EveryFormat : public FigureFiles, public testing::WithParamInterface<const char*> {
protected:
    /// TeX's page may come out a pixel larger.
    QImage exported(const Figure& figure) const {
        saveFigure(figure, path(name));
        const QImage image = shown(name);
        EXPECT_NEAR(image.width(), figure.style.size.width(), 1);
        EXPECT_NEAR(image.height(), figure.style.size.height(), 1);
        return image.copy(QRect(QPoint(), figure.style.size));
    }

    const QString name = QString("a figure.") + GetParam();
};

INSTANTIATE_TEST_SUITE_P(Figures, EveryFormat, testing::Values("png", "svg", "pdf", "tex"),
                         [](const auto& format) { return std::string(format.param); });

TEST_P(EveryFormat, NearerThingsCoverFartherOnes) {
    const auto picture = pictureOf({{.center = {-1, 0, 1}, .color = paletteColors[0]},
                                    {.center = {1, 0, 1}, .color = paletteColors[1]},
                                    {.center = {-0.2F, 0, -1}, .color = paletteColors[3]},
                                    {.center = {0.2F, 1, -1}, .color = paletteColors[0]}},
                                   {{{-2, -2, 1}, {2, 2, 1}, 0.05F, paletteColors[2], true}});
    const QImage image = exported({picture, fromTheFront, {}, {viewSize}});
    EXPECT_EQ(baseColorSeen(seenAt(image, -1, 1)), 2);
    EXPECT_EQ(baseColorSeen(seenAt(image, -1, 0.8F)), 0);
    EXPECT_EQ(baseColorSeen(seenAt(image, 1, 1)), 1);
    EXPECT_EQ(baseColorSeen(seenAt(image, 1.73F, 1.09F)), 2) << "the arrow's head";
    EXPECT_EQ(baseColorSeen(seenAt(image, 0, -1)), 3);
    EXPECT_EQ(baseColorSeen(seenAt(image, 0.5F, -1)), 0);
    EXPECT_EQ(seenAt(image, 0, 0), qRgb(255, 255, 255));
}

TEST_P(EveryFormat, BallsCarryTheirMarksUnderAGermanLocale) {
    QLocale::setDefault(QLocale(QLocale::German));
    const auto picture =
        pictureOf({{.center = {-1.5, 0, 1}, .color = paletteColors[1], .bands = 1},
                   {.center = {0, 0, 1}, .color = paletteColors[1], .bands = 2},
                   {.center = {1.5, 0, 1}, .color = paletteColors[0], .worn = 0b0110},
                   {.center = {-1.5, 0, -1}, .color = paletteColors[0], .halo = Halo::Failing},
                   {.center = {0, 0, -1}, .color = paletteColors[0], .fade = 250}});
    const QImage image = exported({picture, fromTheFront, {}, {viewSize}});
    QLocale::setDefault(QLocale::system());
    EXPECT_LT(QColor(seenAt(image, -1.5F - 0.365F, 1)).saturation(), 20);
    EXPECT_LT(qGray(seenAt(image, 0.325F, 1)), 50);
    EXPECT_EQ(baseColorSeen(seenAt(image, 0.368F, 1)), 1);
    EXPECT_LT(qGray(seenAt(image, 0.41F, 1)), 50);
    EXPECT_EQ(baseColorSeen(seenAt(image, 1.4F, 1.38F)), 1);
    EXPECT_EQ(baseColorSeen(seenAt(image, 1.6F, 1.38F)), 2);
    EXPECT_LT(colorDistance(seenAt(image, -1.5, -0.44F), haloColor(Halo::Failing, {})), 4);
    EXPECT_GT(qGray(seenAt(image, 0, -1)), 245);
}

TEST_P(EveryFormat, TheGrayStyleHasNoHueAndFourClearGraysOnWhite) {
    const auto picture = everyStepAt(2);
    picture->backdrop = darkBackdrop;
    picture->rods.clear();
    picture->balls.clear();
    for (std::size_t base = 0; base < 4; ++base) {
        picture->balls.push_back(
            {.center = {static_cast<float>(base) - 1.5F, 0, 1}, .color = paletteColors.at(base)});
    }
    const QImage image = exported({picture, fromTheFront, {}, {.size = viewSize, .grayscale = true}});
    EXPECT_EQ(differingShare(image, image.convertToFormat(QImage::Format_Grayscale8), 2), 0);
    EXPECT_EQ(image.pixel(630, 10), qRgb(255, 255, 255));
    for (const float x : {-1.5F, -0.5F, 0.5F}) {
        EXPECT_GT(qGray(seenAt(image, x, 1)) - qGray(seenAt(image, x + 1, 1)), 35);
    }
}

TEST_P(EveryFormat, StepTwoIsThePictureOfThePng) {
    const auto picture = everyStepAt(2);
    const Figure figure{picture, fitted({}, *picture, viewSize), {}, {viewSize}};
    const auto blurred = [](const QImage& image) {
        return image.scaled(viewSize / 4, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    };
    EXPECT_LT(differingShare(blurred(exported(figure)), blurred(renderFigure(figure)), 70), 0.01);
}

TEST_P(EveryFormat, PlatesFocusAndDialsAreThoseOfThePng) {
    for (const int step : {1, 3, Moment::result}) {
        const auto picture = everyStepAt(step, {.legend = false});
        const Figure figure{picture, fitted({}, *picture, viewSize), {}, {viewSize}};
        const QString name = QString("a.") + GetParam();
        saveFigure(figure, path(name));
        EXPECT_LT(differingShare(shown(name).copy({{}, viewSize}), renderFigure(figure), 60), 0.02) << step;
    }
}

TEST_P(EveryFormat, ADrawingIsScaledToFitAndKeepsItsShapesGradientsAndBalls) {
    const Drawing drawing{{100, 20}, [](QPainter& painter) {
                              painter.fillRect(QRectF(0, 0, 20, 20), QColor(paletteColors[3]));
                              QLinearGradient ramp(20, 0, 60, 0);
                              ramp.setStops({{0, Qt::black}, {0.5, Qt::white}, {1, Qt::black}});
                              painter.fillRect(QRectF(20, 0, 40, 20), ramp);
                              painter.translate(80, 0);
                              paintBall(painter, {0, 10}, 8, {.color = paletteColors[2]}, {});
                          }};
    saveDrawing(drawing, {{400, 400}}, path(name));
    const QImage image = shown(name);
    ASSERT_NEAR(image.width(), 400, 1);
    ASSERT_NEAR(image.height(), 80, 1);
    EXPECT_LT(colorDistance(image.pixel(40, 40), paletteColors[3]), 3);
    EXPECT_NEAR(qGray(image.pixel(120, 40)), 128, 12);
    EXPECT_GT(qGray(image.pixel(160, 40)), 240);
    EXPECT_NEAR(qGray(image.pixel(200, 40)), 128, 12);
    EXPECT_EQ(baseColorSeen(image.pixel(320, 40)), 2);
}

TEST_P(EveryFormat, ACanceledExportLeavesTheOldFile) {
    folder.write(name.toStdString(), "old");
    std::stop_source stop;
    const Progress progress{stop.get_token(), [&](double, std::string_view) { stop.request_stop(); }};
    EXPECT_THROW(saveFigure({everyStepAt(2)}, path(name), progress), Canceled);
    EXPECT_EQ(contents(name), "old");
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder.path()), {}), 1);
}

} // namespace
} // namespace cannonball::test
