// The layers of a stack side by side, each seen from the top, all at one scale.
#pragma once

#include "app/figures/drawing.h"

#include <vector>

namespace cannonball::app {

struct LayerMap {
    QString title;
    std::shared_ptr<const Picture> picture;
};

struct LayerMaps {
    /// They share one legend, with every entry that any of them has, and the first one's backdrop.
    std::vector<LayerMap> layers;
    /// For the file's metadata. It is the user's text.
    QString title;
    /// The maps stand in as many rows as fill its size best. Height that they do not need is cut off.
    FigureStyle style;
};

QImage renderLayerMaps(const LayerMaps& maps, const Progress& progress = {});

/// As saveFigure.
void saveLayerMaps(const LayerMaps& maps, const QString& path, const Progress& progress = {});

} // namespace cannonball::app
