// Reading and writing any of the formats: the one way in for both programs.
#pragma once

#include "engine/coloring/verifier.h"
#include "engine/io/document.h"

#include "engine/lattice/hex_layout.h"
#include <filesystem>
#include <iosfwd>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cannonball {

enum class Format { Document, Json, Csv, Tsv, Dimacs, GraphMl, Xyz, HexJson, Gephi };

/// The name for --format.
std::string_view toString(Format format);
std::optional<Format> formatNamed(std::string_view name);
/// By the extension, in any case.
std::optional<Format> formatOf(const std::filesystem::path& path);

/// Which columns of a table hold what, counted from 0. Without `z` there is one layer, and without `demand`
/// every demand is 1.
struct Columns {
    std::size_t x = 0;
    std::size_t y = 1;
    std::optional<std::size_t> z;
    std::optional<std::size_t> demand;
    /// Without it, the headings say which column has the names.
    std::optional<std::size_t> name;

    friend bool operator==(const Columns&, const Columns&) = default;
};

struct ReadOptions {
    /// For a table that does not say how it is stacked: "fcc", "hcp" or letters.
    std::optional<std::string> stacking;
    /// The same as a's and b's, from the third layer on.
    std::optional<std::string> arrangements;
    /// For coordinates: keep the balls that fit the lattice instead of refusing the file.
    bool dropOffLattice = false;
    Progress progress;
    /// For coordinates without a demand column. A species that is not listed has demand 1.
    std::map<std::string, Demand, std::less<>> speciesDemands;
    /// For a table, in place of what its header says.
    std::optional<Columns> columns;
    /// For a coloring in JSON: fill Input::channels.
    bool withChannels = false;
    /// For a table or HexJSON: what x and y mean, in place of what the file says.
    std::optional<HexLayout> layout;
    /// The table has no header, and the cell in row y and column x, from 0, is a demand.
    bool grid = false;
    /// For coordinates: the species to read. None is all.
    std::vector<std::string> only;
};

/// Coordinates of which only some fit a close packing. ReadOptions::dropOffLattice keeps those.
class OffLatticeError : public InputError {
public:
    OffLatticeError(const std::string& file, std::size_t line, const std::string& finding,
                    std::size_t fitting)
        : InputError(file, line,
                     finding + "; --drop-off-lattice keeps the " + std::to_string(fitting) + " that fit"),
          finding_(finding), fitting_(fitting) {}

    /// The cause without the advice, which names a flag.
    const std::string& finding() const { return finding_; }
    std::size_t fitting() const { return fitting_; }

private:
    std::string finding_;
    std::size_t fitting_;
};

/// What a reader reports once it has the list of balls. The time from there on counts toward the coloring.
inline constexpr std::string_view buildingTheStack = "Building the stack";

struct Input {
    Document document;
    Format format = Format::Document;
    /// What the reader assumed or left out, a sentence each, for the user.
    std::vector<std::string> notices;
    /// What a coloring file claims, if ReadOptions::withChannels asked for it. Nothing has checked it.
    std::shared_ptr<ClaimedColoring> channels;
};

class InputFile;
class TextWriter;
struct Subject;

/// One row of the table of formats, which the command line, its completion and the dialogs all read.
struct FormatRow {
    enum class Holds { Stack, Coloring, Either, Nothing };

    Format format;
    std::string name;
    /// For a file dialog.
    std::string title;
    /// Without the dot, the usual one first.
    std::vector<std::string> extensions;
    /// What can be written in it.
    Holds holds;
    /// Takes UTF-8 text. Null for a format that does not open.
    Input (*read)(std::string_view text, const std::string& name, const ReadOptions& options);
    void (*write)(TextWriter& out, const Subject& subject);
};

const std::vector<FormatRow>& allFormats();
const FormatRow& rowOf(Format format);
/// The rows that can hold a stack, or those for a coloring. The first is the default.
std::vector<FormatRow> formatsFor(FormatRow::Holds content);

/// Which reader gets these bytes, from their first lines and `name`: Format::Document for a document
/// or a coloring, Format::HexJson, Format::Xyz, or Format::Csv for any table. Throws InputError for what no
/// reader takes.
Format guessFormat(std::string_view bytes, const std::string& name);

/// Tells the format from the contents and from `name`, which is also for messages. Throws InputError.
Input readInput(std::string_view bytes, const std::string& name, const ReadOptions& options = {});
/// The same, but JSON is never held in memory as text, so it may be of any size.
Input readInput(InputFile& file, const ReadOptions& options = {});

/// Writes a stack without a coloring, in any format but Format::Json, which throws std::invalid_argument.
void writeStack(std::ostream& out, Format format, const Document& document, const Progress& progress = {});

/// Writes a coloring in any format but Format::Document, likewise. `title` goes where the format has a place
/// for it.
void writeColoring(std::ostream& out, Format format, const Coloring& coloring, const std::string& title = {},
                   const Progress& progress = {});

} // namespace cannonball
