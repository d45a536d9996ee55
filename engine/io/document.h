// The .cannonball file: a stack with its title and notes.
#pragma once

#include "engine/lattice/stack.h"
#include "engine/support/progress.h"

#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

namespace cannonball {

/// A top-level key that the engine does not know, with its value as JSON text. It survives a save.
struct ExtraKey {
    std::string key;
    std::string json;

    friend bool operator==(const ExtraKey&, const ExtraKey&) = default;
};

/// All text is UTF-8.
struct Document {
    std::string title;
    std::string notes;
    Stack stack;
    std::vector<ExtraKey> extras;
};

/// `name` is for messages. Throws InputError.
Document readDocument(std::string_view bytes, const std::string& name, const Progress& progress = {});

void writeDocument(std::ostream& out, const Document& document, const Progress& progress = {});

} // namespace cannonball
