// From what the window shows to what goes on paper. A recipe is cheap to take and owns all that it needs, so
// the figure can be composed on another thread while the user works on.
#pragma once

#include "app/figures/drawing.h"
#include "app/figures/layer_maps.h"
#include "app/workspace/workspace.h"

namespace cannonball::app {

enum class FigureKind { Scene, LayerMaps, Spectrum, Channels };

class FigureRecipe {
public:
    explicit FigureRecipe(Workspace& workspace);

    /// The two charts need a coloring. Where the others have a legend, they have a sentence.
    QImage render(FigureKind kind, const FigureStyle& style, const Progress& progress = {}) const;
    void save(FigureKind kind, const FigureStyle& style, const QString& path,
              const Progress& progress = {}) const;

    /// A view that was framed is framed again for the figure's size. Any other keeps its camera.
    Figure figure(const FigureStyle& style) const;
    /// The layers that are not hidden. Throws InputError if they are too many to read.
    LayerMaps layerMaps(const FigureStyle& style, const Progress& progress = {}) const;

private:
    Drawing chart(FigureKind kind, const FigureStyle& style) const;
    std::shared_ptr<const Styler> onPaper(const std::function<void(ViewState&)>& change) const;

    std::shared_ptr<const Styler> styler_;
    /// As the user set it: the looks' own has lost its Automatic settings.
    ViewState view_;
    Camera camera_;
    bool framed_;
    QString title_;
};

} // namespace cannonball::app
