#include "engine/lattice/stacking.h"
#include "engine/support/errors.h"

#include <gtest/gtest.h>

namespace cannonball {
namespace {

TEST(Stacking, NamesLettersAndArrangementsAgree) {
    EXPECT_EQ(Stacking::parse("FCC", 5).letters(), "ABCAB");
    EXPECT_EQ(Stacking::parse("hcp", 5).letters(), "ABABA");
    EXPECT_EQ(Stacking::parse("abCb", 9).letters(), "ABCB");
    EXPECT_EQ(Stacking::fcc(5).arrangements(), "aaa");
    EXPECT_EQ(Stacking::hcp(5).arrangements(), "bbb");
    EXPECT_EQ(Stacking("CBAB").arrangements(), "ab");
    EXPECT_EQ(Stacking::fromArrangements("abab").letters(), "ABCBAB");
    EXPECT_EQ(Stacking::fromArrangements("").letters(), "AB");
}

TEST(Stacking, TheShiftRisesWhereTheLetterAdvances) {
    const Stacking stacking("BCABACB");
    const std::array shifts{0, 1, 2, 3, 2, 1, 0};
    for (std::size_t z = 0; z < shifts.size(); ++z) {
        EXPECT_EQ(stacking.shift(static_cast<int>(z)), shifts[z]) << z;
    }
}

std::string refusalOfLetters(std::string_view letters) {
    try {
        return "accepted " + Stacking(letters).letters();
    } catch (const InputError& error) {
        return error.what();
    }
}

TEST(Stacking, ARefusalNamesTheLayerAndTheCause) {
    EXPECT_EQ(refusalOfLetters(""), "a stacking needs at least one layer");
    EXPECT_EQ(refusalOfLetters("ABD"), "a stacking has only the letters A, B and C, but layer 2 is \"D\"");
    EXPECT_EQ(refusalOfLetters("Aé"),
              "a stacking has only the letters A, B and C, but layer 1 is another character");
    EXPECT_EQ(refusalOfLetters("ABb"),
              "a stacking cannot have a letter twice in a row, but layers 1 and 2 are both B");
    EXPECT_THROW(Stacking::fromArrangements("abc"), InputError);
}

TEST(Stacking, HasAtMost10000Layers) {
    EXPECT_EQ(Stacking::fcc(maxLayers).shift(maxLayers - 1), maxLayers - 1);
    EXPECT_THROW(Stacking::fcc(maxLayers + 1), InputError);
    EXPECT_THROW(Stacking::hcp(-1), InputError);
}

} // namespace
} // namespace cannonball
