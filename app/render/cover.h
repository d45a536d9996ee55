// The pixels that the balls seen so far cover completely, a bit each.
#pragma once

#include <QSize>
#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <vector>

namespace cannonball::app {

class Cover {
public:
    explicit Cover(QSize size)
        : width_(static_cast<float>(size.width())), height_(static_cast<float>(size.height())),
          stride_(static_cast<std::size_t>(size.width()) / wordBits + 1),
          bits_(stride_ * static_cast<std::size_t>(size.height())) {}

    /// Whether every pixel whose center is in the disc is covered.
    bool hides(float x, float y, float radius) {
        return allWords(x, y, radius, [](const Word& word, Word mask) { return (word & mask) == mask; });
    }

    /// Whether none of them is.
    bool spares(float x, float y, float radius) {
        return allWords(x, y, radius, [](const Word& word, Word mask) { return (word & mask) == 0; });
    }

    /// Whether more than three quarters of them are.
    bool mostlyHides(float x, float y, float radius) {
        int covered = 0;
        int open = 0;
        allWords(x, y, radius, [&](const Word& word, Word mask) {
            covered += std::popcount(word & mask);
            open += std::popcount(~word & mask);
            return true;
        });
        return covered > 3 * open;
    }

    void add(float x, float y, float radius) {
        allWords(x, y, radius, [](Word& word, Word mask) {
            word |= mask;
            return true;
        });
    }

private:
    using Word = std::uint64_t;
    static constexpr std::size_t wordBits = 64;

    /// The first pixel whose center is past `edge`.
    static std::size_t pixelPast(float edge, float limit) {
        return static_cast<std::size_t>(static_cast<int>(std::min(std::max(edge + 0.5F, 0.0F), limit)));
    }

    template <class Visit>
    bool allWords(float x, float y, float radius, Visit visit) {
        const std::size_t endRow = pixelPast(y + radius, height_);
        for (std::size_t row = pixelPast(y - radius, height_); row < endRow; ++row) {
            const float rise = static_cast<float>(static_cast<int>(row)) + 0.5F - y;
            const float half = std::sqrt(std::abs(radius * radius - rise * rise));
            const std::size_t first = pixelPast(x - half, width_);
            const std::size_t end = pixelPast(x + half, width_);
            Word* word = &bits_[row * stride_ + first / wordBits];
            Word mask = ~Word{0} << (first % wordBits);
            for (std::size_t whole = first / wordBits; whole < end / wordBits; ++whole, mask = ~Word{0}) {
                if (!visit(*word++, mask)) {
                    return false;
                }
            }
            if (!visit(*word, mask & ~(~Word{0} << (end % wordBits)))) {
                return false;
            }
        }
        return true;
    }

    float width_;
    float height_;
    std::size_t stride_;
    std::vector<Word> bits_;
};

} // namespace cannonball::app
