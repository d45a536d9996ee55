// What is special to each format, and what is refused.
#include "app/figures/tex_text.h"
#include "app/figures/tikz_canvas.h"
#include "tests/app/figures/figure_files.h"

#include <QRegularExpression>
#include <QSet>
#include <future>
#include <gmock/gmock.h>

namespace cannonball::test {
namespace {

using namespace app;
using testing::HasSubstr;
using testing::ThrowsMessage;

Figure trickyFigure() {
    const auto picture = pictureOf({{.color = paletteColors[0], .label = 12345}});
    picture->legend = {{"Ringed", {{LegendEntry::Kind::Ball, trickyText, {.color = paletteColors[1]}}}}};
    picture->warning = "As printed";
    return {picture, fromTheFront, trickyText + "\n\x01\\bye", {viewSize}};
}

TEST_F(FigureFiles, TheExtensionPicksTheFormatInAnyCase) {
    EXPECT_EQ(figureFormatOf("a.b/Figure 1.PDF"), FigureFormat::Pdf);
    EXPECT_EQ(figureFormatOf("ü.svg.tex"), FigureFormat::Tikz);
    EXPECT_EQ(figureFormatOf("png"), std::nullopt);
}

TEST_F(FigureFiles, AnSvgIsVectorsAndItsTextIsText) {
    saveFigure(trickyFigure(), path("größe.svg"));
    EXPECT_EQ(svgTexts("größe.svg"), (QStringList{"12345", "Ringed", trickyText, "As printed"}));
    EXPECT_EQ(svgTexts("größe.svg", "title"), QStringList{trickyText + "  \\bye"});
    EXPECT_FALSE(contents("größe.svg").contains("<image"));
}

TEST_F(FigureFiles, APdfIsVectorsAndItsTextIsTextInEmbeddedFonts) {
    saveFigure(trickyFigure(), path("a.pdf"));
    EXPECT_EQ(pdfText("a.pdf"), "12345Ringed" + QString(trickyText).remove(' ') + "Asprinted");
    EXPECT_THAT(pdfFact("a.pdf", "Title"), HasSubstr(trickyText.toStdString()));
    EXPECT_FALSE(outputOf("pdfimages", {"-list", path("a.pdf")}).contains("image"));
    EXPECT_THAT(outputOf("pdffonts", {path("a.pdf")}).toStdString(),
                testing::ContainsRegex("Identity-H +yes"));
}

TEST_F(FigureFiles, TheSameFigureGivesTheSamePdfButForItsDates) {
    QSet<QString> versions;
    for (int round = 0; round < 12; ++round) {
        QHashSeed::resetRandomGlobalSeed(); // As in a new process.
        saveFigure(trickyFigure(), path("a.pdf"));
        versions.insert(contents("a.pdf").remove(QRegularExpression(R"~(Date(="| \()[^")]*)~")));
    }
    EXPECT_EQ(versions.size(), 1);
}

TEST_F(FigureFiles, TexPrintsTextAndNeverRunsIt) {
    EXPECT_EQ(texText("\\end{x} 5% ü--ω 球").toStdString(),
              "{\\textbackslash}end\\{x\\} 5\\% \\\"{u}-{}-{}$\\omega$ \\cbletter{球}");
    Figure figure = trickyFigure();
    auto picture = std::make_shared<Picture>(*figure.picture);
    picture->legend.push_back({"Žerovnik ą 球 😀 ≤ d₁ `a' “b” ß \\ ^^M", {}});
    figure.picture = picture;
    saveFigure(figure, path("a.tex"));
    EXPECT_FALSE(contents("a.tex").contains("\n\\bye"));
    shown("a.tex");
    EXPECT_THAT(pdfText("tex.pdf").toStdString(), HasSubstr("<b>R&D</b>100%$5#1"));
    EXPECT_THAT(pdfText("tex.pdf").toStdString(), HasSubstr("\\input{x}%1"));
}

TEST_F(FigureFiles, TikzHasALineForEachBallAndFitsOnAFewPages) {
    const auto picture = everyStepAt(2, {.legend = false});
    saveFigure({picture, fitted({}, *picture, {1600, 1200})}, path("a.tex"));
    const QString tex = contents("a.tex");
    EXPECT_LE(tex.count("\n  \\ball"), std::ssize(picture->balls));
    EXPECT_GT(tex.count("\n  \\ball"), std::ssize(picture->balls) * 3 / 4);
    EXPECT_TRUE(tex.contains("\\ball[very heavy, took={palette"));
    EXPECT_LT(tex.count('\n'), 250);
}

TEST_F(FigureFiles, ABallThatIsOnlyGlimpsedLosesItsNumber) {
    saveFigure(
        {pictureOf(
             {{.label = 1}, {.center = {0.1F, 1, 0}, .label = 2}, {.center = {-0.6F, 1, 0}, .label = 3}}),
         fromTheFront},
        path("a.svg"));
    EXPECT_EQ(svgTexts("a.svg"), (QStringList{"3", "1"}));
    EXPECT_EQ(contents("a.svg").count("<use"), 3);
}

TEST_F(FigureFiles, ATransparentPngHasOpaqueBallsWithSoftEdges) {
    saveFigure({pictureOf({{.color = paletteColors[0]}}),
                fromTheFront,
                {},
                {.size = {4001, 301}, .transparent = true}},
               path("a.png"));
    const QImage image = shown("a.png");
    ASSERT_EQ(image.size(), QSize(4001, 301));
    EXPECT_EQ(qAlpha(image.pixel(0, 0)), 0);
    EXPECT_EQ(qAlpha(image.pixel(2000, 150)), 255);
    const QRgb edge = image.pixel(2000 + 27, 150 + 26);
    EXPECT_THAT(qAlpha(edge), testing::AllOf(testing::Gt(0), testing::Lt(255)));
    EXPECT_EQ(baseColorSeen(edge), 0);
}

TEST_F(FigureFiles, WithoutTheLegendTheWarningStays) {
    Figure figure = trickyFigure();
    figure.style.legend = false;
    saveFigure(figure, path("a.svg"));
    EXPECT_EQ(svgTexts("a.svg"), (QStringList{"12345", "As printed"}));
}

TEST_F(FigureFiles, TheStackMovesOutFromUnderTheLegend) {
    const auto picture = pictureOf({{.center = {-2, 0, -1.45F}, .color = paletteColors[2]},
                                    {.center = {2, 0, 1}, .color = paletteColors[3]}});
    picture->legend.assign(6, {"A row of the legend", {}});
    const QImage image = renderFigure({picture, fromTheFront, {}, {viewSize}});
    std::array<int, 5> pixels{};
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            ++pixels.at(static_cast<std::size_t>(baseColorSeen(image.pixel(x, y)) + 1) % 5);
        }
    }
    EXPECT_GT(pixels[3], 4000);
    EXPECT_NEAR(pixels[3], pixels[4], pixels[3] / 10.0);
}

TEST_F(FigureFiles, WhatCannotBeWrittenIsRefusedWithItsCause) {
    const auto refuses = [&](const Figure& figure, const QString& name, const char* cause) {
        EXPECT_THAT(
            [&] { saveFigure(figure, path(name)); },
            ThrowsMessage<OutputError>(testing::AllOf(HasSubstr(name.toStdString()), HasSubstr(cause))));
    };
    refuses(trickyFigure(), "a.jpg", ".png, .svg, .pdf or .tex");
    refuses(trickyFigure(), "missing/a.pdf", "cannot be written");
    refuses({pictureOf({}), {}, {}, {{100'000, 100'000}}}, "a.png", "32,000");
    refuses({pictureOf({}), {}, {}, {{0, 10}}}, "a.svg", "from 1");
    const auto crowd = pictureOf({});
    for (int i = 0; i <= TikzCanvas::mostLines; ++i) {
        const auto [row, column] = std::div(i, 70);
        crowd->balls.push_back({.center = {static_cast<float>(column), 0, static_cast<float>(row)}});
    }
    refuses({crowd, fitted(fromTheFront, *crowd, viewSize), {}, {viewSize}}, "a.tex", "export a PDF");
    EXPECT_TRUE(std::filesystem::is_empty(folder.path()));
}

TEST_F(FigureFiles, NeedNeitherADisplayNorTheWindowsThread) {
    if (ranAgainWith({"-u", "DISPLAY", "QT_QPA_PLATFORM=offscreen"})) {
        return;
    }
    for (const char* name : {"a.png", "a.svg", "a.pdf"}) {
        std::async(std::launch::async, [&] { saveFigure(trickyFigure(), path(name)); }).get();
        EXPECT_EQ(baseColorSeen(seenAt(shown(name), 0, -0.3F)), 0) << name;
    }
}

} // namespace
} // namespace cannonball::test
