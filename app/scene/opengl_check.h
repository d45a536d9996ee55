// Whether this machine can show the 3D view. Qt 3D aborts, or silently draws nothing, where it cannot.
#pragma once

#include <QString>

namespace cannonball::app {

/// What is missing, in plain words; empty if nothing is. It is found out once.
QString openGlProblem();
/// In pixels along a side.
int largestTexture();

} // namespace cannonball::app
