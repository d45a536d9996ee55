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

Stacking filledStacking(std::string letters) {
    const auto after = [](char letter) { return letter == 'C' ? 'A' : static_cast<char>(letter + 1); };
    for (std::size_t z = 0; z < letters.size(); ++z) {
        if (letters[z] == ' ') {
            const char advanced = z == 0 ? 'A' : after(letters[z - 1]);
            letters[z] = advanced == letters[z + 1] ? after(advanced) : advanced;
        }
    }
    return Stacking(letters);
}

} // namespace cannonball
