// More demand never needs fewer colors. So this search fixes ω, and moves among demands to which nothing can
// be added. It judges them by their fractional coloring, which is the limit of the optimum as they are
// multiplied up.
#include "engine/hunt/packing.h"
#include "engine/hunt/rounds.h"
#include "engine/lattice/cliques.h"
#include "engine/methods/best/search/fractional.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace cannonball::hunting {
namespace {

using search::Bound;
using search::DemandGraph;
using search::Vertex;
using search::Vertices;

/// Before the demands are multiplied up.
constexpr Demand largestOmega = 6;

/// Nothing if `enough` colors will do, or if it takes too long to tell.
std::optional<Bound> weighPatch(const DemandGraph& patch, const std::vector<Demand>& demands, double enough) {
    Vertices balls = patch.vertices();
    std::erase_if(balls, [&](Vertex v) { return demands[v] == 0; });
    const DemandGraph graph = patch.withDemands(demands);
    balls = search::picked(balls, peel(graph.induced(balls), static_cast<Demand>(enough)).core);
    if (balls.empty() || balls.size() > search::ballSetSize) {
        return std::nullopt;
    }
    search::Budget budget(10'000'000);
    const std::optional<Bound> bound = fractionalBound(graph.induced(balls), enough, budget);
    return bound ? std::optional(bound->lifted(balls)) : std::nullopt;
}

/// Only the balls that the proof needs, with demands on which it does not round.
HuntFind findFrom(const Stack& patch, std::span<const Demand> demands, const Bound& bound) {
    std::vector<Demand> kept(demands.size());
    for (const Vertex v : bound.balls) {
        kept[v] = demands[v];
    }
    const std::int64_t total = bound.weighted(demands);
    const std::int64_t factor = std::min<std::int64_t>(
        std::lcm(bound.capacity / std::gcd(total, bound.capacity), 30), maxDemand / largestOmega);
    Stack stack = multipliedUp(patch, kept, static_cast<Demand>(factor));
    const Demand omega = cliqueNumbers(stack).back();
    return {HuntGoal::OptimumRatio, std::move(stack), omega,
            static_cast<Demand>(total * factor / bound.capacity), Method::Best};
}

} // namespace

HuntResult searchOptimumRatio(int round, search::Dice& dice, const search::Interrupt& interrupt) {
    // Stacks without a tetrahedron, which is ω = 3, have been the richest ground.
    const Demand omega = dice.below(2) == 0 ? 3 : dice.between(2, largestOmega);
    const Demand top = dice.below(2) == 0 ? omega / 2 : dice.between(omega / 2, omega - 1);
    const int most = std::min(24 + 8 * round, omega == 2 ? 80 : 56);
    Patch patch = randomPatch(static_cast<std::size_t>(dice.between(most * 2 / 5, most)), dice);
    // Symmetry leaves a third of the choices, and the worst inputs known have it.
    const bool symmetric = dice.below(4) != 0;
    const DemandGraph graph = *DemandGraph::of(patch.stack);
    Packing packing(graph, symmetric ? std::move(patch.turned) : graph.vertices(), omega, top, dice);
    HuntResult result{loneBall({HuntGoal::OptimumRatio})};

    const int turns = (symmetric ? 1 : 3) * std::min(60 + 20 * round, 200);
    std::set<std::vector<Demand>> judged;
    double colors = omega;
    for (int turn = 0; turn < turns && !interrupt(); ++turn) {
        std::vector<Demand> before = packing.demands();
        packing.shake();
        if (!judged.insert(packing.demands()).second) {
            packing.restore(std::move(before));
            continue;
        }
        ++result.tried;
        const double least = colors - 0.002 - 0.02 * omega * (turns - turn) / turns;
        if (const std::optional<Bound> bound =
                weighPatch(graph, packing.demands(), std::max<double>(least, omega))) {
            colors = static_cast<double>(bound->weighted(packing.demands())) /
                     static_cast<double>(bound->capacity);
            if (HuntFind find = findFrom(patch.stack, packing.demands(), *bound); find.beats(result.worst)) {
                result.worst = std::move(find);
            }
        } else if (least > omega) {
            packing.restore(std::move(before));
        }
    }
    return result;
}

} // namespace cannonball::hunting
