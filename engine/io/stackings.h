// What the readers share about stackings.
#pragma once

#include "engine/io/formats.h"

namespace cannonball {

/// The user's choice for a stack of `layers` layers, if there is one. Throws InputError.
std::optional<Stacking> chosenStacking(const ReadOptions& options, int layers);

/// Tells a user who chose another stacking that the file's own counts.
void noteUnusedStacking(const Stacking& own, const ReadOptions& options, std::vector<std::string>& notices);

} // namespace cannonball
