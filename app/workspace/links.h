// Controls that work the view: the links in the text about a ball, and switches.
#pragma once

#include "app/base/controls.h"
#include "app/look/ball_text.h"
#include "app/workspace/workspace.h"

namespace cannonball::app {

/// Goes to the last step and lights the balls that hold `channel`. 0 puts them out.
void pickChannel(Workspace& workspace, Demand channel);

/// A label for such text. Its links work by mouse and by keyboard.
QLabel* linkLabel(Workspace& workspace, const QString& name);

/// A switch for one setting, which follows it.
QAction* addViewSwitch(QMenu& menu, const Command& command, Workspace& workspace, bool ViewState::* setting,
                       Motion motion = Motion::Glide);

} // namespace cannonball::app
