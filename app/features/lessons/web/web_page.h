// A deck as one HTML file that needs nothing else. Its script, in resources/web, only places and shows what
// is made here.
#pragma once

#include "app/features/lessons/deck.h"

namespace cannonball::app {

/// A page carries every ball's bars at every step, and a phone has to turn the picture.
inline constexpr std::size_t mostBallsOnAPage = 500;

/// Whole or not at all. Throws OutputError, also for a stack of more than mostBallsOnAPage, and Canceled.
void saveWebPage(const Deck& deck, const QString& path, const Progress& progress = {});

} // namespace cannonball::app
