// From pixels to sites. It works on the picture that was drawn, so it agrees with every way of hiding,
// shrinking and moving balls.
#pragma once

#include "app/look/camera.h"
#include "app/look/styler.h"

#include <QRectF>
#include <optional>

namespace cannonball::app {

/// The nearest ball at `pixel`, or a ghost if that is what the user is pointing at. `picture` shows `stack`.
std::optional<Site> pick(const Picture& picture, const Stack& stack, const Projection& view, QPointF pixel);

/// The channel whose arc on a dial is at `pixel`, or 0.
Demand pickChannel(const Picture& picture, const Projection& view, QPointF pixel);

/// The site of layer z whose center is nearest to `pixel`, with or without a ball. None from the side.
std::optional<Site> pickInLayer(const Styler& styler, int z, const Projection& view, QPointF pixel);

/// The balls whose centers lie in `box`, hidden behind others or not, in order.
std::vector<Site> pickBox(const Picture& picture, const Stack& stack, const Projection& view,
                          const QRectF& box);

} // namespace cannonball::app
