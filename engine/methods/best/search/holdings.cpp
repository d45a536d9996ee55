#include "engine/methods/best/search/holdings.h"

#include <algorithm>

namespace cannonball::search {

Holdings::Holdings(Vertex vertices, Demand colors)
    : vertices_(vertices), colors_(colors), words_(wordOf(colors + wordBits - 1)), bits_(vertices * words_) {}

Holdings::Holdings(const Assignment& assignment, std::span<const Vertex> vertices)
    : Holdings(static_cast<Vertex>(vertices.size()), assignment.colors()) {
    for (Vertex v = 0; v < vertices_; ++v) {
        for (const Range range : assignment.of(vertices[v])) {
            for (Demand channel = range.first; channel <= range.last; ++channel) {
                flip(v, channel - 1);
            }
        }
    }
}

Demand Holdings::count(Vertex v) const {
    Demand total = 0;
    for (const Word bits : row(v)) {
        total += std::popcount(bits);
    }
    return total;
}

Holdings::Word Holdings::inUse(std::size_t word) const {
    if (word == wordOf(colors_)) {
        return bitOf(colors_) - 1;
    }
    return word < wordOf(colors_) ? ~Word{0} : 0;
}

void Holdings::keepBelow(Demand colors) {
    colors_ = colors;
    for (std::size_t word = wordOf(colors); word < words_; ++word) {
        const Word kept = inUse(word);
        for (std::size_t at = word; at < bits_.size(); at += words_) {
            bits_[at] &= kept;
        }
    }
}

Assignment Holdings::toAssignment() const {
    Assignment assignment(vertices_);
    for (Vertex v = 0; v < vertices_; ++v) {
        for (std::size_t word = 0; word < words_; ++word) {
            for (Word bits = row(v)[word]; bits != 0; bits &= bits - 1) {
                const Demand channel = lowestColor(word, bits) + 1;
                assignment.append(v, {channel, channel});
            }
        }
    }
    return assignment;
}

} // namespace cannonball::search
