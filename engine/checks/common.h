// The checks that apply to every coloring.
#pragma once

#include "engine/checks/cases.h"

namespace cannonball {

CheckInfo properCheck();
/// Vacuous for a coloring that has no guarantee.
CheckInfo guaranteeCheck();

/// That G1, the balls in need after Step 1, has no triangle.
void judgeTriangleFree(const Audit& audit, const Around& around, Cases& cases);

std::string namesOf(const Audit& audit, const CaseBalls& balls);
Demand highestChannel(const Audit& audit, BallId id);
/// Whether two touching balls of G2 could have borrowed different colors.
Flaw kindOfClash(const Audit& audit, const Around& first, const Around& second);

} // namespace cannonball
