// From what the window shows to what goes on paper. A recipe is cheap to take and owns all that it needs, so
// the figure can be composed on another thread while the user works on.
#pragma once

#include "app/figures/handout.h"
#include "app/figures/layer_maps.h"
#include "app/workspace/workspace.h"

namespace cannonball::app {

class FigureRecipe {
public:
    explicit FigureRecipe(Workspace& workspace);

    /// A view that was framed is framed again for the figure's size. Any other keeps its camera.
    Figure figure(const FigureStyle& style) const;
    /// The layers that are not hidden. Throws InputError if they are too many to read.
    LayerMaps layerMaps(const FigureStyle& style, const Progress& progress = {}) const;
    /// A page for the input and one for each step. Needs a coloring.
    Handout handout(const Progress& progress = {}) const;

private:
    std::shared_ptr<const Styler> onPaper(const std::function<void(ViewState&)>& change) const;

    std::shared_ptr<const Styler> styler_;
    /// As the user set it: the looks' own has lost its Automatic settings.
    ViewState view_;
    Camera camera_;
    bool framed_;
    QString title_;
};

} // namespace cannonball::app
