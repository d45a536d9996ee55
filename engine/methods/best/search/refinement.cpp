#include "engine/methods/best/search/refinement.h"

#include "engine/methods/best/search/rounding.h"

#include <cmath>

namespace cannonball::search {

Refinement::Refinement(const DemandGraph& graph, Peeling peeling, std::uint64_t seed)
    : graph_(graph), peeling_(std::move(peeling)), fractional_(graph.induced(peeling_.core), seed) {}

std::optional<Assignment> Refinement::refine(const Assignment& coarse, Bound& bound,
                                             const DescentOptions& options) {
    const DemandGraph& core = fractional_.graph();
    fractional_.learn(Holdings(coarse, peeling_.core), core.vertices());
    Budget budget(options.work, options.interrupt);
    const FractionalColoring::Ending ending = fractional_.lower(bound.colors, budget);
    if (ending == FractionalColoring::Ending::Least) {
        if (const auto weighting = fractional_.bound(budget); weighting && weighting->colors > bound.colors) {
            bound = weighting->lifted(peeling_.core);
        }
    }
    finished_ = ending != FractionalColoring::Ending::Unfinished && budget.spend(0);
    // An unfinished one is still far better than blocks, once the sets at hand have been made the most of.
    Budget forSetsAtHand(options.work, options.interrupt);
    if (fractional_.lower(std::numeric_limits<double>::infinity(), forSetsAtHand) !=
        FractionalColoring::Ending::Enough) {
        finished_ = false;
        return std::nullopt;
    }

    PartlyRounded rounded(core);
    rounded.giveWholeColors(fractional_.classes());
    const DemandGraph left = core.withDemands(rounded.needs());
    Assignment rest(left.size());
    firstFit(left, left.vertices(), rest);
    const Demand goal = std::max(bound.colors, static_cast<Demand>(std::ceil(fractional_.colors() - 1e-3)));
    Bound restBound = cliqueBound(left);
    restBound.colors = std::max(restBound.colors, goal - rounded.used());
    DescentOptions forRest = options;
    forRest.report = [&](Demand colors, Demand) {
        options.report(std::max(bound.colors, rounded.used() + colors), bound.colors);
    };
    descend(left, rest, restBound, forRest);
    finished_ = finished_ && rest.colors() <= restBound.colors;
    return completed(graph_, peeling_, rounded.completedBy(rest));
}

} // namespace cannonball::search
