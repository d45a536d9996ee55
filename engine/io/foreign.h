// Files that people try to open and that no reader takes.
#pragma once

#include <string>
#include <string_view>

namespace cannonball {

/// Throws InputError for such a text, with what it is and what to do about it.
void refuseForeign(std::string_view text, const std::string& name);

} // namespace cannonball
