// Numbers in the methods' sentences.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace cannonball::words {

/// "1,250"
inline std::string grouped(std::int64_t number) {
    std::string digits = std::to_string(number);
    for (std::size_t end = digits.size(); end > (number < 0 ? 4U : 3U); end -= 3) {
        digits.insert(end - 3, ",");
    }
    return digits;
}

/// "1 ball", "1,250 balls"
inline std::string counted(std::int64_t number, std::string_view noun) {
    return grouped(number) + ' ' + std::string(noun) + (number == 1 ? "" : "s");
}

} // namespace cannonball::words
