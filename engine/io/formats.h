// Reading and writing any of the formats: the one way in for both programs.
#pragma once

#include "engine/coloring/coloring.h"
#include "engine/io/document.h"

#include <filesystem>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cannonball {

enum class Format { Document, Json, Csv, Tsv, Dimacs, GraphMl, Xyz };

/// The name for --format: "cannonball", "json", "csv", "tsv", "dimacs", "graphml" or "xyz".
std::string_view toString(Format format);
std::optional<Format> formatNamed(std::string_view name);
/// By the extension, in any case.
std::optional<Format> formatOf(const std::filesystem::path& path);

struct ReadOptions {
    /// For a table that does not say how it is stacked: "fcc", "hcp" or letters.
    std::optional<std::string> stacking;
    /// The same as a's and b's, from the third layer on.
    std::optional<std::string> arrangements;
    /// For coordinates: keep the balls that fit the lattice instead of refusing the file.
    bool dropOffLattice = false;
    Progress progress;
};

struct Input {
    Document document;
    Format format = Format::Document;
    /// What the reader assumed or left out, a sentence each, for the user.
    std::vector<std::string> notices;
};

/// Tells the format from the contents and from `name`, which is also for messages. Throws InputError.
Input readInput(std::string_view bytes, const std::string& name, const ReadOptions& options = {});

/// Writes a stack without a coloring, in any format but Format::Json.
void writeStack(std::ostream& out, Format format, const Document& document, const Progress& progress = {});

/// Writes a coloring in any format but Format::Document. `title` goes where the format has a place for it.
void writeColoring(std::ostream& out, Format format, const Coloring& coloring, const std::string& title = {},
                   const Progress& progress = {});

} // namespace cannonball
