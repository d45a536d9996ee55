#include "engine/coloring/proof.h"
#include "engine/graph/procedures.h"
#include "engine/methods/simple/sides.h"
#include "engine/methods/simple/simple.h"
#include "engine/support/words.h"

#include <fmt/format.h>

namespace cannonball::simple {
namespace {

std::vector<StepText> bipartiteSteps(const Ledger& ledger) {
    return {
        {"Two sides",
         fmt::format("The graph has no odd cycle, so it splits into two sides, and balls touch only "
                     "across them. Side 0 has {} and side 1 has {}.",
                     counted(ledger.inGroup(0), "ball"), grouped(ledger.inGroup(1)))},
        {"Side 0",
         fmt::format("Each ball of side 0 takes the colors from 1 up to its demand. None of them touch, "
                     "so {} will do.",
                     counted(ledger.colorsAfter(1), "color"))},
        {"Side 1",
         ledger.inGroup(1) == 0
             ? "No two balls touch, so side 1 is empty and there is nothing left to do."
             : fmt::format("Each ball of side 1 starts just above the largest demand among its neighbors. "
                           "That ends at {}, which is ω, so no coloring has fewer.",
                           counted(ledger.colors(), "color"))},
    };
}

} // namespace

std::shared_ptr<const Coloring> colorBipartite(const Stack& stack, const Progress& progress) {
    Sides found = findSides(stack, stack, progress);
    if (!found.oddCycle.empty()) {
        std::vector<Site> cycle(found.oddCycle.size());
        std::ranges::transform(found.oddCycle, cycle.begin(), [&](BallId id) { return stack.site(id); });
        throw NotApplicable(fmt::format("the graph is not bipartite: {} form an odd cycle of {} balls",
                                        listSites(cycle, 9), grouped(std::ssize(cycle))),
                            cycle);
    }
    const auto ledger = std::make_shared<Ledger>(Method::Bipartite, stack, std::move(found.sides), 2, 1);
    ledger->fill(
        [&](BallId id) {
            const int side = ledger->group(id);
            return Grants{
                {1 + side, 0, procedure21(stack, id, side, [&](BallId u) { return stack.demand(u); })}};
        },
        progress);
    ledger->describe(ledger->omega().back(), bipartiteSteps(*ledger));
    return ledger;
}

} // namespace cannonball::simple
