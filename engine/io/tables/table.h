// Tables of balls, as spreadsheets, pandas, R and NumPy save them.
#pragma once

#include "engine/io/formats.h"

namespace cannonball {

/// Takes UTF-8 text; readInput takes any bytes. Throws InputError.
Input readTable(std::string_view text, const std::string& name, const ReadOptions& options);

/// A table's first rows, for a user who is to choose its columns and its stacking.
struct TablePreview {
    struct Row {
        std::size_t line = 0;
        std::vector<std::string> cells;
    };

    /// One for each column; empty where it has none.
    std::vector<std::string> headings;
    std::vector<Row> rows;
    /// What readInput would choose, if it can tell.
    std::optional<Columns> columns;
    /// A start for the user where it cannot.
    Columns guess;
    bool statesStacking = false;
    /// The column that has the names, unless another is chosen.
    std::optional<std::size_t> nameColumn;
    /// What the table says, or Axial for one of our own.
    std::optional<HexLayout> layout;
    /// Whether its headings are row and column.
    bool countsRows = false;
};

/// Throws InputError for what is no table at all.
TablePreview previewTable(std::string_view bytes, const std::string& name);

} // namespace cannonball
