#include "engine/fitting/lattice_fit.h"

#include "engine/fitting/walk.h"

#include "engine/fitting/pieces.h"
#include <algorithm>
#include <cmath>

namespace cannonball {
namespace {

struct Attempt {
    Hollows hollows;
    std::size_t count = 0;
    std::int32_t bottom = std::numeric_limits<std::int32_t>::max();
    std::int32_t top = std::numeric_limits<std::int32_t>::min();
    bool level = false;

    Attempt() = default;
    Attempt(Hollows found, bool isLevel) : hollows(std::move(found)), level(isLevel) {
        for (const auto& hollow : hollows) {
            if (hollow) {
                ++count;
                bottom = std::min(bottom, hollow->z);
                top = std::max(top, hollow->z);
            }
        }
    }

    bool beats(const Attempt& other) const {
        if (count != other.count) {
            return count > other.count;
        }
        return level != other.level ? level : top - bottom < other.top - other.bottom;
    }
};

/// Of the points that are `open`, the one with the most contacts, and of those the nearest to the middle.
std::optional<std::uint32_t> nextSeed(const Contacts& contacts, const std::vector<bool>& open) {
    constexpr std::size_t fullShell = 12;
    std::optional<std::uint32_t> seed;
    std::pair<std::size_t, double> best;
    for (std::uint32_t index = 0; index < contacts.size(); ++index) {
        const std::pair merit{std::min(contacts.of(index).size(), fullShell),
                              -mag_sqr(contacts.point(index))};
        if (open[index] && merit.first > 0 && (!seed || merit > best)) {
            seed = index;
            best = merit;
        }
    }
    return seed;
}

/// Tries the planes at one seed after another. The number of walks is bounded, which keeps the time linear.
Attempt bestAttempt(const Contacts& contacts, const Progress& progress) {
    constexpr double levelTilt = 0.005;
    std::size_t walksLeft = std::clamp<std::size_t>(500'000 / (contacts.size() + 1), 10, 100);
    Attempt best;
    std::vector<bool> open(contacts.size(), true);
    while (best.count < contacts.size() && walksLeft > 0) {
        const auto seed = nextSeed(contacts, open);
        if (!seed) {
            break;
        }
        open[*seed] = false;
        for (const Matrix& frame : framesAt(contacts, *seed)) {
            if (walksLeft == 0 || (best.count == contacts.size() && best.level)) {
                break;
            }
            --walksLeft;
            if (Attempt attempt(walkLattice(contacts, *seed, frame, progress), tiltOf(frame) < levelTilt);
                attempt.beats(best)) {
                best = std::move(attempt);
            }
        }
        // A better packing must hold a point that this one lacks, though a small cluster can afford to try
        // all. A seed is taken on trust, which a crowded point does not deserve.
        for (std::uint32_t index = 0; index < contacts.size(); ++index) {
            open[index] =
                open[index] && !contacts.isCrowded(index) && (contacts.size() <= 100 || !best.hollows[index]);
        }
    }
    return best;
}

/// Turns and moves the hollows so that the stacking starts with AB and x and y start at 0.
LatticeFit toSites(Attempt attempt) {
    const std::int64_t layers = std::int64_t{attempt.top} - attempt.bottom + 1;
    if (layers > maxLayers) {
        throw InputError("the atoms span " + std::to_string(layers) + " layers, and the limit is 10,000");
    }
    std::vector<std::optional<int>> shifts(static_cast<std::size_t>(layers));
    for (const auto& hollow : attempt.hollows) {
        if (hollow) {
            shifts[static_cast<std::size_t>(hollow->z - attempt.bottom)] = static_cast<int>(hollow->letter());
        }
    }
    const int first = *shifts[0];
    const int turn = layers > 1 && shifts[1] == (first + 2) % 3 ? -1 : 1;
    std::string letters;
    for (const auto& shift : shifts) {
        letters += shift ? static_cast<char>('A' + (turn * (*shift - first) + 3) % 3) : ' ';
    }
    LatticeFit fit{filledStacking(letters), std::vector<std::optional<Site>>(attempt.hollows.size())};
    Site least{std::numeric_limits<std::int32_t>::max(), std::numeric_limits<std::int32_t>::max(), 0};
    for (std::size_t index = 0; index < fit.sites.size(); ++index) {
        if (const auto& hollow = attempt.hollows[index]) {
            const std::int32_t z = hollow->z - attempt.bottom;
            const auto whole = [&](std::int32_t thirds) {
                return (turn * (thirds - first) - fit.stacking.shift(z)) / 3;
            };
            fit.sites[index] = Site{whole(hollow->a), whole(hollow->b), z};
            least = {std::min(least.x, fit.sites[index]->x), std::min(least.y, fit.sites[index]->y), 0};
        }
    }
    for (auto& site : fit.sites) {
        if (site) {
            site = Site{site->x - least.x, site->y - least.y, site->z};
        }
    }
    return fit;
}

/// With the hollows in the order of `points`. The first point alone always fits.
Attempt attemptAt(std::span<const Point> points, double spacing, const Progress& progress) {
    Hollows bySource(points.size());
    if (spacing > 0) {
        const Contacts contacts(points, spacing, progress);
        if (Attempt attempt = bestAttempt(contacts, progress); attempt.count > 1) {
            for (std::uint32_t index = 0; index < contacts.size(); ++index) {
                bySource[contacts.source(index)] = attempt.hollows[index];
            }
            attempt.hollows = std::move(bySource);
            return attempt;
        }
    }
    bySource[0] = Hollow{};
    return {std::move(bySource), true};
}

} // namespace

LatticeFit fitLattice(std::span<const Point> points, const Progress& progress) {
    if (points.empty()) {
        return {};
    }
    Attempt best = attemptAt(points, 0, progress);
    double bestSpacing = 0;
    for (const double spacing : likelySpacings(points)) {
        if (best.count == points.size()) {
            break;
        }
        if (Attempt attempt = attemptAt(points, spacing, progress); attempt.count > best.count) {
            best = std::move(attempt);
            bestSpacing = spacing;
        }
    }
    const bool partial = best.count < points.size() && bestSpacing > 0;
    LatticeFit fit = toSites(std::move(best));
    if (partial) {
        addLoosePieces(
            fit, points, Contacts(points, bestSpacing, progress),
            [&](std::span<const Point> piece) { return toSites(attemptAt(piece, bestSpacing, progress)); });
    }
    return fit;
}

std::optional<LatticeFit> exactFit(std::span<const Point> points, const Stacking& stacking) {
    LatticeFit fit{stacking};
    fit.sites.reserve(points.size());
    for (const Point& point : points) {
        const Hollow hollow = nearestHollow(toVector(point));
        if (hollow.z < 0 || hollow.z >= stacking.layers()) {
            return std::nullopt;
        }
        const int shift = stacking.shift(hollow.z);
        const Site site{(hollow.a - shift) / 3, (hollow.b - shift) / 3, hollow.z};
        if (!(mag(toVector(stacking.center(site)) - toVector(point)) < 0.01)) {
            return std::nullopt;
        }
        fit.sites.emplace_back(site);
    }
    return fit;
}

} // namespace cannonball
