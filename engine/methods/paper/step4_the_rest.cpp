// Step 4. G3 has no triangle and degree at most 3, so Brooks' theorem splits it into three classes.
// Procedure 2.2 then meets the remaining demands from the additional palettes 4, 5 and 6.
#include "engine/graph/brooks.h"
#include "engine/graph/procedures.h"
#include "engine/methods/paper/steps.h"

namespace cannonball::paper {

void colorTheRest(Board& board) {
    const auto g3 = board.graph(3);
    board.classes = brooksColoring(g3);
    const auto classOf = [&](BallId v) { return board.classes[v]; };
    const auto d3 = [&](BallId v) { return board.remaining(v, 3); };
    for (const BallId v : ballsIn(g3)) {
        for (const auto& [palette, indices] : procedure22(g3, v, classOf, d3)) {
            board.give(v, 4, baseColorCount + palette, indices.first - 1, indices.size());
        }
    }
}

} // namespace cannonball::paper
