// What the engine is measured against. Whatever a peer needs is made beforehand, and not timed.
#pragma once

#include "engine/lattice/stack.h"

#include <functional>
#include <string>

namespace cannonball::bench {

/// Boost's sequential_vertex_coloring, one color a ball, on a compressed sparse row graph with 32-bit
/// indices.
std::function<void()> boostColoring(const Stack& stack);

/// simdjson's DOM parse of text that is already padded. A parser that is kept does not allocate again.
std::function<void()> simdjsonParse(const std::string& text, bool keepParser);

} // namespace cannonball::bench
