#include "engine/lemmas/phrases.h"

#include <fmt/format.h>

namespace cannonball::phrase {

std::string indices(Range range) {
    return (range.size() == 1 ? "index " : "indices ") + toString(Ranges{range});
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
