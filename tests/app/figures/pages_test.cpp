// The figures that hold several pictures.
#include "app/figures/handout.h"
#include "app/figures/layer_maps.h"
#include "app/look/captions.h"
#include "tests/app/figures/figure_files.h"

#include <gmock/gmock.h>

namespace cannonball::test {
namespace {

using namespace app;

/// The box around all pixels of a base color.
QRect boxOfColor(const QImage& image, int base) {
    QRect box;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            box |= baseColorSeen(image.pixel(x, y)) == base ? QRect(x, y, 1, 1) : QRect();
        }
    }
    return box;
}

TEST_F(FigureFiles, LayerMapsStandSideBySideAtOneScale) {
    const QImage image = renderLayerMaps(
        {{{"0", pictureOf({{.color = paletteColors[0]}, {.center = {1, 0, 0}, .color = paletteColors[2]}})},
          {"1", pictureOf({{.center = {0, 0, 1}, .color = paletteColors[3]}})}},
         {},
         {{800, 300}}});
    EXPECT_EQ(image.width(), 800);
    EXPECT_LT(image.height(), 300);
    const QRect lower = boxOfColor(image, 0);
    const QRect upper = boxOfColor(image, 3);
    EXPECT_GT(lower.width(), 120);
    EXPECT_NEAR(upper.width(), lower.width(), 2);
    EXPECT_NEAR(upper.top(), lower.top(), 1);
    EXPECT_GT(upper.left(), boxOfColor(image, 2).right());
}

TEST_F(FigureFiles, LayerMapsShowEveryNumberAndOneLegendForAll) {
    const Styler styler = stylerAt(loadCase("every-step"), 2);
    LayerMaps maps;
    QStringList expected{"From palette"};
    for (int z = 0; z < styler.stack().stacking().layers(); ++z) {
        maps.layers.push_back(
            {QString("Layer %1").arg(z), std::make_shared<Picture>(composeLayer(styler, z))});
        expected.append(maps.layers.back().title);
        for (const DrawnBall& ball : maps.layers.back().picture->balls) {
            expected += ball.label == noLabel ? QStringList() : QStringList{QString::number(ball.label)};
        }
    }
    saveLayerMaps(maps, path("maps.svg"));
    QStringList texts = svgTexts("maps.svg");
    EXPECT_EQ(texts.count("Base color"), 1);
    for (const QString& text : expected) {
        EXPECT_TRUE(texts.removeOne(text)) << text.toStdString();
    }
}

TEST_F(FigureFiles, AHandoutHasAPageForEachStepWithItsWordsAndItsPicture) {
    const cannonball::Run run(loadCase("every-step"));
    Handout handout{trickyText};
    for (int step = 0; step <= 4; ++step) {
        handout.pages.push_back(
            {headingAt(run, {step}), captionAt(run, {step}), figuresAt(run, {step}), everyStepAt(step)});
    }
    saveHandout(handout, path("handout.pdf"));
    EXPECT_EQ(pdfFact("handout.pdf", "Pages"), "5");
    EXPECT_THAT(pdfFact("handout.pdf", "Page size"), testing::HasSubstr("A4"));
    int number = 0;
    for (const HandoutPage& page : handout.pages) {
        const QString text = pdfText("handout.pdf", ++number).normalized(QString::NormalizationForm_KC);
        for (const QString& part :
             {page.heading, page.caption, page.figures, trickyText, QString("Base color")}) {
            EXPECT_THAT(
                text.toStdString(),
                testing::HasSubstr(part.normalized(QString::NormalizationForm_KC).remove(' ').toStdString()));
        }
    }
    EXPECT_GT(boxOfColor(shown("handout.pdf"), 3).width(), 300);
}

TEST_F(FigureFiles, ALongCaptionStaysOnItsPageAndADarkPictureGetsWhitePaper) {
    const auto picture = pictureOf({{.color = paletteColors[2]}});
    picture->backdrop = darkBackdrop;
    saveHandout({{}, {{"Heading", QString("many words ").repeated(500) + "\nThe end.", {}, picture}}},
                path("a.pdf"));
    EXPECT_TRUE(pdfText("a.pdf").contains("Theend."));
    const QImage page = shown("a.pdf");
    const QRect ball = boxOfColor(page, 2);
    EXPECT_GT(ball.height(), 100);
    EXPECT_NEAR(ball.width(), ball.height(), 2);
    EXPECT_EQ(page.pixel(ball.bottomLeft()), qRgb(255, 255, 255));
}

} // namespace
} // namespace cannonball::test
