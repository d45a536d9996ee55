// A document's list of balls as programs write it: plain integers and nothing else. It is read in place,
// which spares it simdjson's padded copy and index, together four times the memory of the balls themselves.
#pragma once

#include "engine/lattice/site.h"
#include "engine/support/progress.h"

#include <optional>
#include <string>
#include <vector>

namespace cannonball {

struct PlainList {
    std::vector<Ball> balls;
    /// The text with an empty list in their place.
    std::string rest;
};

/// Nothing for any other spelling and for any fault in the list. The rest of the text is not checked.
std::optional<PlainList> takePlainList(std::string_view text, const Progress& progress);

} // namespace cannonball
