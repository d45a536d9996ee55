// What the preview computes, on any thread.
#pragma once

#include "engine/io/coordinates/coordinates.h"
#include "engine/io/tables/table.h"

#include <variant>

namespace cannonball::app {

/// What a file leaves to choose. Nothing for a file that cannot be read that far.
using ImportChoices = std::variant<std::monostate, TablePreview, CoordinatesPreview>;

/// A table as it comes out in one layout. The stack is empty if it does not.
struct LayoutCandidate {
    HexLayout layout = HexLayout::Axial;
    Stack stack;
    std::size_t contacts = 0;
};

/// Either an input or a problem.
struct Reading {
    std::optional<Input> input;
    /// "Line 3: x is missing"
    std::string problem;
    std::size_t line = 0;
    /// The balls that would stay if those off the lattice were dropped; 0 for any other problem.
    std::size_t fitting = 0;
    /// For a table, one for each layout.
    std::vector<LayoutCandidate> candidates;
    /// Whether they are of its first rows only.
    bool sampled = false;
};

ImportChoices findImportChoices(std::string_view bytes, const std::string& name, const Progress& progress);

Reading attemptReading(std::string_view bytes, const std::string& name, const ReadOptions& options);

void addCandidates(Reading& reading, std::string_view bytes, const std::string& name, ReadOptions options);

} // namespace cannonball::app
