#include "engine/fitting/contacts.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <random>

namespace cannonball {
namespace {

// In a close packing the distances are 1 and then √2.
constexpr double nearestContact = 0.7;
constexpr double farthestContact = 1.24;
constexpr double farthestPoint = 4.0 * maxCoordinate;

/// The same points for the same input. A fixed stride could fall in step with the file's order.
std::vector<Point> samplePoints(std::span<const Point> points) {
    constexpr std::size_t sampleSize = 63;
    if (points.size() <= sampleSize) {
        return {points.begin(), points.end()};
    }
    std::minstd_rand random;
    std::vector<Point> sample(sampleSize);
    std::ranges::generate(sample, [&] { return points[random() % points.size()]; });
    return sample;
}

/// The distances to the nearest 12 points that do not coincide with `center`, ascending.
std::vector<double> nearestDistances(const Point& center, std::span<const Point> points) {
    constexpr std::size_t wanted = 12;
    std::vector<double> nearest;
    double limit = std::numeric_limits<double>::infinity();
    for (const Point& point : points) {
        const double square = mag_sqr(toVector(point) - toVector(center));
        if (square < limit && square > 0) {
            nearest.insert(std::ranges::upper_bound(nearest, square), square);
            if (nearest.size() > wanted) {
                nearest.pop_back();
                limit = nearest.back();
            }
        }
    }
    std::ranges::transform(nearest, nearest.begin(), [](double square) { return std::sqrt(square); });
    return nearest;
}

/// With noise, the nearest neighbor is nearer than the spacing. The mean of all contacts is not.
double settledSpacing(double spacing, std::span<const double> distances) {
    for (int round = 0; round < 3; ++round) {
        double sum = 0;
        double count = 0;
        for (const double distance : distances) {
            if (distance > 0.8 * spacing && distance < 1.2 * spacing) {
                sum += distance;
                ++count;
            }
        }
        spacing = count > 0 ? sum / count : spacing;
    }
    return spacing;
}

Vector medianPoint(std::vector<Point> sample) {
    const auto middle = sample.begin() + std::ssize(sample) / 2;
    const auto median = [&](double Point::* axis) {
        std::ranges::nth_element(sample, middle, {}, axis);
        return (*middle).*axis;
    };
    return {{median(&Point::x), median(&Point::y), median(&Point::z)}};
}

} // namespace

std::vector<double> likelySpacings(std::span<const Point> points) {
    std::vector<double> firsts;
    std::vector<double> all;
    for (const Point& center : samplePoints(points)) {
        if (const std::vector<double> nearest = nearestDistances(center, points); !nearest.empty()) {
            firsts.push_back(nearest[0]);
            all.insert(all.end(), nearest.begin(), nearest.end());
        }
    }
    if (firsts.empty()) {
        return {};
    }
    std::ranges::sort(firsts);
    std::ranges::sort(all);
    // Most balls touch another. Or many have a small atom bound to them. Or most stand alone.
    std::vector<double> spacings;
    for (const double guess : {firsts[(firsts.size() - 1) / 2], all[all.size() / 3], firsts[0]}) {
        const double spacing = settledSpacing(guess, all);
        if (std::ranges::none_of(spacings,
                                 [&](double other) { return std::abs(spacing / other - 1) < 0.1; })) {
            spacings.push_back(spacing);
        }
    }
    return spacings;
}

/// A point in a grid of cubes as wide as the farthest contact.
struct Contacts::CubeEntry {
    std::array<std::int32_t, 3> cube;
    std::uint32_t source;

    friend auto operator<=>(const CubeEntry&, const CubeEntry&) = default;
};

Contacts::Contacts(std::span<const Point> points, double spacing, const Progress& progress) {
    const Vector middle = medianPoint(samplePoints(points));
    const auto scaled = [&](std::uint32_t source) { return (toVector(points[source]) - middle) / spacing; };
    std::vector<CubeEntry> entries;
    entries.reserve(points.size());
    for (std::uint32_t source = 0; source < points.size(); ++source) {
        const Vector point = scaled(source);
        const auto cube = [&](int axis) {
            return static_cast<std::int32_t>(std::floor(point.a[axis] / farthestContact));
        };
        if (mag_sqr(point) < farthestPoint * farthestPoint) {
            entries.push_back({{cube(2), cube(1), cube(0)}, source});
        }
    }
    std::ranges::sort(entries);
    points_.reserve(entries.size());
    sources_.reserve(entries.size());
    for (const CubeEntry& entry : entries) {
        points_.push_back(scaled(entry.source));
        sources_.push_back(entry.source);
    }
    partners_.resize(entries.size() * mostPartners);
    counts_.resize(entries.size());
    crowded_.resize(entries.size());
    findPartners(entries, progress);
    measureNoise();
}

void Contacts::measureNoise() {
    std::vector<double> errors;
    for (std::uint32_t index = 0; index < size(); index += 1 + size() / 1000) {
        for (const std::uint32_t partner : of(index)) {
            errors.push_back(std::abs(mag(points_[partner] - points_[index]) - 1));
        }
    }
    if (!errors.empty()) {
        const auto middle = errors.begin() + std::ssize(errors) / 2;
        std::ranges::nth_element(errors, middle);
        noise_ = *middle;
    }
}

// In the order of the cubes, each of the nine rows of cubes around a point only ever moves forward.
void Contacts::findPartners(const std::vector<CubeEntry>& entries, const Progress& progress) {
    // Three cubes hold a dozen balls. A denser heap is no packing, and must not cost the square of its size.
    constexpr std::size_t mostLooks = 64;
    // A pair is found from its earlier point, so only the later rows matter.
    constexpr std::array<std::array<std::int32_t, 2>, 5> rows{{{0, 0}, {0, 1}, {1, -1}, {1, 0}, {1, 1}}};
    std::array<std::size_t, rows.size()> starts{};
    for (std::size_t at = 0; at < entries.size(); ++at) {
        if (at % 65536 == 0) {
            progress.checkpoint(0.3 + 0.2 * static_cast<double>(at) / size(), "Finding the contacts");
        }
        const auto [z, y, x] = entries[at].cube;
        starts[0] = at + 1;
        for (std::size_t row = 0; row < rows.size(); ++row) {
            const std::array first{z + rows[row][0], y + rows[row][1], x - 1};
            const std::array last{first[0], first[1], x + 1};
            while (starts[row] < entries.size() && entries[starts[row]].cube < first) {
                ++starts[row];
            }
            const std::size_t end = std::min(entries.size(), starts[row] + mostLooks);
            for (std::size_t other = starts[row]; other < end && entries[other].cube <= last; ++other) {
                join(static_cast<std::uint32_t>(at), static_cast<std::uint32_t>(other));
            }
        }
    }
}

void Contacts::join(std::uint32_t a, std::uint32_t b) {
    const double square = mag_sqr(points_[a] - points_[b]);
    if (square < nearestContact * nearestContact) {
        crowded_[a] = true;
        crowded_[b] = true;
    } else if (square < farthestContact * farthestContact && counts_[a] < mostPartners &&
               counts_[b] < mostPartners) {
        partners_[a * mostPartners + counts_[a]++] = b;
        partners_[b * mostPartners + counts_[b]++] = a;
    }
}

} // namespace cannonball
