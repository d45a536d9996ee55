// Step 0. Each ball has a base color, which is a formula of its site, and gets κ(v): the largest
// ⌈(d(u) + d(v) + d(t)) / 3⌉ over its triangles.
#include "engine/methods/paper/steps.h"

namespace cannonball::paper {

void computeBase(Board& board) {
    std::ranges::fill(board.kappa, 0);
    for (const BallId v : ballsIn(board.stack)) {
        board.kappa[v] = (heaviestCliqueAt(board.stack, v, 3) + 2) / 3;
    }
}

} // namespace cannonball::paper
