// Holdings say which colors each vertex holds, a bit for each. The search keeps the number of colors small,
// by counting large demands in blocks.
#pragma once

#include "engine/methods/best/search/assignment.h"

#include <bit>

namespace cannonball::search {

class Holdings {
public:
    using Word = std::uint64_t;
    static constexpr int wordBits = 64;

    Holdings() = default;
    /// Nobody holds anything. The colors are 0 to colors - 1.
    Holdings(Vertex vertices, Demand colors);
    /// Vertex i holds the channels of vertices[i], each less 1.
    Holdings(const Assignment& assignment, std::span<const Vertex> vertices);

    Demand colors() const { return colors_; }
    std::size_t words() const { return words_; }
    std::span<Word> row(Vertex v) { return {bits_.data() + v * words_, words_}; }
    std::span<const Word> row(Vertex v) const { return {bits_.data() + v * words_, words_}; }

    bool has(Vertex v, Demand color) const { return (row(v)[wordOf(color)] & bitOf(color)) != 0; }
    void flip(Vertex v, Demand color) { row(v)[wordOf(color)] ^= bitOf(color); }
    Demand count(Vertex v) const;
    /// The bits of a row's `word` that stand for colors.
    Word inUse(std::size_t word) const;
    /// Takes the colors from `colors` on away from everybody.
    void keepBelow(Demand colors);

    Assignment toAssignment() const;

private:
    static std::size_t wordOf(Demand color) { return static_cast<std::size_t>(color) / wordBits; }
    static Word bitOf(Demand color) { return Word{1} << (static_cast<unsigned>(color) % wordBits); }

    Vertex vertices_ = 0;
    Demand colors_ = 0;
    std::size_t words_ = 0;
    std::vector<Word> bits_;
};

/// The color of the lowest set bit of a row's `word`.
inline Demand lowestColor(std::size_t word, Holdings::Word bits) {
    return static_cast<Demand>(word) * Holdings::wordBits + std::countr_zero(bits);
}

} // namespace cannonball::search
