// The dialog that makes a stack from a shape, a stacking and a demand pattern.
#pragma once

#include "app/look/colors.h"
#include "engine/shapes/patterns.h"
#include "engine/shapes/shapes.h"

#include <QWidget>

namespace cannonball::app {

struct StackRecipe {
    Shape shape = Shape::Pyramid;
    int size = 1;
    Stacking stacking;
    Pattern pattern;

    Stack make() const {
        return {stacking, applyPattern(pattern, stacking, shapeSites(shape, size, stacking))};
    }
};

/// None if the user cancels.
std::optional<StackRecipe> askForNewStack(QWidget& parent, const Backdrop& backdrop);

} // namespace cannonball::app
