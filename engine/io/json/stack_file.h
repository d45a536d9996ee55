// The project's two JSON files, the document and the coloring, read in one pass.
#pragma once

#include "engine/io/formats.h"

namespace cannonball {

inline constexpr std::string_view documentFormat = "cannonball";
inline constexpr std::string_view coloringFormat = "cannonball-coloring";
/// Of both formats.
inline constexpr int formatVersion = 1;

/// Takes UTF-8 text; readInput takes any bytes. Throws InputError.
Input readJson(std::string_view text, const std::string& name, const ReadOptions& options);

/// Whether the file is long and starts as JSON in UTF-8 does, so that it is best read in pieces.
bool streamsAsJson(const InputFile& file);
Input streamJson(InputFile& file, const ReadOptions& options);

} // namespace cannonball
