// A grid of demands, as one pastes it from a spreadsheet: the cell in row y and column x, from 0, is a ball.
#pragma once

#include "engine/io/formats.h"

namespace cannonball {

/// Takes UTF-8 text. Throws InputError.
Input readGrid(std::string_view text, const std::string& name, const ReadOptions& options);

} // namespace cannonball
