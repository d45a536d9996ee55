// The claims about Step 4 and about the number of colors.
#include "engine/coloring/phrases.h"
#include "engine/methods/paper/judges.h"

#include <fmt/format.h>

namespace cannonball::judge {
namespace {

Demand threeHalvesOf(Demand count) {
    return 3 * ((count + 1) / 2);
}

} // namespace

void brooks(const Audit& audit, const Around& around, Cases& cases) {
    if (audit.need(around.ball, 3) <= 0) {
        return;
    }
    const NeighborSet neighbors = audit.inNeed(around, 3);
    const int own = audit.run().brooksClass(around.ball).value_or(-1);
    if (own < 0 || own > 2) {
        cases.add(Ruling::bySlack(-1), {around.ball}, [&] {
            return Wording{toString(around.site) + " is in G3 and has none of the classes 0, 1 and 2.",
                           around.idsOf(neighbors)};
        });
        return;
    }
    forEachIn(static_cast<NeighborSet>(neighbors & laterNeighbors), [&](std::size_t i) {
        if (audit.run().brooksClass(around.ids[i]) == own) {
            cases.add(Ruling::bySlack(-1), {around.ball, around.ids[i]}, [&] {
                return Wording{fmt::format("{} and {} touch in G3, and both are in class {}.",
                                           toString(around.site), audit.name(around.ids[i]), own)};
            });
        }
    });
    const int degree = std::popcount(neighbors);
    cases.add(Ruling::bySlack(3 - degree), {around.ball}, [&] {
        return Wording{
            fmt::format("{} has degree {} in G3, and is in class {}.", toString(around.site), degree, own),
            around.idsOf(neighbors)};
    });
}

void lemma21(const Audit& audit, const Around& around, Cases& cases) {
    if (audit.need(around.ball, 3) <= 0) {
        return;
    }
    const Demand bound = threeHalvesOf(audit.omegaOfG3());
    const Demand slack = bound - audit.step4Colors();
    cases.noteSlack(around.ball, slack);
    if (const CaseBalls& clique = audit.heaviestOfG3(); clique.front() == around.ball) {
        cases.add(Ruling::bySlack(slack), clique, [&] {
            return Wording{fmt::format("Step 4 uses {}, against 3⌈{}/2⌉ = {}. G3 is heaviest at {}{}.",
                                       counted(audit.step4Colors(), "color"), audit.omegaOfG3(), bound,
                                       toString(around.site),
                                       clique.size() > 1 ? " and " + audit.name(clique.back()) : "")};
        });
    }
}

void theorem11(const Audit& audit, const Around& around, Cases& cases) {
    const Demand k = (audit.omega3() + 2) / 3;
    const Demand guarantee = 4 * k + threeHalvesOf(k);
    const Demand highest = highestChannel(audit, around.ball);
    cases.add(Ruling::bySlack(guarantee - highest), {around.ball}, [&] {
        return Wording{fmt::format("{} holds channel {} of {}. With K = ⌈{}/3⌉ = {}, the guarantee is "
                                   "4K + 3⌈K/2⌉ = {}.",
                                   toString(around.site), highest, audit.colors(), audit.omega3(), k,
                                   guarantee)};
    });
}

} // namespace cannonball::judge
