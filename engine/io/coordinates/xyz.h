// The first frame of an XYZ or extended XYZ file, before any lattice is looked for.
#pragma once

#include "engine/lattice/labels.h"
#include "engine/lattice/stacking.h"
#include "engine/support/progress.h"

#include <optional>

namespace cannonball {

struct Atoms {
    std::vector<Point> positions;
    /// For each atom, a place in `speciesNames`.
    std::vector<std::uint32_t> species;
    /// In the order of their first mention.
    std::vector<std::string> speciesNames;
    /// Where the file has a demand column.
    std::optional<std::vector<Demand>> demands;
    std::vector<std::uint32_t> lines;
    /// For each atom, or none at all.
    std::vector<Label> labels;
    /// From the comment line's keys of these names.
    std::string title;
    std::string stacking;
    std::vector<std::string> notices;
};

/// Whether the first lines are a count, a comment and an atom, or else points that cannot be sites.
bool looksLikeXyz(std::string_view text);

/// Takes UTF-8 text. Throws InputError.
Atoms readAtoms(std::string_view text, const std::string& name, const Progress& progress);

} // namespace cannonball
