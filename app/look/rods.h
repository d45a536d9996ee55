// The lines of a picture: edges of G1 to G3, borrowing arrows, clashes and the spotlight's edges.
#pragma once

#include "app/look/styler.h"

namespace cannonball::app {

/// Which kinds a picture has, for its legend.
struct RodKinds {
    bool edges = false;
    bool arrows = false;
    bool softClashes = false;
    bool hardClashes = false;
    /// Of any other kind.
    bool clashes = false;
};

/// Adds the lines between the picture's balls. Two balls that clash also get a halo.
RodKinds addRods(Picture& picture, const Styler& styler);

QRgb edgeColor(const Backdrop& backdrop);
/// For an edge that recedes.
QRgb faintEdgeColor(const Backdrop& backdrop);

} // namespace cannonball::app
