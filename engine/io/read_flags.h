// The options for reading a file, as flags. Both programs take all of them.
#pragma once

#include "engine/io/formats.h"

#include <functional>

namespace cannonball {

struct ReadFlag {
    /// "--layout"
    std::string name;
    /// The placeholder of its value. A switch has none.
    std::string value;
    std::string help;
    /// For shell completion.
    std::vector<std::string> suggestions;
    /// Every value counts. Otherwise the last one does.
    bool repeated = false;
};

/// The first two say how layers are stacked.
const std::vector<ReadFlag>& readFlags();

/// `valuesOf(name)` gives a flag's values in order, and for a switch any value if it is set. Throws
/// InputError.
ReadOptions readOptionsFrom(const std::function<std::vector<std::string>(const std::string&)>& valuesOf);

} // namespace cannonball
