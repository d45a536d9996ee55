// The ten digits side by side in a texture, from which the shader writes the numbers on the balls.
#pragma once

#include <Qt3DRender/QAbstractTexture>

namespace cannonball::app {

/// Each digit has a square cell of this many pixels, and is `atlasDigitHeight` high in its middle.
inline constexpr int atlasCell = 256;
inline constexpr int atlasDigitHeight = 160;

Qt3DRender::QAbstractTexture* makeDigitAtlas(Qt3DCore::QNode* parent);

} // namespace cannonball::app
