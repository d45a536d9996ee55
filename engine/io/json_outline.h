// The outline of the project's JSON files: their names and version, and a pass over brackets and quotes that
// needs no memory. It refuses what would be costly to index, and finds the line for the faults that simdjson
// reports without a place.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace cannonball {

inline constexpr std::string_view documentFormat = "cannonball";
inline constexpr std::string_view coloringFormat = "cannonball-coloring";
/// Of both formats.
inline constexpr int formatVersion = 1;

inline constexpr std::size_t maxJsonDepth = 200;

/// Throws InputError for deep nesting, a list longer than the limit of balls, a bracket or quote that is not
/// closed, and text after the end.
void checkJsonOutline(std::string_view text, const std::string& name);

} // namespace cannonball
