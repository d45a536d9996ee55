#include "engine/lattice/stacking.h"

#include "engine/lattice/neighborhood.h"
#include "engine/support/errors.h"
#include "engine/support/words.h"

#include <algorithm>
#include <boost/algorithm/string/case_conv.hpp>

namespace cannonball {
namespace {

/// A byte of a longer UTF-8 character, or a control character, would spoil the message.
std::string describeLetter(char c) {
    return c >= ' ' && c <= '~' ? std::string{'"', c, '"'} : "another character";
}

char letterAfter(char letter, int rise) {
    return static_cast<char>('A' + (letter - 'A' + 3 + rise) % 3);
}

void checkLayerCount(std::int64_t layers) {
    if (layers < 1) {
        throw InputError("a stacking needs at least one layer");
    }
    if (layers > maxLayers) {
        throw InputError("the stacking has " + std::to_string(layers) + " layers, and the limit is 10,000");
    }
}

Stacking repeatLetters(std::string_view period, int layers) {
    checkLayerCount(layers);
    std::string letters(static_cast<std::size_t>(layers), 'A');
    for (std::size_t z = 0; z < letters.size(); ++z) {
        letters[z] = period[z % period.size()];
    }
    return Stacking(letters);
}

} // namespace

Stacking::Stacking() : letters_("A"), shifts_{0} {}

Stacking::Stacking(std::string_view letters) : letters_(letters) {
    boost::to_upper(letters_, std::locale::classic());
    checkLayerCount(std::ssize(letters));
    shifts_.reserve(letters_.size());
    for (std::size_t z = 0; z < letters_.size(); ++z) {
        const char letter = letters_[z];
        if (letter < 'A' || letter > 'C') {
            throw InputError("a stacking has only the letters A, B and C, but layer " + std::to_string(z) +
                             " is " + describeLetter(letters[z]));
        }
        if (z > 0 && letter == letters_[z - 1]) {
            throw InputError("a stacking cannot have a letter twice in a row, but layers " +
                             std::to_string(z - 1) + " and " + std::to_string(z) + " are both " + letter);
        }
        shifts_.push_back(z == 0 ? 0 : shifts_.back() + (letter == letterAfter(letters_[z - 1], 1) ? 1 : -1));
    }
}

Stacking Stacking::fcc(int layers) {
    return repeatLetters("ABC", layers);
}

Stacking Stacking::hcp(int layers) {
    return repeatLetters("AB", layers);
}

Stacking Stacking::fromArrangements(std::string_view arrangements) {
    checkLayerCount(std::ssize(arrangements) + 2);
    std::string letters = "AB";
    int rise = 1;
    for (const char c : arrangements) {
        if (c == 'b' || c == 'B') {
            rise = -rise;
        } else if (c != 'a' && c != 'A') {
            throw InputError("an arrangement is a or b, but that of layer " + std::to_string(letters.size()) +
                             " is " + describeLetter(c));
        }
        letters += letterAfter(letters.back(), rise);
    }
    return Stacking(letters);
}

Stacking Stacking::parse(std::string_view text, int layers) {
    const std::string name = lowercase(text);
    if (name == "fcc") {
        return fcc(layers);
    }
    return name == "hcp" ? hcp(layers) : Stacking(text);
}

std::string Stacking::arrangements() const {
    std::string result;
    for (int z = 2; z < layers(); ++z) {
        result += arrangement(z) == Arrangement::A ? 'a' : 'b';
    }
    return result;
}

Arrangement Stacking::arrangement(int z) const {
    return rise(z) == rise(z - 1) ? Arrangement::A : Arrangement::B;
}

int Stacking::shift(int z) const {
    const int top = layers() - 1;
    if (top == 0) {
        return z;
    }
    if (z < 0) {
        return z * shifts_[1];
    }
    if (z > top) {
        return shifts_.back() + (z - top) * (shifts_.back() - shifts_[shifts_.size() - 2]);
    }
    return shifts_[static_cast<std::size_t>(z)];
}

Point Stacking::center(Site site) const {
    const double thirds = shift(site.z) / 3.0;
    const double p = site.x + thirds;
    const double q = site.y + thirds;
    return {p + q / 2, q * rowSpacing, site.z * layerSpacing};
}

std::array<Site, 12> Stacking::neighbors(Site site) const {
    std::array<Site, 12> result = neighborOffsets(surroundingsOf(*this, site.z));
    for (Site& neighbor : result) {
        neighbor = {site.x + neighbor.x, site.y + neighbor.y, site.z + neighbor.z};
    }
    return result;
}

bool Stacking::touches(Site a, Site b) const {
    const std::array<Site, 12> around = neighbors(a);
    return std::ranges::find(around, b) != around.end();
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
