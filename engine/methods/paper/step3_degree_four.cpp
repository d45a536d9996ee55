// Step 3. A ball of degree 4 in G2 borrows all that it still needs from a free palette, and leaves the graph.
// What remains is G3, of degree at most 3.
#include "engine/methods/paper/steps.h"

namespace cannonball::paper {

void borrowForDegreeFour(Board& board) {
    const auto g2 = board.graph(2);
    for (const BallId v : ballsIn(g2)) {
        if (out_degree(v, g2) < 4) {
            continue;
        }
        std::vector<int> free{0, 1, 2, 3};
        std::erase(free, board.base(v));
        BallId borrower = noBall;
        for (const BallId u : neighborsIn(g2, v)) {
            std::erase(free, board.base(u));
            borrower = borrower == noBall && board.remaining(u, 3) == 0 ? u : borrower;
        }
        // The paper lets every such ball borrow, but two that touch can take the same colors. The repair is
        // that the second skips: the first has left, so its degree is down to 3 as it is.
        const bool skips = borrower != noBall && !board.asPrinted;
        board.besideBorrower += borrower != noBall ? 1 : 0;
        board.degreeFour.push_back({v, skips ? borrower : noBall});
        if (!skips) {
            // Lemma 4.3: there is a free palette. Lemma 4.4: the colors end at index κ or before.
            board.give(v, 3, free.at(0), board.used(v, free.at(0)), board.remaining(v, 2));
        }
    }
}

} // namespace cannonball::paper
