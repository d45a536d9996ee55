#include "engine/io/tables/head.h"

#include "engine/io/tables/cells.h"
#include "engine/io/text/lines.h"
#include "engine/support/errors.h"

#include "engine/io/cell_list.h"
#include <algorithm>
#include <ranges>

namespace cannonball {
namespace {

/// In the order that settles a tie.
constexpr std::array tableSeparators{'\t', ';', '|', ',', anySpace, ':'};
constexpr std::size_t headRows = 100;
constexpr std::size_t mostHeadCells = 200'000;

struct Sample {
    char separator = ',';
    std::vector<Record> records;
    /// How well the separator cuts the rows into numbers.
    double score = 0;
    std::optional<InputError> error;
};

Sample sampleTable(std::string_view text, char separator, const std::string& name) {
    Sample sample{separator};
    Records records(text, separator, name);
    std::size_t rows = 0;
    std::size_t cells = 0;
    double shares = 0;
    bool named = false;
    try {
        for (Record record; rows < headRows && cells < mostHeadCells && records.next(record);) {
            dropTrailingComment(record, separator);
            if (const std::size_t numbers = countNumbers(record); numbers >= 2 && !record.isComment()) {
                ++rows;
                shares += static_cast<double>(numbers) / static_cast<double>(countFilled(record));
            } else if (rows == 0 && !named && !record.isComment()) {
                named = Roles(record).hasSites();
            }
            cells += record.cells.size() + 10;
            sample.records.push_back(record);
        }
    } catch (const InputError& error) {
        sample.error = error;
    }
    // A header counts double, so that commas beat spaces in "x, y, d" and in rows with a sentence in them.
    sample.score = (shares + 0.01) * (named ? (separator == anySpace ? 2 : 1000) : 1);
    return sample;
}

Sample bestSample(std::string_view text, const std::string& name) {
    if (const auto declared = declaredSeparator(text)) {
        return sampleTable(text, *declared, name);
    }
    Sample best;
    for (const char separator : tableSeparators) {
        if (Sample sample = sampleTable(text, separator, name); sample.score > best.score) {
            best = std::move(sample);
        }
    }
    return best;
}

/// NumPy writes the header as a comment, with whatever separator its user typed.
std::optional<Record> commentedHeader(const Record& comment, std::size_t width, const std::string& name) {
    for (const char separator : tableSeparators) {
        Record header;
        try {
            if (Records(uncommented(comment.text), separator, name).next(header) && header.width() == width &&
                Roles(header).hasSites()) {
                header.line = comment.line;
                return header;
            }
        } catch (const InputError&) {
            continue; // A comment may hold anything.
        }
    }
    return std::nullopt;
}

bool isPlainHeader(const Record& record, char separator, std::size_t width) {
    const Roles roles(record);
    const bool fits = record.width() == width || record.width() + 1 == width;
    if (record.isComment()) {
        return record[0] == "#" && record.width() == width && roles.hasSites();
    }
    return roles.hasSites() && (separator != anySpace || fits || width == 0 || !roles[Role::Demand].empty());
}

/// The lowest line above the rows that names x and y, and a comment only if there is no other.
std::optional<Record> namedHeader(const TableHead& head, const std::string& name) {
    const std::size_t width = head.rows.empty() ? 0 : head.rows[0].width();
    for (const Record& record : std::views::reverse(head.preamble)) {
        if (isPlainHeader(record, head.separator, width)) {
            return record;
        }
    }
    for (const Record& record : std::views::reverse(head.preamble)) {
        if (auto header = commentedHeader(record, width, name)) {
            return header;
        }
    }
    return std::nullopt;
}

/// A line that stands where a header would and has its shape, but does not name x and y.
std::optional<Record> unknownHeader(const TableHead& head) {
    if (head.preamble.empty() || head.rows.empty() || head.preamble.back().isComment()) {
        return std::nullopt;
    }
    const Record& record = head.preamble.back();
    const std::size_t width = head.rows[0].width();
    const bool shaped =
        countFilled(record) + 1 >= width && countFilled(record) > 1 && record.width() <= width;
    const bool placeholders = std::ranges::all_of(record.cells, isPlaceholder, &Cell::text);
    const Roles roles(record);
    const bool mayBeTitle = head.separator == anySpace && roles[Role::X].empty() && roles[Role::Y].empty();
    return shaped && (placeholders || (!mayBeTitle && countNumbers(record) < 2)) ? std::optional(record)
                                                                                 : std::nullopt;
}

/// What pandas writes above columns without names and an index: ",0,1,2,3".
bool isIndexedNumbering(const Record& record) {
    for (std::size_t column = 1; column < record.cells.size(); ++column) {
        if (record[column] != std::to_string(column - 1)) {
            return false;
        }
    }
    return record[0].empty() && record.cells.size() > 3;
}

/// R's write.table has no heading for the row names. A decimal comma also makes a row longer, so between
/// commas a bare number is no row name.
bool hasRowNames(const TableHead& head) {
    std::int64_t index = !head.rows.empty() && head.rows[0][0] == "0" ? 0 : 1;
    for (const Record& row : head.rows) {
        const bool counts = head.separator != ',' && head.rows.size() > 1 && row[0] == std::to_string(index);
        if (row.width() != head.header->cells.size() + 1) {
            return false;
        }
        if (!counts && isNumber(row[0]) && (!row.cells[0].quoted || row.cells[1].quoted)) {
            return false;
        }
        ++index;
    }
    return !head.rows.empty();
}

bool hasHashLabels(const Sample& sample) {
    bool found = false;
    for (const Record& record : sample.records) {
        if (countNumbers(record) >= 3) {
            if (!record.isComment() || record[0].size() < 2) {
                return false;
            }
            found = true;
        }
    }
    return found && std::ranges::any_of(sample.records, [](const Record& record) {
               const Roles roles(record);
               return roles.hasSites() && roles[Role::X][0] > 0 && roles[Role::Y][0] > 0 &&
                      (!record.isComment() || record[0] == "#");
           });
}

/// The place of the first row of numbers. Above a header, one with numbers for x and y is no title.
std::size_t firstRowOf(const Sample& sample, bool hashLabels) {
    const auto begin = sample.records.begin();
    const auto end = sample.records.end();
    const auto counts = [&](const Record& record) { return hashLabels || !record.isComment(); };
    const auto isBall = [&](const Record& record) {
        return counts(record) && looksLikeBall(record, sample.separator) && !isIndexedNumbering(record);
    };
    const auto header = std::find_if(begin, end, [&](const Record& record) {
        return !record.isComment() && isPlainHeader(record, sample.separator, record.width() + 2);
    });
    const bool belowBalls = header != end && std::any_of(begin, header, [&](const Record& record) {
                                if (!isBall(record)) {
                                    return false;
                                }
                                const Roles roles(*header);
                                return countFilled(record) + 1 >= countFilled(*header) &&
                                       isNumber(record[roles[Role::X][0]]) &&
                                       isNumber(record[roles[Role::Y][0]]);
                            });
    if (header == end || belowBalls) {
        return static_cast<std::size_t>(std::find_if(begin, end, isBall) - begin);
    }
    return static_cast<std::size_t>(
        std::find_if(header + 1, end,
                     [&](const Record& record) { return counts(record) && countNumbers(record) >= 2; }) -
        begin);
}

} // namespace

std::optional<char> declaredSeparator(std::string_view text) {
    Lines lines(text);
    std::string_view line = lines.next() ? lines.line() : std::string_view();
    line.remove_prefix(line.starts_with('"') ? 1 : 0);
    if (line.size() < 5 || lowercase(line.substr(0, 4)) != "sep=" || line[4] == '"' || line[4] < '\t') {
        return std::nullopt;
    }
    return line.substr(4).starts_with("\\t") ? '\t' : line[4];
}

std::string_view statedValue(const Record& record, std::string_view key) {
    constexpr std::string_view padding = " \t:=,;|\"";
    std::string_view text = trimmed(record.text);
    text = uncommented(text.substr(std::min(text.find_first_not_of(padding), text.size())));
    if (lowercase(text.substr(0, key.size())) != key) {
        return {};
    }
    text.remove_prefix(std::min(text.find_first_not_of(padding, key.size()), text.size()));
    return trimmed(text.substr(0, text.find_last_not_of(padding) + 1));
}

std::optional<HexLayout> statedLayout(const std::vector<Record>& preamble, const std::string& name) {
    for (const Record& record : preamble) {
        const std::string_view value = statedValue(record, "layout");
        const std::string_view word = value.substr(0, value.find_first_of(" \t,;"));
        if (const auto layout = layoutNamed(value) ? layoutNamed(value) : layoutNamed(word)) {
            return layout;
        }
        // A remark such as "# layout of the campus" has more words.
        if (!value.empty() && word == value && record.text.find_first_of(":=") != std::string_view::npos) {
            throw InputError(name, record.line,
                             "the layout is " + excerpt(value) + "; it must be " + layoutChoices());
        }
    }
    return std::nullopt;
}

void dropTrailingComment(Record& row, char separator) {
    if (separator == anySpace && !row.isComment()) {
        const auto isMark = [](const Cell& cell) { return !cell.quoted && cell.text == "#"; };
        row.cells.erase(std::ranges::find_if(row.cells, isMark), row.cells.end());
    }
}

std::size_t TableHead::width() const {
    if (header) {
        return header->cells.size();
    }
    return rows.empty() ? 0 : rows[0].width();
}

bool TableHead::isNumeric(std::size_t column) const {
    const auto count = std::ranges::count_if(rows, [&](const Record& row) { return isNumber(row[column]); });
    return count * 2 > std::ssize(rows);
}

std::string TableHead::nameOf(std::size_t column) const {
    return header && !(*header)[column].empty() ? excerpt((*header)[column])
                                                : "column " + std::to_string(column + 1);
}

bool TableHead::isOwnExport() const {
    constexpr std::array<std::string_view, 5> own{"x", "y", "z", "demand", "stacking"};
    return header && header->cells.size() >= own.size() &&
           std::ranges::equal(own, header->cells | std::views::take(own.size()), {}, {}, &Cell::text);
}

TableHead readTableHead(std::string_view text, const std::string& name, bool wordy) {
    Sample sample = bestSample(text, name);
    if (sample.error) {
        throw InputError(*sample.error);
    }
    TableHead head{sample.separator};
    head.hashLabels = hasHashLabels(sample);
    std::size_t firstRow = firstRowOf(sample, head.hashLabels);
    if (wordy && firstRow == sample.records.size()) {
        const auto isRow = [](const Record& record) {
            return !record.isComment() && countNumbers(record) >= 2;
        };
        firstRow =
            static_cast<std::size_t>(std::ranges::find_if(sample.records, isRow) - sample.records.begin());
    }
    for (std::size_t i = 0; i < sample.records.size(); ++i) {
        Record& record = sample.records[i];
        if (i < firstRow) {
            head.preamble.push_back(std::move(record));
        } else if ((head.hashLabels || !record.isComment()) && countNumbers(record) >= 2) {
            head.rows.push_back(std::move(record));
        }
    }
    head.header = namedHeader(head, name);
    head.header = head.header ? head.header : unknownHeader(head);
    if (head.header) {
        head.lastSkippedLine = head.header->line;
        if (hasRowNames(head)) {
            head.header->cells.insert(head.header->cells.begin(), Cell{});
        }
        return head;
    }
    // A broken row must not pass for a title.
    for (const Record& record : head.preamble) {
        const std::size_t numbers = countNumbers(record);
        const bool numeric = isNumber(record[0]) && record.width() > 1 && numbers * 2 >= record.width();
        if (!record.isComment() && (numeric || (numbers >= 2 && record.width() == head.width()))) {
            break;
        }
        head.lastSkippedLine = record.line;
    }
    return head;
}

} // namespace cannonball
