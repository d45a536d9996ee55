// Random numbers that are the same on every platform, which the standard's distributions are not.
#pragma once

#include <cstdint>
#include <random>

namespace cannonball::search {

class Dice {
public:
    explicit Dice(std::uint64_t seed) : engine_(seed) {}

    /// 0 to count - 1, for a count below 2³².
    std::uint32_t below(std::size_t count) {
        return static_cast<std::uint32_t>(((engine_() >> 32) * count) >> 32);
    }
    int between(int low, int high) {
        const int count = high - low + 1;
        return low + static_cast<int>(below(static_cast<std::size_t>(count)));
    }

private:
    std::mt19937_64 engine_;
};

} // namespace cannonball::search
