#include "engine/coloring/coloring.h"

#include <numeric>

namespace cannonball {

Demand Coloring::remaining(BallId id, int step) const {
    Demand left = stack().demand(id);
    for (const Grant& grant : grants(id)) {
        if (grant.step <= step) {
            left -= grant.indices.size();
        }
    }
    return left;
}

Demand Coloring::colorsAfter(int step) const {
    const std::vector<Demand> widths = paletteWidths(step);
    return std::accumulate(widths.begin(), widths.end(), Demand{0});
}

Range Coloring::channels(const Grant& grant) const {
    const Demand offset = paletteOffsets()[static_cast<std::size_t>(grant.palette)];
    return {offset + grant.indices.first, offset + grant.indices.last};
}

Ranges Coloring::channels(BallId id) const {
    Ranges ranges;
    for (const Grant& grant : grants(id)) {
        ranges.push_back(channels(grant));
    }
    merge(ranges);
    return ranges;
}

} // namespace cannonball
