// Step 2. A very heavy ball borrows up to κ colors that its neighbors left unused in the other base palettes.
// Those neighbors are all light, so each holds exactly 1 to d of its palette, and none of them borrows.
#include "engine/methods/paper/steps.h"

namespace cannonball::paper {

void borrowForVeryHeavy(Board& board) {
    const auto g1 = board.graph(1);
    for (const BallId v : ballsIn(g1)) {
        const Demand kappa = board.kappa[v];
        if (board.d(v) <= 2 * kappa) {
            continue;
        }
        board.veryHeavy.push_back(v);
        Demand wanted = kappa;
        for (int c = 0; c < baseColorCount; ++c) {
            // D_c(v) = κ − used(v, c) is at least d − 2κ, which is positive.
            const Demand taken = c == board.base(v) ? 0 : std::min(wanted, kappa - board.used(v, c));
            board.give(v, 2, c, board.used(v, c), taken);
            wanted -= taken;
        }
        // The paper counts on κ spare colors, and there may be fewer. The repair is to make do with them,
        // which still leaves d2 <= κ. As printed, the rest comes from past index κ, and so from past the
        // budget.
        board.shortOfSpare += wanted > 0 ? 1 : 0;
        if (board.asPrinted) {
            board.give(v, 2, board.base(v) == 0 ? 1 : 0, kappa, wanted);
        }
    }
}

} // namespace cannonball::paper
