// A layer's center drifts by a third of p + q with each step of the shift, so every shape moves its layers
// back by whole sites. All of it is integer arithmetic, which gives the same sites on every platform.
#include "engine/shapes/shapes.h"

#include "engine/support/words.h"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>
#include <functional>

namespace cannonball {
namespace {

/// Gets the sites `first` to `last` of row `y`.
using RowSink = std::function<void(int y, int first, int last)>;

constexpr int floorQuotient(int a, int b) {
    return a / b - (a % b < 0 ? 1 : 0);
}

constexpr int nearestQuotient(int a, int b) {
    return floorQuotient(2 * a + b, 2 * b);
}

/// Exact below 2^52.
int floorRoot(std::int64_t n) {
    return static_cast<int>(std::sqrt(static_cast<double>(n)));
}

void blockRows(int size, int shift, const RowSink& row) {
    const int corner = -nearestQuotient(shift, 3);
    for (int y = 0; y < size; ++y) {
        row(corner + y, corner, corner + size - 1);
    }
}

void hexagonRows(int size, int shift, const RowSink& row) {
    const int middle = -nearestQuotient(shift, 3);
    const int reach = size - 1;
    for (int y = -reach; y <= reach; ++y) {
        row(middle + y, middle - reach - std::min(y, 0), middle + reach - std::max(y, 0));
    }
}

/// The triangle points the way that lets the second layer rest wholly on the first.
void pyramidRows(int size, const Stacking& stacking, int z, const RowSink& row) {
    const int side = size - z;
    const int direction = stacking.rise(1);
    const int corner = nearestQuotient(z - direction * stacking.shift(z), 3);
    for (int i = 0; i < side; ++i) {
        if (direction > 0) {
            row(corner + i, corner, corner + side - 1 - i);
        } else {
            const int opposite = size - 1 - corner;
            row(opposite - (side - 1) + i, opposite - i, opposite);
        }
    }
}

/// As many rows as each has balls, staggered like bricks so that the sides are straight.
void squarePyramidRows(int size, int shift, int z, const RowSink& row) {
    const int side = size - z;
    const int front = nearestQuotient(3 * z - 2 * shift, 6);
    for (int y = front; y < front + side; ++y) {
        const int first = floorQuotient(z + 1 - y - shift, 2);
        row(y, first, first + side - 1);
    }
}

/// 36 r², where the centers lie within r = (size - 1) / 2 + 1 / 4.
std::int64_t sphereReach(int size) {
    const std::int64_t width = 2 * std::int64_t{size} - 1;
    return 9 * width * width / 4;
}

/// With u and v the distance from the axis in thirds of p and q, and h the height in half layers,
/// 36 distance² = (2u + v)² + 3v² + 6h².
void sphereRows(int size, const Stacking& stacking, int z, const RowSink& row) {
    const int layers = std::min(stacking.layers(), naturalLayers(Shape::Sphere, size));
    const std::int64_t h = 2 * z - (layers - 1);
    const std::int64_t room = sphereReach(size) - 6 * h * h;
    if (z >= layers || room < 0) {
        return;
    }
    const int shift = stacking.shift(z) - stacking.shift(layers / 2);
    const int depth = floorRoot(room / 3);
    for (int y = -floorQuotient(depth + shift, 3); 3 * y + shift <= depth; ++y) {
        const int v = 3 * y + shift;
        const int width = floorRoot(room - 3 * std::int64_t{v} * v);
        row(y, -floorQuotient(width + v + 2 * shift, 6), floorQuotient(width - v - 2 * shift, 6));
    }
}

void layerRows(Shape shape, int size, const Stacking& stacking, int z, const RowSink& row) {
    switch (shape) {
    case Shape::Pyramid:
        return pyramidRows(size, stacking, z, row);
    case Shape::SquarePyramid:
        return squarePyramidRows(size, stacking.shift(z), z, row);
    case Shape::Block:
        return blockRows(size, stacking.shift(z), row);
    case Shape::Hexagon:
        return hexagonRows(size, stacking.shift(z), row);
    case Shape::Sphere:
        return sphereRows(size, stacking, z, row);
    }
}

[[noreturn]] void refuseLargeShape(Shape shape, int size) {
    throw InputError(
        fmt::format("this {} of size {} is past the limit of 20 million balls", toString(shape), size));
}

} // namespace

std::string_view toString(Shape shape) {
    constexpr std::array<std::string_view, allShapes.size()> names{"pyramid", "square-pyramid", "block",
                                                                   "hexagon", "sphere"};
    return names.at(static_cast<std::size_t>(shape));
}

std::optional<Shape> shapeNamed(std::string_view name) {
    return valueNamed(allShapes, name);
}

int naturalLayers(Shape shape, int size) {
    if (shape != Shape::Sphere || size < 2) {
        return size;
    }
    // Every layer has a site within 1/√3 of the axis, which costs 12, so none of these is empty.
    const int layers = floorRoot((sphereReach(std::min(size, maxCoordinate)) - 12) / 6) + 1;
    // An odd size has a ball at its center and an even size a hollow.
    return layers - (layers + size % 2) % 2;
}

std::size_t shapeBallCount(Shape shape, int size, const Stacking& stacking) {
    if (size < 1) {
        throw InputError(fmt::format("the size must be at least 1, not {}", size));
    }
    if (size > maxCoordinate) {
        refuseLargeShape(shape, size);
    }
    std::size_t count = 0;
    const RowSink add = [&](int, int first, int last) {
        count += static_cast<std::size_t>(std::max(0, last - first + 1));
        if (count > maxBalls) {
            refuseLargeShape(shape, size);
        }
    };
    for (int z = 0; z < stacking.layers(); ++z) {
        layerRows(shape, size, stacking, z, add);
    }
    return count;
}

std::vector<Site> shapeSites(Shape shape, int size, const Stacking& stacking) {
    std::vector<Site> sites;
    sites.reserve(shapeBallCount(shape, size, stacking));
    for (int z = 0; z < stacking.layers(); ++z) {
        layerRows(shape, size, stacking, z, [&](int y, int first, int last) {
            for (int x = first; x <= last; ++x) {
                sites.push_back({x, y, z});
            }
        });
    }
    return sites;
}

} // namespace cannonball
