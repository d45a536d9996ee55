// The plain data in which a coloring tells how it came about. Every sentence is plain text, in which a ball
// is named by its site.
#pragma once

#include "engine/coloring/grant.h"

#include <optional>
#include <string>
#include <vector>

namespace cannonball {

/// A point in the story: after a step, or partway through one.
struct Moment {
    static constexpr int input = -1;
    /// Whichever step is a method's last.
    static constexpr int last = 999;
    /// The finished coloring, one stop after that.
    static constexpr int result = 1000;
    static constexpr int whole = -1;

    int step = input;
    /// The last part of the step that is done, from 0.
    int part = whole;

    friend bool operator==(const Moment&, const Moment&) = default;
};

/// A step, or a part of one, in words and with this coloring's numbers.
struct StepText {
    std::string title;   ///< Two or three words: "Own palette".
    std::string caption; ///< One or two plain sentences: what the step did, or why it had nothing to do.
};

/// Light: no heavier than κ. Very heavy: more than twice that. Set in Step 0, for good.
enum class Status : std::uint8_t { Light, Heavy, VeryHeavy };

constexpr Status statusOf(Demand weight, Demand kappa) {
    if (weight <= kappa) {
        return Status::Light;
    }
    return weight > 2 * kappa ? Status::VeryHeavy : Status::Heavy;
}

/// "light", "heavy" or "very-heavy", as in the files.
std::string_view toString(Status status);

/// Palettes and classes are drawn in so many hues, of which the first four are the base colors.
inline constexpr int hueCount = 8;

/// What the balls' hues mean.
struct Classes {
    std::string name = "Base color";
    int count = baseColorCount;
    int firstHue = 0;
};

/// The next so many palettes, none of which grows past `width`.
struct GuaranteePart {
    std::string name; ///< "4 × K"
    int palettes = 0;
    Demand width = 0;
};

/// A line of pseudocode. The first of each step is its heading.
struct CodeLine {
    int step = 0;
    std::string text;
    bool current = false;
};

struct Fact {
    std::string label;
    std::string text;
};

/// What a ball did in a step, and why. One without a grant tells why it got nothing.
struct Reason {
    int step = 0;
    std::optional<Grant> grant;
    std::string text;
};

struct BallNotes {
    /// In order.
    std::vector<Reason> reasons;
    std::vector<Fact> facts;
    /// The palettes that are open to the ball, if not all are.
    std::vector<int> palettes;
    /// Those among them that it has to itself.
    std::vector<int> free;
};

} // namespace cannonball
