// The claims about κ and about the balls that their own palette does not satisfy.
#include "engine/lemmas/judges.h"
#include "engine/lemmas/phrases.h"

#include <fmt/format.h>

namespace cannonball::judge {
namespace {

Demand thirdOf(Demand total) {
    return (total + 2) / 3;
}

std::string namesOf(const Ledger& ledger, const CaseBalls& balls) {
    std::vector<std::string> names;
    for (const BallId id : balls) {
        names.push_back(ledger.name(id));
    }
    return listed(names);
}

} // namespace

void fact21(const Ledger& ledger, const Around& around, Cases& cases) {
    const Demand kappa = ledger.kappa(around.ball);
    const Demand bound = thirdOf(ledger.omega3());
    cases.add(Ruling::bySlack(bound - kappa), {around.ball}, [&] {
        const auto [i, j] = around.heaviestTriangle();
        return Wording{fmt::format("{} has κ = {}, against ⌈ω3/3⌉ = ⌈{}/3⌉ = {} and ⌈ω/3⌉ = ⌈{}/3⌉ = {}.",
                                   toString(around.site), kappa, ledger.omega3(), bound, ledger.omega(),
                                   thirdOf(ledger.omega())),
                       {around.ids[i], around.ids[j]}};
    });
}

void lemma41(const Ledger& ledger, const Around& around, Cases& cases) {
    ledger.forEachClique(around, 1, [&](const CaseBalls& clique, Demand) {
        if (clique.size() > 3) {
            return; // Its triangles are the cases.
        }
        cases.add(Ruling::bySlack(2 - static_cast<Demand>(clique.size())), clique, [&] {
            constexpr std::array endings{"is in G1 and touches no other ball of G1.",
                                         "are an edge of G1. It takes a third ball of G1 that touches both "
                                         "to make a triangle.",
                                         "are a triangle of G1."};
            return Wording{namesOf(ledger, clique) + " " + endings.at(clique.size() - 1)};
        });
    });
}

void veryHeavyIsolated(const Ledger& ledger, const Around& around, Cases& cases) {
    if (around.demand <= 2 * ledger.kappa(around.ball)) {
        return;
    }
    const NeighborSet neighbors = around.where([](BallId) { return true; });
    if (neighbors == 0) {
        cases.add({}, {around.ball},
                  [&] { return Wording{toString(around.site) + " is very heavy and has no neighbor."}; });
        return;
    }
    Demand slack = noSlack;
    BallId nearest = noBall;
    forEachIn(neighbors, [&](std::size_t i) {
        if (const Demand margin = ledger.kappa(around.ids[i]) - around.demands[i]; margin < slack) {
            slack = margin;
            nearest = around.ids[i];
        }
    });
    cases.add(Ruling::bySlack(slack), {around.ball, nearest}, [&] {
        return Wording{fmt::format("{} is very heavy. Its neighbor {} {}, with d = {} and κ = {}.",
                                   toString(around.site), ledger.name(nearest),
                                   slack < 0 ? "is heavy" : "comes closest to being heavy",
                                   ledger.stack().demand(nearest), ledger.kappa(nearest)),
                       around.idsOf(neighbors)};
    });
}

void lemma42(const Ledger& ledger, const Around& around, Cases& cases) {
    ledger.forEachClique(around, 1, [&](const CaseBalls& edge, Demand need) {
        if (edge.size() != 2) {
            return;
        }
        const Demand bound = std::min(ledger.kappa(edge[0]), ledger.kappa(edge[1]));
        cases.add(Ruling::bySlack(bound - need), edge, [&] {
            return Wording{fmt::format("After Step 1, {} need {} + {} = {}, against min({}, {}) = {}.",
                                       namesOf(ledger, edge), ledger.need(edge[0], 1),
                                       ledger.need(edge[1], 1), need, ledger.kappa(edge[0]),
                                       ledger.kappa(edge[1]), bound)};
        });
    });
}

void fact41(const Ledger& ledger, const Around& around, Cases& cases) {
    const Demand bound = thirdOf(ledger.omega());
    ledger.forEachClique(around, 2, [&](const CaseBalls& clique, Demand need) {
        cases.add(Ruling::bySlack(bound - need), clique, [&] {
            return Wording{fmt::format("After Step 2, {} {} {}, against ⌈ω/3⌉ = ⌈{}/3⌉ = {}.",
                                       namesOf(ledger, clique),
                                       clique.size() == 1 ? "needs" : "together need", counted(need, "color"),
                                       ledger.omega(), bound)};
        });
    });
}

} // namespace cannonball::judge
