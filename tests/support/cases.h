// The inputs with known answers in tests/cases.
#pragma once

#include "engine/lattice/stack.h"

#include <string>
#include <string_view>
#include <vector>

namespace cannonball::test {

/// "cage-bipartite" to "uniform", sorted.
std::vector<std::string> caseNames();

/// The stack of tests/cases/NAME.cannonball.
Stack loadCase(std::string_view name);

} // namespace cannonball::test
