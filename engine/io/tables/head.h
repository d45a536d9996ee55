// What a table's first rows show: its separator, its header, and where its balls start.
#pragma once

#include "engine/io/tables/records.h"

#include "engine/lattice/hex_layout.h"
#include <optional>

namespace cannonball {

/// It points into the table's text.
struct TableHead {
    char separator = ',';
    /// With a cell for each column of the rows, even where the file leaves out that of the row names.
    std::optional<Record> header;
    /// Titles and comments above the first row of numbers.
    std::vector<Record> preamble;
    /// The first rows of numbers.
    std::vector<Record> rows;
    /// Lines up to this one hold no ball.
    std::size_t lastSkippedLine = 0;
    /// Whether a # at the start of a row belongs to a label such as #12, and makes no comment.
    bool hashLabels = false;

    /// The number of columns.
    std::size_t width() const;
    /// Whether most of `rows` have a number there.
    bool isNumeric(std::size_t column) const;
    /// Its heading, or "column 3".
    std::string nameOf(std::size_t column) const;
    /// Whether the header starts as that of the tables that we write.
    bool isOwnExport() const;
};

/// With `wordy`, two numbers among any words make a row, if no row has more. Throws InputError.
TableHead readTableHead(std::string_view text, const std::string& name, bool wordy = false);

/// Excel's "sep=;" on the first line.
std::optional<char> declaredSeparator(std::string_view text);

/// The value in "# stacking: ABAB" or "stacking,hcp", or nothing.
std::string_view statedValue(const Record& record, std::string_view key);

/// From a line "# layout: odd-r". Throws InputError if it names no layout.
std::optional<HexLayout> statedLayout(const std::vector<Record>& preamble, const std::string& name);

/// Drops a comment from the end of a row whose cells are parted by spaces.
void dropTrailingComment(Record& row, char separator);

} // namespace cannonball
