#include "engine/io/stackings.h"

#include "engine/io/text/lines.h"

namespace cannonball {

std::optional<Stacking> chosenStacking(const ReadOptions& options, int layers) {
    if (options.stacking) {
        return Stacking::parse(*options.stacking, layers);
    }
    if (options.arrangements) {
        return Stacking::fromArrangements(*options.arrangements);
    }
    return std::nullopt;
}

void noteUnusedStacking(const Stacking& own, const ReadOptions& options, std::vector<std::string>& notices) {
    if (const auto chosen = chosenStacking(options, own.layers()); chosen && *chosen != own) {
        notices.push_back("The file has its own stacking, " + excerpt(own.letters()) +
                          ", so the chosen one is not used.");
    }
}

} // namespace cannonball
