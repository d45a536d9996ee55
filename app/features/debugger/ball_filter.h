// What is typed above the ball table: terms that must all hold, such as "heavy z=1 x=2..5", or an expression
// of the claim language.
#pragma once

#include "app/features/debugger/ball_query.h"
#include "app/look/view_state.h"

namespace cannonball::app {

/// Throws InputError.
BallFilter parseFilter(const QString& text, const std::vector<BallColumn>& columns);

/// For the view: the filter's number, or else the demands of the balls that pass. `text` is for the legend.
/// Throws Canceled.
BallValues filterValues(const BallFilter& filter, const QString& text, const Coloring& coloring,
                        const Progress& progress);

} // namespace cannonball::app
