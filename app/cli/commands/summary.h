// A coloring in a few lines, for people.
#pragma once

#include "engine/coloring/coloring.h"

#include <string>

namespace cannonball::cli {

std::string summaryOf(const Coloring& coloring, const std::string& title);

/// What each step did, as the window says it.
std::string stepsOf(const Coloring& coloring);

} // namespace cannonball::cli
