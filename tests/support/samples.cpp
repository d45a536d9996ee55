#include "tests/support/samples.h"

#include <ostream>
#include <random>

namespace cannonball {

std::ostream& operator<<(std::ostream& out, const Site& site) {
    return out << toString(site);
}

namespace test {

Stacking randomStacking(int layers, std::uint64_t seed) {
    std::mt19937_64 random(seed);
    std::string letters;
    for (std::uint64_t letter = random() % 3; std::ssize(letters) < layers; letter += 1 + random() % 2) {
        letters += static_cast<char>('A' + letter % 3);
    }
    return Stacking(letters);
}

Stack sampleStack(const Sample& sample) {
    std::mt19937_64 random(~sample.pattern.seed);
    std::vector<Site> sites;
    for (int z = 0; z < sample.layers; ++z) {
        for (int y = 0; y < sample.depth; ++y) {
            for (int x = 0; x < sample.width; ++x) {
                if (static_cast<int>(random() % 100) >= sample.holes) {
                    sites.push_back({x - sample.width / 2, y - sample.depth / 2, z});
                }
            }
        }
    }
    const Stacking stacking = randomStacking(sample.layers, sample.pattern.seed);
    return {stacking, applyPattern(sample.pattern, stacking, sites)};
}

} // namespace test
} // namespace cannonball
