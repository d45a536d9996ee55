#include "engine/coloring/phrases.h"

#include <fmt/format.h>

namespace cannonball::phrase {

std::string indices(Range range) {
    return (range.size() == 1 ? "index " : "indices ") + toString(Ranges{range});
}

std::string grant(const Coloring& coloring, const Grant& grant) {
    return indices(grant.indices) + " of " + coloring.paletteName(grant.palette);
}

std::string balls(const Stack& stack, std::span<const BallId> ids) {
    constexpr std::size_t most = 3;
    auto names =
        collected(ids.first(std::min(ids.size(), most)), [&](BallId id) { return toString(stack.site(id)); });
    if (ids.size() > most) {
        names.push_back(grouped(ids.size() - most) + " more");
    }
    return listed(names);
}

std::string clashKind(Demand first, Demand second, Demand pooled) {
    const bool hard = first + second > pooled;
    return fmt::format(
        "The clash is {}: they need {} + {} = {} colors and their free palettes have {}{} spare, "
        "so {}.",
        hard ? "hard" : "soft", first, second, first + second, hard ? "only " : "", pooled,
        hard ? "no choice of colors helps" : "they could have agreed on different ones");
}

} // namespace cannonball::phrase
