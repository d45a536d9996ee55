// Step 1. Each ball takes the first min(κ, d) colors of its own base palette. That finishes the light balls.
// The heavy ones still need d1 = d − κ, and they induce G1.
#include "engine/methods/paper/steps.h"

namespace cannonball::paper {

void takeOwnPalette(Board& board) {
    for (const BallId v : ballsIn(board.stack)) {
        board.give(v, 1, board.base(v), 0, std::min(board.kappa[v], board.d(v)));
    }
}

} // namespace cannonball::paper
