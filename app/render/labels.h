// The text that stands over a picture: the plates' numbers, and the balls' names and channels.
#pragma once

#include "app/render/visible_parts.h"

#include <QPainter>

namespace cannonball::app {

/// Those that can be read, and cover neither each other nor a ball that matters as much as their own.
std::vector<ScreenLabel> labelsOf(const Picture& picture, const VisibleParts& visible, const Camera& camera,
                                  QSize size, double pixelRatio);

void paintLabel(QPainter& painter, const ScreenLabel& label, const Backdrop& backdrop);

} // namespace cannonball::app
