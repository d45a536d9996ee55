#include "engine/coloring/coloring.h"

#include "engine/coloring/phrases.h"

#include <algorithm>
#include <numeric>

namespace cannonball {

std::string_view toString(Status status) {
    constexpr std::array<std::string_view, 3> names{"light", "heavy", "very-heavy"};
    return names.at(static_cast<std::size_t>(status));
}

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

Status Coloring::status(BallId id) const {
    return hasKappa() ? statusOf(weightOf(stack().demand(id)), kappa(id)) : Status::Light;
}

bool Coloring::borrowed(BallId id, const Grant& grant) const {
    const int hue = hueOf(grant.palette);
    return hasKappa() && hue < baseColorCount && hue != group(id);
}

std::vector<BallId> Coloring::limiters(BallId id, const Grant& grant) const {
    std::vector<BallId> heaviest;
    if (!borrowed(id, grant)) {
        return heaviest;
    }
    Demand used = 1;
    for (const BallId u : stack().neighbors(id)) {
        const Demand weight = u == noBall ? 0 : weightOf(stack().demand(u));
        if (weight >= used && group(u) == hueOf(grant.palette)) {
            heaviest.resize(weight > used ? 0 : heaviest.size());
            heaviest.push_back(u);
            used = weight;
        }
    }
    return heaviest;
}

int Coloring::graphAt(Moment moment) const {
    return hasKappa() ? std::max(std::min(moment.step, lastStep() - 1), 0) : 0;
}

BallNotes Coloring::notes(BallId id) const {
    BallNotes plain;
    for (const Grant& grant : grants(id)) {
        const std::string verb = borrowed(id, grant) ? "Borrows " : "Takes ";
        plain.reasons.push_back({grant.step, grant, verb + phrase::grant(*this, grant) + '.'});
    }
    return plain;
}

} // namespace cannonball
