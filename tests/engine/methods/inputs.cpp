#include "tests/engine/methods/inputs.h"

#include "engine/coloring/proof_check.h"
#include "engine/shapes/patterns.h"
#include "engine/shapes/shapes.h"
#include "tests/support/cases.h"

#include <algorithm>
#include <gtest/gtest.h>
#include <map>
#include <set>

namespace cannonball::test {
namespace {

using Mask = std::uint64_t;

std::vector<Mask> contactsAmong(const Stack& stack, const std::vector<Site>& balls) {
    std::vector<Mask> contacts(balls.size());
    for (std::size_t i = 0; i < balls.size(); ++i) {
        for (std::size_t j = 0; j < balls.size(); ++j) {
            contacts[i] |= stack.stacking().touches(balls[i], balls[j]) ? Mask{1} << j : 0;
        }
    }
    return contacts;
}

/// Every set of balls within `open` that can share a color, added to `chosen`, to which none of them can be
/// added at the end.
void visitSets(const std::vector<Mask>& contacts, Mask chosen, Mask open,
               const std::function<void(Mask)>& visit) {
    if (open == 0) {
        visit(chosen);
        return;
    }
    const Mask first = open & -open;
    const Mask rivals = contacts[static_cast<std::size_t>(std::countr_zero(open))] & open;
    visitSets(contacts, chosen | first, open & ~first & ~rivals, visit);
    if (rivals != 0) {
        visitSets(contacts, chosen, open & ~first, visit);
    }
}

Demand fewestFor(const std::vector<Mask>& contacts, const std::vector<Demand>& needs,
                 std::map<std::vector<Demand>, Demand>& known) {
    Mask needy = 0;
    for (std::size_t i = 0; i < needs.size(); ++i) {
        needy |= needs[i] > 0 ? Mask{1} << i : 0;
    }
    if (needy == 0 || known.contains(needs)) {
        return known[needs];
    }
    // Some color goes to the first ball in need.
    const Mask first = needy & -needy;
    Demand fewest = maxDemand;
    visitSets(contacts, first, needy & ~first & ~contacts[static_cast<std::size_t>(std::countr_zero(needy))],
              [&](Mask set) {
                  std::vector<Demand> rest = needs;
                  for (std::size_t i = 0; i < rest.size(); ++i) {
                      rest[i] -= static_cast<Demand>(set >> i & 1);
                  }
                  fewest = std::min(fewest, 1 + fewestFor(contacts, rest, known));
              });
    return known[needs] = fewest;
}

bool extendThreeColoring(const std::vector<Mask>& contacts, std::array<Mask, 3> classes, std::size_t ball) {
    for (std::size_t c = 0; c < 3 && ball < contacts.size(); ++c) {
        std::array<Mask, 3> more = classes;
        more[c] |= Mask{1} << ball;
        if ((classes[c] & contacts[ball]) == 0 && extendThreeColoring(contacts, more, ball + 1)) {
            return true;
        }
    }
    return ball == contacts.size();
}

} // namespace

Stack randomBlock(int size, int layers, std::string_view pattern, std::uint64_t seed) {
    std::mt19937_64 random(seed);
    std::string letters = "A";
    while (std::ssize(letters) < layers) {
        letters += "ABC"[(static_cast<std::size_t>(letters.back() - 'A') + 1 + random() % 2) % 3];
    }
    const Stacking stacking(letters);
    std::vector<Site> sites = shapeSites(Shape::Block, size, stacking);
    for (Site& site : sites) {
        site.x -= size / 2;
    }
    return {stacking, applyPattern(parsePattern(pattern, seed), stacking, sites)};
}

Stack withoutCliquesOf(int size, const Stack& stack, std::uint64_t seed) {
    std::mt19937_64 random(seed);
    std::vector<Ball> balls = stack.balls();
    for (std::size_t left = balls.size(); left > 1; --left) {
        std::swap(balls[left - 1], balls[random() % left]);
    }
    std::set<Site> kept;
    const auto allKept = [&](const auto& others) {
        return std::ranges::all_of(others, [&](Site site) { return kept.contains(site); });
    };
    for (Ball& ball : balls) {
        if (size == 3 ? std::ranges::any_of(trianglesAt(stack.stacking(), ball.site), allKept)
                      : std::ranges::any_of(tetrahedraAt(stack.stacking(), ball.site), allKept)) {
            ball.demand = 0;
        } else {
            kept.insert(ball.site);
        }
    }
    return {stack.stacking(), balls};
}

Stack sevenCycle(const std::function<Demand()>& demand) {
    static const Stack cycle = loadCase("seven-cycle");
    std::vector<Ball> balls = cycle.balls();
    for (Ball& ball : balls) {
        ball.demand = demand();
    }
    return {cycle.stacking(), balls};
}

Stack tinyStack(std::uint64_t seed) {
    std::mt19937_64 random(seed);
    const auto demand = [&] { return static_cast<Demand>(1 + random() % 3); };
    Stack stack = seed % 2 == 0 ? sevenCycle([&] { return std::min(demand() + 1, seed % 4 == 0 ? 2 : 3); })
                                : randomBlock(1, 3, "0..3", seed);
    for (std::uint64_t more = seed % 2 == 0 ? random() % 3 : 6; more > 0; --more) {
        const Site site = stack.stacking().neighbors(
            stack.site(static_cast<BallId>(random() % stack.size())))[random() % 12];
        if (site.z >= 0 && site.z < 3) {
            stack = stack.with(std::array{SiteChange{site, seed % 2 == 0 ? 1 : demand()}});
        }
    }
    return stack;
}

Stack multiplied(const Stack& stack, Demand factor) {
    std::vector<Ball> balls = stack.balls();
    for (Ball& ball : balls) {
        ball.demand *= factor;
    }
    return {stack.stacking(), balls};
}

Demand fewestColors(const Stack& stack, const std::vector<Site>& balls) {
    std::vector<Demand> needs(balls.size());
    std::ranges::transform(balls, needs.begin(), [&](Site site) { return stack.demandAt(site); });
    std::map<std::vector<Demand>, Demand> known;
    return fewestFor(contactsAmong(stack, balls), needs, known);
}

Demand fewestColors(const Stack& stack) {
    return fewestColors(stack, vertexSites(stack));
}

bool hasThreeColoring(const Stack& stack, const std::vector<Site>& balls) {
    return extendThreeColoring(contactsAmong(stack, balls), {}, 0);
}

std::vector<Site> vertexSites(const Stack& stack) {
    std::vector<Site> sites;
    for (const Ball& ball : stack.balls()) {
        if (ball.demand > 0) {
            sites.push_back(ball.site);
        }
    }
    return sites;
}

void expectSound(const Coloring& coloring) {
    const Verdict verdict = verify(coloring);
    EXPECT_TRUE(verdict.proper()) << verdict.findings.front().text;
    EXPECT_EQ(verdict.colors, coloring.colors());
    EXPECT_EQ(coloring.omega(), cliqueNumbers(coloring.stack()));
    EXPECT_LE(coloring.omega().back(), coloring.lowerBound());
    EXPECT_LE(coloring.lowerBound(), coloring.colors());
    EXPECT_LE(coloring.colors(), coloring.guarantee().value());
    EXPECT_EQ(std::ssize(coloring.steps()), coloring.lastStep() + 1);
    EXPECT_EQ(coloring.colorsAfter(0), 0);
    for (BallId id = 0; id < coloring.stack().size(); ++id) {
        ASSERT_EQ(coloring.remaining(id, 0), coloring.stack().demand(id));
        ASSERT_EQ(coloring.remaining(id, coloring.lastStep()), 0);
    }
}

std::int64_t heaviestSharedColor(const Stack& stack, const std::vector<Site>& balls,
                                 const std::vector<std::int64_t>& weights) {
    std::int64_t heaviest = 0;
    visitSets(contactsAmong(stack, balls), 0, (Mask{1} << balls.size()) - 1, [&](Mask set) {
        std::int64_t weight = 0;
        for (; set != 0; set &= set - 1) {
            weight += weights[static_cast<std::size_t>(std::countr_zero(set))];
        }
        heaviest = std::max(heaviest, weight);
    });
    return heaviest;
}

void expectValid(const Proof& proof, const Stack& stack) {
    EXPECT_EQ(checkProof(proof, stack.stacking(), stack.balls()).kind, ProofVerdict::Kind::Holds);
    ASSERT_EQ(std::set(proof.balls.begin(), proof.balls.end()).size(), proof.balls.size());
    if (proof.kind == Proof::Kind::Refutation) {
        EXPECT_GE(fewestColors(stack, proof.balls), proof.bound);
        return;
    }
    ASSERT_EQ(proof.weights.size(), proof.balls.size());
    std::int64_t total = 0;
    for (std::size_t i = 0; i < proof.balls.size(); ++i) {
        total += proof.weights[i] * stack.demandAt(proof.balls[i]);
    }
    EXPECT_EQ(proof.bound, (total + proof.capacity - 1) / proof.capacity);
    if (proof.kind == Proof::Kind::OddCycle) {
        EXPECT_EQ(std::ssize(proof.balls), 2 * proof.capacity + 1);
        for (std::size_t i = 0; i < proof.balls.size(); ++i) {
            EXPECT_TRUE(stack.stacking().touches(proof.balls[i], proof.balls[(i + 1) % proof.balls.size()]));
            EXPECT_EQ(proof.weights[i], 1);
        }
        return;
    }
    EXPECT_LE(heaviestSharedColor(stack, proof.balls, proof.weights), proof.capacity);
}

} // namespace cannonball::test
