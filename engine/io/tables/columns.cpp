#include "engine/io/tables/columns.h"

#include "engine/io/ball_list.h"
#include "engine/io/tables/cells.h"
#include "engine/io/text/lines.h"

#include "engine/io/tables/label_columns.h"
#include <fmt/format.h>

namespace cannonball {
namespace {

constexpr std::string_view headerAdvice =
    "name the columns x, y, z and demand in a header, or choose them with --columns";

/// Whether the column numbers the rows, from 0 or from 1.
bool isRowIndex(const TableHead& head, std::size_t column) {
    std::int64_t next = head.rows.empty() || head.rows[0][column] == "0" ? 0 : 1;
    return std::ranges::all_of(head.rows,
                               [&](const Record& row) { return row[column] == std::to_string(next++); });
}

Columns columnsByHeading(const TableHead& head, const Roles& roles, const std::string& name,
                         std::vector<std::string>& notices) {
    std::array<std::optional<std::size_t>, 4> found;
    for (std::size_t role = 0; role < found.size(); ++role) {
        const std::vector<std::size_t>& columns = roles[static_cast<Role>(role)];
        if (columns.size() > 1) {
            throw InputError(
                name, head.header->line,
                fmt::format("the header is ambiguous: both {} (column {}) and {} (column {}) could be {}; "
                            "rename one, or choose the columns",
                            head.nameOf(columns[0]), columns[0] + 1, head.nameOf(columns[1]), columns[1] + 1,
                            ballQuantities[role].name));
        }
        found[role] = columns.empty() ? std::nullopt : std::optional(columns[0]);
    }
    const LabelColumns labels(head, {*found[0], *found[1], found[2], found[3]});
    std::optional<std::size_t> unused;
    for (std::size_t column = head.width(); column-- > 0;) {
        if (std::ranges::find(found, column) == found.end() && head.isNumeric(column) &&
            !isRowIndex(head, column) && !labels.uses(column)) {
            unused = column;
        }
    }
    // Only a bare map goes without demands. Any other number, z too, might be meant for them.
    if (!found[3] && (found[2] || unused || head.rows.empty() || (!labels.name() && head.width() > 2))) {
        throw InputError(name, head.header->line,
                         "the header has no column \"demand\" or \"weight\"; name one so, or choose the "
                         "columns with --columns");
    }
    if (!found[3]) {
        notices.emplace_back("The table has no column \"demand\", so every ball has demand 1.");
    }
    if (!found[2] && unused) {
        notices.push_back(fmt::format(
            "The header has no \"z\" or \"layer\", so all balls are in one layer and {} is not used.",
            head.nameOf(*unused)));
    }
    return {*found[0], *found[1], found[2], found[3]};
}

/// "0,1,2,3" is a ball, and also what pandas writes above columns that have no names.
bool mayBeNumbering(const TableHead& head) {
    const Record& first = head.rows[0];
    for (std::size_t column = 0; column < first.cells.size(); ++column) {
        if (first[column] != std::to_string(column)) {
            return false;
        }
    }
    return !head.header && head.rows.size() > 1;
}

/// Whether the last rows are a symmetric matrix, as in a benchmark that lists which cells interfere.
bool endsInMatrix(const TableHead& head) {
    const std::size_t size = head.rows.back().width();
    bool symmetric = size <= head.rows.size();
    for (std::size_t i = 0; symmetric && i < size * size; ++i) {
        const Record* const top = &head.rows[head.rows.size() - size];
        symmetric = top[i / size][i % size] == top[i % size][i / size];
    }
    return symmetric;
}

Columns columnsByOrder(const TableHead& head, const std::string& name, std::vector<std::string>& notices) {
    const std::size_t line = head.rows[0].line;
    // Three or four columns are all needed, so text in one of them is a fault, and no label.
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < head.width(); ++column) {
        const bool someNumber =
            std::ranges::any_of(head.rows, [&](const Record& row) { return isNumber(row[column]); });
        if (someNumber || (head.rows.size() == 1 && head.width() <= 4 && column > 0)) {
            columns.push_back(column);
        }
    }
    if (!columns.empty() && columns.back() - columns.front() >= columns.size()) {
        std::size_t gap = columns.front();
        while (std::ranges::count(columns, gap) > 0 || (gap < columns.back() && head.rows[0][gap].empty())) {
            ++gap;
        }
        if (gap < columns.back()) {
            throw InputError(
                name, line,
                fmt::format("these rows are no balls: {} stands between their numbers; if they are, {}",
                            excerpt(head.rows[0][gap]), headerAdvice));
        }
    }
    const bool unheaded = head.header && (*head.header)[0].empty();
    if (!columns.empty() &&
        (unheaded ? columns[0] == 0 : columns.size() == 5 && isRowIndex(head, columns[0]))) {
        columns.erase(columns.begin());
    }
    if (columns.size() < 3) {
        throw InputError(
            name, line,
            "the row is short: a ball needs x, y, z and demand, or x, y and demand for one layer");
    }
    if (columns.size() > 4 && endsInMatrix(head)) {
        throw InputError(
            name, line,
            "this file has no coordinates, but a matrix of which cells interfere; a ball needs its "
            "site, x and y. If it is a grid of demands, use --grid");
    }
    if (columns.size() > 4) {
        throw InputError(name, line,
                         fmt::format("the table is ambiguous: it has {} columns of numbers and no "
                                     "coordinates among them by name; {}. For a grid of demands, use --grid",
                                     columns.size(), headerAdvice));
    }
    if (mayBeNumbering(head)) {
        throw InputError(name, line,
                         fmt::format("{} is ambiguous: it may be a ball or the numbers of the columns; {}",
                                     excerpt(head.rows[0].text), headerAdvice));
    }
    const bool layered = columns.size() == 4;
    const std::string advice =
        layered && head.rows.size() > 1 && isRowIndex(head, columns[0])
            ? fmt::format(
                  "Column {} counts the rows; if it is an id, use --columns name={},x={},y={},demand={}.",
                  columns[0] + 1, columns[0] + 1, columns[1] + 1, columns[2] + 1, columns[3] + 1)
            : "--columns chooses others, and --grid reads a grid of demands.";
    notices.push_back(fmt::format("The columns have no names, so columns {}, {}{} and {} are read as {}. {}",
                                  columns[0] + 1, columns[1] + 1,
                                  layered ? fmt::format(", {}", columns[2] + 1) : "", columns.back() + 1,
                                  layered ? "x, y, z and demand" : "x, y and demand in one layer", advice));
    return {columns[0], columns[1], layered ? std::optional(columns[2]) : std::nullopt, columns.back()};
}

} // namespace

