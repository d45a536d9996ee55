// A stack from the coordinates of atoms.
#pragma once

#include "engine/io/coordinates/xyz.h"
#include "engine/io/formats.h"

namespace cannonball {

/// Takes the UTF-8 text of an XYZ file; readInput takes any bytes. Throws InputError, and OffLatticeError in
/// particular.
Input readCoordinates(std::string_view text, const std::string& name, const ReadOptions& options);

/// The same for points that come from any `format`.
Input stackAtoms(Atoms atoms, Format format, const std::string& name, const ReadOptions& options);

/// What a user needs to know to give the species their demands.
struct CoordinatesPreview {
    struct Species {
        std::string name;
        std::size_t atoms = 0;
    };

    /// In the order of their first mention.
    std::vector<Species> species;
    /// Whether a column gives the demands, so that the species do not matter.
    bool statesDemands = false;
};

/// Throws InputError.
CoordinatesPreview previewCoordinates(std::string_view bytes, const std::string& name,
                                      const Progress& progress = {});

} // namespace cannonball
