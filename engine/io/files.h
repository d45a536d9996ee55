// Whole files in and out.
#pragma once

#include "engine/support/platform.h"

#include <filesystem>
#include <functional>
#include <iosfwd>
#include <string>

namespace cannonball {

/// The path as UTF-8, for messages.
std::string displayName(const std::filesystem::path& path);

/// A file that is read piece by piece. Every member throws InputError with its name and the system's reason.
class InputFile {
public:
    explicit InputFile(const std::filesystem::path& path);
    static InputFile standardInput();

    const std::string& name() const { return name_; }
    /// 0 for a pipe.
    std::size_t size() const { return size_; }

    /// The piece at hand, which at first is the start of the file.
    std::string_view piece() const { return piece_; }
    /// Whether more may follow it.
    bool continues() const { return piece_.size() == pieceSize; }
    /// Moves on to the next piece, which is empty at the end.
    std::string_view next();
    /// All that is left, from the piece at hand on.
    std::string rest();

private:
    static constexpr std::size_t pieceSize = std::size_t{1} << 20U;

    InputFile() : name_("standard input"), file_(stdin) {}

    std::string name_;
    platform::File owned_;
    std::FILE* file_;
    std::size_t size_ = 0;
    std::string piece_;
};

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
