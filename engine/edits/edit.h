// An Edit is a change to a Stack as plain data. It has an inverse of about its own size, so an undo history
// holds changes and no copies.
#pragma once

#include "engine/lattice/stack.h"

#include <optional>
#include <vector>

namespace cannonball {

/// Where a layer's balls come from when the stacking changes.
struct LayerSource {
    static constexpr int none = -1;
    /// The old layer, or `none` for an empty one.
    int from = none;
    /// Added to both x and y, which slides the layer along the line that the shifts follow.
    int slide = 0;
};

struct Restack {
    Stacking stacking;
    /// One for each layer of `stacking`.
    std::vector<LayerSource> layers;

    /// Where the ball at `site` ends up, unless its layer is dropped.
    std::optional<Site> moved(Site site) const;
};

/// The layers move first, and then the sites change.
struct Edit {
    std::optional<Restack> restack;
    std::vector<SiteChange> sites;
    /// In place of all labels, which otherwise move with their layers.
    std::optional<Labels> labels;

    bool empty() const { return !restack && sites.empty() && !labels; }
};

/// Throws InputError where the result would be past a limit.
Stack edited(const Stack& stack, const Edit& edit);

/// The edit that turns edited(before, edit) back into `before`.
Edit inverse(const Stack& before, const Edit& edit);

/// The edit that turns `before` into `after`.
Edit difference(const Stack& before, const Stack& after);

} // namespace cannonball
