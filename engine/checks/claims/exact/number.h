// Exact fractions of any size. Nearly all of a claim's numbers are small, so those are two machine words that
// cost no allocation, and only the others go to Boost.Multiprecision.
#pragma once

#include <cstdint>
#include <memory>
#include <string>

namespace cannonball::claims {

/// Why an expression has no value.
enum class Lack { EmptySet = -1, ZeroDivisor = -2, NoBaseColor = -3 };

/// top / bottom, both within 32 bits, so that no product of two overflows. With a bottom of 0 it is a Lack,
/// or the place of a large number in the Arithmetic that made it.
struct Number {
    std::int64_t top = 0;
    std::int64_t bottom = 1;

    static constexpr Number lacking(Lack lack) { return {static_cast<std::int64_t>(lack), 0}; }
    constexpr bool lacks() const { return bottom == 0 && top < 0; }
    constexpr bool is(Lack lack) const { return bottom == 0 && top == static_cast<std::int64_t>(lack); }
};

/// No operand may lack a value.
class Arithmetic {
public:
    Number add(Number a, Number b) {
        return a.bottom == 1 && b.bottom == 1 && fits(a.top + b.top) ? Number{a.top + b.top} : sum(a, b, 1);
    }
    Number subtract(Number a, Number b) {
        return a.bottom == 1 && b.bottom == 1 && fits(a.top - b.top) ? Number{a.top - b.top} : sum(a, b, -1);
    }
    Number multiply(Number a, Number b) {
        return a.bottom == 1 && b.bottom == 1 && fits(a.top * b.top) ? Number{a.top * b.top} : product(a, b);
    }
    Number divide(Number a, Number b);
    Number floor(Number a);
    /// ⌊b − a⌋, or ±largest if it is beyond that. It is negative exactly if a > b.
    std::int64_t gap(Number a, Number b) {
        return a.bottom == 1 && b.bottom == 1 && fits(b.top - a.top) ? b.top - a.top : widerGap(a, b);
    }

    double approximate(Number a) const;
    /// "7" or "-7/2", in lowest terms.
    std::string text(Number a) const;

    static constexpr std::int64_t largest = (std::int64_t{1} << 31) - 2;

private:
    struct Large;

    static constexpr bool fits(std::int64_t number) { return number >= -largest && number <= largest; }

    Number sum(Number a, Number b, int sign);
    Number product(Number a, Number b);
    std::int64_t widerGap(Number a, Number b);
    Number fraction(std::int64_t top, std::int64_t bottom);
    Large& large() const;

    mutable std::shared_ptr<Large> large_;
};

} // namespace cannonball::claims
