// Procedure 2.1 on the whole graph, with exactly ω colors. Step 0 finds the sides, and Steps 1 and 2 serve
// one each. It refuses with an odd cycle that has no chord.
#include "engine/coloring/proof.h"
#include "engine/coloring/recorded.h"
#include "engine/graph/procedures.h"
#include "engine/graph/sides.h"
#include "engine/methods/method.h"
#include "engine/support/words.h"

#include <fmt/format.h>

namespace cannonball {
namespace {

std::vector<StepText> bipartiteSteps(const RecordedColoring& coloring) {
    return {
        {"Two sides",
         fmt::format("The graph has no odd cycle, so it splits into two sides, and balls touch only "
                     "across them. Side 0 has {} and side 1 has {}.",
                     counted(coloring.inGroup(0), "ball"), grouped(coloring.inGroup(1)))},
        {"Side 0",
         fmt::format("Each ball of side 0 takes the channels from 1 up to its demand. None of them touch, "
                     "so {} will do.",
                     counted(coloring.colorsAfter(1), "channel"))},
        {"Side 1",
         coloring.inGroup(1) == 0
             ? "No two balls touch, so side 1 is empty and there is nothing left to do."
             : fmt::format("Each ball of side 1 starts just above the largest demand among its neighbors. "
                           "That ends at {}, which is ω, so no coloring has fewer.",
                           counted(coloring.colors(), "channel"))},
    };
}

std::shared_ptr<const Coloring> colorBipartite(const Stack& stack, const MethodOptions& options) {
    const Progress& progress = options.progress;
    Sides found = findSides(stack, stack, progress);
    if (!found.oddCycle.empty()) {
        const auto cycle = collected(found.oddCycle, [&](BallId id) { return stack.site(id); });
        throw NotApplicable(fmt::format("the graph is not bipartite: {} form an odd cycle of {} balls",
                                        listSites(cycle, 9), grouped(std::ssize(cycle))),
                            cycle, "ruled out by an odd cycle");
    }
    const auto coloring = std::make_shared<RecordedColoring>(options.method, stack, 2, 1,
                                                             std::move(found.sides), Classes{"Side", 2});
    coloring->fill(
        [&](BallId id) {
            const int side = coloring->group(id);
            return Grants{
                {1 + side, 0, procedure21(stack, id, side, [&](BallId u) { return stack.demand(u); })}};
        },
        progress);
    coloring->describe(coloring->omega().back(), bipartiteSteps(*coloring));
    return coloring;
}

} // namespace

MethodInfo bipartiteMethod() {
    return {.name = "bipartite", .title = "Bipartite", .color = colorBipartite, .worstRatio = {{1, 1}}};
}

} // namespace cannonball
