// A claim with one ball's numbers in the place of its names.
#pragma once

#include "engine/checks/cases.h"
#include "engine/checks/claims/evaluator.h"

namespace cannonball::claims {

/// `verdict` is the claim's truth at the ball.
Wording filledIn(const Syntax& syntax, const Audit& audit, const Around& around, Number verdict);

} // namespace cannonball::claims
