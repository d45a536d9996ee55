// A judge for each claim. It adds the cases that are found at one ball of positive demand.
#pragma once

#include "engine/lemmas/cases.h"

namespace cannonball::judge {

void fact21(const Ledger& ledger, const Around& around, Cases& cases);
void lemma41(const Ledger& ledger, const Around& around, Cases& cases);
void veryHeavyIsolated(const Ledger& ledger, const Around& around, Cases& cases);
void lemma42(const Ledger& ledger, const Around& around, Cases& cases);
void fact41(const Ledger& ledger, const Around& around, Cases& cases);

void step2Spare(const Ledger& ledger, const Around& around, Cases& cases);
void lemma43(const Ledger& ledger, const Around& around, Cases& cases);
void lemma44(const Ledger& ledger, const Around& around, Cases& cases);
void step3Disjoint(const Ledger& ledger, const Around& around, Cases& cases);

void brooks(const Ledger& ledger, const Around& around, Cases& cases);
void lemma21(const Ledger& ledger, const Around& around, Cases& cases);
void theorem11(const Ledger& ledger, const Around& around, Cases& cases);
void proper(const Ledger& ledger, const Around& around, Cases& cases);

/// Whether two touching balls of G2 could have borrowed different colors.
Flaw kindOfClash(const Ledger& ledger, const Around& first, const Around& second);

} // namespace cannonball::judge
