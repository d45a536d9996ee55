// The claims about κ and about the balls that their own palette does not satisfy.
#include "engine/coloring/phrases.h"
#include "engine/methods/paper/judges.h"

#include <fmt/format.h>

namespace cannonball::judge {
namespace {

Demand thirdOf(Demand total) {
    return (total + 2) / 3;
}

} // namespace

void fact21(const Audit& audit, const Around& around, Cases& cases) {
    const Demand kappa = audit.kappa(around.ball);
    const Demand bound = thirdOf(audit.omega3());
    cases.add(Ruling::bySlack(bound - kappa), {around.ball}, [&] {
        const auto [i, j] = around.heaviestTriangle();
        return Wording{fmt::format("{} has κ = {}, against ⌈ω3/3⌉ = ⌈{}/3⌉ = {} and ⌈ω/3⌉ = ⌈{}/3⌉ = {}.",
                                   toString(around.site), kappa, audit.omega3(), bound, audit.omega(),
                                   thirdOf(audit.omega())),
                       {around.ids[i], around.ids[j]}};
    });
}

void veryHeavyIsolated(const Audit& audit, const Around& around, Cases& cases) {
    if (around.demand <= 2 * audit.kappa(around.ball)) {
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
        if (const Demand margin = audit.kappa(around.ids[i]) - around.demands[i]; margin < slack) {
            slack = margin;
            nearest = around.ids[i];
        }
    });
    cases.add(Ruling::bySlack(slack), {around.ball, nearest}, [&] {
        return Wording{fmt::format("{} is very heavy. Its neighbor {} {}, with d = {} and κ = {}.",
                                   toString(around.site), audit.name(nearest),
                                   slack < 0 ? "is heavy" : "comes closest to being heavy",
                                   audit.stack().demand(nearest), audit.kappa(nearest)),
                       around.idsOf(neighbors)};
    });
}

void lemma42(const Audit& audit, const Around& around, Cases& cases) {
    audit.forEachClique(around, 1, [&](const CaseBalls& edge, Demand need) {
        if (edge.size() != 2) {
            return;
        }
        const Demand bound = std::min(audit.kappa(edge[0]), audit.kappa(edge[1]));
        cases.add(Ruling::bySlack(bound - need), edge, [&] {
            return Wording{fmt::format("After Step 1, {} need {} + {} = {}, against min({}, {}) = {}.",
                                       namesOf(audit, edge), audit.need(edge[0], 1), audit.need(edge[1], 1),
                                       need, audit.kappa(edge[0]), audit.kappa(edge[1]), bound)};
        });
    });
}

void fact41(const Audit& audit, const Around& around, Cases& cases) {
    const Demand bound = thirdOf(audit.omega());
    audit.forEachClique(around, 2, [&](const CaseBalls& clique, Demand need) {
        cases.add(Ruling::bySlack(bound - need), clique, [&] {
            return Wording{fmt::format("After Step 2, {} {} {}, against ⌈ω/3⌉ = ⌈{}/3⌉ = {}.",
                                       namesOf(audit, clique), clique.size() == 1 ? "needs" : "together need",
                                       counted(need, "color"), audit.omega(), bound)};
        });
    });
}

} // namespace cannonball::judge