Columns findColumns(const TableHead& head, const std::string& name, std::vector<std::string>& notices) {
    if (head.header) {
        const Roles roles(*head.header);
        if (roles.hasSites()) {
            return columnsByHeading(head, roles, name, notices);
        }
        if (!std::ranges::all_of(head.header->cells, isPlaceholder, &Cell::text)) {
            throw InputError(name, head.header->line,
                             fmt::format("the header {} has no column \"{}\"; {}", excerpt(head.header->text),
                                         roles[Role::X].empty() ? "x" : "y", headerAdvice));
        }
    }
    return columnsByOrder(head, name, notices);
}

Columns guessColumns(const TableHead& head) {
    const Roles roles(head.header.value_or(Record()));
    std::array<std::optional<std::size_t>, 4> found;
    for (std::size_t role = 0; role < found.size(); ++role) {
        const std::vector<std::size_t>& columns = roles[static_cast<Role>(role)];
        found[role] = columns.empty() ? std::nullopt : std::optional(columns[0]);
    }
    std::vector<std::size_t> spare;
    for (std::size_t column = head.width(); column-- > 0;) {
        if (head.isNumeric(column) && std::ranges::find(found, column) == found.end()) {
            spare.push_back(column);
        }
    }
    for (std::size_t role = 0; role < found.size(); ++role) {
        const bool demandNeedsIt = role == 2 && !found[3] && spare.size() == 1;
        if (!found[role] && !spare.empty() && !demandNeedsIt) {
            found[role] = spare.back();
            spare.pop_back();
        }
    }
    return {found[0].value_or(0), found[1].value_or(1), found[2], found[3]};
}

void checkColumns(const Columns& columns, const TableHead& head, const std::string& name) {
    const std::array<std::optional<std::size_t>, 5> chosen{columns.x, columns.y, columns.z, columns.demand,
                                                           columns.name};
    for (std::size_t role = 0; role < chosen.size(); ++role) {
        if (!chosen[role]) {
            continue;
        }
        const std::string choice = fmt::format("column {} is chosen for {}", *chosen[role] + 1,
                                               role < 4 ? ballQuantities[role].name : "the name");
        if (*chosen[role] >= head.width()) {
            throw InputError(name, 0, fmt::format("{}, but the table has only {}", choice, head.width()));
        }
        if (std::ranges::count(chosen, chosen[role]) > 1) {
            throw InputError(name, 0, choice + " and for something else too");
        }
    }
}

} // namespace cannonball
