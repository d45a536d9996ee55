#include "engine/io/tables/table.h"

#include "engine/io/cell_list.h"
#include "engine/io/coordinates/coordinates.h"
#include "engine/io/tables/cells.h"
#include "engine/io/tables/columns.h"
#include "engine/io/tables/grid.h"
#include "engine/io/tables/label_columns.h"
#include "engine/io/tables/stacking_source.h"
#include "engine/io/text/encoding.h"
#include "engine/io/text/lines.h"

#include <fmt/format.h>

namespace cannonball {
namespace {

/// Counts the lines that have a digit before any memory is spent on them.
std::size_t mostRowsOf(std::string_view text, const std::string& name) {
    // Headers, comments and cells of several lines may have digits too. The exact count follows later.
    constexpr std::size_t slack = 1000;
    std::size_t count = 0;
    for (Lines lines(text); lines.next();) {
        const std::string_view line = lines.line();
        count +=
            !line.starts_with('#') && std::ranges::any_of(line, [](char c) { return c >= '0' && c <= '9'; })
                ? 1
                : 0;
        if (count > maxBalls + slack) {
            throw InputError(name, lines.number(), tooManyBalls());
        }
    }
    return count;
}

/// Also a ball that is written with another separator, and so fills a single cell.
bool startsAsNumber(std::string_view cell) {
    return isNumber(cell.substr(0, cell.find_first_of(",;| \t")));
}

std::optional<HexLayout> layoutOf(const TableHead& head, const std::string& name) {
    const auto stated = statedLayout(head.preamble, name);
    return !stated && head.isOwnExport() ? HexLayout::Axial : stated;
}

TableHead headOfBalls(std::string_view text, const std::string& name, bool wordy) {
    TableHead head = readTableHead(text, name, wordy);
    if (!head.header && head.rows.empty()) {
        if (head.preamble.empty()) {
            throw InputError(name, 0, "the file is empty");
        }
        throw InputError(name, head.preamble[0].line,
                         "this is no document, no XYZ file and no table with the columns x, y, z and demand; "
                         "it starts with " +
                             excerpt(head.preamble[0].text) +
                             ". If it is a table, --columns says where its numbers are");
    }
    return head;
}

class TableReader {
public:
    TableReader(std::string_view text, const std::string& name, const ReadOptions& options)
        : text_(text), name_(name), options_(options),
          head_(headOfBalls(text, name, options.columns.has_value())), stacking_(head_, name),
          layout_(settledLayout(layoutOf(head_, name), options, notices_)),
          chosen_(options.columns ? *options.columns : findColumns(head_, name, notices_)),
          columns_(listed(chosen_)), labels_(head_, chosen_),
          cells_(name, layout_.value_or(HexLayout::Axial), chosen_.z.has_value()) {
        if (options.columns) {
            checkColumns(chosen_, head_, name);
        } else if (!layout_ && head_.header && Roles(*head_.header).countsRows()) {
            throw InputError(
                name, head_.header->line,
                "rows and columns need a layout, which says which of them are pushed half a cell; "
                "choose odd-r, even-r, odd-q, even-q or another with --layout");
        }
        for (std::size_t column = 0; column < head_.width(); ++column) {
            if (std::ranges::find(columns_, column) != columns_.end() ||
                (head_.isNumeric(column) && (!labels_.uses(column) || column <= chosen_.x))) {
                neededWidth_ = column + 1;
            }
        }
    }

    Input read() {
        cells_.reserve(mostRowsOf(text_, name_));
        visitRows([&](const Record& row) { readRow(row); });
        noteWhatIsLeftOut();
        const Format format = head_.separator == '\t' ? Format::Tsv : Format::Csv;
        if (layout_ == HexLayout::Cartesian) {
            points_.notices = std::move(notices_);
            return stackAtoms(std::move(points_), format, name_, options_);
        }
        const Stack stack = cells_.stack(stacking_.result(layers_, options_, notices_), options_.progress);
        if (!layout_ && hasBalls_) {
            notices_.push_back(assumedLayoutNotice(stack));
        }
        return {{.stack = stack}, format, std::move(notices_)};
    }

private:
    /// A row of words, which may stand below the balls but not among them.
    struct Remark {
        std::size_t line = 0;
        std::string_view text;
    };

