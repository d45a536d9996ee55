#include "engine/methods/search/holdings.h"

#include <algorithm>

namespace cannonball::search {

Holdings::Holdings(Vertex vertices, Demand colors)
    : colors_(colors), words_(wordOf(colors + wordBits - 1)), bits_(vertices * words_) {}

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

void Holdings::load(Vertex v, std::span<const Range> channels) {
    for (const Range range : channels) {
        for (Demand channel = range.first; channel <= range.last; ++channel) {
            flip(v, channel - 1);
        }
    }
}

void Holdings::store(Vertex v, Assignment& assignment, Vertex target) const {
    for (std::size_t word = 0; word < words_; ++word) {
        for (Word bits = row(v)[word]; bits != 0; bits &= bits - 1) {
            const Demand channel = lowestColor(word, bits) + 1;
            assignment.append(target, {channel, channel});
        }
    }
}

} // namespace cannonball::search
