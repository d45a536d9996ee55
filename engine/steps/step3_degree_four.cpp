// Step 3. A ball of degree 4 in G2 borrows all that it still needs from a free palette, and leaves the graph.
// What remains is G3, of degree at most 3.
#include "engine/steps/neighbors.h"
#include "engine/steps/steps.h"

namespace cannonball::steps {
namespace {

/// Lemma 4.3: there is a free palette. Lemma 4.4: the colors end at index κ or before.
Loan borrowFree(const Record& record, BallId id, Demand d2) {
    const PalettesAround around(record, id);
    int c = 0;
    while (!around.isFree(c)) {
        ++c;
    }
    return {id, c, {around.used(c) + 1, around.used(c) + d2}};
}

/// The first neighbor that has borrowed, which is one with no need left, or noBall.
BallId borrowerBeside(const Record& record, const LowDegreeGraph& g2, Vertex v) {
    for (const Vertex u : g2.neighbors(v)) {
        if (record.need[u] == 0) {
            return record.heavy.ball(u);
        }
    }
    return noBall;
}

} // namespace

LowDegreeGraph borrowForDegreeFour(Record& record, LowDegreeGraph g2) {
    std::vector<Vertex> borrowers;
    for (Vertex v = 0; v < g2.size(); ++v) {
        if (g2.degree(v) < 4) {
            continue;
        }
        // The paper lets every such ball borrow, but two that touch can take the same colors. The repair is
        // that the second skips: the first has left, so its degree is down to 3 as it is.
        const BallId id = record.heavy.ball(v);
        const BallId rival = borrowerBeside(record, g2, v);
        const bool skips = rival != noBall && !record.asPrinted;
        record.besideBorrower += rival != noBall ? 1 : 0;
        record.degreeFour.push_back({id, skips ? rival : noBall});
        if (!skips) {
            const Loan loan = borrowFree(record, id, record.need[v]);
            record.degreeFourLoans.push_back(loan);
            record.widths[3].cover(loan.palette, loan.indices.last);
            record.need[v] = 0;
            borrowers.push_back(v);
        }
    }
    for (const Vertex v : borrowers) {
        g2.isolate(v);
    }
    return g2;
}

} // namespace cannonball::steps
