// The proof of a lower bound, as balls to single out. Step 0 of the method "best" shows it.
#pragma once

#include "app/document/text.h"
#include "app/look/looks.h"
#include "engine/methods/best.h"

namespace cannonball::app {

inline Spotlight proofSpotlight(const Proof& proof) {
    return {.balls = proof.balls,
            .text = qString(toString(proof.kind)) + ": needs " + counted(proof.bound, "color")};
}

/// Whether the spotlight is on why a method does not apply, or on why no fewer colors will do. The other
/// balls then step back, unless they are so many that they would hide it all the same.
inline bool argues(const Looks& looks) {
    constexpr std::size_t mostSeenThrough = 4000;
    const ViewState& view = looks.view();
    return !view.spotlight.balls.empty() && !view.painting &&
           (view.spotlight.isolate || looks.stack().size() <= mostSeenThrough) &&
           (!looks.coloring() || (looks.coloring()->method() == Method::Best && view.moment.step == 0));
}

} // namespace cannonball::app
