#include "engine/fitting/species_fit.h"

#include <algorithm>
#include <bitset>

namespace cannonball {
namespace {

/// A file with more gives each atom a name.
constexpr std::size_t mostSpecies = 12;
using SpeciesSet = std::bitset<mostSpecies>;

struct SpeciesTrial {
    SpeciesSet chosen;
    LatticeFit fit;
    std::size_t missing = 0;
    double merit = 0;
};

/// Any scatter of points has some that fit by chance, but few of those close a triangle.
std::size_t countTriangleCorners(const LatticeFit& fit) {
    std::vector<Site> sites;
    for (const auto& site : fit.sites) {
        if (site) {
            sites.push_back(*site);
        }
    }
    std::ranges::sort(sites);
    const auto isCorner = [&](Site site) {
        std::vector<Site> around;
        for (const Site neighbor : fit.stacking.neighbors(site)) {
            if (std::ranges::binary_search(sites, neighbor)) {
                if (std::ranges::any_of(around,
                                        [&](Site other) { return fit.stacking.touches(other, neighbor); })) {
                    return true;
                }
                around.push_back(neighbor);
            }
        }
        return false;
    };
    return static_cast<std::size_t>(std::ranges::count_if(sites, isCorner));
}

SpeciesTrial trySpecies(SpeciesSet chosen, std::span<const Point> points,
                        std::span<const std::uint32_t> species, const Progress& progress) {
    std::vector<Point> own;
    for (std::size_t index = 0; index < points.size(); ++index) {
        if (chosen[species[index]]) {
            own.push_back(points[index]);
        }
    }
    const LatticeFit fit = fitLattice(own, progress);
    SpeciesTrial trial{chosen,
                       {fit.stacking, std::vector<std::optional<Site>>(points.size())},
                       static_cast<std::size_t>(std::ranges::count(fit.sites, std::optional<Site>()))};
    for (std::size_t index = 0, next = 0; index < points.size(); ++index) {
        trial.fit.sites[index] = chosen[species[index]] ? fit.sites[next++] : std::nullopt;
    }
    const auto kept = static_cast<double>(own.size() - trial.missing);
    const double share = kept / static_cast<double>(std::max<std::size_t>(own.size(), 1));
    trial.merit = (static_cast<double>(countTriangleCorners(fit)) + kept / 10) * share * share * share;
    return trial;
}

} // namespace

LatticeFit fitBySpecies(std::span<const Point> points, std::span<const std::uint32_t> species,
                        const Progress& progress) {
    LatticeFit mixed = fitLattice(points, progress);
    const std::size_t count = points.empty() ? 0 : std::size_t{std::ranges::max(species)} + 1;
    if (count < 2 || count > mostSpecies || std::ranges::count(mixed.sites, std::optional<Site>()) == 0) {
        return mixed;
    }
    // No species of an alloy need show the lattice by itself, so those that mostly fit are tried together.
    std::vector<std::ptrdiff_t> balance(count);
    for (std::size_t index = 0; index < points.size(); ++index) {
        balance[species[index]] += mixed.sites[index] ? 1 : -1;
    }
    SpeciesSet alloy;
    for (std::size_t each = 0; each < count; ++each) {
        alloy[each] = balance[each] > 0;
    }
    SpeciesTrial best = trySpecies(alloy, points, species, progress);
    for (std::size_t each = 0; each < count; ++each) {
        if (const auto alone = SpeciesSet().set(each); alone != alloy) {
            if (SpeciesTrial trial = trySpecies(alone, points, species, progress); trial.merit > best.merit) {
                best = std::move(trial);
            }
        }
    }
    // A species that fits whole beside these belongs to them.
    for (std::size_t each = 0; each < count && best.chosen != alloy; ++each) {
        if (!best.chosen[each]) {
            SpeciesTrial trial = trySpecies(SpeciesSet(best.chosen).set(each), points, species, progress);
            if (trial.missing <= best.missing && trial.merit > best.merit) {
                best = std::move(trial);
            }
        }
    }
    return std::move(best.fit);
}

} // namespace cannonball
