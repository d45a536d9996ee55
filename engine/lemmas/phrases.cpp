#include "engine/lemmas/phrases.h"

#include <fmt/format.h>

namespace cannonball::phrase {

std::string counted(long long count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string indices(Range range) {
    return (range.size() == 1 ? "index " : "indices ") + toString(Ranges{range});
}

std::string listed(const std::vector<std::string>& items) {
    std::string text;
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (i > 0) {
            text += i + 1 == items.size() ? " and " : ", ";
        }
        text += items[i];
    }
    return text;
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
