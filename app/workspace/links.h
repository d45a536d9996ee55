// Text in which every ball that is named is a link.
#pragma once

#include "app/workspace/workspace.h"

#include <QLabel>

namespace cannonball::app {

/// Plain text as HTML, with a link for each "(x, y, z)".
QString linked(const QString& text);
QString ballLink(Site site);
/// A link to each range's first channel.
QString channelLinks(const Ranges& channels);

/// Goes to the last step and lights the balls that hold `channel`. 0 puts them out.
void pickChannel(Workspace& workspace, Demand channel);

/// A label for such text. Its links work by mouse and by keyboard.
QLabel* linkLabel(Workspace& workspace, const QString& name);

/// The color of what fails, readable as text on this backdrop.
QColor alarmInk(const Backdrop& backdrop);

} // namespace cannonball::app
