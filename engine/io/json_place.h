// Where a value stands in a JSON file, for messages about the keys that only a program on top understands.
#pragma once

#include <string>
#include <string_view>

namespace cannonball {

/// The line, from 1, of the value at `pointer` (RFC 6901), or of the nearest one around it that exists. 0 if
/// there is none. Throws InputError for what is not text.
std::size_t lineOfValue(std::string_view bytes, std::string pointer);

} // namespace cannonball
