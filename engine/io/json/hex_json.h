// HexJSON, the format of Open Innovations' hex maps: a layout, and cells by their ids.
#pragma once

#include "engine/io/formats.h"

namespace cannonball {

/// Of text that is JSON.
bool looksLikeHexJson(std::string_view text);

/// Takes UTF-8 text; readInput takes any bytes. Throws InputError.
Input readHexJson(std::string_view text, const std::string& name, const ReadOptions& options);

} // namespace cannonball
