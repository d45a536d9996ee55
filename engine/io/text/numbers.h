// Whole numbers as people and their programs write them: 3, 3.0, 3,00, 3e+00, 1 000, or with a typographic
// minus. They are read exactly, without floating point and without the locale.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace cannonball {

enum class DecimalMark { Unknown, Point, Comma };

struct WholeNumber {
    enum class Kind {
        Whole,
        Fraction,
        Huge,      ///< More than 18 digits.
        Ambiguous, ///< 1,000 or 1.000, while the decimal mark is unknown.
        Text,
    };

    Kind kind = Kind::Text;
    std::int64_t value = 0;
    /// What the spelling proves about the writer's decimal mark.
    DecimalMark proves = DecimalMark::Unknown;
};

/// `mark` only settles what would be ambiguous.
WholeNumber parseWhole(std::string_view text, DecimalMark mark);

/// A finite number with a decimal point or comma, and perhaps Fortran's exponent, 1.5D+00, or
/// Mathematica's, 1.5*^-3.
std::optional<double> parseReal(std::string_view text);

/// A number that a file gives for each ball, with its limits.
struct Quantity {
    std::string_view name;
    std::int64_t least = 0;
    std::int64_t most = 0;

    bool admits(const WholeNumber& number) const {
        return number.kind == WholeNumber::Kind::Whole && least <= number.value && number.value <= most;
    }
    /// Why a number is not admitted, for a message. `text` is how the file spells it.
    std::string objection(const WholeNumber& number, std::string_view text) const;
};

} // namespace cannonball
