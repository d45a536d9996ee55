#include "tests/bench/methods/inputs.h"

#include "engine/io/document.h"
#include "engine/io/files.h"
#include "engine/shapes/patterns.h"
#include "engine/shapes/shapes.h"

#include <cmath>
#include <fmt/format.h>
#include <random>

namespace cannonball::bench {
namespace {

constexpr int inputsPerFamily = 30;

Stack generated(const std::string& family, int index, std::mt19937_64& random) {
    // The sizes are spread evenly over the range, and the sparse stacks fill 40 to 80 % of their sites.
    const std::size_t balls = 100 + 1900 * static_cast<std::size_t>(index) / (inputsPerFamily - 1);
    const std::uint64_t filled = family == "sparse" ? 40 + random() % 41 : 100;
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
    }
    sites.resize(balls);
    const bool uniform = family == "uniform" || family == "sparse";
    return {stacking, applyPattern(parsePattern(uniform ? "1..30" : family, random()), stacking, sites)};
}

} // namespace

std::vector<NamedStack> methodInputs(std::uint64_t seed) {
    std::mt19937_64 random(seed);
    std::vector<NamedStack> inputs;
    for (const std::string family : {"uniform", "sparse", "hotspots", "skeleton"}) {
        for (int index = 0; index < inputsPerFamily; ++index) {
            inputs.push_back(
                {family, fmt::format("{}-{:02}", family, index), generated(family, index, random)});
        }
    }
    for (const std::string name : {"philadelphia-p1", "philadelphia-p3"}) {
        const std::string path = CANNONBALL_SOURCE_DIR "/resources/examples/" + name + ".cannonball";
        inputs.push_back({"philadelphia", name, readDocument(readFile(path), path).stack});
    }
    return inputs;
}

} // namespace cannonball::bench
