#include "engine/io/tables/label_columns.h"

#include "engine/io/tables/cells.h"
#include "engine/io/tables/columns.h"
#include "engine/io/text/lines.h"

#include <algorithm>
#include <set>

namespace cannonball {
namespace {

using Headings = std::initializer_list<std::string_view>;

/// Whether it tells the first rows apart, as the name of a region or a species does not.
bool isDistinct(const TableHead& head, std::size_t column) {
    std::set<std::string_view> seen;
    for (const Record& row : head.rows) {
        seen.insert(row[column]);
    }
    seen.erase(std::string_view());
    return seen.size() * 10 >= head.rows.size() * 7;
}

/// "cell_id", "Cell ID" or "cellId", but not "grid".
bool endsWithWord(std::string_view heading, std::string_view word) {
    if (heading.size() <= word.size() || !lowercase(heading).ends_with(word)) {
        return false;
    }
    const std::size_t start = heading.size() - word.size();
    return word.size() > 2 || heading[start] <= 'Z' || heading[start - 1] == '_' || heading[start - 1] < '0';
}

std::optional<std::size_t> takeColumn(std::vector<std::size_t>& spare, const auto& suits) {
    const auto found = std::ranges::find_if(spare, suits);
    if (found == spare.end()) {
        return std::nullopt;
    }
    const std::size_t column = *found;
    spare.erase(found);
    return column;
}

/// A column with one of these headings, or else one that ends in one and tells the rows apart.
std::optional<std::size_t> takeHeaded(const TableHead& head, std::vector<std::size_t>& spare,
                                      Headings words) {
    const Record header = head.header.value_or(Record());
    for (const bool whole : {true, false}) {
        for (const std::string_view word : words) {
            const auto suits = [&](std::size_t column) {
                return whole ? lowercase(header[column]) == word
                             : endsWithWord(header[column], word) && isDistinct(head, column);
            };
            if (const auto column = takeColumn(spare, suits)) {
                return column;
            }
        }
    }
    return std::nullopt;
}

} // namespace

LabelColumns::LabelColumns(const TableHead& head, const Columns& taken) {
    std::vector<std::size_t> spare;
    for (std::size_t column = 0; column < head.width(); ++column) {
        if (std::ranges::count(listed(taken), column) == 0 && column != taken.name) {
            spare.push_back(column);
        }
    }
    for (std::size_t key = textLabelKeys; head.header && key < labelKeys.size(); ++key) {
        columns_[key] =
            takeColumn(spare, [&](std::size_t column) { return (*head.header)[column] == labelKeys[key]; });
    }
    auto& name = columns_[0];
    name =
        taken.name ? taken.name : takeHeaded(head, spare, {"name", "label", "bezeichnung", "nom", "nombre"});
    columns_[1] = takeHeaded(head, spare, {"given_id", "id", "code", "key", "cell", "site", "node"});
    if (!name) {
        // Text under any other heading, such as "county", names the rows if it comes first.
        name = takeColumn(spare, [&](std::size_t column) {
            const bool leads = column < std::min(taken.x, taken.y) || !head.header;
            return leads && !head.isNumeric(column) && isDistinct(head, column);
        });
    }
    if (!name && !head.isOwnExport()) {
        std::swap(name, columns_[1]);
    }
}

bool LabelColumns::uses(std::size_t column) const {
    return std::ranges::count(columns_, column) > 0;
}

Label LabelColumns::read(const Record& row) const {
    Label label;
    for (std::size_t key = 0; key < columns_.size(); ++key) {
        if (columns_[key] && *columns_[key] < row.cells.size()) {
            const std::string text = row.cells[*columns_[key]].unescaped();
            setLabelField(label, key, withoutSpreadsheetMark(text));
        }
    }
    return label;
}

} // namespace cannonball
