// A judge for each claim. It adds the cases that are found at one ball of positive demand.
#pragma once

#include "engine/checks/common.h"

namespace cannonball::judge {

void fact21(const Audit& audit, const Around& around, Cases& cases);
void veryHeavyIsolated(const Audit& audit, const Around& around, Cases& cases);
void lemma42(const Audit& audit, const Around& around, Cases& cases);
void fact41(const Audit& audit, const Around& around, Cases& cases);

void step2Spare(const Audit& audit, const Around& around, Cases& cases);
void lemma43(const Audit& audit, const Around& around, Cases& cases);
void lemma44(const Audit& audit, const Around& around, Cases& cases);
void step3Disjoint(const Audit& audit, const Around& around, Cases& cases);

void brooks(const Audit& audit, const Around& around, Cases& cases);
void lemma21(const Audit& audit, const Around& around, Cases& cases);
void theorem11(const Audit& audit, const Around& around, Cases& cases);

} // namespace cannonball::judge
