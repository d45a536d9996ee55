// Colors are always ranges, so that nothing costs more for a larger demand.
#pragma once

#include "engine/lattice/site.h"

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <string>

namespace cannonball {

/// `first` to `last`, inclusive, counted from 1.
struct Range {
    Demand first = 1;
    Demand last = 0;

    constexpr Demand size() const { return last - first + 1; }
    constexpr bool contains(Demand color) const { return first <= color && color <= last; }
    friend constexpr auto operator<=>(const Range&, const Range&) = default;
};

/// The size is not positive where they have nothing in common.
constexpr Range commonPart(Range a, Range b) {
    return {std::max(a.first, b.first), std::min(a.last, b.last)};
}

using Ranges = boost::container::small_vector<Range, 8>;

/// Indices of one palette that one step gave to a ball. Never empty.
struct Grant {
    int step = 0;
    int palette = 0;
    Range indices;

    friend constexpr bool operator==(const Grant&, const Grant&) = default;
};
using Grants = boost::container::small_vector<Grant, 8>;

/// Sorts the ranges and joins those that touch or overlap.
void merge(Ranges& ranges);

/// For people: "4, 8, 12–18".
std::string toString(const Ranges& ranges);

} // namespace cannonball
