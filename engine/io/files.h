// Whole files in and out.
#pragma once

#include <filesystem>
#include <functional>
#include <iosfwd>
#include <string>

namespace cannonball {

/// The path as UTF-8, for messages.
std::string displayName(const std::filesystem::path& path);

/// Throws InputError with the path and the system's reason.
std::string readFile(const std::filesystem::path& path);

/// Lets `write` fill a new file, and only then puts it in the place of `path`. If anything fails, the old
/// file stays and nothing is left behind. Throws OutputError with the reason, or what `write` throws.
/// The old file's permissions and the links to it are kept. A pipe or a device is written to directly.
void writeFile(const std::filesystem::path& path, const std::function<void(std::ostream&)>& write);

/// The same two for a pipeline. They throw alike.
std::string readStandardInput();
void writeStandardOutput(const std::function<void(std::ostream&)>& write);

} // namespace cannonball