    template <class Visit>
    void visitRows(Visit visit) const {
        Records records(text_, head_.separator, name_);
        Record row;
        for (std::size_t count = 0; records.next(row); ++count) {
            if (count % progressStride == 0) {
                options_.progress.checkpoint(
                    static_cast<double>(records.offset()) / static_cast<double>(text_.size()), "Reading");
            }
            if (row.line > head_.lastSkippedLine) {
                dropTrailingComment(row, head_.separator);
                visit(row);
            }
        }
    }

    bool isComment(const Record& row) const {
        return row.isComment() && (!head_.hashLabels || countNumbers(row) < 2);
    }

    void readRow(const Record& row) {
        if (isComment(row)) {
            if (commentedLine_ == 0 && looksLikeBall(row, head_.separator)) {
                commentedLine_ = row.line;
            }
            return;
        }
        if (!isNumber(row[*columns_[0]]) || !isNumber(row[*columns_[1]]) || isTotal(row[0])) {
            if (head_.header && trimmed(row.text) == trimmed(head_.header->text)) {
                return; // Several files joined into one.
            }
            if (isRemark(row)) {
                remark_ = remark_.value_or(Remark{row.line, row.text});
                return;
            }
        }
        addBall(row);
    }

    /// A total, a source, a rule or units, as opposed to a ball with a fault.
    bool isRemark(const Record& row) const {
        std::size_t numbers = 0;
        bool hasGap = false;
        for (const auto column : columns_) {
            numbers += column && isNumber(row[*column]) ? 1 : 0;
            hasGap = hasGap || (column && row[*column].empty());
        }
        const bool isRule = row.text.find_first_not_of("-=+|:_ \t") == std::string_view::npos;
        const bool isSentence = head_.separator == anySpace && row.width() != head_.width();
        const bool isUnits = !hasBalls_ && numbers == 0 && row[*columns_[0]] == row[*columns_[1]];
        return isRule || isUnits || isTotal(row[0]) ||
               (numbers <= (hasBalls_ ? 1U : 0U) && !startsAsNumber(row[*columns_[0]]) &&
                (hasGap || isSentence));
    }

    void addBall(const Record& row) {
        if (remark_ && hasBalls_) {
            throw InputError(
                name_, remark_->line,
                excerpt(remark_->text) +
                    " stands among the balls, but is none; give it a site and a demand, or start it with #");
        }
        if (remark_) {
            noteRemark();
        }
        if (row.cells.size() < neededWidth_) {
            throw InputError(
                name_, row.line,
                fmt::format("the row is short: it has {} of {} cells", row.cells.size(), head_.width()));
        }
        if (row.width() > head_.width() && !row[head_.width()].starts_with('#')) {
            throw InputError(
                name_, row.line,
                fmt::format("the row has {} cells, but {} has {}{}", row.width(),
                            head_.header ? "the header" : "the first row", head_.width(),
                            head_.separator == ',' ? "; a cell with a comma in it needs quotes" : ""));
        }
        hasBalls_ = true;
        if (layout_ == HexLayout::Cartesian) {
            addPoint(row);
            return;
        }
        const Ball ball{{number(row, 0), number(row, 1), columns_[2] ? number(row, 2) : 0},
                        columns_[3] ? number(row, 3) : 1};
        stacking_.read(row, ball.site.z);
        layers_ = std::max(layers_, ball.site.z + 1);
        cells_.addCell(ball, row.line, labels_.read(row));
    }

    void addPoint(const Record& row) {
        Label label = labels_.read(row);
        label.given.clear();
        for (std::size_t axis = 0; axis < 3 && columns_[axis]; ++axis) {
            const auto value = parseReal(row[*columns_[axis]]);
            if (!value) {
                throw InputError(name_, row.line,
                                 fmt::format("{} is {}, which is not a number", "xyz"[axis],
                                             excerpt(row[*columns_[axis]])));
            }
            label.given.push_back(*value);
        }
        points_.positions.push_back({label.given[0], label.given[1], columns_[2] ? label.given[2] : 0});
        points_.species.push_back(0);
        points_.demands->push_back(columns_[3] ? number(row, 3) : 1);
        points_.lines.push_back(static_cast<std::uint32_t>(row.line));
        points_.labels.push_back(std::move(label));
    }

