// A deck on paper: a page for each scene or step, and then each ball's channels.
#pragma once

#include "app/features/lessons/deck.h"
#include "app/figures/handout.h"

namespace cannonball::app {

/// Of a larger stack a handout lists the first so many balls, and says so.
inline constexpr std::size_t mostBallsListed = 2000;

/// Throws Canceled.
Handout handoutOf(const Deck& deck, const Progress& progress = {});

} // namespace cannonball::app
