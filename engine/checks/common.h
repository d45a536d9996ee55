// The checks that apply to every coloring.
#pragma once

#include "engine/checks/cases.h"

namespace cannonball {

CheckInfo properCheck();
/// Vacuous for a coloring that has no guarantee.
CheckInfo guaranteeCheck();

Demand highestChannel(const Audit& audit, BallId id);
/// Whether two touching balls of G2 could have borrowed different colors.
Flaw kindOfClash(const Audit& audit, const Around& first, const Around& second);

} // namespace cannonball
