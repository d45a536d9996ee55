// `cannonball-cli color` as a process of its own, which is how a script meets the engine: with no memory that
// an earlier run has touched. It needs a POSIX shell and GNU time.
#pragma once

#include <filesystem>
#include <string>

namespace cannonball::bench {

struct CommandCost {
    /// The median of the `color` line of --timings.
    double colorTime = 0;
    /// The largest resident memory of any round.
    double peakBytes = 0;
};

/// Colors `document` several times, with at most `addressSpace` bytes if that is not 0. Throws
/// std::runtime_error if the command fails.
CommandCost colorByCommand(const std::filesystem::path& program, const std::string& document,
                           std::size_t addressSpace = 0);

struct VerifyCost {
    double fileBytes = 0;
    double peakBytes = 0;
};

/// Colors `document` into a file, and verifies that. Throws likewise.
VerifyCost verifyByCommand(const std::filesystem::path& program, const std::string& document);

} // namespace cannonball::bench
