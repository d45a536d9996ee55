#include "tests/engine/claims/fixture.h"

namespace cannonball::test {
namespace {

void expectTrue(std::initializer_list<std::string> claims, const Stack& stack) {
    for (const std::string& claim : claims) {
        EXPECT_EQ(toString(judged(claim, stack).outcome), "holds") << claim;
        EXPECT_EQ(toString(judged("not (" + claim + ")", stack).outcome), "fails") << claim;
    }
}

ExpressionError errorOf(const std::string& text) {
    try {
        parseClaim(text);
    } catch (const ExpressionError& error) {
        return error;
    }
    return {text, {}, "it was read"};
}

TEST(Language, BindsAsMathematicsDoes) {
    expectTrue({"1 + 2 * 3 == 7", "10 - 4 - 3 == 3", "12 / 3 / 2 == 2", "-d * -2 == 14", "2 - -1 == 3",
                "not d == 8", "true or true and false", "not true or true",
                "not (true or false implies false)", "(false implies false implies false) == true",
                "0 < d <= 7 < 8", "not 0 < d < 7", "⌈d/2⌉ − ⌊d/2⌋ = 1", "κ × 2 ≠ ω", "\td\n>=\r\n7 ",
                "very_heavy != heavy"},
               loneBall());
}

TEST(Language, CountsInExactFractions) {
    expectTrue({"1/3 + 1/3 + 1/3 == 1", "0.1 + 0.2 == .3", "7 / 2 > 3", "floor(-7/2) == -4",
                "ceil(-7/2) == -3", "ceil(7/-2) == -3", "abs(-1/3) == 1/3", "min(1/2, 1/3, 2) == 1/3",
                "max(-1, -2) == -1"},
               loneBall());
    const std::string power = repeated("d * ", 9) + "d";
    expectTrue({power + " == 1" + repeated("0", 60), power + " + 1 > " + power, "1 / (" + power + ") > 0",
                "floor(-1 / (" + power + ")) == -1", "(" + power + " + 1) / 3 * 3 - " + power + " == 1",
                "2147483647 + 1 == 2147483648", "-9223372036854775807 - 2 < -9223372036854775808",
                "abs(-d * d) == d * d", "1/d/d + 1/(d - 1)/d > 2/d/d", "used(d * d / d / d) == 0"},
               loneBall(1'000'000));
}

TEST(Language, KnowsTheBallAndTheRun) {
    expectTrue({"x == 3 and y == -2 and z == 0 and base == 1", "d == 7 and kappa == 3 and v.d == 7",
                "d1 == 4 and d2 == 1 and d3 == 1 and deg1 == 0", "very_heavy and not heavy and not light",
                "sum(c in palettes: c) == 5", "not free(base) and spare(base) == 3",
                "all(u in neighbors: false)", "not any(u in neighbors: true)", "sum(u in neighbors: 1) == 0",
                "colors == 7"},
               loneBall());
    expectTrue(
        {"omega1 == 8 and omega2 == 13 and omega3 == 16 and omega4 == 18 and omega == 18",
         "d + sum(u in neighbors: u.d) == 18", "count(u in neighbors: u != v) == 3",
         "all(u in neighbors: used(u.base) == u.d and spare(u.base) == kappa - u.d and u.used(base) == d)",
         "all(u in neighbors: all(w in u.neighbors where w != v: touches(v, w) and not touches(w, w)))",
         "max(d, max(x in neighbors: x.d)) == 8", "min(c in palettes: used(c)) == min(u in neighbors: u.d)",
         "all(u in neighbors: any(c in u.palettes: c == base))", "any(u in neighbors: u.z != z)"},
        loadCase("tetrahedron"));
}

TEST(Language, HasTheSlackOfTheComparisonThatDecides) {
    for (const auto& [claim, slack] :
         std::vector<std::pair<std::string, Demand>>{{"d <= 10", 3},
                                                     {"d < 10", 2},
                                                     {"d >= 7", 0},
                                                     {"d > 7", -1},
                                                     {"d == 9", -2},
                                                     {"d != 9", 1},
                                                     {"d <= 15/2", 0},
                                                     {"d <= 13/2", -1},
                                                     {"d < 15/2", 0},
                                                     {"not d > 10", 3},
                                                     {"d <= 8 and d <= 10", 1},
                                                     {"d <= 8 or d <= 10", 3},
                                                     {"d == 7 implies d <= 10", 3},
                                                     {"very_heavy and d <= 10", 3},
                                                     {"all(c in palettes: c <= 5)", 2},
                                                     {"any(c in palettes: c <= 5)", 5},
                                                     {"very_heavy", noSlack},
                                                     {"light", noSlack},
                                                     {"d <= 99999999999", noSlack - 1}}) {
        EXPECT_EQ(judged(claim, loneBall()).slack, slack) << claim;
    }
}

TEST(Language, SaysNothingWithoutAPremiseOrAMaximumAndFailsOnDivisionByZero) {
    for (const auto& [claim, outcome] :
         std::vector<std::pair<std::string, std::string>>{{"light implies false", "vacuous"},
                                                          {"d > 0 implies light implies false", "vacuous"},
                                                          {"min(u in neighbors: u.d) > 9", "vacuous"},
                                                          {"min(u in neighbors: u.d) > 9 and light", "fails"},
                                                          {"d / z > 0", "fails"},
                                                          {"not d / z > 0", "fails"},
                                                          {"z == 0 or d / z > 0", "holds"},
                                                          {"z > 0 implies d / z > 0", "vacuous"},
                                                          {"used(d) >= 0", "fails"},
                                                          {"used(1/2) >= 0", "fails"}}) {
        EXPECT_EQ(toString(judged(claim, loneBall()).outcome), outcome) << claim;
    }
}

TEST(Language, FillsInAWitness) {
    const auto text = [](const char* claim, const Stack& stack) {
        return judged(claim, stack).witnesses.at(0).text;
    };
    EXPECT_EQ(text("0 < d1 <= kappa / 2", loneBall()),
              "At (3, -2, 0) the claim is false: 0 < 4 <= 3 / 2. Here d1 = 4 and kappa = 3.");
    EXPECT_EQ(text("d / z > 0", loneBall()),
              "At (3, -2, 0) the claim divides by zero: 7 / 0 > 0. Here d = 7 and z = 0.");
    EXPECT_THAT(text("any(c in palettes: spare(c) > c + 3) or sum(c in palettes: c / 2) < 0", loneBall()),
                HasSubstr("any(c = 0: 3 > 0 + 3; c = 2: 3 > 2 + 3; c = 3: 3 > 3 + 3) or (0 + 1 + 3/2) < 0."));
    const Stack row(Stacking(), std::array{Ball{{0, 0, 0}, 2}, Ball{{1, 0, 0}, 5}, Ball{{2, 0, 0}, 9}});
    const Witness witness = judged("d == 5 implies all(u in neighbors: u.d < d)", row).witnesses.at(0);
    EXPECT_THAT(witness.text, HasSubstr("5 == 5 implies all(u = (2, 0, 0): 9 < 5; 1 more)."));
    EXPECT_THAT(witness.balls, ElementsAre(Site{1, 0, 0}));
    EXPECT_THAT(witness.context, ElementsAre(Site{2, 0, 0}));
}

TEST(Language, PointsAtWhatItCannotRead) {
    for (const auto& [text, place, reason] : std::vector<std::array<std::string, 3>>{
             {"", "", "expected a value"},
             {"d > and light", "and", "expected a value"},
             {"d > kapa", "kapa", "perhaps “kappa”"},
             {"very-heavy", "very", "perhaps “very_heavy”"},
             {"light && d > 1", "&&", "with “and”"},
             {"light => d > 1", "=>", "with “implies”"},
             {"(d > 1", "", "not closed"},
             {"d > 1)", ")", "expected an operator or the end"},
             {"d > \xFF", "\xFF", "no text"},
             {"d + 1", "d + 1", "a claim is true or false"},
             {"d1 and light", "d1", "is a number"},
             {"1 + light > 0", "light", "a number is needed"},
             {"all(u in neighbors: u > 1)", "u", "as in u.d"},
             {"all(u in neighbors u.light)", "u", "expected “:”"},
             {"all(u in balls: u.light)", "balls", "“neighbors” or “palettes”"},
             {"all(u in neighbors: u.light) and u.heavy", "u", "is no ball"},
             {"all(c in palettes: c.d > 0)", "c", "is no ball"},
             {"all(u in neighbors: u.omega > 0)", "omega", "no value of a ball"},
             {"all(light)", "all(light)", "goes through a set"},
             {"abs(u in neighbors: 1) > 0", "abs", "go through a set"},
             {"min(d) > 0", "min(d)", "two values or more"},
             {"free(4)", "4", "0, 1, 2 or 3"},
             {"free", "free", "needs brackets"},
             {"touches(v, 1)", "1", "is no ball"},
             {"d1(v) > 0", "d1", "takes no brackets"}}) {
        const ExpressionError error = errorOf(text);
        EXPECT_THAT(error.reason(), HasSubstr(reason)) << text;
        EXPECT_EQ(text.substr(error.place().begin, error.place().end - error.place().begin), place) << text;
    }
    EXPECT_THAT(errorOf("κ ≤ foo").what(), testing::StartsWith("column 5: "));
    EXPECT_EQ(errorOf("κ ≤ foo").pointer(), "κ ≤ foo\n    ^^^");
}

TEST(Language, RefusesWhatIsTooLongTooDeepOrTooCostly) {
    const auto nested = [](int sets) {
        return repeated("all(v in v.neighbors: ", sets) + "v.d > 0" + repeated(")", sets);
    };
    EXPECT_THAT(errorOf(repeated("d + ", 500) + "d > 0").reason(), HasSubstr("too long"));
    for (const char* opening : {"(", "not ", "-", "abs(", "light implies "}) {
        EXPECT_THAT(errorOf(repeated(opening, 100)).reason(), HasSubstr("nested too deeply")) << opening;
    }
    EXPECT_THAT(errorOf(nested(7)).reason(), HasSubstr("nested too deeply"));
    EXPECT_THAT(errorOf(nested(4)).reason(), HasSubstr("costs too much"));
    EXPECT_THAT(errorOf(repeated("9", 1300) + " > 0").reason(),
                testing::AnyOf(HasSubstr("too large"), HasSubstr("costs")));
    expectTrue({nested(3), repeated("d + ", 490) + "d > 0", repeated("(", 45) + "d > 0" + repeated(")", 45)},
               loadCase("tetrahedron"));
}

} // namespace
} // namespace cannonball::test
