// Step 1. Each ball takes the first min(κ, d) colors of its own base palette. That finishes the light balls.
// The heavy ones still need d1 = d − κ, and they induce G1.
#include "engine/graph/kernels/induced.h"
#include "engine/steps/steps.h"

#include <algorithm>

namespace cannonball::steps {

Grant ownGrant(const Record& record, BallId id) {
    return {1, baseColor(record.stack.site(id)), {1, std::min(record.kappa[id], record.stack.demand(id))}};
}

LowDegreeGraph takeOwnPalette(Record& record) {
    std::ranges::copy(record.weights.withinKappa, record.widths[1].highest.begin());

    const std::span<const Demand> d = record.stack.demands();
    record.heavy = kernels::Selection(record.stack, record.kappa, record.threads);
    record.need.resize(record.heavy.size());
    for (Vertex v = 0; v < record.heavy.size(); ++v) {
        const BallId id = record.heavy.ball(v);
        record.need[v] = d[id] - record.kappa[id];
    }
    // G1 has no triangle (Lemma 4.1), so no ball has more than 4 neighbors in it (Lemma 4.3).
    return kernels::inducedGraph(record.stack, record.heavy, record.threads);
}

} // namespace cannonball::steps
