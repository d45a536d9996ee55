// Following the links in the text about a ball.
#pragma once

#include "app/look/ball_text.h"
#include "app/workspace/workspace.h"

#include <QLabel>

namespace cannonball::app {

/// Goes to the last step and lights the balls that hold `channel`. 0 puts them out.
void pickChannel(Workspace& workspace, Demand channel);

/// A label for such text. Its links work by mouse and by keyboard.
QLabel* linkLabel(Workspace& workspace, const QString& name);

} // namespace cannonball::app
