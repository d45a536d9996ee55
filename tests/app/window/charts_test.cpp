#include "app/charts/channel_chart.h"
#include "app/charts/spectrum_strip.h"
#include "tests/app/window/fixtures.h"

namespace cannonball::test {
namespace {

class Charts : public WindowTest {
protected:
    app::SpectrumStrip& strip() { return named<app::SpectrumStrip>("Spectrum"); }
    std::vector<Demand> used() {
        std::vector<Demand> widths;
        for (const app::Spectrum::Palette& palette : strip().spectrum()->palettes) {
            widths.push_back(palette.used);
        }
        return widths;
    }
    QColor colorOf(Demand channel) {
        const QRectF place = strip().rectOf({channel, channel});
        return strip().grab().toImage().pixelColor(qRound(place.center().x()), qRound(place.top()) + 1);
    }
};

TEST_F(Charts, TheSpectrumFillsStepByStep) {
    EXPECT_THAT(used(), testing::Each(0));
    workspace().goTo({3});
    EXPECT_THAT(used(), testing::ElementsAre(7, 8, 8, 7, 0, 0, 0));
    EXPECT_EQ(colorOf(9), QColor(app::paletteColors[1]));
    EXPECT_NE(colorOf(31), QColor(app::paletteColors[4]));
    workspace().goTo({4, 1});
    EXPECT_THAT(used(), testing::ElementsAre(7, 8, 8, 7, 1, 0, 0));
    workspace().goTo({Moment::result});
    EXPECT_THAT(used(), testing::ElementsAre(7, 8, 8, 7, 1, 1, 2));
    EXPECT_EQ(colorOf(31), QColor(app::paletteColors[4]));
    EXPECT_THAT(strip().spectrum()->sentence().toStdString(),
                testing::HasSubstr("4 × K + 3 × K/2 = 44, which is about 11/6 of ω"));
}

TEST_F(Charts, AClickOnTheSpectrumPicksThatChannel) {
    click(strip(), strip().rectOf({17, 17}).center().toPoint());
    EXPECT_EQ(workspace().view().channel, 17);
}

TEST_F(Charts, EveryMethodsChartsHoldItsChannels) {
    loadExample("tetrahedron");
    for (const Method method : methods()) {
        workspace().solver().setMethod(method);
        settle();
        const auto coloring = workspace().coloring();
        ASSERT_EQ(strip().spectrum().has_value(), coloring != nullptr);
        if (!coloring) {
            continue;
        }
        EXPECT_EQ(app::Spectrum(*coloring, {Moment::result}).used, coloring->colors());
        std::set<Demand> held;
        for (const auto& row : app::ChannelChart(*coloring, {Moment::result}).rows) {
            for (const auto& bar : row.bars) {
                for (Demand channel = bar.channels.first; channel <= bar.channels.last; ++channel) {
                    EXPECT_TRUE(held.insert(channel).second) << toString(method);
                }
            }
        }
        EXPECT_EQ(std::ssize(held), coloring->omega().back()) << "the four balls all touch";
    }
}

TEST_F(Charts, TheChartTakesTheSelectionOrASampleOfALargeStack) {
    const app::ChannelChart two(*workspace().coloring(), {1}, {{0, 0, 0}, tip});
    EXPECT_EQ(two.rows.size(), 2U);
    const app::ChannelChart many(*color(block(20, 5)), {Moment::result});
    EXPECT_EQ(many.rows.size(), app::ChannelChart::mostRows);
    EXPECT_THAT(many.sentence().toStdString(), testing::HasSubstr("sample of the 2,000 balls"));
}

TEST_F(Charts, BothExportAsFigures) {
    press(Qt::Key_End);
    for (const auto& [command, text] :
         {std::pair("Spectrum…", "guarantee 44"), {"Chart of Channels", "(0, 0, 4)"}}) {
        answer("Export…");
        choosePath(folder / (std::string(text) + ".svg"));
        action(command).trigger();
        awaitDialogs();
        EXPECT_THAT(fileContents(folder / (std::string(text) + ".svg")), testing::HasSubstr(text));
    }
}

} // namespace
} // namespace cannonball::test
