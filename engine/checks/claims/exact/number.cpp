#include "engine/checks/claims/exact/number.h"

#include <algorithm>
#include <boost/multiprecision/cpp_int.hpp>
#include <numeric>
#include <vector>

namespace cannonball::claims {

struct Arithmetic::Large {
    // Without expression templates, which would keep references to temporaries.
    using Whole = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                                boost::multiprecision::et_off>;
    using Fraction = boost::multiprecision::number<boost::multiprecision::cpp_rational_backend,
                                                   boost::multiprecision::et_off>;

    std::vector<Fraction> numbers;

    Fraction operator[](Number a) const {
        return a.bottom == 0 ? numbers[static_cast<std::size_t>(a.top)] : Fraction(a.top) / a.bottom;
    }

    Number keep(const Fraction& value) {
        const Whole top = numerator(value);
        const Whole bottom = denominator(value);
        if (abs(top) <= largest && bottom <= largest) {
            return {top.convert_to<std::int64_t>(), bottom.convert_to<std::int64_t>()};
        }
        numbers.push_back(value);
        return {static_cast<std::int64_t>(numbers.size()) - 1, 0};
    }

    static Whole floorOf(const Fraction& value) {
        const Whole top = numerator(value);
        const Whole bottom = denominator(value);
        return (top < 0 ? top - bottom + 1 : top) / bottom;
    }
};

namespace {

std::int64_t quotientBelow(std::int64_t top, std::int64_t bottom) {
    return bottom == 1 ? top : top / bottom - (top % bottom < 0 ? 1 : 0);
}

} // namespace

Arithmetic::Large& Arithmetic::large() const {
    if (!large_) {
        large_ = std::make_shared<Large>();
    }
    return *large_;
}

Number Arithmetic::fraction(std::int64_t top, std::int64_t bottom) {
    if (fits(top) && fits(bottom)) {
        return {top, bottom};
    }
    const std::int64_t common = std::gcd(top, bottom);
    return fits(top / common) && fits(bottom / common) ? Number{top / common, bottom / common}
                                                       : large().keep(Large::Fraction(top) / bottom);
}

Number Arithmetic::sum(Number a, Number b, int sign) {
    if (a.bottom == 0 || b.bottom == 0) {
        return large().keep(large()[a] + sign * large()[b]);
    }
    return fraction(a.top * b.bottom + sign * b.top * a.bottom, a.bottom * b.bottom);
}

Number Arithmetic::product(Number a, Number b) {
    if (a.bottom == 0 || b.bottom == 0) {
        return large().keep(large()[a] * large()[b]);
    }
    return fraction(a.top * b.top, a.bottom * b.bottom);
}

Number Arithmetic::divide(Number a, Number b) {
    if (b.bottom != 0 && b.top == 0) {
        return Number::lacking(Lack::ZeroDivisor);
    }
    if (a.bottom == 0 || b.bottom == 0) {
        return large().keep(large()[a] / large()[b]);
    }
    return multiply(a, b.top < 0 ? Number{-b.bottom, -b.top} : Number{b.bottom, b.top});
}

Number Arithmetic::floor(Number a) {
    return a.bottom == 0 ? large().keep(Large::Fraction(Large::floorOf(large()[a])))
                         : Number{quotientBelow(a.top, a.bottom)};
}

std::int64_t Arithmetic::widerGap(Number a, Number b) {
    if (a.bottom == 0 || b.bottom == 0) {
        const Large::Whole gap = Large::floorOf(large()[b] - large()[a]);
        return abs(gap) > largest ? gap.sign() * largest : gap.convert_to<std::int64_t>();
    }
    return std::clamp(quotientBelow(b.top * a.bottom - a.top * b.bottom, a.bottom * b.bottom), -largest,
                      largest);
}

double Arithmetic::approximate(Number a) const {
    return a.bottom == 0 ? large()[a].convert_to<double>()
                         : static_cast<double>(a.top) / static_cast<double>(a.bottom);
}

std::string Arithmetic::text(Number a) const {
    return a.bottom == 1 ? std::to_string(a.top) : large()[a].str();
}

} // namespace cannonball::claims
