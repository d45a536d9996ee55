// Which points of a cloud touch, if they are balls of one size.
#pragma once

#include "engine/fitting/vectors.h"
#include "engine/support/progress.h"

#include <span>

namespace cannonball {

/// Guesses at the distance of touching balls, the likeliest first. None if all points coincide.
std::vector<double> likelySpacings(std::span<const Point> points);

/// The points in units of the spacing, each with those about one unit away. They are numbered anew, so that
/// neighbors in space are near in memory too. Points too far out for any stack are left out.
class Contacts {
public:
    Contacts(std::span<const Point> points, double spacing, const Progress& progress);

    std::uint32_t size() const { return static_cast<std::uint32_t>(points_.size()); }
    const Vector& point(std::uint32_t index) const { return points_[index]; }
    std::span<const std::uint32_t> of(std::uint32_t index) const {
        return std::span(partners_).subspan(std::size_t{index} * mostPartners, counts_[index]);
    }
    /// The point's place in the list that was given.
    std::uint32_t source(std::uint32_t index) const { return sources_[index]; }
    /// Whether another point is much too near for both to be balls.
    bool isCrowded(std::uint32_t index) const { return crowded_[index]; }
    /// How far the length of a typical contact is from 1.
    double noise() const { return noise_; }

private:
    /// Twelve, and some room for noise.
    static constexpr std::size_t mostPartners = 14;

    struct CubeEntry;

    void findPartners(const std::vector<CubeEntry>& entries, const Progress& progress);
    void measureNoise();
    void join(std::uint32_t a, std::uint32_t b);

    std::vector<Vector> points_;
    std::vector<std::uint32_t> sources_;
    std::vector<std::uint32_t> partners_;
    std::vector<std::uint8_t> counts_;
    std::vector<bool> crowded_;
    double noise_ = 0;
};

} // namespace cannonball
