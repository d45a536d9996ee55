#include "engine/io/tables/grid.h"

#include "engine/io/cell_list.h"
#include "engine/io/tables/cells.h"
#include "engine/io/tables/head.h"
#include "engine/io/text/lines.h"

#include <fmt/format.h>

namespace cannonball {
namespace {

bool isVacant(std::string_view cell) {
    return cell.empty() || cell == "-" || cell == "." || cell == "NA" || lowercase(cell) == "nan";
}

/// A comma may be a decimal mark and a space may be padding, so they count only if nothing else parts cells.
char gridSeparator(std::string_view text) {
    constexpr std::string_view separators = "\t;|,";
    std::size_t best = separators.size();
    bool outerTab = false;
    for (Lines lines(text); lines.next() && lines.number() <= 1000;) {
        const std::string_view line = trimmed(lines.line());
        const auto letters =
            std::ranges::count_if(line, [](char c) { return c >= 'a' && c <= 'z' && c != 'e'; });
        if (!line.starts_with('#') && (letters == 0 || line.find("nan") != std::string_view::npos)) {
            best = std::min(best, separators.find_first_of(line));
            outerTab = outerTab || (line.find(' ') == std::string_view::npos &&
                                    lines.line().find('\t') != std::string_view::npos);
        }
    }
    return best < separators.size() ? separators[best] : (outerTab ? '\t' : anySpace);
}

class GridReader {
public:
    GridReader(std::string_view text, const std::string& name, const ReadOptions& options)
        : name_(name), options_(options), separator_(declaredSeparator(text).value_or(gridSeparator(text))) {
        for (Lines lines(text); lines.next();) {
            takeLine(lines.line(), lines.number());
        }
        while (!rows_.empty() && rows_.back().width() == 0) {
            rows_.pop_back();
        }
    }

    Input read() {
        if (rows_.empty()) {
            throw InputError(name_, 0, "the grid has no demands");
        }
        const auto layout = settledLayout(statedLayout(remarks_, name_), options_, notices_);
        if (layout == HexLayout::Cartesian) {
            throw InputError(name_, 0, "a grid numbers its cells, so its layout cannot be cartesian");
        }
        settleBlankLines();
        noteDoubts();
        CellList cells(name_, layout.value_or(HexLayout::Axial));
        for (std::size_t y = 0; y < rows_.size(); ++y) {
            options_.progress.checkpoint(static_cast<double>(y) / static_cast<double>(rows_.size()),
                                         "Reading");
            for (std::size_t x = 0; x < rows_[y].cells.size(); ++x) {
                if (!isVacant(rows_[y][x])) {
                    const Site cell{static_cast<std::int32_t>(x), static_cast<std::int32_t>(y), 0};
                    cells.addCell({cell, demandIn(rows_[y], x)}, rows_[y].line);
                }
            }
        }
        const Stack stack = cells.stack(Stacking(), options_.progress);
        if (!layout) {
            notices_.push_back(assumedLayoutNotice(stack));
        }
        return {{.stack = stack}, separator_ == '\t' ? Format::Tsv : Format::Csv, std::move(notices_)};
    }

private:
    void takeLine(std::string_view line, std::size_t number) {
        Record row;
        try {
            Records(line, separator_, name_).next(row);
        } catch (const InputError& error) {
            throw InputError(name_, number, error.cause());
        }
        row.line = number;
        dropTrailingComment(row, separator_);
        const bool started = firstLine_ > 0;
        if (row.isComment() || (number == 1 && declaredSeparator(line))) {
            remarks_.push_back(row);
        } else if (isWords(row)) {
            remarks_.push_back(row);
            wordsLine_ = number;
            rows_.resize(started ? rows_.size() : 0);
            if (!statedLayout({row}, name_)) {
                notices_.push_back(
                    fmt::format("Line {}, {}, holds no demands and is left out.", number, excerpt(row.text)));
            }
        } else if (row.width() > 0) {
            if (started && wordsLine_ > firstLine_) {
                throw InputError(name_, wordsLine_,
                                 "words stand among the rows of the grid; start them with #");
            }
            firstLine_ = started ? firstLine_ : number;
            rows_.push_back(std::move(row));
        } else if (started || (wordsLine_ == 0 && !isBlank(row))) {
            rows_.push_back(std::move(row));
        }
    }

    /// A title, headings or a total, as opposed to a row with a fault.
    bool isWords(const Record& row) const {
        const auto words = static_cast<std::size_t>(std::ranges::count_if(
            row.cells, [](const Cell& cell) { return !isVacant(cell.text) && !isNumber(cell.text); }));
        const std::size_t numbers = countNumbers(row);
        return isTotal(row[0]) || (words > 0 && numbers == 0) ||
               (separator_ == anySpace && words >= numbers && words > 0 && !isNumber(row[0]));
    }

    /// Without even the separators that a spreadsheet writes for an empty row.
    static bool isBlank(const Record& row) { return row.width() == 0 && row.cells.size() <= 1; }

    /// One row more or less turns odd rows into even ones, so a blank line is never guessed at in silence.
    void settleBlankLines() {
        const auto blank = std::ranges::find_if(rows_, isBlank);
        if (blank == rows_.end()) {
            return;
        }
        const auto adjoin = [](const Record& a, const Record& b) { return !isBlank(a) && !isBlank(b); };
        if (std::ranges::adjacent_find(rows_, adjoin) == rows_.end()) {
            notices_.emplace_back("A blank line follows every row, so blank lines are not counted as rows.");
            std::erase_if(rows_, isBlank);
        } else if (std::ranges::any_of(rows_, [](const Record& row) { return row.cells.size() > 1; })) {
            throw InputError(
                name_, blank->line,
                "a blank line in a grid is ambiguous: delete it, or write - for a row without balls");
        }
    }

    void noteDoubts() {
        const Record& first = rows_[0];
        const auto differs = [&](const Record& row) { return row.width() != first.width(); };
        if (separator_ == anySpace && std::ranges::any_of(rows_, differs)) {
            notices_.emplace_back(
                "The rows differ in length. Spaces cannot show an empty cell; write - for one.");
        }
        const std::size_t corner = first[0].empty() ? 1 : 0;
        bool counts = first.width() >= corner + 3;
        for (std::size_t x = corner; x < first.width(); ++x) {
            counts = counts && first[x] == std::to_string(x - corner);
        }
        if (counts) {
            notices_.push_back(fmt::format(
                "Line {} is read as demands. If it numbers the columns, delete it: a grid has no header.",
                first.line));
        }
    }

    Demand demandIn(const Record& row, std::size_t x) {
        WholeNumber found = numberIn(row[x]);
        if (found.kind == WholeNumber::Kind::Ambiguous && row[x].starts_with('0')) {
            found = numberIn(row[x], DecimalMark::Point);
        }
        if (!demandQuantity.admits(found)) {
            throw InputError(name_, row.line,
                             fmt::format("in column {}, {}", x + 1, demandQuantity.objection(found, row[x])));
        }
        return static_cast<Demand>(found.value);
    }

    const std::string& name_;
    const ReadOptions& options_;
    char separator_;
    std::vector<Record> rows_;
    std::vector<Record> remarks_;
    /// The first line with demands and the last with words, or 0.
    std::size_t firstLine_ = 0;
    std::size_t wordsLine_ = 0;
    std::vector<std::string> notices_;
};

} // namespace

Input readGrid(std::string_view text, const std::string& name, const ReadOptions& options) {
    return GridReader(text, name, options).read();
}

} // namespace cannonball
