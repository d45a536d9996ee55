#include "engine/coloring/grant.h"

#include <algorithm>

namespace cannonball {

void merge(Ranges& ranges) {
    std::sort(ranges.data(), ranges.data() + ranges.size());
    std::size_t kept = 0;
    for (const Range range : ranges) {
        if (range.last < range.first) {
            continue;
        }
        if (kept > 0 && std::int64_t{range.first} - 1 <= ranges[kept - 1].last) {
            ranges[kept - 1].last = std::max(ranges[kept - 1].last, range.last);
        } else {
            ranges[kept++] = range;
        }
    }
    while (ranges.size() > kept) {
        ranges.pop_back();
    }
}

std::string toString(const Ranges& ranges) {
    std::string text;
    for (const Range& range : ranges) {
        text += (text.empty() ? "" : ", ") + std::to_string(range.first);
        if (range.last > range.first) {
            text += "–" + std::to_string(range.last);
        }
    }
    return text;
}

} // namespace cannonball
