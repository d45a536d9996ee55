// A moment and a ball in words.
#pragma once

#include "engine/coloring/moment.h"

#include <QStringList>

namespace cannonball::app {

/// "Input", "Step 2: Very heavy", "Step 3: Degree 4, ball 2 of 5" or "Result".
QString headingAt(const Coloring& coloring, Moment moment);

/// What has just happened, with this coloring's numbers.
QString captionAt(const Coloring& coloring, Moment moment);

/// "ω 26 · 31 channels · guarantee 44"
QString figuresAt(const Coloring& coloring, Moment moment);

/// What a stack is: "35 balls in 5 layers, ABCAB".
QString describeStack(const Stack& stack);

/// A ball's values, a line each, for a tooltip. `coloring` may be null.
QStringList describeBall(const Stack& stack, const Coloring* coloring, Site site, Moment moment);

/// "light", "heavy" or "very heavy"
QString statusText(Status status);

/// The user's name for a ball, or else its coordinates as they were given, or nothing. One line of plain
/// text.
QString shortLabel(const Label& label);
/// All of it: "North · N1 · given as (3, 1)".
QString fullLabel(const Label& label);

} // namespace cannonball::app
