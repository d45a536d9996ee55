// Step 2. A very heavy ball borrows up to κ colors that its neighbors left unused in the other base palettes.
// Those neighbors are all light, so each holds exactly 1 to d of its palette, and none of them borrows.
#include "engine/steps/neighbors.h"
#include "engine/steps/steps.h"

#include <algorithm>

namespace cannonball::steps {
namespace {

/// Returns the number of colors that the ball got.
Demand borrowSpare(Record& record, BallId id) {
    const Demand kappa = record.kappa[id];
    const PalettesAround around(record, id);
    Demand wanted = kappa;
    const auto take = [&](int palette, Demand after, Demand count) {
        record.veryHeavyLoans.push_back({id, palette, {after + 1, after + count}});
        record.widths[2].cover(palette, after + count);
        wanted -= count;
    };
    for (int c = 0; c < baseColorCount && wanted > 0; ++c) {
        // D_c(v) = κ − used(v, c) is at least d − 2κ, which is positive.
        if (c != around.own()) {
            take(c, around.used(c), std::min(wanted, kappa - around.used(c)));
        }
    }
    // The paper counts on κ spare colors, and there may be fewer. The repair is to make do with them, which
    // still leaves d2 <= κ. As printed, the rest comes from past index κ, and so from past the budget.
    if (wanted > 0) {
        ++record.shortOfSpare;
        if (record.asPrinted) {
            take(around.own() == 0 ? 1 : 0, kappa, wanted);
        }
    }
    return kappa - wanted;
}

} // namespace

void borrowForVeryHeavy(Record& record) {
    const std::span<const Demand> d = record.stack.demands();
    for (Vertex v = 0; v < record.heavy.size(); ++v) {
        const BallId id = record.heavy.ball(v);
        if (statusOf(d[id], record.kappa[id]) == Status::VeryHeavy) {
            record.veryHeavy.push_back(id);
            record.need[v] -= borrowSpare(record, id);
        }
    }
}

} // namespace cannonball::steps
