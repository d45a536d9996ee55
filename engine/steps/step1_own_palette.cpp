// Step 1. Each ball takes the first min(κ, d) colors of its own base palette. That finishes the light balls.
// The heavy ones still need d1 = d − κ, and they induce G1.
#include "engine/lattice/kernels/rows.h"
#include "engine/steps/steps.h"
#include "engine/support/parallel.h"

namespace cannonball::steps {
namespace {

PaletteWidths ownPaletteWidths(const Record& record) {
    const std::span<const Demand> d = record.stack.demands();
    std::vector<PaletteWidths> ofBlock(workBlockCount(d.size()));
    forEachBlock(d.size(), record.threads, [&](WorkBlock block) {
        PaletteWidths widths;
        kernels::forEachStretch(*record.stack.layout().strips, {block.begin, block.end}, [&](auto stretch) {
            Site site = siteOf(stretch.key);
            for (BallId v = stretch.begin; v < stretch.begin + stretch.length; ++v, ++site.x) {
                widths.cover(baseColor(site), std::min(record.kappa[v], d[v]));
            }
        });
        ofBlock[block.index] = widths;
    });
    PaletteWidths widths;
    for (const PaletteWidths& part : ofBlock) {
        widths.cover(part);
    }
    return widths;
}

} // namespace

Grant ownGrant(const Record& record, BallId id) {
    return {1, baseColor(record.stack.site(id)), {1, std::min(record.kappa[id], record.stack.demand(id))}};
}

LowDegreeGraph takeOwnPalette(Record& record) {
    record.widths[1] = ownPaletteWidths(record);

    const std::span<const Demand> d = record.stack.demands();
    record.heavy = kernels::selectAbove(record.stack, record.kappa, record.threads);
    record.need.reserve(record.heavy.balls.size());
    for (const BallId id : record.heavy.balls) {
        record.need.push_back(d[id] - record.kappa[id]);
    }
    // G1 has no triangle (Lemma 4.1), so no ball has more than 4 neighbors in it (Lemma 4.3).
    return kernels::inducedGraph(record.stack, record.heavy, record.threads);
}

} // namespace cannonball::steps
