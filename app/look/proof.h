// The proof of a lower bound, as balls to single out. Step 0 shows it, where a coloring has one.
#pragma once

#include "app/base/text.h"
#include "app/look/styler.h"
#include "engine/coloring/proof.h"

namespace cannonball::app {

inline Spotlight proofSpotlight(const Proof& proof) {
    return {.balls = proof.balls,
            .text = qString(toString(proof.kind)) + ": needs " + counted(proof.bound, "channel")};
}

/// Whether the spotlight is on why a method does not apply, or on why no fewer colors will do. The other
/// balls then step back, unless they are so many that they would hide it all the same.
inline bool argues(const Styler& styler) {
    constexpr std::size_t mostSeenThrough = 4000;
    const ViewState& view = styler.view();
    return !view.spotlight.balls.empty() && !view.painting &&
           (view.spotlight.isolate || styler.stack().size() <= mostSeenThrough) &&
           (!styler.coloring() || (styler.coloring()->boundProof() != nullptr && view.moment.step == 0));
}

} // namespace cannonball::app
