#include "engine/io/tables/columns.h"

#include "engine/io/ball_list.h"
#include "engine/io/tables/cells.h"
#include "engine/io/text/lines.h"

#include <fmt/format.h>

namespace cannonball {
namespace {

constexpr std::string_view headerAdvice = "name the columns x, y, z and demand in a header, or choose them";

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
    if (!found[3]) {
        throw InputError(
            name, head.header->line,
            "the header has no column \"demand\" or \"weight\"; name one so, or choose the columns");
    }
    for (std::size_t column = 0; !found[2] && column < head.width(); ++column) {
        if (std::ranges::find(found, column) == found.end() && head.isNumeric(column) &&
            !isRowIndex(head, column)) {
            notices.push_back(fmt::format(
                "The header has no \"z\" or \"layer\", so all balls are in one layer and {} is not used.",
                head.nameOf(column)));
            break;
        }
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
    if (columns.size() > 4) {
        throw InputError(
            name, line,
            fmt::format("the table is ambiguous: it has {} columns of numbers and no names for them; {}",
                        columns.size(), headerAdvice));
    }
    if (mayBeNumbering(head)) {
        throw InputError(name, line,
                         fmt::format("{} is ambiguous: it may be a ball or the numbers of the columns; {}",
                                     excerpt(head.rows[0].text), headerAdvice));
    }
    const bool layered = columns.size() == 4;
    notices.push_back(fmt::format("The columns have no names, so columns {}, {}{} and {} are read as {}.",
                                  columns[0] + 1, columns[1] + 1,
                                  layered ? fmt::format(", {}", columns[2] + 1) : "", columns.back() + 1,
                                  layered ? "x, y, z and demand" : "x, y and demand in one layer"));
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
    const auto chosen = listed(columns);
    for (std::size_t role = 0; role < chosen.size(); ++role) {
        if (!chosen[role]) {
            continue;
        }
        const std::string choice =
            fmt::format("column {} is chosen for {}", *chosen[role] + 1, ballQuantities[role].name);
        if (*chosen[role] >= head.width()) {
            throw InputError(name, 0, fmt::format("{}, but the table has only {}", choice, head.width()));
        }
        if (std::ranges::count(chosen, chosen[role]) > 1) {
            throw InputError(name, 0, choice + " and for something else too");
        }
    }
}

} // namespace cannonball
