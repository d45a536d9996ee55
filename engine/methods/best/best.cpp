#include "engine/methods/best/best.h"

#include "engine/methods/paper/run.h"
#include "engine/support/words.h"

#include <algorithm>
#include <fmt/format.h>

namespace cannonball {

std::optional<Demand> BestColoring::guarantee() const {
    return guaranteeFor(omega());
}

std::vector<StepText> BestColoring::steps() const {
    return {{"Lower bound", explain(proof(), stack())}, {"Search", verdict()}};
}

Grants BestColoring::grants(BallId id) const {
    Grants result;
    const auto grant = [&](Range range) { result.push_back({1, 0, range}); };
    if (record_.borrowed) {
        std::ranges::for_each(record_.borrowed->channels(id), grant);
    } else {
        std::ranges::for_each(record_.found.of(id), grant);
    }
    return result;
}

std::vector<Demand> BestColoring::paletteWidths(int step) const {
    return {step >= 1 ? record_.colors : 0};
}

std::span<const Demand> BestColoring::paletteOffsets() const {
    static constexpr std::array<Demand, 1> offsets{};
    return offsets;
}

std::string BestColoring::verdict() const {
    if (optimal()) {
        return fmt::format("The coloring has {} and meets the lower bound, so it is optimal.",
                           counted(colors(), "color"));
    }
    const std::string gap =
        fmt::format("The coloring has {} and the lower bound is {}, a gap of {}. ",
                    counted(colors(), "color"), grouped(lowerBound()), grouped(colors() - lowerBound()));
    const std::string blocks =
        blockSize() > 1
            ? fmt::format(" The demands are large, so it counted them in blocks of {}.", grouped(blockSize()))
            : "";
    if (stack().vertexCount() > maxSearchedBalls) {
        return gap + fmt::format("The search is limited to {} balls, so this is the best of first-fit and "
                                 "the other quick colorings.",
                                 grouped(maxSearchedBalls));
    }
    switch (ending()) {
    case Ending::Stopped:
        return gap + "The search was canceled." + blocks;
    case Ending::TimeUp:
        return gap + "The search ran out of time." + blocks;
    default:
        return gap + "The search has gone as far as it can." + blocks;
    }
}

MethodInfo bestMethod() {
    const auto search = [](const Stack& stack, const MethodOptions& options) {
        return std::make_shared<const BestColoring>(stack, options);
    };
    return {.name = "best",
            .title = "Best",
            .hint = "search",
            .color = search,
            .pace = MethodInfo::Pace::Improving,
            .worstRatio = {{11, 6}}};
}

} // namespace cannonball
