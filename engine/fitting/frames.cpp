#include "engine/fitting/frames.h"

#include <algorithm>
#include <cmath>

namespace cannonball {
namespace {

/// Of the frames with this row and normal, the one nearest to the file's own axes.
Matrix uprightFrame(const Vector& row, Vector normal) {
    normal = normalized(normal.a[2] < 0 ? -normal : normal);
    const Vector along = normalized(row - normal * dot(row, normal));
    const Vector across = cross(normal, along);
    Vector p = along;
    for (const Vector& other : {along * 0.5 + across * rowSpacing, along * 0.5 - across * rowSpacing}) {
        p = std::abs(other.a[0]) > std::abs(p.a[0]) ? other : p;
    }
    p = p.a[0] < 0 ? -p : p;
    return outerProduct(p, {{1, 0, 0}}) + outerProduct(cross(normal, p), {{0, 1, 0}}) +
           outerProduct(normal, {{0, 0, 1}});
}

Vector layerNormal(const Matrix& frame) {
    return normalized(cross(frame * Vector{{1, 0, 0}}, frame * Vector{{0, 1, 0}}));
}

void addFrame(std::vector<Matrix>& frames, const Vector& row, const Vector& normal) {
    // The planes of a close packing meet at 39° or more.
    const auto isSame = [&](const Matrix& frame) {
        return std::abs(dot(layerNormal(frame), normalized(normal))) > 0.95;
    };
    if (std::ranges::none_of(frames, isSame)) {
        frames.push_back(uprightFrame(row, normal));
    }
}

/// The planes through two contacts at 60° or 120°, and else those that fit two at 90°.
void addFramesOfPairs(std::vector<Matrix>& frames, const std::vector<Vector>& bonds, bool square) {
    for (std::size_t i = 0; i < bonds.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            const double cosine = std::abs(dot(bonds[i], bonds[j]));
            const Vector normal = cross(bonds[i], bonds[j]);
            if (!square && std::abs(cosine - 0.5) < 0.15) {
                addFrame(frames, bonds[i], normal);
            } else if (square && cosine < 0.2) {
                for (const double side : {std::sqrt(0.5), -std::sqrt(0.5)}) {
                    addFrame(frames, bonds[i], cross(bonds[i], bonds[j] * 0.5 + normal * side));
                    addFrame(frames, bonds[j], cross(bonds[j], bonds[i] * 0.5 + normal * side));
                }
            }
        }
    }
}

} // namespace

Vector idealCenter(Hollow hollow) {
    return {{(hollow.a + hollow.b / 2.0) / 3, hollow.b * rowSpacing / 3, hollow.z * layerSpacing}};
}

// The sites of each letter make a triangular grid, and the nearest is a corner of the rhombus around the
// point.
Hollow nearestHollow(const Vector& ideal) {
    const auto bounded = [](double value) { return std::fmin(std::fmax(value, -1e8), 1e8); };
    const double q = bounded(ideal.a[1] / rowSpacing);
    const double p = bounded(ideal.a[0] - q / 2);
    // All three grids together are one, with the axes (1, 1) and (-1, 2) in thirds.
    const double u = 2 * p + q;
    const double v = q - p;
    const double lowU = std::floor(u);
    const double lowV = std::floor(v);
    Hollow nearest{0, 0, static_cast<std::int32_t>(std::lround(bounded(ideal.a[2] / layerSpacing)))};
    double least = 10;
    for (const double i : {lowU, lowU + 1}) {
        for (const double j : {lowV, lowV + 1}) {
            const double square = (u - i) * (u - i) + (u - i) * (v - j) + (v - j) * (v - j);
            if (square < least) {
                least = square;
                nearest.a = static_cast<std::int32_t>(i - j);
                nearest.b = static_cast<std::int32_t>(i + 2 * j);
            }
        }
    }
    return nearest;
}

std::vector<Matrix> framesAt(const Contacts& contacts, std::uint32_t seed) {
    std::vector<Vector> bonds;
    for (const std::uint32_t partner : contacts.of(seed)) {
        bonds.push_back(normalized(contacts.point(partner) - contacts.point(seed)));
    }
    std::vector<Matrix> frames;
    addFramesOfPairs(frames, bonds, false);
    if (frames.size() < 3) {
        addFramesOfPairs(frames, bonds, true);
    }
    if (frames.empty()) {
        const Vector row = bonds.empty() ? Vector{{1, 0, 0}} : bonds[0];
        const Vector up = std::abs(row.a[2]) < 0.9 ? Vector{{0, 0, 1}} : Vector{{1, 0, 0}};
        addFrame(frames, row, up - row * dot(up, row));
    }
    std::ranges::stable_sort(frames, {}, tiltOf);
    return frames;
}

double tiltOf(const Matrix& frame) {
    return 1 - std::abs(layerNormal(frame).a[2]);
}

double strainOf(const Matrix& frame) {
    constexpr std::array<Hollow, 9> bonds{{{3, 0, 0},
                                           {0, 3, 0},
                                           {3, -3, 0},
                                           {1, 1, 1},
                                           {-2, 1, 1},
                                           {1, -2, 1},
                                           {-1, -1, 1},
                                           {2, -1, 1},
                                           {-1, 2, 1}}};
    std::array<double, bonds.size()> lengths{};
    std::ranges::transform(bonds, lengths.begin(),
                           [&](Hollow bond) { return mag(frame * idealCenter(bond)); });
    return std::ranges::max(lengths) / std::ranges::min(lengths) - 1;
}

void FrameFit::add(const Vector& ideal, const Vector& point) {
    ++count_;
    ideals_ += ideal;
    points_ += point;
    idealSquares_ += outerProduct(ideal, ideal);
    products_ += outerProduct(point, ideal);
}

Matrix FrameFit::frame() const {
    // The guess weighs as much as one contact along each axis. It grows with the sums to outlast their
    // rounding.
    const double weight =
        0.5 + 1e-12 * (idealSquares_.a[0][0] + idealSquares_.a[1][1] + idealSquares_.a[2][2]);
    const Matrix unit{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
    const Matrix spread = idealSquares_ - outerProduct(ideals_, meanIdeal()) + unit * weight;
    const double volume = determinant(spread);
    return volume > 0
               ? (products_ - outerProduct(points_, meanIdeal()) + guess_ * weight) * inverse(spread, volume)
               : guess_;
}

} // namespace cannonball
