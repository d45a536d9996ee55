// A table's text, cut into records and cells. It follows RFC 4180 and forgives what people's files do to it.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace cannonball {

/// As a separator: any run of spaces and tabs.
inline constexpr char anySpace = ' ';
/// As many as a spreadsheet has.
inline constexpr std::size_t maxColumns = 16384;

struct Cell {
    /// Without its quotes and the spaces around it.
    std::string_view text;
    bool quoted = false;

    /// With one quote for each doubled one.
    std::string unescaped() const;
};

struct Record {
    /// All of it, as the file spells it.
    std::string_view text;
    /// Where it starts, from 1.
    std::size_t line = 0;
    std::vector<Cell> cells;

    /// Empty past the last cell.
    std::string_view operator[](std::size_t column) const {
        return column < cells.size() ? cells[column].text : std::string_view();
    }
    /// Up to the last cell that is not empty.
    std::size_t width() const;
    /// Whether it starts with #, % or //. A spreadsheet's #N/A or #REF! is a cell like any other.
    bool isComment() const;
};

/// `text` without the mark that makes it a comment.
std::string_view uncommented(std::string_view text);

class Records {
public:
    /// `name` is for messages, and must outlive this object.
    Records(std::string_view text, char separator, const std::string& name)
        : text_(text), separator_(separator), name_(name) {}

    /// Reads the next record that is not empty. False at the end. Throws InputError.
    bool next(Record& record);
    /// How much of the text has been read.
    std::size_t offset() const { return at_; }

private:
    void readRecord(Record& record);
    bool isPadding(std::size_t at) const;
    std::size_t skipPadding(std::size_t at) const;
    bool endsCell(std::size_t at) const;
    Cell plainCell();
    Cell quotedCell(bool inComment);

    std::string_view text_;
    char separator_;
    const std::string& name_;
    std::size_t at_ = 0;
    std::size_t line_ = 1;
};

} // namespace cannonball
