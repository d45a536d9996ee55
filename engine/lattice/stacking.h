// A stacking says into which hollows each layer drops: a letter A, B or C for each layer, from the bottom.
#pragma once

#include "engine/lattice/site.h"

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace cannonball {

/// From the third layer on, (a) keeps the direction of the shift and (b) reverses it.
enum class Arrangement { A, B };

/// A place in space, in ball diameters.
struct Point {
    double x = 0;
    double y = 0;
    double z = 0;
};

inline constexpr double rowSpacing = 0.8660254037844386;  // √3 / 2
inline constexpr double layerSpacing = 0.816496580927726; // √6 / 3

class Stacking {
public:
    /// One layer, "A".
    Stacking();
    /// From letters in any case. Throws InputError for none, too many, another letter or a letter twice in a
    /// row.
    explicit Stacking(std::string_view letters);

    static Stacking fcc(int layers);
    static Stacking hcp(int layers);
    /// From a's and b's for the third layer on. Starts with "AB". Throws InputError.
    static Stacking fromArrangements(std::string_view arrangements);
    /// What a user types: "fcc", "hcp" or letters, in any case. The names give `layers` layers. Throws
    /// InputError.
    static Stacking parse(std::string_view text, int layers);

    int layers() const { return static_cast<int>(letters_.size()); }
    const std::string& letters() const { return letters_; }
    /// "aab": one for each layer from the third on.
    std::string arrangements() const;
    /// Needs 2 <= z < layers().
    Arrangement arrangement(int z) const;

    /// s(z), in thirds of p + q. Below and above the stack the shift goes on in its last direction.
    int shift(int z) const;
    /// s(z) - s(z - 1): +1 or -1, for any z.
    int rise(int z) const { return shift(z) - shift(z - 1); }

    Point center(Site site) const;
    /// The 12 sites that touch `site`, in order: 3 below, 6 in its layer, 3 above. z may be -1 or layers().
    std::array<Site, 12> neighbors(Site site) const;
    bool touches(Site a, Site b) const;

    friend bool operator==(const Stacking&, const Stacking&) = default;

private:
    std::string letters_;
    std::vector<int> shifts_;
};

/// From letters with a space for each empty layer, whose letter changes no contact. Throws InputError.
Stacking filledStacking(std::string letters);

} // namespace cannonball
