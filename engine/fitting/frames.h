// A frame carries the ideal lattice, with its layers along z, onto a cloud of points.
#pragma once

#include "engine/fitting/contacts.h"

namespace cannonball {

/// A site of any stacking, in thirds of p and q: a = 3x + s and b = 3y + s, for the layer's shift s.
struct Hollow {
    std::int32_t a = 0;
    std::int32_t b = 0;
    std::int32_t z = 0;

    /// 0, 1 or 2 for A, B or C.
    std::size_t letter() const { return static_cast<std::size_t>((a % 3 + 3) % 3); }
    friend auto operator<=>(const Hollow&, const Hollow&) = default;
};

Vector idealCenter(Hollow hollow);
Hollow nearestHollow(const Vector& ideal);

/// The rotations that a point's contacts suggest, one for each plane that may be a layer. Those that keep
/// layers nearest to level come first.
std::vector<Matrix> framesAt(const Contacts& contacts, std::uint32_t seed);

/// How far from level a frame's layers are: 0 for level, 1 for upright.
double tiltOf(const Matrix& frame);

/// The longest contact over the shortest, less 1.
double strainOf(const Matrix& frame);

/// The least-squares frame through the points added so far.
class FrameFit {
public:
    /// `guess` settles what the points leave open, as those of one layer do.
    explicit FrameFit(const Matrix& guess) : guess_(guess) {}

    void add(const Vector& ideal, const Vector& point);
    /// These need a point.
    Matrix frame() const;
    Vector meanIdeal() const { return ideals_ / count_; }
    Vector meanPoint() const { return points_ / count_; }

private:
    Matrix guess_;
    double count_ = 0;
    Vector ideals_{};
    Vector points_{};
    Matrix idealSquares_{};
    Matrix products_{};
};

} // namespace cannonball
