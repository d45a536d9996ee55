// Runs the real cannonball-cli, as a script would.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace cannonball::test {

struct CliResult {
    /// As a shell reports it: 128 + N after signal N.
    int status = 0;
    std::string out;
    std::string err;
};

/// The arguments reach the program as they are. `input` is its standard input.
CliResult runCli(const std::vector<std::string>& arguments, std::string_view input = {});

/// Runs a bash script in `folder`, for pipes, signals and limits. It finds cannonball-cli on its PATH, and a
/// pipeline fails if any part does.
CliResult runScript(const std::string& script, const std::filesystem::path& folder,
                    std::string_view input = {});

} // namespace cannonball::test
