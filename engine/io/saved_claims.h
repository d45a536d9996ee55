// The claims that a document keeps, as the key "claims": a list of their texts. Earlier releases carry it
// along as one of the keys that they do not know.
#pragma once

#include "engine/io/document.h"

#include <optional>

namespace cannonball {

inline constexpr std::string_view claimsKey = "claims";
inline constexpr std::size_t mostSavedClaims = 50;

/// They have not been parsed. Throws InputError if the key holds something else, or too many.
std::vector<std::string> savedClaims(const Document& document);

/// The key's value. Nothing without a claim.
std::optional<std::string> claimsAsJson(const std::vector<std::string>& claims);

} // namespace cannonball
