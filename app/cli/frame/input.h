// How a FILE on the command line becomes a stack. "-" is standard input.
#pragma once

#include "app/cli/frame/arguments.h"
#include "engine/io/files.h"
#include "engine/io/formats.h"

#include <filesystem>

namespace cannonball::cli {

/// The command line is UTF-8 on every system.
std::filesystem::path pathOf(std::string_view argument);

/// What messages call the file.
std::string inputName(const std::string& file);

/// Throws InputError.
InputFile openInput(const std::string& file);

/// The operand FILE.
Option fileOperand();

/// --stacking and --arrangements.
Options stackingOptions();

/// Those, and the other options that loadInput() heeds.
Options inputOptions();

/// Throws UsageError if both --stacking and --arrangements are given, or one is malformed. Otherwise gives
/// the stacking, with `layers` layers if it goes by a name, or nothing without either.
std::optional<Stacking> givenStacking(const Arguments& arguments, int layers);

/// Reads any format, and tells the user what was assumed. `onBallsListed` is called between the parsing and
/// the building of the Stack. Throws InputError.
Input loadInput(const Arguments& arguments, const std::string& file,
                const std::function<void()>& onBallsListed = {});

} // namespace cannonball::cli