    std::int32_t number(const Record& row, std::size_t role) {
        const std::string_view cell = row[*columns_[role]];
        WholeNumber found = numberIn(cell);
        if (found.kind == WholeNumber::Kind::Ambiguous) {
            mark_ = mark_ == DecimalMark::Unknown ? provenMark() : mark_;
            found = numberIn(cell, mark_);
        }
        if (!ballQuantities[role].admits(found)) {
            const bool place = role < 3 && found.kind == WholeNumber::Kind::Fraction;
            throw InputError(name_, row.line,
                             ballQuantities[role].objection(found, cell) +
                                 (place ? "; for places in space, use --layout cartesian" : ""));
        }
        return static_cast<std::int32_t>(found.value);
    }

    /// The decimal mark that other numbers give away, if they agree. Other columns may hold dates or
    /// versions.
    DecimalMark provenMark() const {
        bool point = false;
        bool comma = false;
        visitRows([&](const Record& row) {
            for (const auto column : columns_) {
                const DecimalMark mark =
                    column && !isComment(row) ? numberIn(row[*column]).proves : DecimalMark::Unknown;
                point = point || mark == DecimalMark::Point;
                comma = comma || mark == DecimalMark::Comma;
            }
        });
        if (point == comma) {
            return DecimalMark::Unknown;
        }
        return point ? DecimalMark::Point : DecimalMark::Comma;
    }

    void noteRemark() {
        notices_.push_back(fmt::format("Line {}, {}, holds no ball and is left out.", remark_->line,
                                       excerpt(remark_->text)));
        remark_.reset();
    }

    void noteWhatIsLeftOut() {
        if (remark_ && !hasBalls_) {
            throw InputError(name_, remark_->line,
                             excerpt(remark_->text) + " is no ball, and the table has no other row");
        }
        if (remark_) {
            noteRemark();
        }
        if (commentedLine_ > 0) {
            notices_.push_back(fmt::format(
                "Rows that are marked as comments are left out, the first on line {}.", commentedLine_));
        }
        if (!hasBalls_) {
            notices_.emplace_back("The table has a header and no balls.");
        }
    }

    std::string_view text_;
    const std::string& name_;
    const ReadOptions& options_;
    TableHead head_;
    StackingSource stacking_;
    std::vector<std::string> notices_;
    std::optional<HexLayout> layout_;
    Columns chosen_;
    std::array<std::optional<std::size_t>, 4> columns_;
    LabelColumns labels_;
    /// A row may lack trailing cells of text. If it lacks a number, the others may have moved.
    std::size_t neededWidth_ = 0;
    DecimalMark mark_ = DecimalMark::Unknown;
    std::optional<Remark> remark_;
    /// The first comment that looks like a ball, or 0.
    std::size_t commentedLine_ = 0;
    int layers_ = 1;
    bool hasBalls_ = false;
    CellList cells_;
    /// In place of the cells, for the layout Cartesian.
    Atoms points_{.speciesNames = {""}, .demands = std::vector<Demand>()};
};

std::vector<std::string> shownCells(const Record& record, std::size_t width) {
    constexpr std::size_t longest = 200;
    std::vector<std::string> cells;
    cells.reserve(width);
    for (std::size_t column = 0; column < width; ++column) {
        cells.push_back(validUtf8(record[column].substr(0, longest)));
    }
    return cells;
}

} // namespace

Input readTable(std::string_view text, const std::string& name, const ReadOptions& options) {
    return options.grid ? readGrid(text, name, options) : TableReader(text, name, options).read();
}

TablePreview previewTable(std::string_view bytes, const std::string& name) {
    const DecodedText decoded(bytes, name);
    const TableHead head = headOfBalls(decoded.text(), name, true);
    TablePreview preview{shownCells(head.header.value_or(Record()), head.width())};
    for (const Record& row : head.rows) {
        preview.rows.push_back({row.line, shownCells(row, head.width())});
    }
    preview.statesStacking = StackingSource(head, name).isStatedIn(head.rows);
    try {
        std::vector<std::string> notices;
        preview.columns = findColumns(headOfBalls(decoded.text(), name, false), name, notices);
    } catch (const InputError&) {
        preview.guess = guessColumns(head);
    }
    preview.nameColumn = LabelColumns(head, preview.columns.value_or(preview.guess)).name();
    preview.countsRows = head.header && Roles(*head.header).countsRows();
    try {
        preview.layout = layoutOf(head, name);
    } catch (const InputError&) {
        preview.layout.reset(); // The reading reports it.
    }
    return preview;
}

} // namespace cannonball
