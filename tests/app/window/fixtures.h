// What the main window's tests share.
#pragma once

#include "app/view/map_view.h"
#include "engine/shapes/shapes.h"
#include "tests/support/window/window_test.h"

namespace cannonball::test {

/// The top of the first example, which nothing hides.
inline constexpr Site tip{0, 0, 4};

inline Stack block(int size, int layers, const Pattern& pattern = {}) {
    const Stacking stacking = Stacking::fcc(layers);
    return {stacking, applyPattern(pattern, stacking, shapeSites(Shape::Block, size, stacking))};
}

inline Stack evenBlock(int size, int layers, Demand demand) {
    return block(size, layers, {.low = demand, .high = demand});
}

inline std::ptrdiff_t countOf(const Stack& stack, Demand demand) {
    return std::ranges::count(stack.demands(), demand);
}

} // namespace cannonball::test
