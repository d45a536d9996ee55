// The coloring file, read for the verifier. readInput opens it as a stack, and writeColoring writes it.
#pragma once

#include "engine/coloring/verifier.h"
#include "engine/support/progress.h"

#include <string>
#include <string_view>

namespace cannonball {

class InputFile;

/// Takes only the stacking, the sites, the demands, the channels and any proof from the file. `name` is for
/// messages. Throws InputError with the line for a broken file and for balls that are no stack, so `verify`
/// will not throw. Channels that are merely wrong are left for `verify` to find.
ClaimedColoring readColoring(std::string_view bytes, const std::string& name, const Progress& progress = {});
/// The same without holding the text in memory.
ClaimedColoring readColoring(InputFile& file, const Progress& progress = {});

} // namespace cannonball
