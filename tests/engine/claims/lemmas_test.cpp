#include "tests/engine/claims/fixture.h"
#include "tests/support/paths.h"

#include <fmt/format.h>
#include <set>
#include <sstream>

namespace cannonball::test {
namespace {

struct Restated {
    const char* id;
    const char* claim;
    /// Whether the two measure the same thing.
    bool sameSlack = true;
};

constexpr auto restated = std::to_array<Restated>({
    {"fact-2.1", "kappa <= ceil(omega3 / 3)"},
    {"lemma-4.1",
     "d1 > 0 implies not any(u in neighbors: any(w in neighbors: u.d1 > 0 and w.d1 > 0 and touches(u, w)))",
     false},
    {"very-heavy-isolated", "very_heavy implies all(u in neighbors: u.d <= u.kappa)"},
    {"step-2-spare", "very_heavy implies sum(c in palettes: max(spare(c), 0)) >= kappa"},
    {"lemma-4.2", "deg1 > 0 implies all(u in neighbors where u.d1 > 0: d1 + u.d1 <= min(kappa, u.kappa))"},
    {"fact-4.1",
     "d2 > 0 implies d2 <= ceil(omega / 3) and all(u in neighbors: d2 + u.d2 <= ceil(omega / 3))"},
    {"lemma-4.3", "d2 > 0 implies deg2 <= 4 and (deg2 == 4 implies any(c in palettes: free(c)))"},
    {"lemma-4.4", "deg2 == 4 implies all(c in palettes: free(c) implies d2 <= spare(c))"},
    {"brooks", "d3 > 0 implies deg3 <= 3"},
    {"theorem-1.1", "colors <= 4 * ceil(omega3 / 3) + 3 * ceil(ceil(omega3 / 3) / 2)"},
});

/// Too small a κ makes the lemmas fail, which no true run does.
class LowKappa : public Transcript {
public:
    using Transcript::Transcript;
    Demand kappa(BallId id) const override { return Transcript::kappa(id) / 2; }
};

void expectSameVerdicts(const Transcript& run, std::set<std::string>& seen) {
    const std::vector<Check> builtIn = runChecks(run, checksOf(Method::Paper), {.witnesses = 0});
    for (const auto& [id, claim, sameSlack] : restated) {
        const Check& theirs =
            *std::ranges::find(builtIn, id, [](const Check& check) { return check.info.id; });
        const Check ours = runCheck(run, claimCheck(parseClaim(claim)), {.witnesses = 1});
        // A claim knows of no repair.
        EXPECT_EQ(toString(ours.outcome),
                  theirs.outcome == Outcome::Repaired ? "fails" : toString(theirs.outcome))
            << id;
        EXPECT_TRUE(!sameSlack || ours.slack == theirs.slack)
            << id << ": " << ours.slack << ", " << theirs.slack;
        seen.emplace(toString(ours.outcome));
    }
}

TEST(RestatedLemmas, GetTheVerdictsOfTheBuiltInChecks) {
    std::vector<Stack> stacks;
    std::ranges::transform(caseNames(), std::back_inserter(stacks), loadCase);
    for (std::uint64_t seed = 0; seed < 30; ++seed) {
        const std::array patterns{"skeleton", "hotspots:120", "0..9"};
        stacks.push_back(sampleStack({.holes = 20, .pattern = parsePattern(patterns.at(seed % 3), seed)}));
    }
    std::set<std::string> seen;
    for (const Stack& stack : stacks) {
        for (const bool asPrinted : {false, true}) {
            expectSameVerdicts(Transcript(*color(stack, {.asPrinted = asPrinted})), seen);
        }
    }
    EXPECT_THAT(seen, ElementsAre("fails", "holds", "vacuous"));
}

TEST(RestatedLemmas, FailWhereTheBuiltInChecksDo) {
    const auto coloring = color(loadCase("skeleton"));
    const LowKappa spoiled(*coloring);
    const std::vector<Check> builtIn = runChecks(spoiled, checksOf(Method::Paper));
    for (const std::size_t place : {2U, 4U, 7U}) {
        const Check& theirs = *std::ranges::find(builtIn, restated.at(place).id,
                                                 [](const Check& check) { return check.info.id; });
        const Check ours = runCheck(spoiled, claimCheck(parseClaim(restated.at(place).claim)));
        EXPECT_EQ(toString(theirs.outcome), "fails") << theirs.info.id;
        EXPECT_EQ(std::pair(ours.outcome, ours.slack), std::pair(theirs.outcome, theirs.slack))
            << theirs.info.id;
    }
}

TEST(Values, AreThoseOfTheKnownAnswers) {
    for (const std::string& name : caseNames()) {
        const auto coloring = color(loadCase(name));
        std::vector<std::vector<std::optional<double>>> columns;
        for (const char* text : {"x", "y", "z", "d", "base", "kappa", "light", "heavy", "d1", "d2", "d3"}) {
            columns.push_back(valuesOf(Expression(text), *coloring));
        }
        std::istringstream expected(fileContents(sourcePath("tests/cases/" + name + ".expected.csv")));
        std::string line;
        expected >> line;
        for (BallId id = 0; id < coloring->stack().size(); ++id) {
            const auto at = [&](std::size_t column) { return static_cast<int>(columns[column][id].value()); };
            if (coloring->stack().demand(id) > 0 && expected >> line) {
                EXPECT_EQ(fmt::format("{},{},{},{},{},{},{},{},{},{}", at(0), at(1), at(2), at(3), at(4),
                                      at(5),
                                      at(6) == 1   ? "light"
                                      : at(7) == 1 ? "heavy"
                                                   : "very-heavy",
                                      at(8), at(9), at(10)),
                          line);
            }
        }
        EXPECT_FALSE(expected >> line) << name;
    }
}

TEST(Values, TakeThePapersKappaUnderAMethodWithoutOne) {
    const Stack stack = loadCase("spiky");
    for (const char* text : {"kappa", "very_heavy", "sum(c in palettes: spare(c))"}) {
        EXPECT_EQ(valuesOf(Expression(text), *color(stack, {.method = Method::Layered})),
                  valuesOf(Expression(text), *color(stack)));
    }
}

} // namespace
} // namespace cannonball::test
