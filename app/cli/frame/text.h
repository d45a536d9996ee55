// Small pieces of wording that the commands share.
#pragma once

#include "app/cli/frame/command.h"
#include "engine/support/words.h"

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace cannonball::cli {

/// Text from a file or a user, without the control characters that would break a line or steer a terminal.
std::string printable(std::string_view text);

/// Lines of at most 80 columns, each with its line end. The first starts with `lead`; the text stands
/// `indent` columns in.
std::string wrapped(std::string_view lead, std::string_view text, std::size_t indent);

/// "FILE...", "--seed N" or "-o OUT"
std::string synopsisOf(const Option& option);

} // namespace cannonball::cli
