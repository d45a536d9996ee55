// Numbers and lists in sentences. The sentences are English, so none of this follows the locale.
#pragma once

#include <concepts>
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

} // namespace cannonball
