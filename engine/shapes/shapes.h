// Shapes say which sites a new stack has. Whatever the stacking, they stand upright.
#pragma once

#include "engine/lattice/stack.h"

#include <array>
#include <optional>
#include <string_view>
#include <vector>

namespace cannonball {

enum class Shape { Pyramid, SquarePyramid, Block, Hexagon, Sphere };
inline constexpr std::array allShapes{Shape::Pyramid, Shape::SquarePyramid, Shape::Block, Shape::Hexagon,
                                      Shape::Sphere};

/// "pyramid", "square-pyramid", "block", "hexagon" or "sphere".
std::string_view toString(Shape shape);
std::optional<Shape> shapeNamed(std::string_view name);

/// How many layers the whole shape has at this size.
int naturalLayers(Shape shape, int size);

/// How many sites shapeSites() gives, without making them. Throws as it does.
std::size_t shapeBallCount(Shape shape, int size, const Stacking& stacking);

/// The sites of a shape with the layers of `stacking`, in order. `size` is the number of balls along an edge,
/// or across a sphere. With fewer layers than its natural ones a pyramid loses its top and a sphere its two
/// caps; with more, the layers above them stay empty. Throws InputError, quickly, for a shape past a limit.
std::vector<Site> shapeSites(Shape shape, int size, const Stacking& stacking);

} // namespace cannonball
