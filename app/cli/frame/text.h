// Small pieces of wording that the commands share.
#pragma once

#include "app/cli/frame/command.h"

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace cannonball::cli {

/// "1,000,000"
std::string grouped(std::int64_t number);

/// "1 ball", "1,200 balls"
std::string counted(std::size_t count, std::string_view noun);

/// "a, b or c"
std::string listed(const std::vector<std::string>& items, std::string_view conjunction);

/// Text from a file or a user, without the control characters that would break a line or steer a terminal.
std::string printable(std::string_view text);

/// Lines of at most 80 columns, each with its line end. The first starts with `lead`; the text stands
/// `indent` columns in.
std::string wrapped(std::string_view lead, std::string_view text, std::size_t indent);

/// "FILE...", "--seed N" or "-o OUT"
std::string synopsisOf(const Option& option);

} // namespace cannonball::cli
