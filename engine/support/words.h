// Numbers, names and lists as text. The text is English, so none of this follows the locale.
#pragma once

#include "engine/support/lists.h"

#include <charconv>
#include <concepts>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cannonball {

/// "1,250"
std::string grouped(std::integral auto number) {
    std::string digits = std::to_string(number);
    for (std::size_t end = digits.size(); end > (digits[0] == '-' ? 4U : 3U); end -= 3) {
        digits.insert(end - 3, ",");
    }
    return digits;
}

/// "1 ball", "1,250 balls". `many` is for words that do not just take an s: "ball is", "balls are".
std::string counted(std::integral auto number, std::string_view one, std::string_view many = {}) {
    const bool regular = number != 1 && many.empty();
    return grouped(number) + ' ' + std::string(number == 1 || regular ? one : many) + (regular ? "s" : "");
}

/// "a", "a and b", "a, b and c"
inline std::string listed(const std::vector<std::string>& items, const std::string& conjunction = "and") {
    std::string text;
    for (std::size_t i = 0; i < items.size(); ++i) {
        text += (i == 0 ? "" : i + 1 < items.size() ? ", " : ' ' + conjunction + ' ') + items[i];
    }
    return text;
}

/// Only A to Z change.
inline std::string lowercase(std::string_view text) {
    std::string result(text);
    for (char& c : result) {
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return result;
}

/// Nothing unless all of `text` is one number that a T can hold.
template <class T>
std::optional<T> wholeTextAs(std::string_view text) {
    T value{};
    const char* const begin = text.data();
    const auto [stop, error] = std::from_chars(begin, begin + text.size(), value);
    return error == std::errc() && stop == begin + text.size() ? std::optional(value) : std::nullopt;
}

/// toString of each, such as the names of an enumeration's values.
std::vector<std::string> namesOf(const auto& values) {
    return collected(values, [](auto value) { return std::string(toString(value)); });
}

/// The one of them that has this name.
template <class Values>
std::optional<typename Values::value_type> valueNamed(const Values& values, std::string_view name) {
    const auto found = std::ranges::find(values, name, [](auto value) { return toString(value); });
    return found == values.end() ? std::nullopt : std::optional(*found);
}

} // namespace cannonball
