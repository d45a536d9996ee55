// Where a value stands in a JSON file, for messages about the keys that only a program on top understands.
#pragma once

#include <string>
#include <string_view>

namespace cannonball {

/// The line, from 1, of the value at `pointer` (RFC 6901), or of the nearest one around it that exists.
/// Throws InputError for what is not JSON.
std::size_t lineOfValue(std::string_view bytes, const std::string& pointer);

} // namespace cannonball
