// A ball lit pixel by pixel without OpenGL. It follows resources/shaders/ball.frag, and a test compares the
// two.
#pragma once

#include "app/figures/canvas.h"

#include <QImage>

namespace cannonball::app {

/// Draws all but the label. `image` is premultiplied ARGB.
void shadeBall(QImage& image, const CanvasBall& ball);

/// The label's color, which is darker on a ball deep inside the stack.
QRgb labelInShade(const CanvasBall& ball);

} // namespace cannonball::app
