#include "tests/bench/methods/inputs.h"

#include "engine/io/document.h"
#include "engine/io/files.h"
#include "engine/lattice/cliques.h"
#include "engine/shapes/patterns.h"
#include "engine/shapes/shapes.h"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>
#include <random>
#include <set>

namespace cannonball::bench {
namespace {

struct Family {
    std::string name;
    /// The inputs take these in turn.
    std::vector<std::string> patterns;
    bool hard = false;
};

/// Takes the sites in random order, and keeps each that completes no tetrahedron.
void leaveNoTetrahedron(std::vector<Site>& sites, const Stacking& stacking, std::mt19937_64& random) {
    std::set<Site> kept;
    const auto allKept = [&](const auto& others) {
        return std::ranges::all_of(others, [&](Site site) { return kept.contains(site); });
    };
    for (; !sites.empty(); sites.pop_back()) {
        std::swap(sites.back(), sites[random() % sites.size()]);
        if (std::ranges::none_of(tetrahedraAt(stacking, sites.back()), allKept)) {
            kept.insert(sites.back());
        }
    }
    sites.assign(kept.begin(), kept.end());
}

Stack generated(const Family& family, std::size_t balls, const std::string& pattern,
                std::mt19937_64& random) {
    // The sparse stacks fill 40 to 80 % of their sites.
    const std::uint64_t filled = family.name == "sparse" ? 40 + random() % 41 : 100;
    const auto layers = static_cast<int>(3 + random() % 8);
    std::string arrangements;
    for (int z = 2; z < layers; ++z) {
        arrangements += random() % 2 == 0 ? 'a' : 'b';
    }
    const Stacking stacking = Stacking::fromArrangements(arrangements);
    const double perLayer = static_cast<double>(balls * 100) / static_cast<double>(filled) / layers;
    std::vector<Site> sites;
    for (auto size = static_cast<int>(std::sqrt(perLayer)); sites.size() < balls; ++size) {
        sites = shapeSites(Shape::Block, size, stacking);
        std::erase_if(sites, [&](Site) { return random() % 100 >= filled; });
        if (family.name == "no-tetrahedron") {
            leaveNoTetrahedron(sites, stacking, random);
        }
    }
    sites.resize(balls);
    return {stacking, applyPattern(parsePattern(pattern, random()), stacking, sites)};
}

} // namespace

std::vector<NamedStack> methodInputs(std::uint64_t seed) {
    const std::vector<Family> families{{"uniform", {"1..30"}},
                                       {"sparse", {"1..30"}},
                                       {"hotspots", {"hotspots"}},
                                       {"skeleton", {"skeleton"}},
                                       {"large-demands", {"skeleton:100000"}, true},
                                       {"no-tetrahedron", {"30", "28..30"}, true}};
    std::mt19937_64 random(seed);
    std::vector<NamedStack> inputs;
    for (const Family& family : families) {
        const std::size_t count = family.hard ? 20 : 30;
        for (std::size_t index = 0; index < count; ++index) {
            const std::size_t balls =
                family.hard ? 200 + 100 * index / (count - 1) : 100 + 1900 * index / (count - 1);
            inputs.push_back(
                {family.name, fmt::format("{}-{:02}", family.name, index),
                 generated(family, balls, family.patterns[index % family.patterns.size()], random),
                 family.hard});
        }
    }
    for (const std::string name : {"philadelphia-p1", "philadelphia-p3"}) {
        const std::string path = CANNONBALL_SOURCE_DIR "/resources/examples/" + name + ".cannonball";
        inputs.push_back({"philadelphia", name, readDocument(readFile(path), path).stack});
    }
    return inputs;
}

} // namespace cannonball::bench
