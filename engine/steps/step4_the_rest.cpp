// Step 4. G3 has no triangle and degree at most 3, so Brooks' theorem splits it into three classes.
// Procedure 2.2 then meets the remaining demands from the additional palettes 4, 5 and 6.
#include "engine/graph/brooks.h"
#include "engine/graph/procedures.h"
#include "engine/steps/steps.h"
#include "engine/support/parallel.h"

namespace cannonball::steps {

void colorTheRest(Record& record, const LowDegreeGraph& g3) {
    record.classes = brooksColoring(g3);

    const auto classOf = [&](Vertex v) { return record.classes[v]; };
    const auto d3 = [&](Vertex v) { return record.need[v]; };
    record.sideOneAfter.resize(g3.size());
    std::vector<PaletteWidths> ofBlock(workBlockCount(g3.size()));
    forEachBlock(g3.size(), record.threads, [&](WorkBlock block) {
        PaletteWidths widths;
        for (Vertex v = block.begin; v < block.end; ++v) {
            const auto [first, second] = procedure22(WithLoops{g3}, v, classOf, d3);
            record.sideOneAfter[v] = second.indices.first - 1;
            // An empty second share ends where a neighbor's first share does, so it widens nothing.
            widths.cover(baseColorCount + first.palette, first.indices.last);
            widths.cover(baseColorCount + second.palette, second.indices.last);
        }
        ofBlock[block.index] = widths;
    });
    for (const PaletteWidths& part : ofBlock) {
        record.widths[4].cover(part);
    }
}

void addLastGrants(const Record& record, Vertex v, Grants& grants) {
    const Demand d3 = record.need[v];
    const Demand m = record.sideOneAfter[v];
    grants.push_back({4, baseColorCount + (record.classes[v] + 1) % 3, {1, (d3 + 1) / 2}});
    if (d3 / 2 > 0) {
        grants.push_back({4, baseColorCount + (record.classes[v] + 2) % 3, {m + 1, m + d3 / 2}});
    }
}

} // namespace cannonball::steps
