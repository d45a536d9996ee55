// The proof of a lower bound, as balls to single out. Step 0 of the method "best" shows it.
#pragma once

#include "app/document/text.h"
#include "app/look/view_state.h"
#include "engine/methods/best.h"

namespace cannonball::app {

inline Spotlight proofSpotlight(const Proof& proof) {
    return {.balls = proof.balls,
            .text = qString(toString(proof.kind)) + ": needs " + counted(proof.bound, "color")};
}

} // namespace cannonball::app
