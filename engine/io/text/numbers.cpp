#include "engine/io/text/numbers.h"

#include "engine/io/text/lines.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace cannonball {
namespace {

using Kind = WholeNumber::Kind;

constexpr std::array<std::string_view, 7> minusSigns{"-",      "\u2212", "\u2013", "\u2010",
                                                     "\u2011", "\u2012", "\uFF0D"};
constexpr std::array<std::string_view, 6> groupMarks{" ", "'", "\u2019", "\u00A0", "\u2009", "\u202F"};
constexpr std::size_t longestNumber = 400;

bool isDigits(std::string_view text) {
    return std::ranges::all_of(text, [](char c) { return c >= '0' && c <= '9'; });
}

/// Takes a sign off the front. True for a minus.
bool takeSign(std::string_view& text) {
    for (const std::string_view minus : minusSigns) {
        if (text.starts_with(minus)) {
            text.remove_prefix(minus.size());
            return true;
        }
    }
    text.remove_prefix(text.starts_with('+') ? 1 : 0);
    return false;
}

/// The digits of 1 234 567, where `mark` parts them in threes.
std::optional<std::string> ungrouped(std::string_view text, std::string_view mark) {
    const std::size_t first = text.find(mark);
    if (first < 1 || first > 3 || text[0] == '0') {
        return std::nullopt;
    }
    std::string digits(text.substr(0, first));
    for (text.remove_prefix(first); !text.empty(); text.remove_prefix(mark.size() + 3)) {
        if (!text.starts_with(mark) || text.size() < mark.size() + 3) {
            return std::nullopt;
        }
        digits += text.substr(mark.size(), 3);
    }
    return isDigits(digits) ? std::optional(digits) : std::nullopt;
}

/// `digits` times 10 to the power of `exponent`.
WholeNumber scaled(std::string_view digits, std::int64_t exponent) {
    digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size()));
    if (digits.empty()) {
        return {Kind::Whole, 0};
    }
    for (; digits.back() == '0'; digits.remove_suffix(1)) {
        ++exponent;
    }
    if (exponent < 0) {
        return {Kind::Fraction};
    }
    if (static_cast<std::int64_t>(digits.size()) + exponent > 18) {
        return {Kind::Huge};
    }
    std::int64_t value = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), value);
    for (; exponent > 0; --exponent) {
        value *= 10;
    }
    return {Kind::Whole, value};
}

/// The number, if it can be read with `mark` as its decimal mark.
WholeNumber readWithMark(std::string_view mantissa, std::optional<std::int64_t> exponent, char mark) {
    const std::size_t at = std::min(mantissa.find(mark), mantissa.size());
    const std::string_view whole = mantissa.substr(0, at);
    const std::string_view decimals = mantissa.substr(std::min(at + 1, mantissa.size()));
    std::optional<std::string> digits;
    if (isDigits(whole)) {
        digits = whole;
    } else if (!exponent) {
        digits = ungrouped(whole, mark == '.' ? "," : ".");
        for (const std::string_view group : groupMarks) {
            digits = digits ? digits : ungrouped(whole, group);
        }
    }
    if (!digits || !isDigits(decimals) || digits->size() + decimals.size() == 0) {
        return {};
    }
    return scaled(digits->append(decimals),
                  exponent.value_or(0) - static_cast<std::int64_t>(decimals.size()));
}

WholeNumber parseUnsigned(std::string_view text, DecimalMark mark) {
    std::optional<std::int64_t> exponent;
    if (const std::size_t at = text.find_first_of("eE"); at != std::string_view::npos) {
        std::string_view power = text.substr(at + 1);
        const bool negative = takeSign(power);
        if (power.empty() || !isDigits(power)) {
            return {};
        }
        std::int32_t size = 1'000'000'000; // Stays if the power does not fit.
        std::from_chars(power.data(), power.data() + power.size(), size);
        exponent = negative ? -size : size;
        text = text.substr(0, at);
    }
    WholeNumber withPoint = readWithMark(text, exponent, '.');
    if (text.find_first_of(".,") == std::string_view::npos) {
        return withPoint;
    }
    WholeNumber withComma = readWithMark(text, exponent, ',');
    if (withPoint.kind != Kind::Text && withComma.kind != Kind::Text) {
        if (mark == DecimalMark::Unknown) {
            return {Kind::Ambiguous};
        }
        return mark == DecimalMark::Point ? withPoint : withComma;
    }
    if (withComma.kind != Kind::Text) {
        withComma.proves = DecimalMark::Comma;
        return withComma;
    }
    withPoint.proves = withPoint.kind == Kind::Text ? DecimalMark::Unknown : DecimalMark::Point;
    return withPoint;
}

} // namespace

WholeNumber parseWhole(std::string_view text, DecimalMark mark) {
    if (const auto plain = wholeTextAs<std::int32_t>(text)) {
        return {Kind::Whole, *plain};
    }
    if (text.size() > longestNumber) {
        return {isDigits(text.substr(1)) ? Kind::Huge : Kind::Text};
    }
    const bool negative = takeSign(text);
    WholeNumber number = parseUnsigned(text, mark);
    number.value = negative ? -number.value : number.value;
    return number;
}

std::optional<double> parseReal(std::string_view text) {
    const auto parse = [](std::string_view plain) {
        const auto value = wholeTextAs<double>(plain);
        return value && std::isfinite(*value) ? value : std::nullopt;
    };
    if (const auto value = parse(text); value || text.size() > longestNumber) {
        return value;
    }
    std::string plain;
    while (!text.empty()) {
        const std::size_t before = text.size();
        if (takeSign(text)) {
            plain += '-';
        } else if (text.size() < before) {
            plain += plain.empty() ? "" : "+";
        } else if (text.starts_with("*^")) {
            plain += 'e';
            text.remove_prefix(2);
        } else {
            plain += text[0] == ',' ? '.' : (text[0] == 'D' || text[0] == 'd' ? 'e' : text[0]);
            text.remove_prefix(1);
        }
    }
    return parse(plain);
}

std::string Quantity::objection(const WholeNumber& number, std::string_view text) const {
    const std::string subject = std::string(name) + " is " + excerpt(text);
    switch (number.kind) {
    case Kind::Text:
        return text.empty() ? std::string(name) + " is missing" : subject + ", which is not a number";
    case Kind::Fraction:
        return subject + ", a fraction; it must be a whole number";
    case Kind::Ambiguous:
        return subject +
               ", which is ambiguous: the mark may stand before decimals or between thousands; write "
               "the number without it";
    default:
        return subject + ", past the limit: it must be from " + grouped(least) + " to " + grouped(most);
    }
}

} // namespace cannonball
