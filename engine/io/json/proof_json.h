// The key "proof" of a coloring. docs/formats.md describes it.
#pragma once

#include "engine/coloring/proof.h"
#include "engine/io/json/reader.h"
#include "engine/io/text/writer.h"

namespace cannonball {

void writeProof(TextWriter& out, const Proof& proof);

/// Throws InputError for what has not the form of a proof. Numbers that are merely wrong are left for
/// checkProof to find.
Proof readProof(JsonReader& json, Demand bound);

} // namespace cannonball
