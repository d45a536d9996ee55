// A lesson on paper: a page for each scene, as its author made it.
#pragma once

#include "app/features/lessons/lesson.h"
#include "app/figures/handout.h"

namespace cannonball::app {

/// Colors each scene's stack afresh, so it needs no window and may run on any thread. Throws Canceled.
Handout handoutOf(const Lesson& lesson, const QString& title, const Progress& progress = {});

} // namespace cannonball::app
